import type { Paragraph } from "../../cascade/content.ts";
import type { Formatting } from "../../cascade/markup.ts";
import type { Context } from "../../cascade/used.ts";
import { cutRuns } from "../../document/cut-runs.ts";
import type { ContentPlace } from "../../document/places.ts";
import { placeOfMarker } from "../../document/places.ts";
import type { Resolution, StackKey } from "../../document/resolution.ts";
import type { RuleMatch } from "../../formats/format.ts";
import { entryOf, memoised } from "../../lib/maps.ts";
import type { ClassesFor } from "../compare/equivalence-classes.ts";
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

/** Memoises a judgement on a pair of stacks, or of their keys. */
export function perPair<Key, T>(judge: (a: Key, b: Key) => T): (a: Key, b: Key) => T {
  const withFirst = memoised((a: Key) => memoised((b: Key) => judge(a, b)));
  return (a, b) => withFirst(a)(b);
}

/** A memo of `judge` by equivalence class: a level for the paragraph, each text rule and the contexts, then the run. */
class JudgedClasses {
  readonly byRun = new Map<number, HitList[]>();
  private readonly inner = new Map<number | Context | undefined, JudgedClasses>();

  under(level: number | Context | undefined): JudgedClasses {
    return entryOf(this.inner, level, () => new JudgedClasses());
  }
}

export interface CollectOptions {
  /** Judges bullets, list numbers and the numbers of notes too. */
  markers?: boolean;
  /** Takes the markers whose text differs, or that only one side has. */
  renumbered?: HitList;
  /** With these, one run is judged for all that are like it. */
  classes?: ClassesFor;
}

const sameMatches = (a: readonly RuleMatch[], b: readonly RuleMatch[]): boolean =>
  a.length === b.length &&
  a.every(
    ({ start, end, rule }, index) =>
      start === b[index]?.start && end === b[index].end && rule.key === b[index].rule.key,
  );

/** Goes through one document under two resolutions, and adds each place to the lists that `judge` picks for it. */
export async function collectHitsOfBoth(
  a: Resolution,
  b: Resolution,
  judge: (a: StackKey, b: StackKey) => HitList[],
  { markers, renumbered, classes: classesFor }: CollectOptions = {},
): Promise<void> {
  await Promise.all([a.prepareAll(), b.prepareAll()]);
  const { runs } = a.content;
  const hitListsOf = perPair(judge);
  const judged = { sameContext: new JudgedClasses(), otherContext: new JudgedClasses() };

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
  const byClass = (
    paragraph: Paragraph,
    outer: Formatting,
    matches: readonly RuleMatch[],
    classesFor: ClassesFor,
  ): void => {
    const [ourContexts, theirContexts] = [a.contexts(paragraph), b.contexts(paragraph)];
    let index = 0;
    cutRuns(runs, paragraph, matches, (run, offset, _end, rules) => {
      const [ours, theirs] = [ourContexts[index], theirContexts[index]];
      index += 1;
      const contextDiffers = ours?.key !== theirs?.key;
      const classes = classesFor(contextDiffers);
      let known = judged[contextDiffers ? "otherContext" : "sameContext"].under(classes.paragraphs.get(outer));
      // A rule without a class sets nothing that is compared.
      for (const { key } of rules) if (classes.rules.has(key)) known = known.under(classes.rules.get(key));
      if (ours || theirs) known = known.under(ours).under(theirs);
      const markup = a.overlay.runMarkup(run);
      const runClass = markup === b.overlay.runMarkup(run) ? classes.runs.get(markup) : undefined;
      const judgePiece = (): HitList[] =>
        hitListsOf(
          a.stackKey(a.overlay.runFormatting(run, outer), rules, ours),
          b.stackKey(b.overlay.runFormatting(run, outer), rules, theirs),
        );
      const place: ContentPlace = { type: "text", paragraph, offset };
      for (const hitList of runClass === undefined ? judgePiece() : entryOf(known.byRun, runClass, judgePiece))
        hitList.add(place, run);
    });
  };

  await a.each(a.content.paragraphs, (paragraph) => {
    if (markers) byMarker(paragraph);
    const outer = a.overlay.formatting(paragraph);
    const matches = classesFor && outer === b.overlay.formatting(paragraph) && a.matches(paragraph, outer);
    if (matches && sameMatches(matches, b.matches(paragraph, outer))) byClass(paragraph, outer, matches, classesFor);
    else byPiece(paragraph);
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
