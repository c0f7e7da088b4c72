import type { Role } from "./markup.ts";

export interface AttributeInfo {
  /** The authoring program's name: "Size". */
  label: string;
  /** Other names that people type for it: "Font size". */
  aliases?: readonly string[];
  /** One of `Vocabulary.groups`. */
  group: string;
  /** Sorts rows within the group; ties go by label. */
  order: number;
  /** Shown even where only a baseline sets it: font, style, size, leading, colour. */
  headline?: boolean;
  /** Folded away where it is only inherited. A CSS framework hands down hundreds of variables. */
  quiet?: boolean;
  /** Seldom makes a difference that can be seen: hyphenation, keeps, language, composer. */
  subtle?: boolean;
  /** In place of `Vocabulary.unset`: "there are none". */
  unset?: string;
}

export interface ShownValue {
  /** In the program's words and units: "10.5 pt". */
  text: string;
  /** `#rrggbb` or `#rrggbbaa`. */
  swatch?: string;
}

/** A hint at how a run looks. The page picks its own fonts, so nothing of the document reaches a style sheet. */
export interface Look {
  family?: "serif" | "sans-serif" | "monospace";
  points?: number;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strike?: boolean;
  caps?: "all" | "small";
  shift?: "super" | "sub";
  /** `#rrggbb`, of the text. */
  colour?: string;
  /** `#rrggbb`, of a cell or an object. */
  fill?: string;
  rightToLeft?: boolean;
}

/** An attribute's result on one target, in the file's form. */
export type ResultOf = (name: string) => string | undefined;

/** What a what-if sets a value in: a style of some kind, content by hand, or a block such as a list level. */
export type EditSite =
  { type: "style"; kind: string } | { type: "content"; role: Role } | { type: "block"; id: string };

/** One entry of a list, by the ids of its fields, as it is typed or picked. */
export type ListEntry = Readonly<Record<string, string>>;

export interface ListField {
  id: string;
  label: string;
  /** Without choices, it is typed. */
  choices?: { value: string; label: string }[];
  /** Typed text whose every character counts, and which needs room. */
  code?: boolean;
  /** It is left out of an entry whose `field` has one of these values. */
  hiddenBy?: { field: string; values: string[] };
}

/** A value that is a list of rules or tab stops, laid out for editing. */
export interface ListForm {
  /** "GREP style". */
  noun: string;
  fields: ListField[];
  entries: ListEntry[];
  /** What a new entry starts as. */
  blank: ListEntry;
  /** A sentence on what the order means. Without one, entries can't be moved. */
  order?: string;
}

/** The value in the file's form, or a sentence on each entry that is at fault, by its index. */
export type ParsedList = { value: string } | { faults: { index: number; fault: string }[] };

/** A font or a colour that one target is drawn with. */
export interface Resource {
  type: "font" | "swatch";
  /** As the program lists it: "Minion Pro Bold", "[Black]". Equal names are one resource. */
  name: string;
  /** `#rrggbb`. */
  swatch?: string;
  /** The attributes whose values ask for it, the main one first: a font's family, then its face. */
  attributes: readonly string[];
  /** A word or two: "Installed", "Missing", "Spot", "Theme colour". */
  status: string;
  /** A sentence on what the status means, or how far the file can tell. */
  note?: string;
  /** The file says that it is not there. */
  missing?: boolean;
}

/** A format's attributes in a designer's words. Every name and value must get an answer, known or not. */
export interface Vocabulary {
  groups: readonly string[];
  describe(name: string): AttributeInfo;
  /** `neighbour` gives the result of another attribute on the same target: Word's line spacing depends on its rule. */
  show(name: string, value: string, neighbour?: ResultOf): ShownValue;
  /** Every attribute that the format has, whether or not this document sets it. */
  names(): readonly string[];
  /** The attribute that a name outside `names` stands for, if it is one: a CSS variable, a Word tab stop. */
  unlistedName?(typed: string): string | undefined;
  /** The attributes that a shorthand stands for. It has no value of its own. */
  partsOf?(name: string): readonly string[] | undefined;
  /** A sentence on why the attribute can't be set there; undefined where it can. */
  whyNotIn?(name: string, site: EditSite): string | undefined;
  /** A sentence on why `parse` refuses this, or on what it takes. Without one, the choices are named. */
  whyRefused(name: string, typed: string, site?: EditSite): string | undefined;
  /** Turns what someone typed ("11 pt") into the file's form (`22`); undefined if it is no such value. */
  parse(name: string, typed: string, site?: EditSite): string | undefined;
  /** What the program sets along with a typed value, by attribute: "18 pt" of line spacing makes its rule exact. */
  alsoSets?(name: string, typed: string): Readonly<Record<string, string>>;
  /** Values to offer in a what-if, in the file's form. */
  choices(name: string, site?: EditSite): string[];
  /** Undefined for an attribute that is no list. */
  listForm?(name: string, value: string | undefined): ListForm | undefined;
  parseList?(name: string, entries: readonly ListEntry[]): Promise<ParsedList>;
  /** Whether two spellings mean the same, as `12` and `12.0` do. */
  same(name: string, a: string, b: string): boolean;
  look(resultOf: ResultOf): Look;
  /** The fonts and colours of a run, marker or item. `resultOf` gives nothing for a setting that has no effect. */
  resources(resultOf: ResultOf, role: Role): Resource[];
  /** Only where the document has other units than points: their short name, and the same words in points. */
  units?: { label: string; inPoints: Vocabulary };
  /** The clause for a row that nothing sets: "the program uses its own default". */
  unset: string;
}

/** The option that shows lengths in points, whatever the document's own units are. */
export const POINTS_OPTION = { id: "units", value: "points" } as const;

export function inChosenUnits(vocabulary: Vocabulary, options: Readonly<Record<string, string>> = {}): Vocabulary {
  return options[POINTS_OPTION.id] === POINTS_OPTION.value ? (vocabulary.units?.inPoints ?? vocabulary) : vocabulary;
}
