import { cssFamilies, cssString, type Face } from "../lib/font-face.ts";
import type { FontMeasurer } from "../queries/pages/fonts.ts";

/** Large, so that rounding to pixels does not show. */
const SIZE = 200;
const PROBE = "mwQ@il10 漢ب";
/** In ems, where nothing can be measured. */
const AVERAGE_LETTER = 0.44;

/** Measures with the fonts that the page will draw in. No font is ever fetched. */
export function browserMeasurer(): FontMeasurer {
  const context = typeof OffscreenCanvas === "undefined" ? null : new OffscreenCanvas(1, 1).getContext("2d");
  if (!context) return { isInstalled: () => false, widthOf: (text) => text.length * AVERAGE_LETTER };
  let current: Face | undefined;
  const probe = (families: string): number => {
    current = undefined;
    context.font = `${SIZE}px ${families}`;
    return context.measureText(PROBE).width;
  };
  return {
    isInstalled: (family) =>
      ["monospace", "serif"].some((generic) => probe(`${cssString(family)}, ${generic}`) !== probe(generic)),
    widthOf(text, face) {
      if (face !== current) {
        const { italic, smallCaps, weight } = face;
        context.font = `${italic ? "italic " : ""}${smallCaps ? "small-caps " : ""}${weight} ${SIZE}px ${cssFamilies(face)}`;
        current = face;
      }
      return context.measureText(text).width / SIZE;
    },
  };
}
