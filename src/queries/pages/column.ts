import type { Paragraph } from "../../cascade/content.ts";
import { placedBounds } from "../../cascade/pages.ts";
import { combined, heightOf, translation, widthOf } from "../../lib/geometry.ts";
import { cornerOfAnchored } from "./anchors.ts";
import { type Area, type Column, type Cursor, type Flow, type SetLine, START } from "./flow.ts";
import { ASCENT, DESCENT, firstBaselineOf, type Heights, heightOfNotes, heightsOf } from "./heights.ts";
import { keptEntries } from "./keeps.ts";
import { advanceOf, breakLine, type Line } from "./line.ts";
import { freeStretches, type Interval, insideOf, type Obstacle, obstacleOf, obstaclesIn } from "./outlines.ts";
import { placeRows } from "./rows.ts";
import type { ParagraphWords, Word } from "./words.ts";

/** A font's true ascent is not known, so a first line may lie this share of its size too low. */
const FIRST_LINE_TOLERANCE = 0.3;
/** Beside an obstacle, less room than this many times the size stays empty. */
const NARROWEST = 2;
/** Steps down a column in search of room for one line: a page of text has far fewer. */
const MOST_TRIES = 4000;

/** Sets lines and table rows into one area, one below the other, until it is full. */
class ColumnFiller {
  private readonly flow: Flow;
  private readonly area: Area;
  private readonly entries: Column["entries"] = [];
  private readonly notes: Column[] = [];
  private obstacles: readonly Obstacle[];
  private cursor: Cursor;
  private baseline: number;
  /** Undefined at the top of a frame, where no space is added. */
  private space: number | undefined;
  private previous: Paragraph | undefined;
  /** The stretches of the last line that are still empty. */
  private beside: Interval[] = [];

  constructor(flow: Flow, area: Area, from: Cursor) {
    this.flow = flow;
    this.area = area;
    this.obstacles = area.obstacles ?? [];
    this.cursor = from;
    this.baseline = area.top;
    this.space = area.continues;
  }

  fill(): Column {
    const { flow, area, entries } = this;
    const stop = this.addParagraphs();
    let next = this.cursor;
    if (stop === "full" && area.hasNext) {
      const kept = keptEntries(flow, area, entries, next);
      next = entries[kept]?.cursor ?? next;
      entries.length = kept;
    }
    const bottom = entries.at(-1)?.baseline ?? area.top;
    return { area, squeeze: flow.squeeze, entries, next, stop, bottom, spaceAfter: this.space ?? 0 };
  }

  private addParagraphs(): Column["stop"] {
    const { flow, area } = this;
    for (
      let paragraph = flow.paragraphs[this.cursor.paragraph];
      paragraph;
      paragraph = flow.paragraphs[this.cursor.paragraph]
    ) {
      const text = flow.wordsOf(paragraph, flow.page);
      const { look, words } = text;
      if (words.length > 0) {
        const atStart = this.cursor.word === 0 && this.cursor.row === 0;
        const { startsIn } = look;
        if (atStart && startsIn && area.hasNext && (this.space !== undefined || !area.opens?.includes(startsIn)))
          return startsIn;
        if (area.accepts?.(look) === false) return "other-columns";
        if (atStart && this.space !== undefined) {
          const sameStyle = this.previous?.markup.style === paragraph.markup.style;
          this.space = (sameStyle ? look.spaceWithinStyle : undefined) ?? this.space + look.spaceBefore;
        }
        while (this.cursor.word < words.length) {
          const word = words[this.cursor.word] as Word;
          if (!(word.type === "table" && word.item ? this.addRows(text, word) : this.addLine(text))) return "full";
        }
        this.space = (this.space ?? 0) + look.spaceAfter;
        this.previous = paragraph;
      }
      this.cursor = { ...START, paragraph: this.cursor.paragraph + 1 };
      if (text.breakAfter && area.hasNext) return text.breakAfter;
    }
    return "end";
  }

  private baselineFor({ look }: ParagraphWords, heights: Heights, lowest: number): number {
    const { area, space } = this;
    const natural =
      space === undefined ? area.top + firstBaselineOf(area.look, heights) : this.baseline + space + heights.leading;
    const baseline = Math.max(natural + heights.above, lowest);
    if (!area.grid || !(look.onGrid === "all" || (look.onGrid && this.cursor.line === 0))) return baseline;
    const { origin, step } = area.grid;
    return origin + Math.max(0, Math.ceil((baseline - origin) / step - 0.001)) * step;
  }

