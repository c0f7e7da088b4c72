import type { Look, ShownValue, Vocabulary } from "../../../cascade/vocabulary.ts";
import { normalised, stepsPerPoint } from "../read/properties.ts";
import type { Theme } from "../read/theme.ts";
import type { ValueType } from "./attribute-table.ts";
import { attributeOf, groupNames, inWords } from "./attributes.ts";
import { HEX_COLOUR } from "./colour.ts";
import type { Units } from "./units.ts";

const SYNONYMS = new Map(Object.entries({ start: "left", end: "right", nil: "none" }));
const COMMON_FONTS = ["Aptos", "Arial", "Calibri", "Cambria", "Courier New", "Georgia", "Times New Roman"];
const MONOSPACE = /courier|consolas|mono|menlo|console|code/i;
const SERIF =
  /times|cambria|georgia|garamond|palatino|book|minion|baskerville|caslon|constantia|century|mincho|(?<!sans[ -]?)serif/i;
const BODY_TEXT_LEVEL = 9;
const SINGLE_SPACING = 240;

const rounded = (number: number): string => String(Math.round(number * 100) / 100);
const numberOf = (value: string | undefined): number => (value?.trim() ? Number(value) : Number.NaN);
const swatchOf = (value: string | undefined): string | undefined => {
  const hex = value?.replace("#", "") ?? "";
  return HEX_COLOUR.test(hex) ? `#${hex.toLowerCase()}` : undefined;
};

function numberText(type: ValueType, number: number, isRelative: () => boolean | undefined): string | undefined {
  const points = `${rounded(number / (stepsPerPoint(type) ?? 1))} pt`;
  const either = (relative: string): string => {
    const known = isRelative();
    return known === undefined ? `${relative} or ${points}` : known ? relative : points;
  };
  switch (type) {
    case "lineSpacing":
      return either(number === SINGLE_SPACING ? "1 line" : `${rounded(number / SINGLE_SPACING)} lines`);
    case "width":
      return number === 0 ? "Automatic" : either(`${rounded(number / 50)}%`);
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

function show(name: string, value: string, units: Units): ShownValue {
  const { type } = attributeOf(name);
  if (typeof type === "object") {
    const key = Object.hasOwn(type, value) ? value : (SYNONYMS.get(value) ?? value);
    return { text: Object.hasOwn(type, key) ? (type[key] as string) : inWords(value) };
  }
  if (type === "flag") return { text: value === "true" ? "On" : value === "false" ? "Off" : value };
  if (type === "font") return { text: value || "Left to the language" };
  if (type === "effect") return { text: value.includes("[[") || !value.includes("{}") ? "On" : "None" };
  if (type === "colour") {
    const swatch = swatchOf(value);
    return swatch ? { text: swatch.toUpperCase(), swatch } : { text: value === "auto" ? "Automatic" : value };
  }
  const number = numberOf(value);
  return {
    text: (Number.isNaN(number) ? undefined : numberText(type, number, () => units.isRelative(name, value))) ?? value,
  };
}

function parseNumber(type: ValueType, text: string): string | undefined {
  const [, digits, unit] = /^(?:level |list )?(-?\d*[.,]?\d+) *(\S*)/i.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const number = Number(digits.replace(",", "."));
  if (type === "lineSpacing" && (unit ? /^li/i.test(unit) : number <= 5))
    return String(Math.round(number * SINGLE_SPACING));
  if (type === "width" && unit === "%") return String(Math.round(number * 50));
  if (stepsPerPoint(type) !== undefined) {
    const steps = normalised(type, `${number}${unit?.toLowerCase().replace('"', "in") || "pt"}`);
    return /^-?\d+$/.test(steps) ? steps : undefined;
  }
  if (!Number.isInteger(number) || (unit && unit !== "%")) return undefined;
  if (type === "level" || type === "outlineLevel") return number >= 1 && number <= 9 ? String(number - 1) : undefined;
  return type === "bandSize" && (number < 0 || number > 3) ? undefined : String(number);
}

function parse(name: string, typed: string): string | undefined {
  const { type } = attributeOf(name);
  const text = typed.trim();
  const lower = text.toLowerCase();
  if (text === "" || type === "effect") return undefined;
  if (typeof type === "object")
    return Object.entries(type).find((pair) => pair.some((word) => word.toLowerCase() === lower))?.[0];
  if (type === "flag")
    return /^(on|true|yes|1)$/.test(lower) ? "true" : /^(off|false|no|0)$/.test(lower) ? "false" : undefined;
  if (type === "colour") return /^auto(matic)?$/.test(lower) ? "auto" : swatchOf(text)?.slice(1).toUpperCase();
  if (type === "font" || type === "text") return text;
  if (type === "list" && lower === "none") return "0";
  if (type === "outlineLevel" && lower === "body text") return String(BODY_TEXT_LEVEL);
  return parseNumber(type, text);
}

function same(name: string, a: string, b: string): boolean {
  if (a === b) return true;
  const { type } = attributeOf(name);
  if (typeof type === "object") return (SYNONYMS.get(a) ?? a) === (SYNONYMS.get(b) ?? b);
  if (type === "colour" || type === "font" || type === "text") return a.toLowerCase() === b.toLowerCase();
  return numberOf(a.replace("%", "")) === numberOf(b.replace("%", ""));
}

function look(resultOf: (name: string) => string | undefined): Look {
  const on = (name: string): boolean => resultOf(name) === "true";
  // Right-to-left text takes its font, size, bold and italic from the settings for complex scripts.
  const complex = on("rPr.rtl") || on("rPr.cs");
  const suffix = complex ? "Cs" : "";
  const font = resultOf(complex ? "rPr.rFonts.cs" : "rPr.rFonts.ascii");
  const shift = resultOf("rPr.vertAlign");
  return {
    family:
      font === undefined ? undefined : MONOSPACE.test(font) ? "monospace" : SERIF.test(font) ? "serif" : "sans-serif",
    points: numberOf(resultOf(`rPr.sz${suffix}`)) / 2 || undefined,
    bold: on(`rPr.b${suffix}`),
    italic: on(`rPr.i${suffix}`),
    underline: (resultOf("rPr.u") ?? "none") !== "none",
    strike: on("rPr.strike") || on("rPr.dstrike"),
    caps: on("rPr.caps") ? "all" : on("rPr.smallCaps") ? "small" : undefined,
    shift: shift === "superscript" ? "super" : shift === "subscript" ? "sub" : undefined,
    colour: swatchOf(resultOf("rPr.color")),
    fill: swatchOf(resultOf("tcPr.shd.fill")),
    rightToLeft: on("pPr.bidi"),
  };
}

export function createVocabulary(theme: Theme, units: Units): Vocabulary {
  const choices = (name: string): string[] => {
    const { type } = attributeOf(name);
    if (typeof type === "object") return Object.keys(type).filter((value) => !SYNONYMS.has(value));
    if (type === "flag") return ["true", "false"];
    if (type === "colour") return [...new Set(["auto", ...theme.colours.values()])];
    return type === "font" ? [...new Set([...theme.fonts.values(), ...COMMON_FONTS])].filter(Boolean) : [];
  };
  const unset = "Word uses its own default, which the file does not state";
  return {
    groups: groupNames(),
    describe: attributeOf,
    show: (name, value) => show(name, value, units),
    parse,
    choices,
    same,
    look,
    unset,
  };
}
