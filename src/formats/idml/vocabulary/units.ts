import type { Preferences } from "../read/preferences.ts";

export interface Unit {
  /** Written after the number, or for picas and ciceros between the whole ones and the twelfths. */
  symbol: string;
  points: number;
  /** What else people type for it, in lower case. */
  spellings: string[];
  /** Written as `1p6`. */
  inTwelfths?: boolean;
}

/** InDesign has a preference for each: text size, leading and the like, the two rulers, and strokes. */
export type LengthKind = "size" | "typographic" | "x" | "y" | "weight";
export type Units = Readonly<Record<LengthKind, Unit>>;

const MILLIMETRE = 72 / 25.4;
const unit = (symbol: string, points: number, spellings = ""): Unit => ({
  symbol,
  points,
  spellings: [symbol.toLowerCase(), ...spellings.split(" ").filter(Boolean)],
});

const POINT = unit("pt", 1, "pts point points");
const INCH = unit("in", 72, 'i " ” ″ inch inches');

/** By their names in `ViewPreference`. A "Custom" ruler counts in points. */
const UNITS = new Map<string | undefined, Unit>(
  Object.entries({
    Points: POINT,
    Picas: { ...unit("p", 12, "pc pica picas"), inTwelfths: true },
    Inches: INCH,
    InchesDecimal: INCH,
    Millimeters: unit("mm", MILLIMETRE),
    Centimeters: unit("cm", 10 * MILLIMETRE),
    Ciceros: { ...unit("c", 12.7878751998, "cicero ciceros"), inTwelfths: true },
    Agates: unit("ag", 72 / 14, "agate agates"),
    Pixels: unit("px", 1),
    Q: unit("Q", MILLIMETRE / 4),
    Ha: unit("H", MILLIMETRE / 4, "ha"),
    AmericanPoints: unit("ap", 0.3514 * MILLIMETRE),
    U: unit("U", 0.792),
    Bai: unit("bai", 6.336),
    Mils: unit("mils", 0.072, "mil"),
  }),
);

export const POINTS: Units = { x: POINT, y: POINT, size: POINT, typographic: POINT, weight: POINT };

export function unitsOf(preferences: Preferences): Units {
  const stated = (name: string): string | undefined => preferences.get("ViewPreference", `${name}MeasurementUnits`);
  const named = (name: string | undefined): Unit => UNITS.get(name) ?? POINT;
  return {
    x: named(stated("Horizontal")),
    y: named(stated("Vertical")),
    size: named(stated("TextSize")),
    typographic: named(stated("Typographic")),
    weight: named(stated("Stroke") ?? stated("Line")),
  };
}

/** "mm", "picas", "mm, Q"; undefined where all lengths are in points. */
export function labelOfUnits(units: Units): string | undefined {
  const others = new Set(Object.values(units).filter((each) => each !== POINT));
  return [...others].map((each) => (each.inTwelfths ? each.spellings.at(-1) : each.symbol)).join(", ") || undefined;
}

export const rounded = (number: number, digits = 3): number => Number(number.toFixed(digits));

export function lengthInWords(points: number, { symbol, points: size, inTwelfths }: Unit): string {
  if (!inTwelfths) return `${rounded(points / size, size > 20 ? 4 : 3)} ${symbol}`;
  const twelfths = rounded((12 * Math.abs(points)) / size);
  return `${points < 0 && twelfths > 0 ? "-" : ""}${Math.floor(twelfths / 12)}${symbol}${rounded(twelfths % 12)}`;
}

const DIGITS = String.raw`\d+[.,]?\d*|[.,]\d+`;
const AMOUNT = new RegExp(String.raw`^([-+−–]?)\s*(${DIGITS})?\s*([^\d\s.,]*)\s*(${DIGITS})?$`);

interface Amount {
  number: number;
  /** In lower case; empty if none was typed. */
  suffix: string;
  /** A second number followed the suffix, as in `1p6`. */
  twelfths: boolean;
}

/** Reads "4,5 mm", "-10%" and "p6". What follows the suffix counts in twelfths. */
export function parseAmount(typed: string): Amount | undefined {
  const [, sign, whole, suffix = "", rest] = AMOUNT.exec(typed.trim()) ?? [];
  if (whole === undefined && rest === undefined) return undefined;
  const numberOf = (digits = "0"): number => Number(digits.replace(",", "."));
  const size = numberOf(whole) + numberOf(rest) / 12;
  return { number: sign && sign !== "+" ? -size : size, suffix: suffix.toLowerCase(), twelfths: rest !== undefined };
}

/** In points. A bare number counts in `usual`, as it does in InDesign's fields. */
export function parseLength(typed: string, usual: Unit): number | undefined {
  const amount = parseAmount(typed);
  if (!amount) return undefined;
  const { number, suffix, twelfths } = amount;
  const found = suffix ? [...UNITS.values()].find(({ spellings }) => spellings.includes(suffix)) : usual;
  if (!found || (twelfths && !(suffix && found.inTwelfths))) return undefined;
  // Twelfths are not exact in binary, and 1p2 must come out as 14.
  return rounded(number * found.points, 10);
}
