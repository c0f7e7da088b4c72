import { type ItemType, type Markup, MarkupPool } from "./markup.ts";
import { Runs } from "./runs.ts";

/** A flow of text, a page of HTML, or the items of one page. */
export interface Story {
  type: "story";
  /** Unique, and the same each time the file is opened: it goes into links. */
  id: string;
  part: string;
  /** "Page 3", "Header 1". It survives redaction, so it holds none of the document's text. May be set late. */
  place?: string;
  /** The item that the story flows through. May be set late. */
  frame?: Item;
  paragraphs: Paragraph[];
  items: Item[];
  /** Index of its heading in `Content.lines`. */
  line: number;
}

interface Placed {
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

export interface Paragraph extends ParagraphFields, Numbered {
  type: "paragraph";
  firstRun: number;
  lastRun: number;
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
}

export interface Item extends ItemFields, Numbered {
  /** What a cell holds. */
  lines?: Line[];
  /** A table's rows, by row number. */
  rows?: TableRow[];
  columns?: number;
}

export interface TableRow {
  type: "table-row";
  table: Item;
  cells: Item[];
}

/** One entry of the text panel. */
export type Line = Story | Paragraph | Item | TableRow;

function enclosingCell({ parent }: Placed): Item | undefined {
  let item = parent;
  while (item && item.type !== "cell") item = item.parent;
  return item;
}

/** The text and items of a document. It only grows, so the start can be shown while the rest is read. */
export class Content {
  readonly markups = new MarkupPool();
  readonly stories: Story[] = [];
  readonly paragraphs: Paragraph[] = [];
  readonly items: Item[] = [];
  readonly runs = new Runs();
  /** All that is not inside a cell, in reading order. */
  readonly lines: Line[] = [];
  private readonly storiesById = new Map<string, Story>();

  addStory(fields: Pick<Story, "id" | "part" | "place" | "frame">): Story {
    const story: Story = { ...fields, type: "story", paragraphs: [], items: [], line: this.lines.length };
    this.stories.push(story);
    if (!this.storiesById.has(story.id)) this.storiesById.set(story.id, story);
    this.lines.push(story);
    return story;
  }

  /** Call it where the paragraph starts, so that its footnotes and tables are listed after it. */
  addParagraph({ story, markup, at, parent, outer, depth, label, heads }: ParagraphFields): Paragraph {
    const paragraph: Paragraph = {
      type: "paragraph",
      index: this.paragraphs.length,
      ordinal: story.paragraphs.length,
      firstRun: -1,
      lastRun: -1,
      story,
      markup,
      at,
      parent,
      outer,
      depth,
      label,
      heads,
    };
    this.paragraphs.push(paragraph);
    story.paragraphs.push(paragraph);
    this.linesAround(paragraph).push(paragraph);
    return paragraph;
  }

  /** A paragraph's end is "\n". Only a paragraph with no other run may have an empty one. */
  addRun(paragraph: Paragraph, markup: Markup, text: string, at: number): void {
    paragraph.lastRun = this.runs.add(markup.index, paragraph.index, paragraph.lastRun, at, text);
    if (paragraph.firstRun < 0) paragraph.firstRun = paragraph.lastRun;
  }

  /** An element gets no line here: the paragraph that it `heads` is its line. */
  addItem(fields: ItemFields): Item {
    const item: Item = { ...fields, index: this.items.length, ordinal: fields.story.items.length };
    this.items.push(item);
    item.story.items.push(item);
    if (item.position && item.parent) this.placeCell(item, item.position, item.parent);
    else if (item.type !== "element") this.linesAround(item).push(item);
    return item;
  }

  storyWithId(id: string): Story | undefined {
    return this.storiesById.get(id);
  }

  runsOf(paragraph: Paragraph): number[] {
    const runs: number[] = [];
    for (let run = paragraph.firstRun; run >= 0; run = this.runs.next(run)) runs.push(run);
    return runs;
  }

  textOf(paragraph: Paragraph): string {
    let text = "";
    for (let run = paragraph.firstRun; run >= 0; run = this.runs.next(run)) text += this.runs.text(run);
    return text;
  }

  paragraphOf(run: number): Paragraph {
    return this.paragraphs[this.runs.paragraph(run)] as Paragraph;
  }

  markupOf(run: number): Markup {
    return this.markups.all[this.runs.markup(run)] as Markup;
  }

  private placeCell(cell: Item, position: CellPosition, table: Item): void {
    cell.lines = [];
    table.rows ??= [];
    table.columns = Math.max(table.columns ?? 0, position.column + position.columnSpan);
    let row = table.rows[position.row];
    if (!row) {
      row = { type: "table-row", table, cells: [] };
      table.rows[position.row] = row;
      this.linesAround(table).push(row);
    }
    row.cells.push(cell);
  }

  private linesAround(placed: Placed): Line[] {
    return enclosingCell(placed)?.lines ?? this.lines;
  }
}
