import type { ResultOf, ShownValue } from "../../../cascade/vocabulary.ts";
import { stepsPerPoint } from "../read/properties.ts";
import type { ValueType } from "./attribute-table.ts";
import { attributeOf, inWords } from "./attributes.ts";
import { HIGHLIGHT_CHOICES, HIGHLIGHTS, SYNONYMS } from "./choices.ts";
import { swatchOf } from "./colour.ts";

export const BODY_TEXT_LEVEL = 9;
export const SINGLE_SPACING = 240;
/** A width in per cent counts fiftieths. */
export const STEPS_PER_PERCENT = 50;

const rounded = (number: number): string => String(Math.round(number * 100) / 100);

export const numberOf = (value: string | undefined): number => (value?.trim() ? Number(value) : Number.NaN);

/** The attribute that says what a line spacing or a width counts. */
export const unitAttribute = (name: string): string =>
  name.endsWith(".line") ? `${name}Rule` : name.replace(/w$/, "type");

/** `unit` is the value of the unit attribute, and undefined where the value is shown apart from any target. */
function numberText(type: ValueType, number: number, unit: string | undefined): string | undefined {
  const points = `${rounded(number / (stepsPerPoint(type) ?? 1))} pt`;
  switch (type) {
    case "lineSpacing": {
      const lines = number === SINGLE_SPACING ? "1 line" : `${rounded(number / SINGLE_SPACING)} lines`;
      return unit === undefined ? `${lines} or ${points}` : unit === "exact" || unit === "atLeast" ? points : lines;
    }
    case "width": {
      const share = `${rounded(number / STEPS_PER_PERCENT)}%`;
      if (number === 0 || unit === "auto") return "Automatic";
      return unit === undefined ? `${share} or ${points}` : unit === "pct" ? share : points;
    }
    case "percent":
      return `${number}%`;
    case "level":
      return String(number + 1);
    case "outlineLevel":
      return number >= BODY_TEXT_LEVEL ? "Body text" : `Level ${number + 1}`;
    case "list":
      return number === 0 ? "None" : `List ${number}`;
    default:
      return stepsPerPoint(type) === undefined ? undefined : points;
  }
}

export function show(name: string, value: string, neighbour?: ResultOf): ShownValue {
  const { type } = attributeOf(name);
  if (typeof type === "object") {
    const key = Object.hasOwn(type, value) ? value : (SYNONYMS.get(value) ?? value);
    const text = Object.hasOwn(type, key) ? (type[key] as string) : inWords(value);
    const swatch = type === HIGHLIGHT_CHOICES ? swatchOf(HIGHLIGHTS.get(value)?.[1]) : undefined;
    return swatch ? { text, swatch } : { text };
  }
  if (type === "flag") return { text: value === "true" ? "On" : value === "false" ? "Off" : value };
  if (type === "font") return { text: value || "Left to the language" };
  if (type === "effect") return { text: value.includes("[[") || !value.includes("{}") ? "On" : "None" };
  if (type === "colour") {
    const swatch = swatchOf(value);
    return swatch ? { text: swatch.toUpperCase(), swatch } : { text: value === "auto" ? "Automatic" : value };
  }
  const number = numberOf(value);
  if (Number.isNaN(number)) return { text: value };
  if (name.endsWith("rPr.kern") && number === 0) return { text: "No kerning" };
  const hasUnit = neighbour && (type === "lineSpacing" || type === "width");
  return { text: numberText(type, number, hasUnit ? (neighbour(unitAttribute(name)) ?? "") : undefined) ?? value };
}
