import { memoisedByDeclaration } from "../../vocabulary/memo.ts";
import { absoluteNumber, pixelsOf, type Units } from "../../vocabulary/numbers.ts";
import { componentsOf } from "../../vocabulary/tokens.ts";

/** Chromium's default size is 16px, but 13px for `font-family: monospace`; sizes that stem from it follow. */
export interface FontSize {
  /** Undefined where it hangs on a font's measurements. */
  pixels: number | undefined;
  keyword?: string;
  /** Derived from a length such as `12px`, and not from the browser's default size. */
  absolute: boolean;
  monospace: boolean;
}

export const INITIAL_FONT_SIZE: FontSize = { pixels: 16, keyword: "medium", absolute: false, monospace: false };

const KEYWORDS = ["xx-small", "x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large"];
const PROPORTIONAL = [9, 10, 13, 16, 18, 24, 32, 48];
const MONOSPACE = [9, 10, 12, 13, 16, 20, 26, 39];
const STEPS = new Map(Object.entries({ larger: 1.2, smaller: 1 / 1.2, math: 1 }));

const nodeOf = memoisedByDeclaration((_name, value) => componentsOf(value === "0" ? "0px" : value)[0]);

function sizeFrom(value: string, parent: FontSize, units: Units): Omit<FontSize, "monospace"> {
  if (KEYWORDS.includes(value)) return { pixels: undefined, keyword: value, absolute: false };
  const step = STEPS.get(value);
  if (step) return { pixels: parent.pixels && parent.pixels * step, absolute: parent.absolute };
  const node = nodeOf("font-size", value);
  const pixels = pixelsOf(node && absoluteNumber(node, units));
  return { pixels: pixels && Math.max(0, pixels), absolute: parent.absolute || !/[\d.](em|%)$/.test(value) };
}

/** `value` is undefined where the size is inherited. `units` are the parent's. */
export function fontSizeOf(value: string | undefined, monospace: boolean, parent: FontSize, units: Units): FontSize {
  const { pixels, keyword, absolute } =
    value === undefined ? parent : sizeFrom(value.toLowerCase().replace("-webkit-", ""), parent, units);
  const size = { pixels, keyword, absolute, monospace };
  if (size.keyword) size.pixels = (monospace ? MONOSPACE : PROPORTIONAL)[KEYWORDS.indexOf(size.keyword)];
  else if (size.pixels && !size.absolute && monospace !== parent.monospace)
    size.pixels *= monospace ? 13 / 16 : 16 / 13;
  return size;
}

const SMALLEST_LEGIBLE = 6;

/** Chromium stops a size that stems from the default at 6px; `em` and the children go on from the true one. */
export function legibleSize({ pixels, absolute }: FontSize): number | undefined {
  return pixels && !absolute ? Math.max(SMALLEST_LEGIBLE, pixels) : pixels;
}
