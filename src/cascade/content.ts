import {
  type CellPosition,
  type Embedded,
  type Item,
  type ItemFields,
  type Line,
  type Page,
  Paragraph,
  type ParagraphFields,
  type Placed,
  type Spread,
  type Story,
} from "./content-types.ts";
import { type Markup, MarkupPool } from "./markup.ts";
import { Runs } from "./runs.ts";

export type {
  CellPosition,
  Item,
  ItemFields,
  Line,
  Paragraph,
  ParagraphFields,
  Story,
  TableRow,
} from "./content-types.ts";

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
  /** Without those of parent pages. */
  readonly spreads: Spread[] = [];
  readonly pages: Page[] = [];
  /** For the paragraphs that have any, in the order of their text. */
  readonly embedded = new Map<Paragraph, Embedded[]>();
  private readonly storiesById = new Map<string, Story>();

  addStory(fields: Pick<Story, "id" | "part" | "title" | "place" | "lists">): Story {
    const story: Story = {
      title: fields.place,
      ...fields,
      type: "story",
      thread: [],
      paragraphs: [],
      items: [],
      line: this.lines.length,
    };
    this.stories.push(story);
    if (!this.storiesById.has(story.id)) this.storiesById.set(story.id, story);
    this.lines.push(story);
    return story;
  }

  /** Call it where the paragraph starts, so that its footnotes and tables are listed after it. */
  addParagraph(fields: ParagraphFields): Paragraph {
    const paragraph = new Paragraph(fields, this.paragraphs.length);
    this.paragraphs.push(paragraph);
    fields.story.paragraphs.push(paragraph);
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
