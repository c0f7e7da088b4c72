import type { TextPlace } from "../../document/places.ts";
import { pieceAt, type Redactor, type Target, targetOf } from "../../document/places.ts";
import { firstIndexWhere } from "../../lib/bisect.ts";
import { boundsOf, cornersOf, type Rect } from "../../lib/geometry.ts";
import { BREAK, boxOf, type PdfPage } from "../../pdf/text.ts";
import { HitList } from "../hits/hit-list.ts";
import type { Comparison, Stretch } from "./comparison.ts";
import type { Span } from "./pair/document-letters.ts";
import { attributesOf } from "./values.ts";

// From places in the document to places in the PDF, and back.

/** A word of the PDF, or as much of it as one run draws. */
export interface PdfWord {
  box: Rect;
  text: string;
  /** Undefined where it is not paired. */
  target?: Target;
  /** The first in which it differs. */
  attribute?: string;
}

/** Where some text is on one page of the PDF: a box for each line. */
export interface PdfOutline {
  page: number;
  boxes: Rect[];
}

const joined = (a: Rect, b: Rect): Rect => boundsOf([...cornersOf(a), ...cornersOf(b)]) as Rect;

function stretchAt({ stretches }: Comparison, letter: number): Stretch | undefined {
  const stretch = stretches[firstIndexWhere(stretches, ({ end }) => end > letter)];
  return stretch && stretch.start <= letter ? stretch : undefined;
}

/** Of the document's letter that a letter of the PDF draws. */
function placeOfLetter({ pairing }: Comparison, { place }: Span, letter: number): TextPlace {
  const offset = pairing.written.sources[pairing.partners[letter] as number] as number;
  return place.marker === undefined ? { ...place, offset: place.offset + offset } : place;
}

function* glyphsOn(
  comparison: Comparison,
  number: number,
): Generator<{ text: string; box: Rect; before: number; letter: number; stretch: Stretch | undefined }> {
  const { pdf, pageStarts, letterOf } = comparison.pairing.drawn;
  const page = pdf.pages[number] as PdfPage;
  for (const [index, text] of page.texts.entries()) {
    const letter = letterOf[(pageStarts[number] as number) + index] as number;
    yield {
      text,
      box: boxOf(pdf, page, index),
      before: page.breaks[index] as number,
      letter,
      stretch: stretchAt(comparison, letter),
    };
  }
}

export function wordsOn(comparison: Comparison, page: number, redactor: Redactor): PdfWord[] {
  const words: PdfWord[] = [];
  let last: Stretch | undefined;
  for (const { text, box, before, letter, stretch } of glyphsOn(comparison, page)) {
    const word = words.at(-1);
    if (word && before === BREAK.none && stretch === last)
      Object.assign(word, { box: joined(word.box, box), text: word.text + text });
    else if (!stretch) words.push({ box, text });
    else {
      const [attribute] = attributesOf(comparison.expectations, stretch.sighting.differing);
      words.push({ box, text, target: targetOf(placeOfLetter(comparison, stretch.span, letter)), attribute });
    }
    last = stretch;
  }
  return words.map((word) => ({ ...word, text: redactor(word.text) }));
}

/** Those that draw the piece or marker at a place. The one with the place's own letter comes first. */
export async function stretchesAt(comparison: Comparison, place: TextPlace): Promise<Stretch[]> {
  const piece = await pieceAt(comparison.expectations.resolution, place);
  const found = comparison.stretches.filter(({ span: { place: start } }) => {
    if (start.paragraph !== place.paragraph || start.marker !== place.marker) return false;
    return start.marker !== undefined || (piece && start.offset >= piece.start && start.offset < piece.end);
  });
  const own = found.find(({ span, end }) => placeOfLetter(comparison, span, end - 1).offset >= place.offset);
  return own ? [own, ...found.filter((each) => each !== own)] : found;
}

export function outlineOf(comparison: Comparison, stretches: Stretch[], page: number): PdfOutline {
  const wanted = new Set<Stretch | undefined>(stretches);
  const boxes: Rect[] = [];
  let goesOn = false;
  for (const { box, before, stretch } of glyphsOn(comparison, page)) {
    if (wanted.has(stretch)) boxes.push(goesOn && before !== BREAK.line ? joined(boxes.pop() as Rect, box) : box);
    goesOn = wanted.has(stretch);
  }
  return { page, boxes };
}

export function hitsOfStretches(comparison: Comparison, stretches: Stretch[]): HitList {
  const hits = new HitList();
  const seen = new Set<Span>();
  for (const { span, start } of stretches) {
    if (!seen.has(span)) hits.add(placeOfLetter(comparison, span, start), span.run);
    seen.add(span);
  }
  return hits;
}

/** The first letter of each run that the PDF was not found to draw. */
export function unpairedHits({ pairing: { written, taken } }: Comparison): HitList {
  const hits = new HitList();
  for (const { place, run, start, end } of written.spans) {
    const first = taken.subarray(start, end).indexOf(0);
    if (first >= 0)
      hits.add(
        run === undefined ? place : { ...place, offset: place.offset + (written.sources[start + first] as number) },
        run,
      );
  }
  return hits;
}

/** The pages of the PDF that have text which is not paired. */
export function pagesWithUnpaired({ pairing }: Comparison): number[] {
  const { pdf, pageStarts, letterOf } = pairing.drawn;
  return [...pdf.pages.keys()].filter((page) =>
    letterOf.subarray(pageStarts[page], pageStarts[page + 1]).some((letter) => !pairing.isPaired(letter)),
  );
}
