import type { Matrix, Point, Rect } from "../lib/geometry.ts";
import type { ItemType, Markup } from "./markup.ts";

// Text and pages refer to each other, so their types share a file. Lengths are in points.

/** A flow of text, a page of HTML, or the items of one page. */
export interface Story {
  type: "story";
  /** Unique, and the same each time the file is opened: it goes into links. */
  id: string;
  part: string;
  /** What the format calls a story that is in no frame: "Header 1". It holds none of the document's text. */
  title?: string;
  place?: string;
  /** The frames that it flows through, in order. Replaced by a longer list as further spreads are read. */
  thread: readonly Shape[];
  /** The file's links between its frames lead in a circle, or do not join them all. */
  threadFault?: "loop" | "gap";
  /** The item of its first frame. May be set late. */
  frame?: Item;
  /** Its lines run downwards, and follow each other from the right. */
  vertical?: boolean;
  /** Its columns follow each other from the right. */
  rightToLeft?: boolean;
  pageMap?: PageMap;
  /** It is no text, but the list of the items on this page, or on the spread's pasteboard or parent pages. */
  lists?: { spread: Spread; page?: Page };
  paragraphs: Paragraph[];
  items: Item[];
  /** Index of its heading in `Content.lines`. */
  line: number;
}

export interface Placed {
  story: Story;
  /** May be replaced while its story is read: a cell's region is known only at the table's end. */
  markup: Markup;
  /** Offset in the story's part, for the source view. */
  at: number;
  /** What holds it, for going from a run to its cell, table and frame. */
  parent?: Item;
  /** The item whose markup is an input to this one's stack. */
  outer?: Item;
  /** Indent in the text panel. */
  depth?: number;
}

interface Numbered {
  /** Position in the document. */
  index: number;
  /** Position in the story. */
  ordinal: number;
}

export interface ParagraphFields extends Placed {
  /** "Footnote", "Text box", a list number. Holds none of the document's text. */
  label?: string;
  /** Shown and selected in the margin in place of a paragraph style: the element that this text opens. */
  heads?: Item;
}

/** A class for the reason that `Markup` is one. */
export class Paragraph implements ParagraphFields, Numbered {
  readonly type = "paragraph";
  index: number;
  ordinal: number;
  firstRun = -1;
  lastRun = -1;
  story: Story;
  markup: Markup;
  at: number;
  parent?: Item;
  outer?: Item;
  depth?: number;
  label?: string;
  heads?: Item;

  constructor(fields: ParagraphFields, index: number) {
    this.index = index;
    this.ordinal = fields.story.paragraphs.length;
    this.story = fields.story;
    this.markup = fields.markup;
    this.at = fields.at;
    this.parent = fields.parent;
    this.outer = fields.outer;
    this.depth = fields.depth;
    this.label = fields.label;
    this.heads = fields.heads;
  }
}

export interface CellPosition {
  row: number;
  column: number;
  rowSpan: number;
  columnSpan: number;
}

export interface ItemFields extends Placed {
  type: ItemType;
  /** `id` in `dump`, where the file gives one. */
  id?: string;
  /** "Text frame", "Cell B2", "p.lead". Holds none of the document's text. */
  label: string;
  /** On a cell, whose `parent` is its table. */
  position?: CellPosition;
  /** On an object. */
  shape?: Shape;
}

export interface Item extends ItemFields, Numbered {
  /** What a cell holds. */
  lines?: Line[];
  /** A table's rows, by row number. */
  rows?: TableRow[];
  columns?: number;
  sizes?: TableSizes;
}

export interface TableRow {
  type: "table-row";
  table: Item;
  cells: Item[];
}

/** One entry of the text panel. */
export type Line = Story | Paragraph | Item | TableRow;

/** Pages that lie side by side, with all that is on them and on the pasteboard around them. */
export interface Spread {
  /** Position among the document's own spreads; -1 for parent pages. */
  index: number;
  /** It holds parent pages, whose shapes show on the pages that are based on them. */
  isParent: boolean;
  /** A parent's prefix: "A". */
  name: string;
  pages: Page[];
  /** From back to front within each layer, without those inside others. */
  shapes: Shape[];
}

export interface Page {
  /** Position in the document; -1 for a parent page. */
  index: number;
  /** Its number as printed: "3", "iv". */
  name: string;
  spread: Spread;
  /** Its trim, on the spread. */
  bounds: Rect;
  /** The area within its margins, on the spread. */
  margins: Rect;
  /** It lies left of the spine. */
  isLeft: boolean;
  /** The text of its section's marker. */
  sectionMarker?: string;
  /** The page that it is based on, and the transform from that one's spread to this one's. */
  parent?: { page: Page; transform: Matrix };
  /** Ids of the parent's shapes that this page has replaced or removed. */
  overridden: ReadonlySet<string>;
}

/** A layer of the Layers panel. It has nothing to do with the layers of a stack. */
export interface PageLayer {
  name: string;
  visible: boolean;
  printable: boolean;
  /** From the back. */
  order: number;
}

/** A point of a Bézier path, with the control points before and after it. */
export interface PathPoint {
  at: Point;
  before: Point;
  after: Point;
}

export interface Path {
  open: boolean;
  points: PathPoint[];
}

/** The geometry of a page item. Its fill, columns and the like are formatting, and come from its markup's stack. */
export interface Shape {
  /** A picture is the placed file itself, whose frame is its `parent`. */
  type: "text-frame" | "text-path" | "picture-frame" | "picture" | "group" | "plain";
  id: string | undefined;
  markup: Markup;
  /** Those of a page's shapes are listed once the whole document is read. */
  item?: Item;
  /** From its own coordinates to its spread's, or to its anchor's. The transforms of its groups are in it. */
  transform: Matrix;
  /** In its own coordinates, as its `bounds` are. */
  paths: Path[];
  /** Undefined where the file gives it no outline. */
  bounds: Rect | undefined;
  /** The group or frame that holds it. */
  parent?: Shape;
  children: Shape[];
  layer?: PageLayer;
  /** Undefined for an anchored shape. */
  spread?: Spread;
  /** The page that most of it is on; undefined on the pasteboard. */
  page?: Page;
  /** The character that an anchored shape, or its outermost group, hangs from. */
  anchor?: { paragraph: Paragraph; offset: number };
  /** The id of the story that flows through it. */
  storyId?: string;
}

/** What a table's, an anchor's or a note's character stands for. An endnote's text is elsewhere, so it has none here. */
export type Embedded = { offset: number } & ({ item: Item } | { note: Paragraph[] });

/** A table's sizes as they were saved. */
export interface TableSizes {
  columnWidths: number[];
  rows: { height?: number; minimum?: number; grows: boolean }[];
}

/** Where a story's text passes from page to page. */
export interface PageMap {
  /** In reading order. `paragraph` is an ordinal. */
  starts: { paragraph: number; offset: number; name: string }[];
  /** The file does not record these. */
  estimated: boolean;
  /** The ordinal of the first paragraph that it says nothing about. */
  end?: number;
}
