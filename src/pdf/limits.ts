import { Refusal } from "../container/errors.ts";
import { figure } from "../lib/wording.ts";

const MAX_MEGABYTES = 200;
const MAX_PAGES = 2000;
const MAX_GLYPHS = 5_000_000;
const WAY_OUT = "Export the pages in question alone, or with smaller pictures.";

/** A reader passes over this much before the header. */
const HEAD_BYTES = 1024;

export const hasPdfHeader = (head: Uint8Array): boolean =>
  /%PDF-\d/.test(new TextDecoder("latin1").decode(head.subarray(0, HEAD_BYTES)));

export function checkPdfSize(bytes: number): void {
  if (bytes > MAX_MEGABYTES * 2 ** 20)
    throw new Refusal(`It is larger than ${MAX_MEGABYTES} MB, which is the limit for a PDF. ${WAY_OUT}`);
}

export function checkPageCount(pages: number): void {
  if (pages > MAX_PAGES)
    throw new Refusal(`It has ${figure(pages)} pages, and the limit for a PDF is ${figure(MAX_PAGES)}. ${WAY_OUT}`);
}

export function checkGlyphCount(glyphs: number): void {
  if (glyphs > MAX_GLYPHS)
    throw new Refusal(`It has more than ${figure(MAX_GLYPHS)} characters, which is the limit for a PDF. ${WAY_OUT}`);
}

export const PAGE_TIMEOUT_MS = 60_000;
export const TOO_COMPLEX = `One of its pages is too complex to read, or damaged. ${WAY_OUT}`;
