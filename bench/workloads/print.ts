import { buildIdml } from "../../src/builders/idml.ts";
import { buildPdf } from "../../src/builders/pdf.ts";
import { Random, times } from "./random.ts";

const LINES_PER_PAGE = 50;

/** Each is a paragraph of one run. */
function linesOf(runs: number): { text: string; size: number }[] {
  const random = new Random(1);
  return times(runs, () => ({ text: random.words(12), size: random.pick([9, 10]) }));
}

export function printedBook(runs: number): Uint8Array {
  const paragraphs = linesOf(runs).map(({ text, size }) => ({ style: `Size ${size}`, runs: [text] }));
  const paragraphStyles = [9, 10].map((size) => ({ name: `Size ${size}`, values: { PointSize: size } }));
  return buildIdml({ paragraphStyles, stories: [{ paragraphs }] });
}

/** The PDF of that book. */
export function printOf(runs: number): Uint8Array {
  const lines = linesOf(runs);
  const pages = times(runs / LINES_PER_PAGE, (page) => lines.slice(page * LINES_PER_PAGE, (page + 1) * LINES_PER_PAGE));
  return buildPdf({ pages, font: "MinionPro-Regular" });
}
