import type { Paragraph } from "../../cascade/content.ts";
import type { Formatting } from "../../cascade/markup.ts";
import { cutRuns } from "../../document/cut-runs.ts";
import type { ContentPlace } from "../../document/places.ts";
import type { Piece, Resolution, StackKey } from "../../document/resolution.ts";
import type { RuleMatch, TextRule } from "../../formats/format.ts";
import { entryOf } from "../../lib/maps.ts";
import type { EquivalenceClasses } from "../compare/equivalence-classes.ts";
import type { HitList } from "./hit-list.ts";

/** Walks two splittings of the same text together. */
export function zipPieces(a: Piece[], b: Piece[], visit: (a: Piece, b: Piece, offset: number) => void): void {
  let [indexA, indexB] = [0, 0];
  for (let [x, y] = [a[0], b[0]]; x && y; [x, y] = [a[indexA], b[indexB]]) {
    visit(x, y, Math.max(x.start, y.start));
    if (x.end <= y.end) indexA += 1;
    if (y.end <= x.end) indexB += 1;
  }
}

/** Memoises a judgement on a pair of stacks, or of their keys. */
export function perPair<Key, T>(judge: (a: Key, b: Key) => T): (a: Key, b: Key) => T {
  const known = new Map<Key, Map<Key, T>>();
  return (a, b) =>
    entryOf(
      entryOf(known, a, () => new Map<Key, T>()),
      b,
      () => judge(a, b),
    );
}

/** A memo of `judge` by equivalence class: a level for the paragraph, one for each text rule, and then the run. */
class JudgedClasses {
  readonly byRun = new Map<number, HitList[]>();
  private readonly inner = new Map<number, JudgedClasses>();

  /** A rule without a class sets nothing that is compared, so it adds no level. */
  under(equivalence: number | undefined): JudgedClasses {
    return equivalence === undefined ? this : entryOf(this.inner, equivalence, () => new JudgedClasses());
  }
}

const sameMatches = (a: readonly RuleMatch[], b: readonly RuleMatch[]): boolean =>
  a.length === b.length &&
  a.every(
    ({ start, end, rule }, index) =>
      start === b[index]?.start && end === b[index].end && rule.key === b[index].rule.key,
  );

/**
 * Goes through one document under two resolutions, and adds each place to the lists that `judge` picks for it.
 * With `equivalence`, one run is judged for all that are like it.
 */
export async function collectHitsOfBoth(
  a: Resolution,
  b: Resolution,
  judge: (a: StackKey, b: StackKey) => HitList[],
  equivalence?: EquivalenceClasses,
): Promise<void> {
  await Promise.all([a.prepareAll(), b.prepareAll()]);
  const { runs } = a.content;
  const hitListsOf = perPair(judge);
  const judgedClasses = new JudgedClasses();

  const byPiece = (paragraph: Paragraph): void => {
    const pieces = a.pieces(paragraph);
    zipPieces(pieces, a === b ? pieces : b.pieces(paragraph), (x, y, offset) => {
      const place: ContentPlace = { type: "text", paragraph, offset };
      for (const hitList of hitListsOf(x.stackKey, y.stackKey)) hitList.add(place, x.run);
    });
  };
  const judgePiece = (run: number, outer: Formatting, rules: readonly TextRule[]): HitList[] =>
    hitListsOf(
      a.stackKey(a.overlay.runFormatting(run, outer), rules),
      b.stackKey(b.overlay.runFormatting(run, outer), rules),
    );
  const byClass = (
    paragraph: Paragraph,
    outer: Formatting,
    matches: readonly RuleMatch[],
    classes: EquivalenceClasses,
  ): void => {
    const ofParagraph = judgedClasses.under(classes.paragraphs.get(outer));
    cutRuns(runs, paragraph, matches, (run, offset, _end, rules) => {
      let known = ofParagraph;
      for (const { key } of rules) known = known.under(classes.rules.get(key));
      const markup = a.overlay.runMarkup(run);
      const runClass = markup === b.overlay.runMarkup(run) ? classes.runs.get(markup) : undefined;
      const judged = (): HitList[] => judgePiece(run, outer, rules);
      const place: ContentPlace = { type: "text", paragraph, offset };
      for (const hitList of runClass === undefined ? judged() : entryOf(known.byRun, runClass, judged))
        hitList.add(place, run);
    });
  };

  await a.each(a.content.paragraphs, (paragraph) => {
    const outer = a.overlay.formatting(paragraph);
    const matches = equivalence && outer === b.overlay.formatting(paragraph) && a.matches(paragraph, outer);
    if (matches && sameMatches(matches, b.matches(paragraph, outer))) byClass(paragraph, outer, matches, equivalence);
    else byPiece(paragraph);
  });
  await a.each(a.content.items, (item) => {
    for (const hitList of hitListsOf(a.stackKeyOf(item), b.stackKeyOf(item)))
      hitList.add({ type: "item", item }, undefined);
  });
}

export function collectHits(resolution: Resolution, judge: (stackKey: StackKey) => HitList[]): Promise<void> {
  return collectHitsOfBoth(resolution, resolution, judge);
}
