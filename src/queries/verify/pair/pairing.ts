import { type DocumentLetters, spanAt } from "./document-letters.ts";
import { EDGE } from "./letters.ts";
import type { PdfLetters } from "./pdf-letters.ts";

/** Letters that are equal in both texts. */
export interface Match {
  inPdf: number;
  inDocument: number;
  length: number;
}

/** The start or end of a line that is shorter than this may be equal by chance: “The” opens many. */
const CHANCE = 12;
/** A list number or a page number, which the document's text need not have. */
const GENERATED = 6;

/** Which letter of the document each letter of the PDF draws. */
export class Pairing {
  readonly drawn: PdfLetters;
  readonly written: DocumentLetters;
  /** By the PDF's letter; -1 where it is unpaired. */
  readonly partners: Int32Array;
  /** By the document's letter. */
  readonly taken: Uint8Array;

  constructor(drawn: PdfLetters, written: DocumentLetters) {
    this.drawn = drawn;
    this.written = written;
    this.partners = new Int32Array(drawn.text.length).fill(-1);
    this.taken = new Uint8Array(written.text.length);
  }

  isPaired(inPdf: number): boolean {
    return (this.partners[inPdf] ?? -1) >= 0;
  }

  isFree(inDocument: number): boolean {
    return this.taken[inDocument] === 0 || (this.taken[inDocument] === 1 && spanAt(this.written, inDocument).repeats);
  }

  add({ inPdf, inDocument, length }: Match): void {
    for (let index = 0; index < length; index++) this.partners[inPdf + index] = inDocument + index;
    this.taken.fill(1, inDocument, inDocument + length);
  }

  /** The longest match of free letters through these two, up to `reach` each way, cut back to what is no chance. */
  matchThrough(inPdf: number, inDocument: number, reach = Number.POSITIVE_INFINITY): Match | undefined {
    const { drawn, written, partners } = this;
    const shift = inDocument - inPdf;
    const fits = (at: number): boolean =>
      partners[at] === -1 &&
      drawn.text.charCodeAt(at) === written.text.charCodeAt(at + shift) &&
      this.isFree(at + shift);
    if (!fits(inPdf)) return undefined;
    let [start, end] = [inPdf, inPdf + 1];
    while (inPdf - start < reach && written.edges[start + shift] !== EDGE.wall && fits(start - 1)) start -= 1;
    while (end - inPdf < reach && written.edges[end + shift] !== EDGE.wall && fits(end)) end += 1;
    start = this.soundEnd(start, end, shift);
    end = this.soundEnd(end, start, shift);
    return start <= inPdf && end > inPdf ? { inPdf: start, inDocument: start + shift, length: end - start } : undefined;
  }

  /** Nothing is left over at either end, in either text. */
  isWhole({ inPdf, inDocument, length }: Match): boolean {
    const closes = (offset: number, step: 1 | -1): boolean => {
      const beyond = offset + Math.min(step, 0);
      const inWriting =
        (this.written.edges[inDocument + offset] as number) >= EDGE.block || this.taken[inDocument + beyond] === 1;
      return (
        inWriting && (this.isPaired(inPdf + beyond) || this.lineEdgeNear(inPdf + offset, step, GENERATED) !== undefined)
      );
    };
    return closes(0, -1) && closes(length, 1);
  }

  private lineEdgeNear(from: number, step: number, reach: number): number | undefined {
    for (let at = from; Math.abs(at - from) <= reach; at += step)
      if ((this.drawn.edges[at] ?? EDGE.wall) >= EDGE.block) return at;
    return undefined;
  }

  /** Moves one end of a match towards the other, until it is the end of a word in both texts. */
  private soundEnd(end: number, other: number, shift: number): number {
    const step = Math.sign(other - end);
    for (let at = end; at !== other; at += step) {
      const [inDrawing = 0, inWriting = 0] = [this.drawn.edges[at], this.written.edges[at + shift]];
      const beyond = at - Math.max(step, 0);
      if (this.isPaired(beyond) && this.partners[beyond] === beyond + shift) return at;
      if (inDrawing >= EDGE.block && this.drawn.afterHyphen.has(at)) return at;
      if (inDrawing >= EDGE.block && inWriting === EDGE.word) {
        // A short line that only starts or ends a paragraph may be a label that happens to stand next to it.
        const lineEdge = this.lineEdgeNear(at + step, step, CHANCE) ?? other;
        if ((other - lineEdge) * step <= 0 || (this.written.edges[lineEdge + shift] as number) < EDGE.block) return at;
      }
      if (inWriting >= EDGE.block && inDrawing >= EDGE.word) return at;
      if (inDrawing >= EDGE.block || inWriting === EDGE.none || (inWriting === EDGE.word && inDrawing === EDGE.none))
        continue;
      const lineEdge = this.lineEdgeNear(at, step, CHANCE);
      if (lineEdge === undefined || (other - lineEdge) * step <= 0) return at;
    }
    return other;
  }
}