  /** Undefined where an obstacle sends the text on to the next column. */
  private roomsAt(baseline: number, size: number): Interval[] | undefined {
    const { left, right, outline } = this.area;
    const [top, bottom] = [baseline - size * ASCENT, baseline];
    let room: Interval = [left, right];
    if (outline) {
      const [from, to] = insideOf(outline.points, Math.min(top + 1, bottom - 1), bottom - 1);
      room = [Math.max(left, from + outline.inset), Math.min(right, to - outline.inset)];
    }
    if (this.obstacles.length === 0) return [room];
    const inWay = obstaclesIn(this.obstacles, room, top, bottom + size * DESCENT);
    return inWay.some(({ type }) => type === "next-column")
      ? undefined
      : freeStretches(room, inWay, top, bottom + size * DESCENT);
  }

  private lineIn(text: ParagraphWords, [left, right]: Interval): Line & { limit: number } {
    const { area, cursor, flow } = this;
    const { indents, rightToLeft, dropCap } = text.look;
    let start = cursor.indent ?? indents.start + (cursor.line === 0 ? indents.first : 0);
    if (dropCap && cursor.line > 0 && cursor.line < dropCap.lines)
      start = text.words.reduce(
        (x, word) => x + (word.enlarged ? advanceOf(word, flow.squeeze) : 0),
        indents.start + indents.first,
      );
    const [before, after] = rightToLeft
      ? [area.right - right, left - area.left]
      : [left - area.left, area.right - right];
    // Indents that leave no room would put the text beside its frame, or off the page.
    const hasRoom = start + indents.end < widthOf(area);
    const limit = widthOf(area) - Math.max(hasRoom ? indents.end : 0, after);
    const first = before > 0 && cursor.line === 0 ? Math.max(0, indents.first) : 0;
    const line = breakLine(text, cursor.word, {
      start: hasRoom ? Math.max(start, before + first) : before,
      end: limit,
      squeeze: flow.squeeze,
    });
    return Object.assign(line, { limit });
  }

  /** Undefined where a stretch that is narrower than the column is of no use. */
  private usableLineIn(text: ParagraphWords, room: Interval, size: number): (Line & { limit: number }) | undefined {
    const line = this.lineIn(text, room);
    const share = (room[1] - room[0]) / widthOf(this.area);
    const takesAll = line.to === text.words.length && line.end > line.start && !line.forced;
    const isCramped = room[1] - room[0] < NARROWEST * size || (line.forced && share < 0.7);
    return share < 0.9999 && !takesAll && isCramped ? undefined : line;
  }

  /** The first line that one of these stretches takes. Those after it are left in `rooms`. */
  private firstLineIn(text: ParagraphWords, rooms: Interval[], size: number): (Line & { limit: number }) | undefined {
    for (let room = rooms.shift(); room; room = rooms.shift()) {
      const line = this.usableLineIn(text, room, size);
      if (line) return line;
    }
    return undefined;
  }

  /** Goes on with the last line, on the other side of an obstacle. */
  private addBeside(text: ParagraphWords): boolean {
    const last = this.entries.at(-1);
    if (last?.type !== "line" || last.text !== text || text.words[last.to - 1]?.type === "line-break") return false;
    const line = this.firstLineIn(text, this.beside, last.size);
    if (line) this.place({ ...last, ...line, cursor: this.cursor, notes: this.notesOf(text, line), objects: [] });
    return line !== undefined;
  }

  /** False where it does not fit. */
  private addLine(text: ParagraphWords): boolean {
    if (this.beside.length > 0 && this.addBeside(text)) return true;
    const { area, cursor, flow } = this;
    let heights = heightsOf(flow.looks, text, cursor.word, cursor.word + 1);
    let lowest = Number.NEGATIVE_INFINITY;
    let guessed = true;
    for (let tries = 0; tries < MOST_TRIES; tries += 1) {
      const tried = this.baselineFor(text, heights, lowest);
      const rooms = this.roomsAt(tried, heights.size);
      const bottom = area.bottom + (this.space === undefined ? heights.size * FIRST_LINE_TOLERANCE : 0.01);
      if (!rooms || tried > bottom) return false;
      if (text.look.rightToLeft) rooms.reverse();
      const line = this.firstLineIn(text, rooms, heights.size);
      if (!line) {
        lowest = tried + Math.max(1, heights.size / 4);
        continue;
      }
      heights = heightsOf(flow.looks, text, line.from, line.to);
      const baseline = this.baselineFor(text, heights, lowest);
      // Its leading follows from its words, and the room for those from its leading.
      if (guessed && baseline !== tried && (area.outline || this.obstacles.length > 0)) {
        guessed = false;
        continue;
      }
      const notes = this.notesOf(text, line);
      // A footnote that is taller than the column must not hold up the story for ever.
      const reserved = this.entries.length === 0 ? 0 : heightOfNotes([...this.notes, ...notes], flow);
      if (baseline + reserved > bottom) return false;
      const { size, leading } = heights;
      this.beside = rooms;
      this.place(
        Object.assign(line, { type: "line" as const, cursor, text, baseline, size, leading, notes, objects: [] }),
      );
      return true;
    }
    return false;
  }

