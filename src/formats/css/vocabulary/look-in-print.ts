import type { PrintColour, PrintLooks, Results } from "../../../cascade/print-looks.ts";
import { hexOf } from "../../../lib/numbers.ts";
import { swatchOf } from "./colours.ts";
import { initialValue } from "./properties.ts";
import { familiesIn, GENERIC_FAMILY } from "./resources.ts";

const POINTS_PER_PIXEL = 0.75;
const SMALL_CAPITALS = [0.65, 0.85] as const;
const WEIGHTS: Record<string, number | undefined> = { normal: 400, bold: 700 };
const SYSTEM_FAMILY = /^(ui-|-apple-system|BlinkMacSystemFont)/i;

/** A browser shrinks a page that is too wide for the paper, to half at most. */
const LEAST_SHRINK = 0.49;
/** In points: a browser's own, and none. The PDF does not say which it had. */
const MARGINS = [28, 0];

const channelsOf = (hex: string): number[] => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));

/** A value that lost is not computed, so it may be in points. */
function pointsOf(length = ""): number | undefined {
  const [, number, unit] = /^([\d.]+)(px|pt)$/.exec(length) ?? [];
  return number === undefined ? undefined : Number(number) * (unit === "px" ? POINTS_PER_PIXEL : 1);
}

function colourOf(value = ""): PrintColour | undefined {
  const colour = swatchOf(value)?.slice(0, 7);
  if (colour === undefined) return undefined;
  // A browser that prints no backgrounds darkens light text, so that it shows on white paper.
  const channels = channelsOf(colour);
  const brightest = Math.max(...channels, 1) / 255;
  const darkened = channels.map((channel) => channel * Math.max(0, (brightest - 0.33) / brightest));
  const isLight = Math.hypot(...channels.map((channel) => 255 - channel)) <= 255;
  return { values: isLight ? [colour, `#${hexOf(darkened)}`] : [colour], space: "screen" };
}

/** A browser's own fonts differ from system to system. The root hands down the initial one as if it had set it. */
function isBrowsersFont({ winner }: Results): boolean {
  const found = winner("font-family");
  const isInitial = found?.value === initialValue("font-family") && /^html\b/.test(found?.block.label ?? "");
  return isInitial || found?.layer.kind === "default";
}

export function createPrintLooks(webFonts: string[]): PrintLooks {
  const declared = new Set(webFonts.map((family) => family.toLowerCase()));
  // The browser picks a generic family's font, and a web font's file may have any name.
  const isOpen = (family: string): boolean =>
    GENERIC_FAMILY.test(family) || SYSTEM_FAMILY.test(family) || declared.has(family.toLowerCase());
  return {
    attributes: { size: "font-size", font: "font-family", weight: "font-weight", slant: "font-style", colour: "color" },
    of(results) {
      const { value } = results;
      const size = pointsOf(value("font-size"));
      const sizes: [number, number][] | undefined = size === undefined ? undefined : [[size, size]];
      if (size && value("font-variant-caps")?.includes("-caps"))
        sizes?.push([size * SMALL_CAPITALS[0], size * SMALL_CAPITALS[1]]);
      const families = familiesIn(value("font-family") ?? "");
      const written = value("font-weight") ?? "normal";
      const weight = WEIGHTS[written] ?? Number(written);
      const italic = /^(italic|oblique)/.test(value("font-style") ?? "");
      const isWebFont = families.some((family) => declared.has(family.toLowerCase()));
      const fill = value("-webkit-text-fill-color") ?? "currentcolor";
      return {
        sizes,
        font: { families: families.some(isOpen) || isBrowsersFont(results) ? [] : families, fallsBack: true },
        face: isWebFont || Number.isNaN(weight) ? undefined : { bold: weight >= 600, italic },
        colour: colourOf(fill === "currentcolor" ? value("color") : fill),
        isInvisible: value("visibility") !== "visible",
      };
    },
    notation: {
      size: (points) => `${Math.round((points / POINTS_PER_PIXEL) * 10) / 10}px`,
      weight: String,
      slant: (italic) => (italic ? "italic" : "normal"),
      colour: (hex) => `rgb(${channelsOf(hex).join(", ")})`,
    },
    // A browser states its fonts' sizes in pixels.
    shrinkOf(size, statedSize) {
      const share = size / (statedSize * POINTS_PER_PIXEL);
      return share > LEAST_SHRINK && share < 0.99 ? share : undefined;
    },
    // Media queries see the paper as the window.
    optionsFor: ({ width, height }) =>
      MARGINS.map((margin) => ({
        media: "print",
        viewport: [width, height]
          .map((side) => Math.max(1, Math.round((side - 2 * margin) / POINTS_PER_PIXEL)))
          .join("x"),
      })),
    timesDrawn({ outer }) {
      for (let item = outer; item; item = item.parent) if (/^t(head|foot)\b/.test(item.label)) return "often";
      return "once";
    },
  };
}
