import { figure } from "../../../lib/wording.ts";
import { normalised, stepsPerPoint } from "../read/properties.ts";
import type { ValueType } from "./attribute-table.ts";
import { attributeOf } from "./attributes.ts";
import type { Choices } from "./choices.ts";
import { swatchOf } from "./colour.ts";
import { BODY_TEXT_LEVEL, SINGLE_SPACING, STEPS_PER_PERCENT, unitAttribute } from "./show.ts";

/** Word's dialogs take lengths of up to 22 inches. */
const MAX_POINTS = 1584;
const MAX_LINES = 132;
/** A bare number up to this is taken for lines, and a larger one for points. */
const MAX_BARE_LINES = 5;
const MAX_FONT_NAME = 31;

/** In points for a length, and otherwise as typed. The first pattern that fits an attribute's name counts. */
const RANGES: [name: RegExp, least: number, most: number][] = [
  [/rPr\.sz(Cs)?$/, 1, 1638],
  [/rPr\.kern$/, 0, 1638],
  [/rPr\.w$/, 1, 600],
  [/\.sz$/, 0.25, 12],
  [/\.space$/, 0, 31],
  [/BandSize$/, 0, 3],
  [/\.(ilvl|outlineLvl)$/, 1, 9],
  [/\.lines$/, 1, 10],
  [/\.gridSpan$/, 1, 63],
  [/\.grid(Before|After)$/, 0, 62],
  [/\.numId$/, 0, 32767],
  [
    /\.ind\.(left|right|firstLine)(Chars)?$|rPr\.(spacing|position)$|\.tblInd\.w$|\.([xy]|tblp[XY])$/,
    -MAX_POINTS,
    MAX_POINTS,
  ],
  [/^/, 0, MAX_POINTS],
];

const UNITS = new Map(
  Object.entries({
    '"': "in",
    "”": "in",
    inch: "in",
    inches: "in",
    point: "pt",
    points: "pt",
    pts: "pt",
    pica: "pi",
    picas: "pi",
  }),
);
const NAMED_SPACINGS = new Map(Object.entries({ single: "1 line", double: "2 lines" }));
const OTHER_WORDS = new Map(
  Object.entries({
    justify: "both",
    centre: "center",
    centred: "center",
    centered: "center",
    exactly: "exact",
    on: "single",
    off: "none",
  }),
);
/** Word's standard colours. */
const NAMED_COLOURS = new Map(
  Object.entries({
    black: "000000",
    white: "FFFFFF",
    "dark red": "C00000",
    red: "FF0000",
    orange: "FFC000",
    yellow: "FFFF00",
    "light green": "92D050",
    green: "00B050",
    "light blue": "00B0F0",
    blue: "0070C0",
    "dark blue": "002060",
    purple: "7030A0",
  }),
);

const rangeOf = (name: string): [number, number] =>
  RANGES.find(([pattern]) => pattern.test(name))?.slice(1) as [number, number];

interface Quantity {
  number: number;
  unit: string;
  /** The word before it: "exactly", "at least", "level". */
  lead: string;
}

