import { entryOf } from "../../../lib/maps.ts";
import { type DocumentLetters, spanAt } from "./document-letters.ts";
import { EDGE } from "./letters.ts";
import type { Pairing } from "./pairing.ts";
import { pageOfGlyph } from "./pdf-letters.ts";

type Range = DocumentLetters["pageNumbers"][number];

/** Numbers that rise with the pages and stay at one height, or that a PDF of one page has alone on a line as its 1. */
function drawnPageNumbers({ drawn }: Pairing): Range[] {
  const { text, edges, sources, pageStarts, pdf } = drawn;
  const series = new Map<string, (Range & { page: number })[]>();
  for (const { index, 0: digits } of text.matchAll(/\d+/g)) {
    for (let start = index, end = start + 1; start < index + digits.length; start = end++) {
      while (end < index + digits.length && edges[end] === EDGE.none) end += 1;
      if (edges[start] === EDGE.none || edges[end] === EDGE.none) continue;
      const glyph = sources[start] as number;
      const page = pageOfGlyph(drawn, glyph);
      const height = Math.round(pdf.pages[page]?.places[(glyph - (pageStarts[page] as number)) * 4 + 1] ?? 0);
      const value = Number(text.slice(start, end));
      // A spread has two numbers.
      for (const step of [1, 2])
        entryOf(series, `${height} ${step} ${value - page * step}`, () => []).push({ start, end, page });
    }
  }
  const isLoneFirst = ({ start, end }: Range): boolean =>
    pdf.pages.length === 1 &&
    text.slice(start, end) === "1" &&
    Math.min(edges[start] ?? 0, edges[end] ?? 0) >= EDGE.block;
  return [...series.values()].flatMap((numbers) =>
    numbers[0]?.page === numbers.at(-1)?.page ? numbers.filter(isLoneFirst) : numbers,
  );
}

/** Pairs the PDF's page numbers with what stands for them in the document. */
export function pairPageNumbers(pairing: Pairing, looksRight: (inPdf: number, inDocument: number) => boolean): void {
  const { written, partners, taken } = pairing;
  if (written.pageNumbers.length === 0) return;
  const keys = new Set(written.pageNumbers.map(({ start }) => spanAt(written, start).stackKey));
  const numbers = drawnPageNumbers(pairing);
  // One page alone shows no series, and a series that is not on most pages may be a list's.
  const isSure = keys.size === 1 && numbers.length > 2 && numbers.length > pairing.drawn.pdf.pages.length / 2;
  for (const { start, end } of numbers) {
    if (partners.subarray(start, end).some((partner) => partner >= 0)) continue;
    const right = written.pageNumbers.filter((each) => looksRight(start, each.start));
    const isBeside = (each: Range): boolean => partners[start - 1] === each.start - 1 || partners[end] === each.end;
    const found = written.pageNumbers.find(isBeside) ?? right[0] ?? (isSure ? written.pageNumbers[0] : undefined);
    if (!found) continue;
    partners.fill(found.start, start, end);
    taken.fill(1, found.start, found.end);
  }
}
