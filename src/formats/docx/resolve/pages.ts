import type { Content, Item, Paragraph, Story } from "../../../cascade/content.ts";
import type { PageMap } from "../../../cascade/pages.ts";
import { withoutSpecialCharacters } from "../../../cascade/special-characters.ts";
import { firstIndexWhere } from "../../../lib/bisect.ts";
import { groupBy } from "../../../lib/maps.ts";
import type { WordDocument } from "../document.ts";
import type { PageBreak, TextPosition } from "../read/records.ts";
import { type Section, sectionOf } from "../read/sections.ts";
import { formatNumber } from "./markers/number-formats.ts";

type PageStart = PageMap["starts"][number];

/** About how many characters a page holds. Past that, a file with no saved breaks has pages that it does not show. */
const PAGE_CAPACITY = 2800;
/** In characters too: a line, and what a cell takes besides its text. */
const LINE_LENGTH = 80;
const CELL_LENGTH = 20;

/** The start of the page that a position is on, once the story has its pages. */
export function pageStartAt({ paragraph, offset }: TextPosition): PageStart | undefined {
  const { starts = [], end = Number.POSITIVE_INFINITY } = paragraph.story.pageMap ?? {};
  if (paragraph.ordinal >= end) return undefined;
  const isPast = (start: PageStart): boolean =>
    start.paragraph > paragraph.ordinal || (start.paragraph === paragraph.ordinal && start.offset > offset);
  return starts[firstIndexWhere(starts, isPast) - 1];
}

function outermostCell({ outer }: Paragraph): Item | undefined {
  let cell = outer;
  while (cell?.parent?.parent) cell = cell.parent.parent;
  return cell;
}

/** Walks the body once, and turns the page at each break. */
class PageCounter {
  readonly starts: PageStart[] = [];
  /** The ordinal of the first paragraph that overfills its page. */
  overflow: number | undefined;
  private readonly content: Content;
  private section: Section | undefined;
  private number = 1;
  /** The page's place in the document less its number, which a section can restart. */
  private shift = 0;
  private filled = 0;
  private hasText = false;
  /** The page began with a typed break. Word saves a break of its own at the same spot. */
  private awaitsSaved = false;
  /** The cells of a row that is split over pages each repeat its break. */
  private row: { cell: Item; first: number; last: number; startsPage: boolean } | undefined;

  constructor(content: Content) {
    this.content = content;
  }

  get pageCount(): number {
    return Math.max(this.number, this.row?.last ?? 0) + this.shift;
  }

  enter(paragraph: Paragraph, section: Section | undefined, breakBefore: boolean): void {
    this.enterCell(paragraph);
    if (this.starts.length === 0) {
      this.section = section;
      this.start(paragraph, 0, section?.firstPageNumber ?? 1);
      this.shift = 1 - this.number;
      this.awaitsSaved = true;
    } else if (section && section !== this.section) this.enterSection(paragraph, section);
    else if (breakBefore && this.hasText) this.turn(paragraph, 0, false);
  }

  /** Passes over the text from one offset to another, or to the paragraph's end. */
  pass(paragraph: Paragraph, from: number, to?: number): void {
    const { content } = this;
    const length = (to ?? content.runs.start(paragraph.lastRun)) - from;
    this.hasText ||= length > 0 && /\S/.test(withoutSpecialCharacters(content.textOf(paragraph).slice(from, to)));
    this.filled += paragraph.outer ? length + CELL_LENGTH : (Math.floor(length / LINE_LENGTH) + 1) * LINE_LENGTH;
    if (this.filled > PAGE_CAPACITY) this.overflow ??= paragraph.ordinal;
  }

  turn(paragraph: Paragraph, offset: number, saved: boolean): void {
    if (!(saved && this.awaitsSaved && !this.hasText)) this.start(paragraph, offset, this.number + 1);
    this.awaitsSaved = !saved;
    const { row } = this;
    // A break at the very start of a row moves all its cells.
    if (row && offset === 0 && row.cell.position?.column === 0 && row.cell.lines?.[0] === paragraph)
      this.row = { ...row, first: this.number, startsPage: true };
  }

