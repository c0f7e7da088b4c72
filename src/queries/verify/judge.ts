import { ASPECTS, type Aspect, type PrintLook } from "../../cascade/print-looks.ts";
import type { Ink } from "../../pdf/text.ts";
import { type Conversion, isSameColour } from "./colours.ts";
import { isAnonymous, isSameFamily, parseFontName, weightOf } from "./font-names.ts";

/** True where the PDF agrees, false where it differs, and undefined where one of the two does not say. */
export type Verdicts = Record<Aspect, boolean | undefined>;

/** `common` characters are in nearly every text font. */
export type CharacterKind = "ascii" | "common" | "rare";

/** An ink at its own size, where the program shrank the page. */
export interface FullSizeInk extends Ink {
  shrunkTo?: number;
}

/** In points. Word rounds sizes by up to 0.12. */
const SIZE_TOLERANCE = 0.2;
/** Of the size, as the share to which a page was shrunk is worked out from rounded sizes. */
const SHRUNK_TOLERANCE = 0.02;
const BOLD = 600;
const COMMON = /[\xA0-\u017F\u0386-\u03CE\u0400-\u045F–—‘’“”„…€]/;
/** Their only face has “Italic” in its name. */
const ALWAYS_ITALIC = /calligraph|handwrit|chancery|corsiva|script/i;

export function kindOf(character: string): CharacterKind {
  return character < "\x80" ? "ascii" : COMMON.test(character) ? "common" : "rare";
}

type FaceVerdicts = Pick<Verdicts, "font" | "weight" | "slant">;

function judgeNamedFace(family: string, face: string, ink: Ink): Omit<FaceVerdicts, "font"> {
  const [wanted, drawn] = [parseFontName(`${family.replace(/[-,_]/g, " ")}-${face}`), parseFontName(ink.font)];
  const [wantedWeight, weight] = [weightOf(wanted), weightOf(drawn)];
  // A variable font's instance has the name of the default face, with its own settings after it.
  if (ink.font.includes("_")) return { weight: undefined, slant: undefined };
  const isFaked = ink.fakedBold && (wantedWeight ?? 0) >= BOLD;
  return {
    weight: wantedWeight && weight ? (wantedWeight === weight || isFaked) && wanted.narrow === drawn.narrow : undefined,
    slant: wanted.italic ? drawn.italic || ink.slanted : !drawn.italic,
  };
}

function judgeFont({ font, face }: PrintLook, ink: Ink, kind: CharacterKind): FaceVerdicts {
  const unknown = { font: undefined, weight: undefined, slant: undefined };
  if (ink.font === font.postScriptName) return { font: true, weight: true, slant: true };
  if (isAnonymous(ink.font)) return unknown;
  const families =
    kind === "ascii" || font.families.length === 0 ? font.families : [...font.families, ...(font.beyondAscii ?? [])];
  const spellings = (family: string): string[] =>
    typeof face === "string" ? [family, `${family} ${face}`, font.postScriptName?.split("-")[0] ?? family] : [family];
  const family = families.find((each) => spellings(each).some((spelling) => isSameFamily(spelling, ink.font)));
  if (family === undefined && font.fallsBack && kind === "rare") return unknown;
  // A name in another script has a Latin one in the PDF.
  const isComparable = families.length > 0 && !families.some((each) => /[^\0-\u024F]/.test(each));
  const verdict = family !== undefined || (isComparable ? false : undefined);
  if (face === undefined) return { ...unknown, font: verdict };
  if (typeof face === "string")
    return { ...(family === undefined ? unknown : judgeNamedFace(family, face, ink)), font: verdict };

  const [named, drawn] = [parseFontName(family ?? families[0] ?? ""), parseFontName(ink.font)];
  const [own, weight] = [named.weight ?? 400, weightOf(drawn)];
  const isOtherWeight = font.weightInName && !face.bold && weight !== undefined && weight !== own && weight < BOLD;
  const isBold = ink.fakedBold || (weight ?? 0) >= BOLD;
  const isItalic = ink.slanted || drawn.italic;
  return {
    font: verdict && isOtherWeight && (own !== 400 || weight < 400) ? false : verdict,
    weight:
      weight === undefined || own > 400 ? undefined : isBold === face.bold || (face.bold && weight > own && own < 400),
    slant: named.italic || ALWAYS_ITALIC.test(ink.font) ? undefined : isItalic === face.italic,
  };
}

export function judge(look: PrintLook, ink: FullSizeInk, kind: CharacterKind, conversion: Conversion): Verdicts {
  const { sizes, colour } = look;
  const tolerance = Math.max(SIZE_TOLERANCE, ink.shrunkTo ? ink.size * SHRUNK_TOLERANCE : 0);
  const isNear = ([least, most]: [number, number]): boolean =>
    ink.size > least - tolerance && ink.size < most + tolerance;
  return {
    size: ink.isSized ? sizes?.some(isNear) : undefined,
    ...judgeFont(look, ink, kind),
    colour: colour && ink.colour !== undefined ? isSameColour(colour, ink.colour, conversion) : undefined,
  };
}

export const differingAspects = (verdicts: Verdicts): Aspect[] =>
  ASPECTS.filter((aspect) => verdicts[aspect] === false);
