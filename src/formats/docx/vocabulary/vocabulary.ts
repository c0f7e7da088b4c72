import type { Look, ResultOf, Vocabulary } from "../../../cascade/vocabulary.ts";
import type { Definitions } from "../read/parts.ts";
import { SUPERSCRIPT_SCALE } from "../resolve/used/sizes.ts";
import { attributeOf, groupNames, listedNames, TAB_STOP } from "./attributes.ts";
import { SYNONYMS } from "./choices.ts";
import { swatchOf } from "./colour.ts";
import { alsoSets, parse, whyRefused } from "./parse.ts";
import { resourcesOf } from "./resources.ts";
import { numberOf, show } from "./show.ts";
import { whyNotIn } from "./sites.ts";

const COMMON_FONTS = ["Aptos", "Arial", "Calibri", "Cambria", "Courier New", "Georgia", "Times New Roman"];
const MONOSPACE = /courier|consolas|mono|menlo|console|code/i;
const SERIF =
  /times|cambria|georgia|garamond|palatino|book|minion|baskerville|caslon|constantia|century|mincho|(?<!sans[ -]?)serif/i;

function same(name: string, a: string, b: string): boolean {
  if (a === b) return true;
  const { type } = attributeOf(name);
  if (typeof type === "object") return (SYNONYMS.get(a) ?? a) === (SYNONYMS.get(b) ?? b);
  if (type === "colour" || type === "font" || type === "language" || type === "text")
    return a.toLowerCase() === b.toLowerCase();
  return numberOf(a.replace("%", "")) === numberOf(b.replace("%", ""));
}

function look(resultOf: ResultOf): Look {
  const on = (name: string): boolean => resultOf(name) === "true";
  const font = resultOf("rPr.rFonts.ascii");
  const shift = resultOf("rPr.vertAlign");
  // The page makes a superscript smaller by itself.
  const scale = shift === "superscript" || shift === "subscript" ? SUPERSCRIPT_SCALE : 1;
  return {
    family:
      font === undefined ? undefined : MONOSPACE.test(font) ? "monospace" : SERIF.test(font) ? "serif" : "sans-serif",
    points: numberOf(resultOf("rPr.sz")) / 2 / scale || undefined,
    bold: on("rPr.b"),
    italic: on("rPr.i"),
    underline: (resultOf("rPr.u") ?? "none") !== "none",
    strike: on("rPr.strike") || on("rPr.dstrike"),
    caps: on("rPr.caps") ? "all" : on("rPr.smallCaps") ? "small" : undefined,
    shift: shift === "superscript" ? "super" : shift === "subscript" ? "sub" : undefined,
    colour: swatchOf(resultOf("rPr.color")),
    fill: swatchOf(resultOf("tcPr.shd.fill")),
    rightToLeft: on("pPr.bidi"),
  };
}

/** "Tab stop at 36 pt", as `describe` has it, or the attribute's own name. */
function tabStopName(typed: string): string | undefined {
  if (TAB_STOP.test(typed)) return typed;
  const [, kind, position = ""] = /^tab(?: (stop|leader))? at (.+)$/i.exec(typed.trim()) ?? [];
  const twips = parse("pPr.ind.left", position);
  return twips && `pPr.tabs.${twips}${kind?.toLowerCase() === "leader" ? ".leader" : ""}`;
}

export function createVocabulary(definitions: Definitions): Vocabulary {
  const { theme } = definitions;
  const choices = (name: string): string[] => {
    const { type } = attributeOf(name);
    if (typeof type === "object") return Object.keys(type).filter((value) => !SYNONYMS.has(value));
    if (type === "flag") return ["true", "false"];
    if (type === "colour") return [...new Set(["auto", ...theme.colours.values()])];
    return type === "font" ? [...new Set([...theme.fonts.values(), ...COMMON_FONTS])].filter(Boolean) : [];
  };
  return {
    groups: groupNames(),
    describe: attributeOf,
    names: listedNames,
    unlistedName: tabStopName,
    show,
    parse,
    alsoSets,
    whyRefused,
    whyNotIn,
    choices,
    same,
    look,
    resources: (resultOf, role) => resourcesOf(definitions, resultOf, role),
    unset: "Word uses its own default, which the file does not state",
  };
}
