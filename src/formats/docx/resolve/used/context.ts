import type { Context, UsedStep } from "../../../../cascade/used.ts";

/** Word keeps a font for each of four kinds of character. */
export type FontSlot = "ascii" | "hAnsi" | "eastAsia" | "cs";

/** Where some of a run's characters get their font. */
export type FontSource = { slot: FontSlot } | { symbolFont: string };

/** What lies above or below a paragraph, where it bears on the space there. */
export interface Neighbour {
  /** A paragraph of the same style, and this one asks for no space towards such a one. */
  sameStyle?: true;
  /** Why an automatic space is none here. */
  noAutoSpace?: "list" | "edge";
  /** In twips, the neighbour's own space, where it is at least as large as this one's. */
  space?: number;
}

/** What all the text of a paragraph shares. A field is left out in the ordinary case. */
export interface ParagraphContext {
  above?: Neighbour;
  below?: Neighbour;
  /** In twips, of the section's grid. */
  gridPitch?: number;
  /** What is behind the paragraph, where that is dark. */
  darkBackground?: { colour: string; of: "cell" | "text box" };
  /** The colour that a shape's style gives its text. */
  shapeColour?: string;
}

export interface RunContext {
  /** One for each font that its characters get, the commonest first. */
  fonts?: FontSource[];
  /** For a saved page number: the values of its field's code, where they differ. */
  pageNumber?: Record<string, string>;
}

export interface WordContext extends Context, ParagraphContext, RunContext {}

export type WordStep = UsedStep<WordContext>;

export const oneOf =
  (...names: string[]): WordStep["changes"] =>
  (name) =>
    names.includes(name);
