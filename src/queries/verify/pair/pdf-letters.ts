import { firstIndexWhere } from "../../../lib/bisect.ts";
import { BREAK, type PdfPage, type PdfText } from "../../../pdf/text.ts";
import { EDGE, type Letters, LetterWriter } from "./letters.ts";

const LEADER = /^[._·…-]$/;
const LEAST_LEADER = 4;

/** A letter's source is its glyph, counted through all pages. */
export interface PdfLetters extends Letters {
  pdf: PdfText;
  /** Each page's first glyph, and then the number of all. */
  pageStarts: number[];
  /** By glyph: its first letter, or the letter that it goes with; -1 where it has neither. */
  letterOf: Int32Array;
  /** By glyph. */
  inks: Uint32Array;
  /** The letters that follow a hyphen at the end of a line. */
  afterHyphen: Set<number>;
}

/** Where the dots that fill a tab start and end. */
function leaderEdges({ texts, breaks }: PdfPage): Set<number> {
  const edges = new Set<number>();
  for (let start = 0, end = 0; start < texts.length; start = end) {
    do end += 1;
    while (texts[end] === texts[start] && breaks[end] !== BREAK.line);
    if (end - start >= LEAST_LEADER && LEADER.test(texts[start] as string)) edges.add(start).add(end);
  }
  return edges;
}

export function pdfLettersOf(pdf: PdfText): PdfLetters {
  const pageStarts = [0];
  for (const { texts } of pdf.pages) pageStarts.push((pageStarts.at(-1) as number) + texts.length);
  const letterOf = new Int32Array(pageStarts.at(-1) as number);
  const inks = new Uint32Array(letterOf.length);
  const afterHyphen = new Set<number>();
  const writer = new LetterWriter();
  for (const [number, page] of pdf.pages.entries()) {
    const first = pageStarts[number] as number;
    const leaders = leaderEdges(page);
    inks.set(page.inks, first);
    for (const [index, text] of page.texts.entries()) {
      const before = page.breaks[index] as number;
      writer.part(
        before >= BREAK.gap || leaders.has(index) ? EDGE.block : before === BREAK.word ? EDGE.word : EDGE.none,
      );
      const next = writer.length;
      const isOwn = writer.add(text, first + index);
      letterOf[first + index] = isOwn ? next : next - 1;
      if (!isOwn && (page.breaks[index + 1] ?? BREAK.line) === BREAK.line) afterHyphen.add(next);
    }
  }
  return { ...writer.finish(), pdf, pageStarts, letterOf, inks, afterHyphen };
}

/** From 0. */
export function pageOfGlyph({ pageStarts }: PdfLetters, glyph: number): number {
  return firstIndexWhere(pageStarts, (start) => start > glyph) - 1;
}