  private place(line: SetLine): void {
    const { cursor, text } = line;
    this.entries.push(line);
    this.notes.push(...line.notes);
    this.baseline = line.baseline;
    this.space = 0;
    this.cursor = { ...cursor, word: line.to, line: cursor.line + 1, indent: line.indentHere ?? cursor.indent };
    for (let word = line.from; word < line.to; word += 1) {
      const shape = text.words[word]?.item?.shape;
      const bounds = shape && placedBounds(shape);
      if (!shape || !bounds) continue;
      const { anchor, wrap } = this.flow.looks.shape(shape);
      const y = line.baseline - (anchor.position === "above-line" ? line.size * ASCENT : 0);
      const at =
        anchor.position === "inline"
          ? undefined
          : cornerOfAnchored(
              anchor,
              bounds,
              this.area,
              [this.area.left + line.start, y],
              this.flow.page?.isLeft === true,
            );
      line.objects.push({ shape, word, at });
      if (!wrap || anchor.position === "above-line") continue;
      // An inline object may hang below its line, and then the lines after it give way.
      const [left, top] = at ?? [this.area.left + line.start, y - heightOf(bounds) - anchor.vertical.offset];
      const placing = combined(shape.transform, translation(left - bounds.left, top - bounds.top));
      const obstacle = obstacleOf(shape, wrap, placing, this.flow.page?.isLeft === true);
      if (obstacle) this.obstacles = [...this.obstacles, obstacle];
    }
  }

  private notesOf({ words }: ParagraphWords, { from, to }: Line): Column[] {
    const notes: Column[] = [];
    for (let index = from; index < to; index += 1) {
      const paragraphs = words[index]?.note;
      if (!paragraphs?.length) continue;
      const { left, right } = this.area;
      const look = { firstBaseline: "leading", leastFirstBaseline: 0 } as const;
      notes.push(
        fillColumn({ ...this.flow, paragraphs }, { left, right, top: 0, bottom: Number.POSITIVE_INFINITY, look }),
      );
    }
    return notes;
  }

  /** False where they do not all fit. */
  private addRows(text: ParagraphWords, { item }: Word): boolean {
    const { area, flow, entries } = this;
    if (!item) return true;
    const { align, indents } = text.look;
    const table = flow.tableOf(item, widthOf(area), flow.page);
    const { xs, groupEnds, look } = table;
    const spare = widthOf(area) - indents.start - indents.end - (xs.at(-1) as number);
    const left = area.left + indents.start + spare * (align === "centre" ? 0.5 : align === "right" ? 1 : 0);
    const top = this.space === undefined ? area.top : this.baseline + this.space + look.spaceBefore;
    const placed = placeRows(table, this.cursor, { left, top, bottom: area.bottom - heightOfNotes(this.notes, flow) });
    for (const rows of placed.entries) entries.push(rows);
    this.cursor = { ...this.cursor, row: placed.nextRow };
    if (placed.nextRow < groupEnds.length) return false;
    this.baseline = placed.entries.at(-1)?.baseline ?? top;
    this.space = look.spaceAfter;
    this.beside = [];
    // The paragraph's end stands beside the table, and takes no line.
    const rest = this.cursor.word + 1;
    const goesOn = text.words.some((word, index) => index >= rest && (word.width > 0 || word.item));
    this.cursor = { ...this.cursor, word: goesOn ? rest : text.words.length, row: 0 };
    return true;
  }
}

export function fillColumn(flow: Flow, area: Area, from = START): Column {
  return new ColumnFiller(flow, area, from).fill();
}
