import type { Stack } from "../../cascade/stack.ts";
import type { Vocabulary } from "../../cascade/vocabulary.ts";
import { shownText } from "../compare/values.ts";

// Numbers are compared as the table words them, since a file's own are half points in one place and twips in another.

export interface Quantity {
  number: number;
  /** In lower case and in the singular; empty if there is none. */
  unit: string;
}

const MILLIMETRE = 72 / 25.4;
const POINTS = new Map(
  Object.entries({ pt: 1, px: 0.75, p: 12, in: 72, mm: MILLIMETRE, cm: 10 * MILLIMETRE, q: MILLIMETRE / 4 }),
);
const SPELLINGS: [RegExp, string][] = [
  [/^(pts|points?)$/, "pt"],
  [/^pixels?$/, "px"],
  [/^(pc|picas?)$/, "p"],
  [/^(inch(es)?|["”″])$/, "in"],
  [/^lines$/, "line"],
  [/^(deg|degrees?)$/, "°"],
  [/^per ?cent$/, "%"],
];
const DIGITS = String.raw`\d+(?:[.,]\d+)?|[.,]\d+`;
const QUANTITY = new RegExp(`^([-−+]?)(${DIGITS})(?:([pc])(${DIGITS})| ?([a-z]+|[%°"”″]))?$`);
/** Files hold 8.9999 for 9, and the table rounds. */
const TOLERANCE = 0.011;

/** Reads "9", "4,5 mm", "120%" and "1p6". */
export function quantityOf(text: string): Quantity | undefined {
  const [, sign, whole, inTwelfths, twelfths = "0", written = ""] = QUANTITY.exec(text.trim().toLowerCase()) ?? [];
  if (whole === undefined) return undefined;
  const size = Number(whole.replace(",", ".")) + Number(twelfths.replace(",", ".")) / 12;
  const unit = inTwelfths ?? SPELLINGS.find(([spelling]) => spelling.test(written))?.[1] ?? written;
  return { number: sign && sign !== "+" ? -size : size, unit };
}

export const isLength = ({ unit }: Quantity): boolean => POINTS.has(unit);

const inPoints = (vocabulary: Vocabulary): Vocabulary => vocabulary.units?.inPoints ?? vocabulary;

/** The format has the last word on a pixel, which is a point in InDesign, and on units of its own. */
export function typedQuantity(vocabulary: Vocabulary, name: string, typed: string): Quantity | undefined {
  const quantity = quantityOf(typed);
  if (!quantity?.unit || (isLength(quantity) && quantity.unit !== "px")) return quantity;
  const value = vocabulary.parse(name, typed);
  const converted = value === undefined ? undefined : quantityOf(inPoints(vocabulary).show(name, value).text);
  return converted && isLength(converted) ? converted : quantity;
}

/** A bare number counts in whatever unit the value is shown in. */
export function isComparable(wanted: Quantity, shown: Quantity): boolean {
  return wanted.unit === "" || wanted.unit === shown.unit || (isLength(wanted) && isLength(shown));
}

/** 1 where the value is more than is wanted, -1 where less, 0 where equal; undefined where they can't be compared. */
export function compareValue(
  vocabulary: Vocabulary,
  { name, value, stack }: { name: string; value: string; stack: Stack },
  wanted: Quantity,
): number | undefined {
  const actual = quantityOf(shownText(wanted.unit ? inPoints(vocabulary) : vocabulary, name, value, stack));
  if (!actual || !isComparable(wanted, actual)) return undefined;
  const size = ({ number, unit }: Quantity): number => number * (wanted.unit ? (POINTS.get(unit) ?? 1) : 1);
  const difference = size(actual) - size(wanted);
  // A hundredth of an inch or a pica is plain to see.
  const tolerance = wanted.unit ? TOLERANCE : TOLERANCE / Math.max(1, POINTS.get(actual.unit) ?? 1);
  return Math.abs(difference) < tolerance ? 0 : Math.sign(difference);
}
