import { boundsOf, type Point, type Rect } from "../lib/geometry.ts";

// What is read from a PDF: plain data, which can be sent to another thread. Lengths are in points, and y points down.

/** How a glyph is drawn. */
export interface Ink {
  /** Its PostScript name, without the tag of a subset; empty where the PDF gives none. */
  font: string;
  /** At right angles to the baseline, so that neither a slant nor a narrowing changes it. */
  size: number;
  /** What the PDF states for the font, before any scaling. */
  statedSize: number;
  /** A bitmap font has a scale of its own, so its `size` says nothing. */
  isSized: boolean;
  /** `#rrggbb`; undefined for a gradient or pattern, and for an outline with no fill. */
  colour: string | undefined;
  /** It is stroked in its own colour, or drawn twice. */
  fakedBold: boolean;
  slanted: boolean;
}

export interface Glyph {
  /** Several characters for a ligature. */
  text: string;
  /** Where it starts on the baseline, and the way to its end. */
  x: number;
  y: number;
  dx: number;
  dy: number;
  /** The direction of the baseline, of length 1. */
  along: Point;
  ink: Ink;
}

/** What lies between a glyph and the one before it. `gap` is wider than any space: a tab, or the next cell. */
export const BREAK = { none: 0, word: 1, gap: 2, line: 3 } as const;
export type Break = (typeof BREAK)[keyof typeof BREAK];

/** A page's glyphs in columns, each line in the order of reading, without white space. */
export interface PdfPage {
  width: number;
  height: number;
  texts: string[];
  /** `x`, `y`, `dx` and `dy` of each. */
  places: Float32Array;
  /** Indexes into `PdfText.inks`. */
  inks: Uint32Array;
  breaks: Uint8Array;
}

export interface PdfText {
  pages: PdfPage[];
  inks: Ink[];
}

/** Stands for a glyph of which the PDF does not say what character it is. */
export const UNREADABLE = "\uFFFD";

const [ASCENT, DESCENT] = [0.85, 0.25];

/** The upright rectangle around a glyph. */
export function boxOf({ inks }: PdfText, page: PdfPage, glyph: number): Rect {
  const [x = 0, y = 0, dx = 0, dy = 0] = page.places.subarray(glyph * 4, glyph * 4 + 4);
  const { size } = inks[page.inks[glyph] as number] as Ink;
  const length = Math.hypot(dx, dy);
  const [upX, upY] = length > 0 ? [(dy / length) * size, (-dx / length) * size] : [0, -size];
  const corners = [ASCENT, -DESCENT].flatMap((share): Point[] => [
    [x + upX * share, y + upY * share],
    [x + dx + upX * share, y + dy + upY * share],
  ]);
  return boundsOf(corners) as Rect;
}
