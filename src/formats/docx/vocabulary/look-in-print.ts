import type { PrintColour, PrintFont, PrintLook, PrintLooks, Results } from "../../../cascade/print-looks.ts";
import { swatchOf } from "./colour.ts";

const [SIZE, FONT, COLOUR] = ["rPr.sz", "rPr.rFonts.ascii", "rPr.color"];
/** Shares of the size, which the font and the program choose. */
const RAISED = [0.55, 0.72] as const;
const SMALL_CAPITALS = [0.68, 0.84] as const;
/** Word draws these in the reviewer's colour. */
const TRACKED = new Set<string | null>(["inserted", "moved here"]);
/** As in “Calibri (Body)”, which Word for Mac writes. */
const THEME_NOTE = / \(.*\)$/;
const REVISED = new Set([...TRACKED, "deleted", "moved away", "reformatted"]);
/** What is left for the page beside a margin for comments and changes. */
const BESIDE_MARKUP: [number, number] = [0.6, 0.85];
/** These draw letters in other colours than their own. */
const EFFECTS = ["rPr.outline", "rPr.emboss", "rPr.imprint"];

function sizesOf({ value, declared }: Results): PrintLook["sizes"] {
  const isRaised = /^su(per|b)script$/.test(value("rPr.vertAlign") ?? "");
  const isComplex = declared("rPr.rtl") === "true" || declared("rPr.cs") === "true";
  const size = Number(isRaised ? (isComplex && declared("rPr.szCs")) || declared(SIZE) : value(SIZE)) / 2;
  if (!(size > 0)) return undefined;
  const [least, most] = isRaised ? [size * RAISED[0], size * RAISED[1]] : [size, size];
  const sizes: [number, number][] = [[least, most]];
  if (value("rPr.smallCaps") === "true") sizes.push([least * SMALL_CAPITALS[0], most * SMALL_CAPITALS[1]]);
  return sizes;
}

function fontOf({ value, declared, used }: Results): PrintFont {
  // Where the letters of a run get several fonts, the used value is only the commonest.
  const families = [value(FONT), used(FONT) && declared(FONT)].flatMap((name) => name?.replace(THEME_NOTE, "") ?? []);
  const beyondAscii = ["hAnsi", "eastAsia"].flatMap((slot) => declared(`rPr.rFonts.${slot}`) ?? []);
  return { families, beyondAscii, fallsBack: true, weightInName: true };
}

function colourOf({ value }: Results): PrintColour | undefined {
  if (value("rPr.w14:textFill")?.includes("[[") || EFFECTS.some((name) => value(name) === "true")) return undefined;
  return { values: [swatchOf(value(COLOUR)) ?? "#000000"], space: "screen" };
}

export const PRINT_LOOKS: PrintLooks = {
  attributes: { size: SIZE, font: FONT, weight: "rPr.b", slant: "rPr.i", colour: COLOUR },
  inputs: { [SIZE]: ["rPr.vertAlign"] },
  of(results, { mark }) {
    const colour = TRACKED.has(mark) ? undefined : colourOf(results);
    // Word sets an equation by rules of its own.
    if (mark === "equation")
      return { sizes: undefined, font: { families: [], fallsBack: true }, face: undefined, colour };
    const face = { bold: results.value("rPr.b") === "true", italic: results.value("rPr.i") === "true" };
    return { sizes: sizesOf(results), font: fontOf(results), face, colour };
  },
  notation: {
    // Word's PDFs round sizes to the printer's dots: 11 pt comes out as 11.04.
    size: (points) => String(Math.abs(points * 2 - Math.round(points * 2)) < 0.3 ? Math.round(points * 2) : points * 2),
    weight: (weight) => String(weight >= 600),
    slant: String,
    colour: (hex) => hex.slice(1).toUpperCase(),
  },
  shrinkRange: ({ stories, markups }) =>
    stories.some(({ title }) => title?.startsWith("Comments")) || markups.all.some(({ mark }) => REVISED.has(mark))
      ? BESIDE_MARKUP
      : undefined,
  timesDrawn({ story: { title = "" }, parent }) {
    if (title.startsWith("Comments")) return "never";
    // Any first row may be one that repeats.
    return /^(Header|Footer)/.test(title) || parent?.position?.row === 0 ? "often" : "once";
  },
};
