import { entryOf } from "../cascade/group.ts";
import type { ContentPlace } from "./places.ts";
import type { Piece, Resolution, Situation } from "./resolution.ts";

/** Walks two splittings of the same text together. */
export function zipPieces(a: Piece[], b: Piece[], visit: (a: Piece, b: Piece, offset: number) => void): void {
  let [indexA, indexB] = [0, 0];
  for (let [x, y] = [a[0], b[0]]; x && y; [x, y] = [a[indexA], b[indexB]]) {
    visit(x, y, Math.max(x.start, y.start));
    if (x.end <= y.end) indexA += 1;
    if (y.end <= x.end) indexB += 1;
  }
}

/** Places, with each run of the file counted once however it is split. */
export class Tally {
  readonly places: ContentPlace[] = [];
  runs = 0;
  private lastRun = -1;

  get items(): number {
    return this.places.length - this.runs;
  }

  add(place: ContentPlace, run: number | undefined): void {
    if (run === this.lastRun) return;
    this.places.push(place);
    if (run === undefined) return;
    this.lastRun = run;
    this.runs += 1;
  }
}

/** Memoises a judgement on a pair of situations. */
export function perPair<T>(judge: (a: Situation, b: Situation) => T): (a: Situation, b: Situation) => T {
  const known = new Map<Situation, Map<Situation, T>>();
  return (a, b) =>
    entryOf(
      entryOf(known, a, () => new Map<Situation, T>()),
      b,
      () => judge(a, b),
    );
}

/** Goes through one document under two resolutions, and adds each place to the tallies that `judge` picks for it. */
export async function tallyPairs(
  a: Resolution,
  b: Resolution,
  judge: (a: Situation, b: Situation) => Tally[],
): Promise<void> {
  await Promise.all([a.prepareAll(), b.prepareAll()]);
  const talliesOf = perPair(judge);
  await a.each(a.content.paragraphs, (paragraph) => {
    const pieces = a.pieces(paragraph);
    zipPieces(pieces, a === b ? pieces : b.pieces(paragraph), (x, y, offset) => {
      for (const tally of talliesOf(x.situation, y.situation)) tally.add({ type: "text", paragraph, offset }, x.run);
    });
  });
  await a.each(a.content.items, (item) => {
    for (const tally of talliesOf(a.situationOf(item), b.situationOf(item)))
      tally.add({ type: "item", item }, undefined);
  });
}

export function tallySituations(resolution: Resolution, judge: (situation: Situation) => Tally[]): Promise<void> {
  return tallyPairs(resolution, resolution, judge);
}