  private enterSection(paragraph: Paragraph, section: Section): void {
    const { startsOn, firstPageNumber } = section;
    this.section = section;
    if (startsOn === "continuous" || startsOn === "nextColumn") return;
    const next = this.number + 1;
    const skipsOne = startsOn === (next % 2 === 0 ? "oddPage" : "evenPage");
    const following = next + Number(skipsOne);
    this.start(paragraph, 0, firstPageNumber ?? following);
    this.shift += following - this.number;
    this.awaitsSaved = true;
  }

  private enterCell(paragraph: Paragraph): void {
    const { row } = this;
    const cell = outermostCell(paragraph);
    if (cell === row?.cell) return;
    const last = Math.max(row?.last ?? this.number, this.number);
    const sameRow = cell && row && cell.parent === row.cell.parent && cell.position?.row === row.cell.position?.row;
    const number = sameRow ? row.first : last;
    if (number !== this.number) this.start(paragraph, 0, number);
    const startsPage = sameRow === true && row.startsPage;
    this.row = cell && { cell, first: number, last, startsPage };
    if (!row) return;
    // Word may repeat the break at a row's start in its other cells.
    this.awaitsSaved = startsPage;
    this.hasText = !startsPage;
  }

  private start(paragraph: Paragraph, offset: number, number: number): void {
    const last = this.starts.at(-1);
    if (last?.paragraph === paragraph.ordinal && last.offset === offset) this.starts.pop();
    const name = formatNumber(number, this.section?.pageFormat ?? "decimal").replace(/^- | -$/g, "") || String(number);
    this.starts.push({ paragraph: paragraph.ordinal, offset, name });
    this.number = number;
    this.filled = 0;
    this.hasText = false;
  }
}

/**
 * Gives the body its pages, from the breaks that Word saved and those that were typed. A file with no saved breaks
 * gets an estimate, and only as far as the typed ones can account for its pages.
 */
export function addPages(
  { content, records, definitions }: WordDocument,
  body: Story,
  breaksBefore: (paragraph: Paragraph) => boolean,
): void {
  const breaks = groupBy(records.breaks, ({ paragraph }: PageBreak) => paragraph);
  const counter = new PageCounter(content);
  // With nothing that turns a page, no more is to be learnt once the first one is full.
  const canTurn = breaks.size > 0 || records.sections.length > 1 || body.paragraphs.some(breaksBefore);
  for (const paragraph of body.paragraphs) {
    if (!canTurn && counter.overflow !== undefined) break;
    if (records.textBoxes.has(paragraph)) continue;
    counter.enter(paragraph, sectionOf(records.sections, paragraph.index), breaksBefore(paragraph));
    let passed = 0;
    for (const { offset, saved } of breaks.get(paragraph) ?? []) {
      counter.pass(paragraph, passed, offset);
      counter.turn(paragraph, offset, saved);
      passed = offset;
    }
    counter.pass(paragraph, passed);
  }
  const hasSaved = records.breaks.some(({ saved }) => saved);
  if (counter.starts.length === 0) return;
  // Word leaves out some breaks, as on a page that starts with an empty paragraph, and saves some between columns.
  const savedCount = hasSaved ? definitions.savedPageCount() : undefined;
  const agrees =
    savedCount === undefined ? records.sections.every(({ columns }) => columns <= 1) : savedCount === counter.pageCount;
  body.pageMap = {
    starts: counter.starts,
    end: hasSaved ? undefined : counter.overflow,
    estimated: !hasSaved || !agrees,
  };
}

/** A footnote is on the page of its reference. */
export function addFootnotePages({ content, records }: WordDocument, story: Story): void {
  const starts: PageStart[] = [];
  let end: number | undefined;
  for (const reference of records.noteReferences) {
    const note = reference.kind === "footnote" ? records.footnotes.get(reference.id) : undefined;
    if (note?.story !== story) continue;
    const name = pageStartAt(reference)?.name;
    if (name === undefined) end = Math.min(end ?? note.ordinal, note.ordinal);
    else starts.push({ paragraph: note.ordinal, offset: 0, name });
  }
  const estimated = content.stories[0]?.pageMap?.estimated ?? true;
  if (starts.length > 0) story.pageMap = { starts: starts.sort((a, b) => a.paragraph - b.paragraph), estimated, end };
}
