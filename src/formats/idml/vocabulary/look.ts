import type { Look } from "../../../cascade/vocabulary.ts";
import type { Swatches } from "../read/swatches.ts";

const MONOSPACE = /mono|courier|consol|menlo|\bcode\b/i;
const SANS_SERIF =
  /sans|grot|gothic|helvet|arial|myriad|futura|frutiger|univers|avenir|gill|verdana|calibri|roboto|lato|\bdin\b/i;
export const CAPS = new Map<string | undefined, Look["caps"]>([
  ["AllCaps", "all"],
  ["SmallCaps", "small"],
  ["CapToSmallCap", "small"],
]);

function familyOf(font: string | undefined): Look["family"] {
  if (font === undefined) return undefined;
  if (MONOSPACE.test(font)) return "monospace";
  return SANS_SERIF.test(font) ? "sans-serif" : "serif";
}

export function shiftOf(position: string): Look["shift"] {
  if (/Superscript|Numerator/.test(position)) return "super";
  return /Subscript|Denominator/.test(position) ? "sub" : undefined;
}

export function lookOf(resultOf: (name: string) => string | undefined, swatches: Swatches): Look {
  const fontStyle = resultOf("FontStyle") ?? "";
  // Text and items have one attribute for this; whoever draws takes the field that it needs.
  const paint = swatches.colourOf(resultOf("FillColor") ?? "", Number(resultOf("FillTint") ?? -1));
  return {
    family: familyOf(resultOf("AppliedFont")),
    points: Number(resultOf("PointSize")) || undefined,
    bold: /bold|black|heavy|demi/i.test(fontStyle),
    italic: /italic|oblique/i.test(fontStyle),
    underline: resultOf("Underline") === "true",
    strike: resultOf("StrikeThru") === "true",
    caps: CAPS.get(resultOf("Capitalization")),
    shift: shiftOf(resultOf("Position") ?? ""),
    colour: paint,
    fill: paint,
    rightToLeft: resultOf("ParagraphDirection") === "RightToLeftDirection",
  };
}
