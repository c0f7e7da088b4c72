import { ASPECTS, type Aspect } from "../../cascade/print-looks.ts";
import { resultOf } from "../../cascade/stack.ts";
import type { ShownValue } from "../../cascade/vocabulary.ts";
import { shownValue } from "../compare/values.ts";
import type { Expectations, Sighting } from "./expectations.ts";
import { faceInWords, isAnonymous, parseFontName } from "./font-names.ts";

/** A value in the attribute's own notation, and in words. */
export interface Value extends ShownValue {
  raw: string;
}

export function aspectsOf({ looks }: Expectations, attribute: string): Aspect[] {
  return ASPECTS.filter((aspect) => looks.attributes[aspect] === attribute);
}

export function attributesOf({ looks }: Expectations, aspects: readonly Aspect[] = ASPECTS): string[] {
  return [...new Set(aspects.map((aspect) => looks.attributes[aspect]))];
}

function drawnValue(
  { looks: { notation } }: Expectations,
  { ink }: Sighting,
  aspect: Aspect,
  isNamed: boolean,
): string | undefined {
  if (aspect === "size") return ink.isSized ? notation.size(ink.size) : undefined;
  if (aspect === "colour") return ink.colour && notation.colour(ink.colour);
  if (isAnonymous(ink.font)) return undefined;
  if (aspect === "font") return ink.font;
  const name = parseFontName(ink.font);
  // A named face that is stroked or skewed is still that face.
  const weight = ink.fakedBold && !isNamed ? 700 : (name.weight ?? 400);
  const italic = name.italic || (ink.slanted && !isNamed);
  const face = faceInWords(weight, italic, name.narrow);
  return aspect === "weight" ? notation.weight(weight, face) : notation.slant(italic, face);
}

/** Undefined where the PDF does not say. */
export function actualValue(expectations: Expectations, sighting: Sighting, attribute: string): Value | undefined {
  const [aspect] = aspectsOf(expectations, attribute) as [Aspect];
  const raw = drawnValue(
    expectations,
    sighting,
    aspect,
    typeof expectations.lookOf(sighting.stackKey).face === "string",
  );
  if (raw === undefined) return undefined;
  const { colour } = sighting.ink;
  if (aspect === "colour") return { raw, text: (colour as string).toUpperCase(), swatch: colour };
  const text = aspect === "font" ? raw : expectations.resolution.vocabulary.show(attribute, raw).text;
  const { shrunkTo } = sighting.ink;
  return { raw, text: aspect === "size" && shrunkTo ? `${text} shrunk to ${Math.round(shrunkTo * 100)}%` : text };
}

export function expectedValue(expectations: Expectations, { stackKey }: Sighting, attribute: string): Value {
  const { resolution, looks } = expectations;
  const stack = resolution.stack(stackKey);
  const [aspect] = aspectsOf(expectations, attribute);
  const colour = expectations.lookOf(stackKey).colour?.values[0] ?? "#000000";
  const unset = {
    weight: looks.notation.weight(400, "Regular"),
    slant: looks.notation.slant(false, "Regular"),
    colour: looks.notation.colour(colour),
  };
  const raw = resultOf(stack, attribute) ?? unset[aspect as keyof typeof unset] ?? "";
  const shown = shownValue(resolution.vocabulary, attribute, raw, stack);
  return aspect === "colour" ? { ...shown, raw, swatch: colour } : { ...shown, raw };
}