function quantityOf(typed: string): Quantity | undefined {
  const text = typed.trim().toLowerCase();
  const [, lead = "", digits, unit = ""] =
    /^(?:(level|list|exactly|at least|multiple) +)?([+-]?\d*[.,]?\d+) *([a-z%"”]*)$/.exec(
      NAMED_SPACINGS.get(text) ?? text,
    ) ?? [];
  return digits === undefined
    ? undefined
    : { number: Number(digits.replace(",", ".")), unit: UNITS.get(unit) ?? unit, lead };
}

function countsLines({ number, unit, lead }: Quantity): boolean {
  if (unit) return /^li(nes?)?$/.test(unit);
  return lead ? lead === "multiple" : number <= MAX_BARE_LINES;
}

function parseNumber(name: string, type: ValueType, quantity: Quantity): string | undefined {
  const { number, unit } = quantity;
  const within = (amount: number, [least, most] = rangeOf(name)): boolean => amount >= least && amount <= most;
  if (type === "lineSpacing" && countsLines(quantity))
    return within(number, [0.06, MAX_LINES]) ? String(Math.round(number * SINGLE_SPACING)) : undefined;
  if (type === "width" && unit === "%")
    return within(number, [0, 600]) ? String(Math.round(number * STEPS_PER_PERCENT)) : undefined;
  const steps = stepsPerPoint(type);
  if (steps !== undefined) {
    const value = normalised(type, `${number}${unit || "pt"}`);
    // Word refuses 10.3 pt of type, where it rounds a length.
    const uneven = type === "halfPoints" && /^(pt)?$/.test(unit) && !Number.isInteger(number * steps);
    return /^-?\d+$/.test(value) && within(Number(value) / steps) && !uneven ? value : undefined;
  }
  if (!Number.isInteger(number) || (unit && (unit !== "%" || type !== "percent")) || !within(number)) return undefined;
  return String(type === "level" || type === "outlineLevel" ? number - 1 : number);
}

function parseChoice(choices: Choices, lower: string): string | undefined {
  const entries = Object.entries(choices);
  const other = OTHER_WORDS.get(lower) ?? lower.replace("gray", "grey");
  const byLabel = entries.find(([, label]) => [lower, other].includes(label.toLowerCase()));
  return (byLabel ?? entries.find(([value]) => [lower, other].includes(value.toLowerCase())))?.[0];
}

export function parse(name: string, typed: string): string | undefined {
  const { type } = attributeOf(name);
  const text = typed.trim();
  const lower = text.toLowerCase();
  if (text === "" || type === "effect") return undefined;
  if (typeof type === "object") return parseChoice(type, lower);
  if (type === "flag")
    return /^(on|true|yes|1)$/.test(lower) ? "true" : /^(off|false|no|0)$/.test(lower) ? "false" : undefined;
  if (type === "colour")
    return /^auto(matic)?$/.test(lower) ? "auto" : (NAMED_COLOURS.get(lower) ?? swatchOf(text)?.slice(1).toUpperCase());
  if (type === "font") return text.length <= MAX_FONT_NAME ? text : undefined;
  if (type === "language") return /^([a-z]{2,3}|x)(-[a-z\d]{2,8})*$/.test(lower) ? text : undefined;
  if (type === "text") return text;
  if ((type === "list" && lower === "none") || (type === "width" && /^auto(matic)?$/.test(lower))) return "0";
  if (name.endsWith("rPr.kern") && lower === "no kerning") return "0";
  if (type === "outlineLevel" && lower === "body text") return String(BODY_TEXT_LEVEL);
  const quantity = type === "lineSpacing" || !NAMED_SPACINGS.has(lower) ? quantityOf(text) : undefined;
  return quantity && parseNumber(name, type, quantity);
}

/** What Word's dialogs set along with a value: its unit, or the same font for accented letters. */
export function alsoSets(name: string, typed: string): Record<string, string> {
  const { type } = attributeOf(name);
  if (name.endsWith("rFonts.ascii")) return { [name.replace(/ascii$/, "hAnsi")]: typed.trim() };
  const quantity = quantityOf(typed);
  if (type === "width") return { [unitAttribute(name)]: !quantity ? "auto" : quantity.unit === "%" ? "pct" : "dxa" };
  if (type !== "lineSpacing" || !quantity) return {};
  return { [unitAttribute(name)]: countsLines(quantity) ? "auto" : quantity.lead === "at least" ? "atLeast" : "exact" };
}

export function whyRefused(name: string): string | undefined {
  const { type, label } = attributeOf(name);
  if (typeof type === "object" || type === "flag" || type === "text") return undefined;
  if (type === "effect") return "A text effect can be cleared here, but only Word can make one.";
  if (type === "colour")
    return "Type a colour as #RRGGBB, one of Word’s standard colours such as Dark Red, or Automatic.";
  if (type === "font") return `A font’s name has at most ${MAX_FONT_NAME} characters.`;
  if (type === "language") return "Type a language’s tag, such as en-GB.";
  if (type === "lineSpacing") return "Type it in lines or as a length: 1.5 lines, Double, 14 pt, At least 14 pt.";
  const [least, most] = rangeOf(name).map((limit) => (limit < 0 ? `-${figure(-limit)}` : figure(limit)));
  if (stepsPerPoint(type) === undefined) return `${label} is a whole number from ${least} to ${most}.`;
  const more =
    type === "halfPoints"
      ? ", in half points"
      : type === "width"
        ? ", or a percentage"
        : ", or as much in cm, mm or in";
  return `${label} is from ${least} pt to ${most} pt${more}.`;
}
