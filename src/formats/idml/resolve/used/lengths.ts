import { bounded } from "../../../../lib/numbers.ts";
import { isNumber } from "../../read/numbers.ts";

const DEFAULT_AUTO_LEADING = 120;
/** Lengths that are nearer than this, in points, are one length: InDesign converts units in floating point. */
export const TOLERANCE = 0.005;

export function numberIn(value: string | undefined): number | undefined {
  return value !== undefined && isNumber(value) ? bounded(Number(value)) : undefined;
}

/** Most numbers have no more digits than that, and `toFixed` is slow. */
function rounded(number: number, digits: 1 | 4): number {
  const scale = digits === 1 ? 10 : 10_000;
  return Math.round(number * scale) / scale === number ? number : Number(number.toFixed(digits));
}

/** In the file's notation, without the noise of floating point. */
export const written = (number: number): string => String(rounded(number, 4));

export const percent = (share: number): string => `${rounded(share * 100, 1)}%`;

/** For `Cause.possible`: undefined unless they differ. */
export function choiceOf(numbers: readonly number[]): string[] | undefined {
  if (numbers.length < 2) return undefined;
  const distinct = [...new Set(numbers.toSorted((a, b) => a - b).map(written))];
  return distinct.length > 1 ? distinct : undefined;
}

export const autoLeadingOf = (declared: (name: string) => string | undefined): number =>
  numberIn(declared("AutoLeading")) ?? DEFAULT_AUTO_LEADING;

/** A character's own leading, in points. Auto goes by its full size, even in a superscript. */
export function ownLeading(declared: (name: string) => string | undefined): number | undefined {
  const leading = declared("Leading");
  if (leading !== undefined && leading !== "Auto") return numberIn(leading);
  const size = numberIn(declared("PointSize"));
  return size === undefined ? undefined : Math.round(size * autoLeadingOf(declared) * 100) / 10_000;
}

/** A line stands on the first line of the grid at or below where its leading puts it. */
export const onGrid = (leading: number, step: number): number => Math.ceil((leading - TOLERANCE) / step) * step;
