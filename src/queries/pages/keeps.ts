import { widthOf } from "../../lib/geometry.ts";
import type { Area, Column, Cursor, Flow } from "./flow.ts";
import { breakLine } from "./line.ts";
import type { ParagraphWords } from "./words.ts";

/** Whether at least `count` lines of the paragraph are left from this word on. */
function hasLinesLeft(text: ParagraphWords, word: number, count: number, width: number, squeeze: number): boolean {
  const { start, end } = text.look.indents;
  let from = word;
  for (let lines = 1; lines < count; lines += 1) {
    from = Math.max(from + 1, breakLine(text, from, { start, end: width - end, squeeze }).to);
    if (from >= text.words.length) return false;
  }
  return true;
}

function mayBreakAt(flow: Flow, area: Area, { paragraph: index, word, line, row }: Cursor): boolean {
  const [previous, paragraph] = [flow.paragraphs[index - 1], flow.paragraphs[index]];
  if (!paragraph) return true;
  const text = flow.wordsOf(paragraph, flow.page);
  const table = text.words[word]?.type === "table" ? text.words[word].item : undefined;
  if (table && row > 0) return row > flow.looks.table(table).headerRows;
  const { keep } = text.look;
  if (line < (previous ? flow.looks.paragraph(previous).keep.withNext : 0)) return false;
  if (line === 0) return !keep.withPrevious;
  return line >= keep.first && hasLinesLeft(text, word, keep.last, widthOf(area), flow.squeeze);
}

/** How many of a full column's entries stay in it under the keep options. All do, where none could. */
export function keptEntries(flow: Flow, area: Area, entries: Column["entries"], next: Cursor): number {
  for (let count = entries.length; count > 0; count -= 1) {
    const last = entries[count - 1];
    if (!(last?.type === "rows" && last.repeats === "header") && mayBreakAt(flow, area, entries[count]?.cursor ?? next))
      return count;
  }
  return entries.length;
}
