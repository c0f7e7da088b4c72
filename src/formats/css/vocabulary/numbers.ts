import { calc, mathFunctionNames } from "@csstools/css-calc";
import { isTokenNode } from "@csstools/css-parser-algorithms";
import { isTokenDimension, isTokenNumber, isTokenPercentage } from "@csstools/css-tokenizer";
import { type Component, componentsOf, functionName, rewritten } from "./tokens.ts";

export interface Viewport {
  width: number;
  height: number;
}

/** Pixels to each relative unit. One that is not known stays as it was written. */
export interface Units {
  viewport: Viewport;
  relative(unit: string): number | undefined;
}

const PIXELS = new Map(
  Object.entries({ px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 4 / 3, pc: 16 }),
);

/** Units that need a font's measurements, or a container's layout. */
export const UNKNOWN_UNIT = /(?<![\w#.-])-?[\d.]+(r?(?:ex|ch|cap|ic)|cq(?:[whib]|min|max))(?![\w-])/i;

/** Six significant digits, as browsers write them. */
export const numberText = (value: number): string => String(Number(value.toPrecision(6)));

/** Rounding is slow, and eighths need none. */
export const pixelText = (value: number): string =>
  `${Number.isInteger(value * 8) && Math.abs(value) < 1e9 ? value : Number(value.toPrecision(12))}px`;

export function pixelsOf(text: string | undefined): number | undefined {
  return text !== undefined && /^-?[\d.]+(e[+-]?\d+)?px$/.test(text) ? Number.parseFloat(text) : undefined;
}

const isMath = (node: Component): boolean => mathFunctionNames.has(functionName(node) ?? "");

function pixelsPer(unit: string, { viewport: { width, height }, relative }: Units): number | undefined {
  const axis = /^[sld]?v(w|h|i|b|min|max)$/.exec(unit)?.[1];
  if (!axis) return PIXELS.get(unit) ?? relative(unit);
  if (axis === "min" || axis === "max") return Math[axis](width, height) / 100;
  return (axis === "w" || axis === "i" ? width : height) / 100;
}

/** A number in pixels, seconds or as it is; undefined for any other node. */
function absoluteToken(node: Component, units: Units): string | undefined {
  if (!isTokenNode(node)) return undefined;
  const token = node.value;
  if (isTokenNumber(token)) return String(token[4].value);
  if (isTokenPercentage(token)) {
    const whole = units.relative("%");
    return whole === undefined ? `${token[4].value}%` : pixelText((token[4].value * whole) / 100);
  }
  if (!isTokenDimension(token)) return undefined;
  const unit = token[4].unit.toLowerCase();
  if (unit === "ms") return `${token[4].value / 1000}s`;
  const scale = pixelsPer(unit, units);
  return scale === undefined ? `${token[4].value}${unit}` : pixelText(token[4].value * scale);
}

const solved = (text: string): string =>
  calc(text, { toCanonicalUnits: true, censorIntoStandardRepresentableValues: true });

/** A sum of percentages and lengths is a straight line, so two points give `calc(50% + 2px)`. */
function percentAndLength(text: string): string | undefined {
  if (/(?<!calc|[\s(*/])\(/i.test(text)) return undefined;
  const at = (whole: number): number | undefined =>
    pixelsOf(solved(text.replace(/([\d.]+)%/g, (_, share) => `${(share * whole) / 100}px`)));
  const [length, total] = [at(0), at(100)];
  if (length === undefined || total === undefined) return undefined;
  const percent = `${numberText(total - length)}%`;
  return length === 0 ? percent : `calc(${percent} ${length < 0 ? "-" : "+"} ${pixelText(Math.abs(length))})`;
}

/** A number or a calculation in absolute terms; undefined for any other node. */
export function absoluteNumber(node: Component, units: Units): string | undefined {
  if (!isMath(node)) return absoluteToken(node, units);
  // The space keeps the two numbers of `1px+2px` apart.
  const absolute = rewritten([node], (inner) => absoluteToken(inner, units)?.replace(/^/, " "));
  const text = solved(absolute).replace(/^-(?=0[a-z%]*$)/, "");
  return (text.includes("(") && percentAndLength(text)) || text;
}

const ANY_UNITS: Units = { viewport: { width: 1, height: 1 }, relative: () => 1 };

/**
 * The grammar takes any calculation. This finds the plain ones that have no answer, as `calc(1px+2px)`, or that are
 * the whole value and give the wrong kind, as `width: calc(2)`.
 */
export function hasBrokenCalculation(value: string, takes: (value: string) => boolean): boolean {
  return componentsOf(value).some((node, _, all) => {
    const text = node.toString();
    if (!isMath(node) || /deg|turn|rad|s\b|hz|dp|fr|infinity|nan|[a-z](?<!calc|min|max|clamp)\(/i.test(text))
      return false;
    const result = absoluteNumber(node, ANY_UNITS) ?? "";
    if (result.includes("(")) return !/infinity|nan/i.test(result);
    return all.length === 1 && !text.includes("%") && !takes(result.endsWith("px") ? "1px" : "1");
  });
}
