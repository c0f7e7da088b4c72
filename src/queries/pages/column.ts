import type { Paragraph } from "../../cascade/content.ts";
import type { TextAreaLook } from "../../cascade/page-looks.ts";
import { placedBounds } from "../../cascade/pages.ts";
import { combined, heightOf, translation, widthOf } from "../../lib/geometry.ts";
import { cornerOfAnchored } from "./anchors.ts";
import { type Area, type Column, type Cursor, type Flow, type SetLine, type SetRows, START } from "./flow.ts";
import { keptEntries } from "./keeps.ts";
import { advanceOf, breakLine, type Line } from "./line.ts";
import { type Interval, insideOf, type Obstacle, obstacleOf, obstaclesIn, widestFree } from "./outlines.ts";
import { CAP_HEIGHT, type ParagraphWords, type Word } from "./words.ts";

/** Shares of the size, as in most text faces. */
export const ASCENT = 0.74;
export const DESCENT = 0.24;
const X_HEIGHT = 0.47;
/** A font's true ascent is not known, so a first line may lie this share of its size too low. */
const FIRST_LINE_TOLERANCE = 0.3;
/** Beside an obstacle, less room than this many times the size stays empty. */
const NARROWEST = 2;

interface Heights {
  size: number;
  leading: number;
  /** Of its tallest inline object. */
  object: number;
  /** Of the objects above it. */
  above: number;
}

function firstBaselineOf(
  { firstBaseline, leastFirstBaseline }: Area["look"],
  { size, leading, object }: Heights,
): number {
  const offsets: Record<TextAreaLook["firstBaseline"], number> = {
    ascent: Math.max(object, size * ASCENT),
    "cap-height": Math.max(object, size * CAP_HEIGHT),
    "x-height": size * X_HEIGHT,
    leading,
    fixed: 0,
  };
  return Math.max(leastFirstBaseline, offsets[firstBaseline]);
}

/** The height that footnotes take at the foot of a column. */
export function heightOfNotes(notes: readonly Column[], { looks }: Pick<Flow, "looks">): number {
  const { spaceBefore, spaceBetween } = looks.format.footnotes;
  return notes.reduce((sum, { bottom }, index) => sum + bottom + (index === 0 ? spaceBefore + 3 : spaceBetween), 0);
}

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
        if (area.accepts?.(look) === false) return "other-columns";
        if (this.cursor.word === 0 && this.cursor.row === 0 && this.space !== undefined) {
          if (look.startsIn && area.hasNext && this.entries.length > 0) return look.startsIn;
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

  private heightsOf({ words, look }: ParagraphWords, from: number, to: number): Heights {
    const heights = { size: 0, leading: 0, object: 0, above: 0 };
    for (let index = from; index < to; index += 1) {
      const { span, item } = words[index] as Word;
      const { font } = span;
      heights.size = Math.max(heights.size, font.size);
      heights.leading = Math.max(heights.leading, font.leading);
      const bounds = item?.shape && placedBounds(item.shape);
      if (!item?.shape || !bounds) continue;
      const { position, vertical, spaceAbove } = this.flow.looks.shape(item.shape).anchor;
      if (position === "above-line") heights.above += heightOf(bounds) + spaceAbove + vertical.offset;
      if (position !== "inline") continue;
      heights.object = Math.max(heights.object, heightOf(bounds) + vertical.offset);
      if (font.autoLeading) heights.leading = Math.max(heights.leading, heights.object + font.leading - font.size);
    }
    if (look.evenLeading) for (const { span } of words) heights.leading = Math.max(heights.leading, span.font.leading);
    return heights;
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
  private roomAt(baseline: number, size: number): Interval | undefined {
    const { left, right, outline } = this.area;
    const [top, bottom] = [baseline - size * ASCENT, baseline];
    let room: Interval = [left, right];
    if (outline) {
      const [from, to] = insideOf(outline.points, Math.min(top + 1, bottom - 1), bottom - 1);
      room = [Math.max(left, from + outline.inset), Math.min(right, to - outline.inset)];
    }
    if (this.obstacles.length === 0) return room;
    const inWay = obstaclesIn(this.obstacles, room, top, bottom + size * DESCENT);
    return inWay.some(({ type }) => type === "next-column")
      ? undefined
      : widestFree(room, inWay, top, bottom + size * DESCENT);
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
    const limit = widthOf(area) - Math.max(indents.end, after);
    const first = before > 0 && cursor.line === 0 ? Math.max(0, indents.first) : 0;
    const line = breakLine(text, cursor.word, {
      start: Math.max(start, before + first),
      end: limit,
      squeeze: flow.squeeze,
    });
    return Object.assign(line, { limit });
  }

  /** False where it does not fit. */
  private addLine(text: ParagraphWords): boolean {
    const { area, cursor, flow } = this;
    let heights = this.heightsOf(text, cursor.word, cursor.word + 1);
    let lowest = Number.NEGATIVE_INFINITY;
    let guessed = true;
    for (;;) {
      const tried = this.baselineFor(text, heights, lowest);
      const room = this.roomAt(tried, heights.size);
      const bottom = area.bottom + (this.space === undefined ? heights.size * FIRST_LINE_TOLERANCE : 0.01);
      if (!room || tried > bottom) return false;
      const narrowed = room[1] - room[0] < widthOf(area) - 0.01;
      const line = this.lineIn(text, room);
      const takesAll = line.to === text.words.length && line.end > line.start && !line.forced;
      if (
        narrowed &&
        !takesAll &&
        (room[1] - room[0] < NARROWEST * heights.size || (line.forced && room[1] - room[0] < widthOf(area) * 0.7))
      ) {
        lowest = tried + Math.max(1, heights.size / 4);
        continue;
      }
      heights = this.heightsOf(text, line.from, line.to);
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
      this.place(
        Object.assign(line, { type: "line" as const, cursor, text, baseline, size, leading, notes, objects: [] }),
      );
      return true;
    }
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
      const obstacle =
        at &&
        wrap &&
        obstacleOf(shape, wrap, combined(shape.transform, translation(at[0] - bounds.left, at[1] - bounds.top)));
      if (obstacle && anchor.position === "custom") this.obstacles = [...this.obstacles, obstacle];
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
    const { xs, ys, groupEnds, look } = table;
    const spare = widthOf(area) - indents.start - indents.end - (xs.at(-1) as number);
    const left = area.left + indents.start + spare * (align === "centre" ? 0.5 : align === "right" ? 1 : 0);
    const heightOfRows = (from: number, to: number): number => (ys[to] as number) - (ys[from] as number);
    let top = this.space === undefined ? area.top : this.baseline + this.space + look.spaceBefore;
    const add = (from: number, to: number, repeated?: boolean): void => {
      const rows: SetRows = {
        type: "rows",
        cursor: this.cursor,
        table,
        from,
        to,
        left,
        top,
        baseline: top + heightOfRows(from, to),
        repeated,
      };
      entries.push(rows);
      top = rows.baseline;
    };
    let header = this.cursor.row >= look.headerRows ? Math.max(0, look.headerRows) : 0;
    while (this.cursor.row < groupEnds.length) {
      const from = this.cursor.row;
      const to = groupEnds[from] as number;
      const end = top + heightOfRows(0, header) + heightOfRows(from, to) + heightOfNotes(this.notes, flow);
      if (end > area.bottom + 1) return false;
      if (header > 0) add(0, header, true);
      header = 0;
      add(from, to);
      this.cursor = { ...this.cursor, row: to };
    }
    this.baseline = top;
    this.space = look.spaceAfter;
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
