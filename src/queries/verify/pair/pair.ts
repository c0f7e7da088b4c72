import { firstIndexWhere } from "../../../lib/bisect.ts";
import { type DocumentLetters, spanAt } from "./document-letters.ts";
import { fillGaps } from "./gaps.ts";
import { LetterIndex, SEED } from "./letter-index.ts";
import { EDGE } from "./letters.ts";
import { pairPageNumbers } from "./page-numbers.ts";
import { type Match, Pairing } from "./pairing.ts";
import type { PdfLetters } from "./pdf-letters.ts";

// The surest pairs come first, and each pass works on what the earlier ones left: long text that occurs once, then
// repeated and short text that looks as it should, and last what looks otherwise but can be nothing else.

/** What tells equal texts apart. Both take a letter of the PDF and one of the document. */
export interface Evidence {
  looksRight(inPdf: number, inDocument: number): boolean;
  /** Undefined where that is not known. */
  isInFrame(inPdf: number, inDocument: number): boolean | undefined;
}

const UNIQUE_LENGTHS = [200, 32];
/** Shorter text is paired only as a whole: a label in a placed picture may be equal to a few words of a paragraph. */
const LONG = 24;
/** Matches that differ by less are equally good. */
const TIE = 10;
const MOST_CANDIDATES = 48;
/** Candidates are compared this far, and only the chosen one is followed to its end. */
const REACH = 400;
const STEPS_BETWEEN_PAUSES = 2000;

function longestOf(matches: Match[]): Match[] {
  const longest = Math.max(...matches.map(({ length }) => length));
  return matches.filter(({ length }) => length > longest - Math.min(TIE, longest / 3));
}

function* pairUnique(pairing: Pairing, index: LetterIndex, least: number): Generator<void> {
  const { text } = pairing.drawn;
  for (let at = 0, steps = 0; at < text.length; at++) {
    if (pairing.isPaired(at)) continue;
    if (++steps % STEPS_BETWEEN_PAUSES === 0) yield;
    const seeds = index.seedsLike(text, at);
    if (seeds.length === 0 || seeds.length > SEED) continue;
    const matches = Array.from(seeds).flatMap((seed) => pairing.matchThrough(at, seed, REACH) ?? []);
    const [match, rival] = longestOf(matches);
    if (!match || match.inPdf + match.length < at + SEED) continue;
    const whole = !rival && match.length >= least && pairing.matchThrough(at, at + match.inDocument - match.inPdf);
    if (whole) pairing.add(whole);
    else at += Math.max(0, ((match.inPdf + match.length - at) >> 1) - SEED);
  }
}

/** The first free ones from the cursor on, and then from the start. */
function nextFree(pairing: Pairing, positions: ArrayLike<number>, cursor: number): number[] {
  const first = firstIndexWhere(positions as number[], (position) => position >= cursor);
  const found: number[] = [];
  for (
    let step = 0;
    step < Math.min(positions.length, MOST_CANDIDATES * 20) && found.length < MOST_CANDIDATES;
    step++
  ) {
    const position = positions[(first + step) % positions.length] as number;
    if (pairing.isFree(position)) found.push(position);
  }
  return found;
}

/** In the document's order from the cursor on. */
function matchesAt(pairing: Pairing, index: LetterIndex, at: number, cursor: number): Match[] {
  const { text, edges } = pairing.drawn;
  const starts = new Set([cursor, ...nextFree(pairing, index.seedsLike(text, at), cursor)]);
  for (let end = at + 1; end < at + SEED && end <= text.length; end++)
    if (edges[end] !== EDGE.none)
      for (const start of nextFree(pairing, index.blocksEqualTo(text.slice(at, end)), cursor)) starts.add(start);
  const size = pairing.taken.length;
  return [...starts]
    .sort((a, b) => ((a - cursor + size) % size) - ((b - cursor + size) % size))
    .flatMap((start) => pairing.matchThrough(at, start, REACH) ?? [])
    .filter((match) => match.length >= LONG || pairing.isWhole(match));
}

type Choose = (matches: Match[], cursor: number) => Match | undefined;

/** The cursor is where the document's text goes on after the last match. */
function* pairInOrder(pairing: Pairing, index: LetterIndex, choose: Choose): Generator<void> {
  const { drawn, written, partners } = pairing;
  for (let at = 0, cursor = 0, steps = 0; at < drawn.text.length; at++) {
    if (!pairing.isPaired(at) && (drawn.edges[at] !== EDGE.none || pairing.isPaired(at - 1))) {
      if (++steps % (STEPS_BETWEEN_PAUSES / 20) === 0) yield;
      const match = choose(matchesAt(pairing, index, at, cursor), cursor);
      if (match) pairing.add(pairing.matchThrough(at, at + match.inDocument - match.inPdf) ?? match);
    }
    const partner = partners[at] as number;
    const isRunningHead = partner >= 0 && partner !== cursor && spanAt(written, partner).repeats;
    if (partner >= 0 && !isRunningHead) cursor = partner + 1;
  }
}

/** Pauses now and then. */
export function* pairLetters(
  drawn: PdfLetters,
  written: DocumentLetters,
  evidence: Evidence,
): Generator<void, Pairing> {
  const pairing = new Pairing(drawn, written);
  const index = new LetterIndex(written);
  const repeats = ({ inDocument }: Match): boolean => spanAt(written, inDocument).repeats;
  const isInFrame = ({ inPdf, inDocument }: Match): boolean | undefined => evidence.isInFrame(inPdf, inDocument);
  const looksRight = ({ inPdf, inDocument, length }: Match): boolean => {
    for (let step = 0; step < length; step++) if (!evidence.looksRight(inPdf + step, inDocument + step)) return false;
    return true;
  };
  const likeliest = (matches: Match[]): Match[] => {
    const inFrame = matches.filter(isInFrame);
    return longestOf(
      inFrame.length > 0 ? inFrame : matches.filter((each) => each.length >= LONG || isInFrame(each) === undefined),
    );
  };

  const sure: Choose = (matches, cursor) => {
    const best = likeliest(matches);
    const next = best.find(({ inDocument }) => inDocument === cursor);
    // A running head may quote the heading that comes next.
    if (next && next.length >= LONG && !best.some(repeats)) return next;
    return best.find(looksRight);
  };
  let seenRight: Uint8Array;
  const unmistakable: Choose = (matches, cursor) => {
    // A running head that looks right elsewhere is not what is drawn here.
    const best = likeliest(matches.filter(({ inDocument }) => seenRight[inDocument] === 0));
    const [first] = best;
    if (!first || first.inDocument === cursor) return first;
    const keyOf = ({ inDocument }: Match): unknown => spanAt(written, inDocument).stackKey;
    const isTelling = first.length >= 4 || isInFrame(first);
    return isTelling && best.every((each) => keyOf(each) === keyOf(first)) ? first : undefined;
  };

  for (const least of UNIQUE_LENGTHS) yield* pairUnique(pairing, index, least);
  fillGaps(pairing);
  yield* pairInOrder(pairing, index, sure);
  fillGaps(pairing);
  seenRight = pairing.taken.slice();
  yield* pairInOrder(pairing, index, unmistakable);
  fillGaps(pairing);
  pairPageNumbers(pairing, evidence.looksRight);
  return pairing;
}
