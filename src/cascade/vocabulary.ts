export interface AttributeInfo {
  /** The authoring program's name: "Size". */
  label: string;
  /** One of `Vocabulary.groups`. */
  group: string;
  /** Sorts rows within the group; ties go by label. */
  order: number;
  /** Shown even where only a baseline sets it: font, style, size, leading, colour. */
  headline?: boolean;
  /** Folded away where it is only inherited. A CSS framework hands down hundreds of variables. */
  quiet?: boolean;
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

/** A format's attributes in a designer's words. Every name and value must get an answer, known or not. */
export interface Vocabulary {
  groups: readonly string[];
  describe(name: string): AttributeInfo;
  /** `neighbour` gives the result of another attribute on the same target: Word's line spacing depends on its rule. */
  show(name: string, value: string, neighbour?: ResultOf): ShownValue;
  /** Turns what someone typed ("11 pt") into the file's form (`22`); undefined if it is no such value. */
  parse(name: string, typed: string): string | undefined;
  /** Values to offer in a what-if, in the file's form. */
  choices(name: string): string[];
  /** Whether two spellings mean the same, as `12` and `12.0` do. */
  same(name: string, a: string, b: string): boolean;
  look(resultOf: ResultOf): Look;
  /** The clause for a row that nothing sets: "the program uses its own default". */
  unset: string;
}
