import diff from "fast-diff";
import { UNREADABLE } from "../../../pdf/text.ts";
import { spanAt } from "./document-letters.ts";
import { EDGE, INDIC } from "./letters.ts";
import type { Pairing } from "./pairing.ts";

const LONGEST_GAP = 1500;
/** The share of the document's letters that the PDF must have, for a gap to be the same text. */
const SAME_TEXT = 0.7;
const LONGEST_LIGATURE = 3;
const ALL_UNREADABLE = new RegExp(`^${UNREADABLE}+$`);

/** Letters that are equal, or that the PDF cannot name. Starts are those of the gap, in each text. */
function fillGap(pairing: Pairing, drawn: string, written: string, inPdf: number, inDocument: number): void {
  const steps = diff(written, drawn);
  const equal = steps.reduce((sum, [step, text]) => sum + (step === diff.EQUAL ? text.length : 0), 0);
  const unreadable = drawn.split(UNREADABLE).length - 1;
  // Shaping reorders and joins the letters of these scripts.
  const isSame = equal + unreadable * LONGEST_LIGATURE >= written.length * (INDIC.test(written) ? 0.5 : SAME_TEXT);
  if (!isSame) return;
  // A short match counts only where its ink goes on from a neighbour's, so it can bring no difference by chance.
  const inkAt = (letter: number): number | undefined => pairing.drawn.inks[pairing.drawn.sources[letter] as number];
  const neighbours = [
    [inkAt(inPdf - 1), spanAt(pairing.written, inDocument - 1).stackKey],
    [inkAt(inPdf + drawn.length), spanAt(pairing.written, inDocument + written.length).stackKey],
  ];
  const goesOn = (at: number, partner: number): boolean =>
    neighbours.some(([ink, key]) => ink === inkAt(at) && key === spanAt(pairing.written, partner).stackKey);

  let [at, partner, skipped] = [inPdf, inDocument, 0];
  for (const [step, { length }] of steps) {
    const sound = step === diff.EQUAL && pairing.matchThrough(at + (length >> 1), partner + (length >> 1));
    if (sound && (sound.length >= 8 || pairing.isWhole(sound))) pairing.add(sound);
    if (step === diff.EQUAL) {
      for (let index = 0; index < length; index++)
        if (goesOn(at + index, partner + index))
          pairing.add({ inPdf: at + index, inDocument: partner + index, length: 1 });
    } else if (step === diff.INSERT && skipped > 0 && skipped <= length * LONGEST_LIGATURE) {
      const first = partner - skipped;
      if (ALL_UNREADABLE.test(pairing.drawn.text.slice(at, at + length)) && goesOn(at, first)) {
        pairing.partners.fill(first, at, at + length);
        pairing.taken.fill(1, first, partner);
      }
    }
    skipped = step === diff.DELETE ? length : 0;
    if (step !== diff.DELETE) at += length;
    if (step !== diff.INSERT) partner += length;
  }
}

/** Pairs what lies between two matches in both texts. */
export function fillGaps(pairing: Pairing): void {
  const { drawn, written, partners, taken } = pairing;
  for (let start = partners.indexOf(-1), end = 0; start >= 0; start = partners.indexOf(-1, end)) {
    end = start;
    while (partners[end] === -1) end += 1;
    const [from, to] = [(partners[start - 1] ?? -1) + 1, partners[end] ?? -1];
    if (from === 0 || to <= from || Math.max(to - from, end - start) > LONGEST_GAP) continue;
    if (taken.subarray(from, to).includes(1) || written.edges.subarray(from, to + 1).includes(EDGE.wall)) continue;
    fillGap(pairing, drawn.text.slice(start, end), written.text.slice(from, to), start, from);
  }
}
