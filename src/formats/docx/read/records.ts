import type { Paragraph } from "../../../cascade/content.ts";
import type { Markup } from "../../../cascade/markup.ts";
import type { NoteKind, Section } from "./sections.ts";
import type { TextBox } from "./text-box.ts";

export interface TextPosition {
  paragraph: Paragraph;
  offset: number;
}

/** A reference to a note, or the number at the start of the note itself. */
export interface NoteMark extends TextPosition {
  run: number;
  kind: NoteKind;
  /** The note's id, which is not its number. */
  id: string;
  isReference: boolean;
}

export interface PageBreak extends TextPosition {
  /** Word saved it where a page ended; otherwise someone typed it. */
  saved: boolean;
}

/** What the reader notes beside the text, for used values, markers and pages. It only grows, as the content does. */
export class TextRecords {
  /** By a paragraph's index, its neighbour in the same cell, note or text box, where no table lies between. */
  readonly above: (Paragraph | undefined)[] = [];
  readonly below: (Paragraph | undefined)[] = [];
  /** The paragraphs in text boxes. */
  readonly textBoxes = new Map<Paragraph, TextBox>();
  /** By run, and by offset in the paragraph, the font that an inserted symbol brings. */
  readonly symbols = new Map<number, Map<number, string>>();
  /** By the run that holds a saved page number, the markup of its field's code. */
  readonly pageNumbers = new Map<number, Markup>();
  readonly noteMarks = new Map<Paragraph, NoteMark[]>();
  /** Those that Word counts, in the order of the text. */
  readonly noteReferences: NoteMark[] = [];
  /** The first paragraph of each footnote, by its id. */
  readonly footnotes = new Map<string, Paragraph>();
  /** Of the body. */
  readonly breaks: PageBreak[] = [];
  readonly sections: Section[] = [];
}
