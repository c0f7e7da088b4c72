import type { Paragraph, Story } from "../../cascade/content.ts";
import type { Break } from "../../cascade/page-looks.ts";
import type { Page, PageMap, Shape } from "../../cascade/pages.ts";
import { type Cursor, type Flow, START } from "./flow.ts";
import { faultOf, fillFrame, type SetFrame, type Wrap } from "./frame.ts";

/** A place in a story's text. `paragraph` is an ordinal. */
export interface Position {
  paragraph: number;
  offset: number;
}

export const isBefore = (a: Position, b: Position): boolean => (a.paragraph - b.paragraph || a.offset - b.offset) < 0;

const BREAKS: Break[] = ["column", "frame", "page", "odd-page", "even-page"];

/** Whether text may go on on this page after a break on `from`. */
function follows(stop: Break | SetFrame["stop"], from: Page | undefined, page: Page | undefined): boolean {
  if (!stop.endsWith("page") || !page) return true;
  const number = Number.parseInt(page.name, 10) || page.index + 1;
  return page !== from && (stop === "page" || (number % 2 === 1) === (stop === "odd-page"));
}

/** A story flowing through its frames, as far as has been asked for. It keeps only where each frame starts. */
export class Thread {
  readonly story: Story;
  /** Those that can hold text. */
  readonly frames: readonly Shape[];
  readonly pageMap: PageMap = { starts: [], estimated: true, end: 0 };
  private readonly flow: Flow;
  private readonly wrapsOf: (frame: Shape) => readonly Wrap[];
  /** For each frame that has been set, and one more for the text that is left. */
  private readonly starts: (Position & { cursor: Cursor })[] = [{ paragraph: 0, offset: 0, cursor: START }];
  /** Frames that a page break passes over. */
  private readonly skipped = new Set<number>();
  private lastStop: { stop: SetFrame["stop"]; page: Page | undefined } = { stop: "full", page: undefined };

  constructor(story: Story, flow: Flow, wrapsOf: (frame: Shape) => readonly Wrap[]) {
    this.story = story;
    this.frames = story.thread.filter((frame) => !faultOf(frame));
    this.flow = flow;
    this.wrapsOf = wrapsOf;
  }

  /** How many frames have been set. */
  get done(): number {
    return this.starts.length - 1;
  }

  /** Where the text that is in none of those frames starts. */
  get rest(): Position | undefined {
    const last = this.starts.at(-1);
    return last && last.cursor.paragraph < this.flow.paragraphs.length ? last : undefined;
  }

  /** Sets frames until `enough` says so or there are no more. False if the time ran out first. */
  advance(enough: () => boolean, outOfTime: () => boolean = () => false): boolean {
    while (this.done < this.frames.length && !enough()) {
      if (outOfTime()) return false;
      this.setNext();
    }
    return true;
  }

  /** The frame that holds a position, of those that have been set. */
  frameAt(position: Position): Shape | undefined {
    return this.frames[this.starts.findLastIndex((start) => !isBefore(position, start))];
  }

  /** A frame of a parent page is set anew for each `page` that shows it. Undefined for a frame that stays empty. */
  setFrame(index: number, page = this.frames[index]?.page, mayGrow = true): SetFrame | undefined {
    this.advance(() => this.done >= index);
    const [shape, cursor] = [this.frames[index], this.starts[index]?.cursor];
    if (!shape || !cursor || this.skipped.has(index)) return undefined;
    if (index === this.done && !follows(this.lastStop.stop, this.lastStop.page, shape.page)) return undefined;
    const flow = { ...this.flow, page };
    const hasNext = index < this.frames.length - 1;
    const opens = BREAKS.filter((each) => !hasNext || follows(each, this.frames[index - 1]?.page, shape.page));
    const place = { story: this.story, shape, wraps: this.wrapsOf(shape), hasNext, opens };
    const frame = fillFrame(flow, place, cursor);
    const grows = mayGrow && frame.stop === "full" && frame.look.grows && !place.hasNext;
    return grows ? fillFrame(flow, { ...place, unbounded: true }, cursor) : frame;
  }

  /** Sets all of it anew. Auto-sized frames keep the size that was saved. */
  fitsWhole(isSound: (frame: SetFrame) => boolean): boolean {
    let sound = true;
    while (this.done < this.frames.length && this.rest) {
      const frame = this.setNext(false);
      sound &&= !frame || isSound(frame);
    }
    return sound && !this.hasOverset;
  }

  /** True once all frames are set, if more than empty paragraphs are left. */
  get hasOverset(): boolean {
    const { flow } = this;
    const { paragraph, word } = this.starts.at(-1)?.cursor ?? START;
    if (this.done < this.frames.length) return false;
    for (let index = paragraph; index < flow.paragraphs.length; index += 1) {
      const { words } = flow.wordsOf(flow.paragraphs[index] as Paragraph, undefined);
      if (words.some(({ width, item }, at) => (index > paragraph || at >= word) && (width > 0 || item))) return true;
    }
    return false;
  }

  private setNext(mayGrow = true): SetFrame | undefined {
    const { done, starts, pageMap } = this;
    const { page } = this.frames[done] as Shape;
    const start = starts[done] as (typeof starts)[number];
    const frame = this.setFrame(done, page, mayGrow);
    if (frame) this.lastStop = { stop: frame.stop, page };
    else this.skipped.add(done);
    const position = frame && this.positionOf(frame.next);
    const next = { ...(position && isBefore(start, position) ? position : start), cursor: frame?.next ?? start.cursor };
    starts.push(next);
    if (page && page.index >= 0)
      pageMap.starts.push({ paragraph: start.paragraph, offset: start.offset, name: page.name });
    pageMap.end = next.paragraph + (next.offset > 0 ? 1 : 0);
    return frame;
  }

  private positionOf({ paragraph: index, word, row }: Cursor): Position {
    const paragraph = this.flow.paragraphs[index];
    if (!paragraph) return { paragraph: this.story.paragraphs.length, offset: 0 };
    if (word === 0 && row === 0) return { paragraph: paragraph.ordinal, offset: 0 };
    const { offset = 0, item } = this.flow.wordsOf(paragraph, undefined).words[word] ?? {};
    const inRow = row > 0 && item?.rows?.[row]?.cells[0]?.lines?.find((line) => line.type === "paragraph");
    return inRow ? { paragraph: inRow.ordinal, offset: 0 } : { paragraph: paragraph.ordinal, offset };
  }
}
