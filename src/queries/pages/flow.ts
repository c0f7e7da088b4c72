import type { Item, Paragraph } from "../../cascade/content.ts";
import type { Break, CellLook, ParagraphLook, TableLook, TextAreaLook } from "../../cascade/page-looks.ts";
import type { Page, Shape } from "../../cascade/pages.ts";
import type { Point, Rect } from "../../lib/geometry.ts";
import type { Line } from "./line.ts";
import type { Looks } from "./looks.ts";
import type { Obstacle } from "./outlines.ts";
import type { ParagraphWords } from "./words.ts";

// What the steps of setting text hand to each other. In vertical text, left and right run down the page.

/** The text of a story, a cell or a footnote, and the means to set it. */
export interface Flow {
  paragraphs: readonly Paragraph[];
  /** The share of their width that letters and spaces keep. */
  squeeze: number;
  page: Page | undefined;
  looks: Looks;
  wordsOf(paragraph: Paragraph, page: Page | undefined): ParagraphWords;
  tableOf(table: Item, width: number, page: Page | undefined): SetTable;
}

/** How far a flow has been set. */
export interface Cursor {
  /** An index into `Flow.paragraphs`. */
  paragraph: number;
  word: number;
  /** How many lines of the paragraph have been set. */
  line: number;
  /** Of the table that `word` stands for. */
  row: number;
  /** Set by "indent to here". */
  indent?: number;
}

export const START: Cursor = { paragraph: 0, word: 0, line: 0, row: 0 };

/** Room for one column of text. */
export interface Area extends Rect {
  look: Pick<TextAreaLook, "firstBaseline" | "leastFirstBaseline">;
  /** Where it goes on below other text, whose last baseline is `top`: the space after that text. */
  continues?: number;
  grid?: { origin: number; step: number };
  /** Of a frame that is no rectangle, with the inset from it. */
  outline?: { points: Point[]; inset: number };
  obstacles?: readonly Obstacle[];
  /** What anchored objects are positioned against. */
  references?: { frame: Rect; margins: Rect; page: Rect };
  /** Text can go on in another column, so keep options and breaks count. */
  hasNext?: boolean;
  /** The breaks that lead to its top. */
  opens?: readonly Break[];
  /** False for a paragraph that needs other columns than these. */
  accepts?(look: ParagraphLook): boolean;
}

export interface SetLine extends Line {
  type: "line";
  cursor: Cursor;
  text: ParagraphWords;
  baseline: number;
  /** Its largest font size, without a drop cap's. */
  size: number;
  leading: number;
  /** Where it may end. */
  limit: number;
  notes: Column[];
  objects: { shape: Shape; word: number; at?: Point }[];
}

/** Rows that cells span, which stay together. */
export interface SetRows {
  type: "rows";
  cursor: Cursor;
  table: SetTable;
  from: number;
  to: number;
  left: number;
  top: number;
  /** Their lower edge. */
  baseline: number;
  /** They are shown again, where the table is broken. */
  repeats?: "header" | "footer";
}

export interface Column {
  area: Area;
  squeeze: number;
  entries: (SetLine | SetRows)[];
  next: Cursor;
  /** Why it ends: the text does, it is full, the next paragraph needs other columns, or a break. */
  stop: "end" | "full" | "other-columns" | Break;
  /** Its last baseline. */
  bottom: number;
  spaceAfter: number;
}

export interface SetCell {
  item: Item;
  look: CellLook;
  column: Column;
}

export interface SetTable {
  item: Item;
  look: TableLook;
  /** The edges of its columns and rows, from 0. */
  xs: number[];
  ys: number[];
  /** By the row that they start in. */
  cells: SetCell[][];
  /** By row: the row after the last one that must stay with it. */
  groupEnds: number[];
}

/** Stand-in fonts and unhyphenated lines take other room than the real ones, by up to about this much. */
const MOST_SQUEEZE = 0.78;
/** Over many lines in a known font the differences even out, so more than this would hide text that is overset. */
export const MOST_SQUEEZE_OF_RUNNING_TEXT = 0.9;
const SQUEEZE_STEPS = 4;

/**
 * The least narrowing at which text fits. Designers leave little text overset, so text that nearly fits here did
 * fit in its own fonts. Text that is far from fitting is left as it is.
 */
export function squeezeToFit(fits: (squeeze: number) => boolean, most = MOST_SQUEEZE): number {
  if (fits(1) || !fits(most)) return 1;
  let [fitting, failing] = [most, 1];
  for (let step = 0; step < SQUEEZE_STEPS; step += 1) {
    const middle = (fitting + failing) / 2;
    if (fits(middle)) fitting = middle;
    else failing = middle;
  }
  return fitting;
}

export const hasForcedLine = ({ entries }: Column): boolean =>
  entries.some((entry) => entry.type === "line" && entry.forced);
