import type { PDFPageProxy } from "pdfjs-dist";
import { Refusal } from "../container/errors.ts";
import type { Matrix } from "../lib/geometry.ts";
import { entryOf } from "../lib/maps.ts";
import { type Font, glyphsOf, type PageGlyphs } from "./glyphs.ts";
import { checkGlyphCount } from "./limits.ts";
import { type ReadGlyph, readLines } from "./lines.ts";
import { DAMAGED, type Library, type OpenOptions, openPdf, type PdfDocument } from "./open.ts";
import { type Ink, type PdfPage, type PdfText, UNREADABLE } from "./text.ts";

export type PageProgress = (done: number, total: number) => void;

/** More than the rules and boxes of a page without text. */
const OUTLINE_PATHS = 20;

class InkTable {
  readonly inks: Ink[] = [];
  private readonly indexes = new Map<string, number>();
  private last: [ink: Ink, index: number] | undefined;

  indexOf(ink: Ink): number {
    if (this.last?.[0] !== ink)
      this.last = [ink, entryOf(this.indexes, JSON.stringify(ink), () => this.inks.push(ink) - 1)];
    return this.last[1];
  }
}

function inColumns(glyphs: ReadGlyph[], width: number, height: number, table: InkTable): PdfPage {
  const places = new Float32Array(glyphs.length * 4);
  for (const [index, { x, y, dx, dy }] of glyphs.entries()) places.set([x, y, dx, dy], index * 4);
  return {
    width,
    height,
    texts: glyphs.map(({ text }) => text),
    places,
    inks: Uint32Array.from(glyphs, ({ ink }) => table.indexOf(ink)),
    breaks: Uint8Array.from(glyphs, ({ before }) => before),
  };
}

async function drawnOn(
  library: Library,
  page: PDFPageProxy,
  isVisible: (group: unknown) => boolean,
): Promise<PageGlyphs> {
  const operators = await page.getOperatorList({ annotationMode: library.AnnotationMode.DISABLE });
  // A font may arrive after the operators that use it.
  const fonts = new Map<string, Font>();
  for (const [index, operator] of operators.fnArray.entries()) {
    if (operator !== library.OPS.dependency) continue;
    for (const id of operators.argsArray[index] as string[])
      if (/^g_d\d+_f/.test(id) && !fonts.has(id))
        fonts.set(id, await new Promise<Font>((resolve) => page.commonObjs.get(id, resolve)));
  }
  const transform = page.getViewport({ scale: 1 }).transform as unknown as Matrix;
  return glyphsOf(library, { operators, transform, fontOf: (id) => fonts.get(id) ?? {}, isVisible });
}

function whyNoText({ unseen, paths }: Omit<PageGlyphs, "glyphs">, unreadable: number): string {
  const wayOut = "Export the PDF from the document again, with its text as text.";
  if (unreadable > 0) return `It has no text that can be read: its fonts do not say which letters they draw. ${wayOut}`;
  if (unseen > 0) return `It has no text that is drawn: it is a scan, with recognised words behind it. ${wayOut}`;
  if (paths > OUTLINE_PATHS)
    return `It has no text: its letters were converted to outlines, or it is scanned. ${wayOut}`;
  return `It has no text: it is scanned, or holds only pictures. ${wayOut}`;
}

async function readPages(library: Library, pdf: PdfDocument, onProgress: PageProgress): Promise<PdfText> {
  const layers = await pdf.getOptionalContentConfig();
  const table = new InkTable();
  const pages: PdfPage[] = [];
  const counts = { glyphs: 0, unreadable: 0, unseen: 0, paths: 0 };
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const { width, height } = page.getViewport({ scale: 1 });
    const { glyphs, unseen, paths } = await drawnOn(library, page, (group) => layers.isVisible(group));
    page.cleanup();
    counts.glyphs += glyphs.length;
    checkGlyphCount(counts.glyphs);
    const read = readLines(glyphs, width, height);
    counts.unreadable += read.filter(({ text }) => text === UNREADABLE).length;
    counts.unseen += unseen;
    counts.paths += paths;
    pages.push(inColumns(read, width, height, table));
    onProgress(number, pdf.numPages);
  }
  const shown = pages.reduce((sum, { texts }) => sum + texts.length, 0);
  if (shown === counts.unreadable) throw new Refusal(whyNoText(counts, shown));
  return { pages, inks: table.inks };
}

/** Rejects with a `Refusal` that gives the cause. The library takes over `bytes`. */
export async function readPdf(
  library: Library,
  bytes: Uint8Array,
  onProgress: PageProgress = () => {},
  options: OpenOptions = {},
): Promise<PdfText> {
  // Decoding pictures would take most of the time.
  const pdf = await openPdf(library, bytes, {
    ...options,
    maxImageSize: 0,
    disableFontFace: true,
    useSystemFonts: true,
  });
  try {
    return await readPages(library, pdf, onProgress);
  } catch (error) {
    const isOfLibrary = error instanceof Error && error.name.endsWith("Exception");
    throw isOfLibrary ? new Refusal(DAMAGED) : error;
  } finally {
    await pdf.destroy();
  }
}
