import type { ResultOf } from "../../../../cascade/vocabulary.ts";
import { hexOf } from "../../../../lib/numbers.ts";
import { channelsOf, swatchOf } from "../../vocabulary/colour.ts";
import { oneOf, type WordStep } from "./context.ts";

const COLOUR = "rPr.color";
const TEXT_FILL = "rPr.w14:textFill";
const [BLACK, WHITE] = ["000000", "FFFFFF"];
/** The luma, from 0 to 255, below which Word turns automatic text white. */
const DARK_BELOW = 60;

const hexIn = (value: string | undefined): string | undefined => swatchOf(value)?.slice(1).toUpperCase();
const shadingAttributes = (element: string): string[] => [element, `${element}.fill`, `${element}.color`];
const isAutomatic = (value: string | undefined): boolean => value === undefined || value === "auto";

/** The colour that a shading paints, with its pattern blended in; undefined where it lets the background through. */
export function shadingColour(element: string, resultOf: ResultOf): string | undefined {
  const [pattern = "clear", fill, colour] = shadingAttributes(element).map(resultOf);
  if (pattern === "nil") return undefined;
  const share = pattern === "solid" ? 1 : Math.min(1, Number(/^pct(\d+)$/.exec(pattern)?.[1] ?? 0) / 100);
  if (share === 0) return hexIn(fill);
  const ink = channelsOf(hexIn(colour) ?? BLACK);
  return hexOf(
    channelsOf(hexIn(fill) ?? WHITE).map((paper, index) => paper + ((ink[index] as number) - paper) * share),
  ).toUpperCase();
}

export function isDark(hex: string): boolean {
  const [red = 0, green = 0, blue = 0] = channelsOf(hex);
  return 0.299 * red + 0.587 * green + 0.114 * blue < DARK_BELOW;
}

export const shapeColour: WordStep = {
  changes: oneOf(COLOUR),
  unset: [COLOUR],
  reads: [],
  sees: ["shapeColour"],
  apply(value, { context }) {
    const colour = context?.shapeColour;
    if (!colour || !isAutomatic(value)) return undefined;
    return {
      value: colour,
      label: "from the shape",
      noun: "the shape’s style",
      routine: colour === BLACK,
      sentence: ({ show }) =>
        `Font colour is ${show(COLOUR, colour)} because this text has no colour of its own, and takes that of its shape’s style.`,
      remedy: () => `Give this text or its style a font colour to change it, or give the shape another style.`,
    };
  },
};

const SHADINGS = [
  { element: "rPr.shd", of: "text" },
  { element: "pPr.shd", of: "paragraph" },
];

/** The nearest shading counts. A highlight does not. */
export const automaticColour: WordStep = {
  changes: oneOf(COLOUR),
  unset: [COLOUR],
  reads: SHADINGS.flatMap(({ element }) => shadingAttributes(element)),
  sees: ["darkBackground"],
  apply(value, { context, declared }) {
    if (!isAutomatic(value)) return undefined;
    const own = SHADINGS.find(({ element }) => shadingColour(element, declared));
    const behind = own
      ? { colour: shadingColour(own.element, declared) as string, of: own.of }
      : context?.darkBackground;
    if (!behind || !isDark(behind.colour)) return undefined;
    return {
      value: WHITE,
      label: "on a dark background",
      noun: "the dark background",
      rows: own && shadingAttributes(own.element).filter((name) => hexIn(declared(name))),
      assumed: "Microsoft does not say how dark a background must be for that. A brightness below 24% is assumed.",
      sentence: ({ show }) =>
        `The text is white because its colour is Automatic, and the ${behind.of} has a dark background, ${show(COLOUR, behind.colour)}.`,
      remedy: () =>
        `Give this text or its style a font colour to change it, or give the ${behind.of} a lighter background.`,
    };
  },
};

/** The value stays, as a fill may be a gradient. */
export const textFill: WordStep = {
  changes: oneOf(COLOUR),
  reads: [TEXT_FILL],
  apply(value, { declared }) {
    if (value === undefined || !declared(TEXT_FILL)?.includes("[[")) return undefined;
    return {
      value,
      label: "under a text fill",
      noun: "the text fill",
      rows: [TEXT_FILL],
      sentence: ({ show, setter }) =>
        `Word draws the text fill from ${setter(TEXT_FILL)} in place of the font colour ${show(COLOUR, value)}.`,
      remedy: ({ whereToChange }) =>
        `Change or clear the text fill ${whereToChange(TEXT_FILL)} (Font, Text Effects) to change the colour.`,
    };
  },
};
