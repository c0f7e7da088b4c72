import type { Rect } from "../lib/geometry.ts";
import type { Markup } from "./markup.ts";

// Formatting in the terms that drawing a page needs, whatever the format calls it.
// Lengths are in points, before any scale of the frame. Colours are `#rrggbb`.

export type ValueOf = (name: string) => string | undefined;

export interface Gradient {
  radial: boolean;
  /** In degrees, anticlockwise from left-to-right. */
  angle: number;
  stops: { colour: string; share: number }[];
}

export interface Stroke {
  colour: string;
  weight: number;
  pattern?: "dashed" | "dotted";
}

/** What decides the room that characters take. */
export interface FontLook {
  family: string;
  /** "Bold Condensed". */
  face: string;
  size: number;
  leading: number;
  /** Automatic leading grows with an inline object. */
  autoLeading: boolean;
  /** Height of the glyphs against `size`: a superscript's is smaller. */
  scale: number;
  /** Width of the glyphs against their height. */
  stretch: number;
  /** In ems. */
  tracking: number;
  rise: number;
  caps?: "all" | "small";
  noBreak: boolean;
  /** The font is asked for its fractions, whose figures are small. */
  fractions: boolean;
}

export interface InkLook {
  /** Undefined for text without a fill. */
  colour: string | undefined;
  outline?: Stroke;
  underline: boolean;
  strike: boolean;
}

export type Break = "column" | "frame" | "page" | "odd-page" | "even-page";

export interface TabStop {
  position: number;
  /** How much of the text after the tab lies before the stop: 0, a half or 1. Or the character that stands at it. */
  align: number | string;
  leader: string;
}

export interface ParagraphRule extends Stroke {
  /** From the baseline, away from the text. */
  offset: number;
  left: number;
  right: number;
  textWidth: boolean;
}

export interface ParagraphBox {
  fill?: string;
  /** Top, right, bottom, left. */
  edges?: (Stroke | undefined)[];
  offsets: Rect;
}

export interface ParagraphLook {
  align: "left" | "centre" | "right" | "spine" | "away";
  justify?: "all" | "all-but-last";
  /** The share of its width that a space keeps at least, in justified text. */
  leastSpace: number;
  rightToLeft: boolean;
  /** `start` is where a line begins: on the right in right-to-left text. */
  indents: { start: number; end: number; first: number };
  spaceBefore: number;
  spaceAfter: number;
  /** Replaces both between paragraphs of one style. */
  spaceWithinStyle?: number;
  /** All its lines take its largest leading. */
  evenLeading: boolean;
  tabs: TabStop[];
  onGrid?: "all" | "first";
  dropCap?: { lines: number; characters: number };
  /** Numbers of lines. */
  keep: { first: number; last: number; withNext: number; withPrevious: boolean };
  startsIn?: Break;
  spansColumns: boolean;
  split?: { count: number; gutter: number };
  ruleAbove?: ParagraphRule;
  ruleBelow?: ParagraphRule;
  boxes: ParagraphBox[];
}

export interface BaselineGrid {
  step: number;
  start: number;
  from: "page" | "margin" | "frame" | "inset";
}

/** How a frame or a cell holds text. */
export interface TextAreaLook {
  insets: Rect;
  firstBaseline: "ascent" | "cap-height" | "x-height" | "leading" | "fixed";
  leastFirstBaseline: number;
  /** How much of the spare height goes above the text; or it is shared among the lines. */
  verticalAlign: number | "justify";
}

export interface FrameLook extends TextAreaLook {
  columns: number;
  gutter: number;
  balanced: boolean;
  columnRule?: Stroke;
  ignoresWrap: boolean;
  /** It takes the height that its text needs. */
  grows: boolean;
  grid: BaselineGrid;
}

/** Fractions run from 0 at the left or top to 1 at the right or bottom. */
export interface AnchorLook {
  position: "inline" | "above-line" | "custom";
  /** The point of the object that is placed. */
  point: { x: number; y: number };
  horizontal: { from: "anchor" | "column" | "frame" | "margins" | "page"; at: number; offset: number };
  vertical: { from: "line" | "frame" | "margins" | "page"; at: number; offset: number };
  /** It describes a left-hand page, and a right-hand one has the mirror image. */
  spineRelative: boolean;
  spaceAbove: number;
}

export interface ShapeLook {
  fill?: string | Gradient;
  stroke?: Stroke;
  cornerRadius: number;
  opacity: number;
  /** It multiplies with what is behind it. */
  darkens: boolean;
  hidden: boolean;
  printable: boolean;
  wrap?: {
    type: "box" | "outline" | "jump" | "next-column";
    side: "both" | "left" | "right" | "spine" | "away" | "larger";
    offsets: Rect;
  };
  anchor: AnchorLook;
}

export interface TableLook {
  spaceBefore: number;
  spaceAfter: number;
  headerRows: number;
  footerRows: number;
  rightToLeft: boolean;
  /** Top, right, bottom, left. */
  border: (Stroke | undefined)[];
}

export interface CellLook extends TextAreaLook {
  fill?: string;
  /** Top, right, bottom, left. Null where the cell leaves an edge to its table. */
  edges: (Stroke | undefined | null)[];
  /** Of its text, clockwise: 0, 90, 180 or 270. */
  rotation: number;
}

/** A format's way of reading its attributes for drawing. */
export interface PageLooks {
  font(value: ValueOf): FontLook;
  ink(value: ValueOf): InkLook;
  paragraph(value: ValueOf): ParagraphLook;
  /** Where the text goes on after a paragraph's end that has this markup. */
  breakAfter(markup: Markup): Break | undefined;
  frame(value: ValueOf): FrameLook;
  shape(value: ValueOf): ShapeLook;
  table(value: ValueOf): TableLook;
  cell(value: ValueOf): CellLook;
  footnotes: { spaceBefore: number; spaceBetween: number; rule?: Stroke & { width: number } };
  /** Text wraps only around what is in front of it. */
  wrapsByOrder: boolean;
}
