import type { Overlay } from "../../cascade/overlay.ts";
import { StyleGraph } from "../../cascade/style-graph.ts";
import type { ResultOf } from "../../cascade/vocabulary.ts";
import { type Definition, type DocumentDefinitions, sameDefinition } from "../definitions.ts";
import { listWithId, NUM_ID, numberingOf } from "./read/numbering.ts";
import type { Definitions } from "./read/parts.ts";
import { type Theme, themeAttributes, themedAttribute } from "./read/theme.ts";
import { SYNONYMS } from "./vocabulary/choices.ts";

const DOCUMENT_DEFAULTS = "document-defaults";
const FONT = "rPr.rFonts.ascii";
const COLOURED = ["rPr.color", "rPr.u.color", "rPr.shd.fill", "pPr.shd.fill", "tcPr.shd.fill", "tblPr.shd.fill"];

/** By the theme's own name: Word's name for it, and the entries that usually lead to it. */
const THEME_COLOURS: [id: string, name: string, entries: string[]][] = [
  ["dk1", "Dark 1", ["dark1", "text1"]],
  ["lt1", "Light 1", ["light1", "background1"]],
  ["dk2", "Dark 2", ["dark2", "text2"]],
  ["lt2", "Light 2", ["light2", "background2"]],
  ...[1, 2, 3, 4, 5, 6].map((n): [string, string, string[]] => [`accent${n}`, `Accent ${n}`, [`accent${n}`]]),
  ["hlink", "Hyperlink", ["hyperlink"]],
  ["folHlink", "Followed hyperlink", ["followedHyperlink"]],
];

/** The theme entry that gives an attribute its result. A plain value in a stronger layer takes its place. */
function entryOf(theme: Theme, name: string, resultOf: ResultOf): string {
  const isThemed = theme.entryBehind(name, { get: resultOf, keys: () => [] }) !== undefined;
  return (isThemed && resultOf(themeAttributes(name)[0] as string)) || "";
}

function themeColoursOf(theme: Theme): Definition[] {
  const { colours } = theme;
  return THEME_COLOURS.filter(([id]) => colours.has(id)).map(([id, name, entries]) => ({
    id: `Theme/${id}`,
    kind: "theme colour",
    name,
    values: new Map([["Colour", `#${colours.get(id)}`]]),
    swatch: `#${colours.get(id)}`.toLowerCase(),
    isUsedBy: (resultOf) => COLOURED.some((each) => entries.includes(entryOf(theme, each, resultOf))),
  }));
}

function themeFontsOf(theme: Theme): Definition[] {
  const { fonts } = theme;
  const scripts = { HAnsi: "Font", EastAsia: "Asian font", Bidi: "Font for complex scripts" };
  return Object.entries({ major: "Headings", minor: "Body" })
    .filter(([set]) => fonts.has(`${set}HAnsi`))
    .map(([set, name]) => ({
      id: `Theme/${set}`,
      kind: "theme font",
      name,
      values: new Map(Object.entries(scripts).map(([script, label]) => [label, fonts.get(set + script) || "none"])),
      isUsedBy: (resultOf, role, labels = [scripts.HAnsi]) =>
        (role === "run" || role === "marker") &&
        labels.includes(scripts.HAnsi) &&
        entryOf(theme, FONT, resultOf).startsWith(set),
    }));
}

function embeddedFontsOf({ embeddedFonts }: Definitions): Definition[] {
  return [...embeddedFonts()].map((name) => ({
    id: `Font/${name}`,
    kind: "font",
    name: name.replace(/\b\p{Ll}/gu, (letter) => letter.toUpperCase()),
    values: new Map([["Status", "Embedded"]]),
    isUsedBy: (resultOf, role) => (role === "run" || role === "marker") && resultOf(FONT)?.toLowerCase() === name,
  }));
}

export function definitionsOf(definitions: Definitions, overlay: Overlay): DocumentDefinitions {
  const { sheet, theme, numbering } = definitions;
  const graph = new StyleGraph(sheet.styles);
  const [colours, fonts] = [themeColoursOf(theme), themeFontsOf(theme)];
  /** Each document numbers its lists in its own way, so a list goes by how it writes its numbers. */
  const portableList = (id: string): string =>
    JSON.stringify([...(listWithId(numbering, graph, id)?.levels.values() ?? [])].map(numberingOf));
  const hasAll = (own: Definition[], theirs: Definition[]): boolean =>
    own.every((each) => theirs.some((other) => other.id === each.id && sameDefinition(each, other)));
  return {
    colours,
    others: () => [...fonts, ...embeddedFontsOf(definitions)],
    defaults: { id: DOCUMENT_DEFAULTS, values: overlay.blockValues(DOCUMENT_DEFAULTS, sheet.documentDefaults.values) },
    // Ids are in the language of whoever made the document. Of several styles with one name, Word uses the last.
    keyOf: ({ id, kind, name }) => JSON.stringify([kind, name.toLowerCase(), sheet.replacements.has(id) ? id : ""]),
    portable: (name, value) => (name === NUM_ID ? portableList(value) : (SYNONYMS.get(value) ?? value).toLowerCase()),
    withIds: (value) => value,
    canTake(name, value, from) {
      if (themedAttribute(name) === undefined) return name !== NUM_ID || value === "0";
      return theme.exists && (name.includes("rFonts") ? hasAll(fonts, from.others()) : hasAll(colours, from.colours));
    },
  };
}
