import type { Paragraph } from "../../cascade/content.ts";
import type { ContentPlace } from "../../document/places.ts";
import { placeOfMarker } from "../../document/places.ts";
import type { Resolution, StackKey } from "../../document/resolution.ts";
import { perPair } from "../../lib/per-pair.ts";
import type { EquivalenceClasses } from "../compare/equivalence-classes.ts";
import { ClassJudge, type Judge } from "./class-judge.ts";
import type { HitList } from "./hit-list.ts";

/** Walks two splittings of the same text together. */
export function zipPieces<Piece extends { start: number; end: number }>(
  a: Piece[],
  b: Piece[],
  visit: (a: Piece, b: Piece, offset: number) => void,
): void {
  let [indexA, indexB] = [0, 0];
  for (let [x, y] = [a[0], b[0]]; x && y; [x, y] = [a[indexA], b[indexB]]) {
    visit(x, y, Math.max(x.start, y.start));
    if (x.end <= y.end) indexA += 1;
    if (y.end <= x.end) indexB += 1;
  }
}

export interface CollectOptions {
  /** Judges bullets, list numbers and the numbers of notes too. */
  markers?: boolean;
  /** Takes the markers whose text differs, or that only one side has. */
  renumbered?: HitList;
  /** With these, one run is judged for all that are like it. */
  classes?: EquivalenceClasses;
}

/** Goes through one document under two resolutions, and adds each place to the lists that `judge` picks for it. */
export async function collectHitsOfBoth(
  a: Resolution,
  b: Resolution,
  judge: Judge,
  { markers, renumbered, classes }: CollectOptions = {},
): Promise<void> {
  await Promise.all([a.prepareAll(), b.prepareAll()]);
  const hitListsOf = perPair(judge);
  const byClass = classes && new ClassJudge(a, b, classes, judge);

  const byMarker = (paragraph: Paragraph): void => {
    const ours = a.markers(paragraph);
    const theirs = a === b ? ours : b.markers(paragraph);
    for (const [index, marker] of ours.entries()) {
      const place = placeOfMarker(paragraph, marker, index);
      const twin = theirs.find(({ kind, offset }) => kind === marker.kind && offset === marker.offset);
      if (twin?.text !== marker.text) renumbered?.add(place, undefined);
      for (const hitList of twin ? hitListsOf(a.stackKeyOfMarker(marker), b.stackKeyOfMarker(twin)) : [])
        hitList.add(place, undefined);
    }
    if (theirs.length > ours.length) renumbered?.add({ type: "text", paragraph, offset: 0 }, undefined);
  };
  const byPiece = (paragraph: Paragraph): void => {
    const pieces = a.pieces(paragraph);
    zipPieces(pieces, a === b ? pieces : b.pieces(paragraph), (x, y, offset) => {
      const place: ContentPlace = { type: "text", paragraph, offset };
      for (const hitList of hitListsOf(x.stackKey, y.stackKey)) hitList.add(place, x.run);
    });
  };

  await a.each(a.content.paragraphs, (paragraph) => {
    if (markers) byMarker(paragraph);
    if (!byClass?.collect(paragraph)) byPiece(paragraph);
  });
  await a.each(a.content.items, (item) => {
    for (const hitList of hitListsOf(a.stackKeyOf(item), b.stackKeyOf(item)))
      hitList.add({ type: "item", item }, undefined);
  });
}

export function collectHits(
  resolution: Resolution,
  judge: (stackKey: StackKey) => HitList[],
  options?: Pick<CollectOptions, "markers">,
): Promise<void> {
  return collectHitsOfBoth(resolution, resolution, judge, options);
}
