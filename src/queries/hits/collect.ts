import type { Paragraph } from "../../cascade/content.ts";
import type { Formatting } from "../../cascade/markup.ts";
import { cutRuns } from "../../document/cut-runs.ts";
import type { ContentPlace } from "../../document/places.ts";
import type { Piece, Resolution, Situation } from "../../document/resolution.ts";
import type { RuleMatch, TextRule } from "../../formats/format.ts";
import { entryOf } from "../../lib/maps.ts";
import type { Likeness } from "../compare/equivalence-classes.ts";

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

/** Memoises a judgement on a pair of situations or stacks. */
export function perPair<Key, T>(judge: (a: Key, b: Key) => T): (a: Key, b: Key) => T {
  const known = new Map<Key, Map<Key, T>>();
  return (a, b) =>
    entryOf(
      entryOf(known, a, () => new Map<Key, T>()),
      b,
      () => judge(a, b),
    );
}

/** What has been judged so far: under a paragraph's class, then under each of its text rules', by the run's. */
class Verdicts {
  readonly byRun = new Map<number, Tally[]>();
  private readonly inner = new Map<number, Verdicts>();

  /** What has no class has no say. */
  under(likeness: number | undefined): Verdicts {
    return likeness === undefined ? this : entryOf(this.inner, likeness, () => new Verdicts());
  }
}

const sameMatches = (a: readonly RuleMatch[], b: readonly RuleMatch[]): boolean =>
  a.length === b.length &&
  a.every(
    ({ start, end, rule }, index) =>
      start === b[index]?.start && end === b[index].end && rule.key === b[index].rule.key,
  );

/**
 * Goes through one document under two resolutions, and adds each place to the tallies that `judge` picks for it.
 * With a `likeness`, one run is judged for all that are like it.
 */
export async function tallyPairs(
  a: Resolution,
  b: Resolution,
  judge: (a: Situation, b: Situation) => Tally[],
  likeness?: Likeness,
): Promise<void> {
  await Promise.all([a.prepareAll(), b.prepareAll()]);
  const { runs } = a.content;
  const talliesOf = perPair(judge);
  const verdicts = new Verdicts();

  const byPiece = (paragraph: Paragraph): void => {
    const pieces = a.pieces(paragraph);
    zipPieces(pieces, a === b ? pieces : b.pieces(paragraph), (x, y, offset) => {
      const place: ContentPlace = { type: "text", paragraph, offset };
      for (const tally of talliesOf(x.situation, y.situation)) tally.add(place, x.run);
    });
  };
  const judgePiece = (run: number, outer: Formatting, rules: readonly TextRule[]): Tally[] =>
    talliesOf(
      a.situation(a.overlay.runFormatting(run, outer), rules),
      b.situation(b.overlay.runFormatting(run, outer), rules),
    );
  const byClass = (paragraph: Paragraph, outer: Formatting, matches: readonly RuleMatch[], classes: Likeness): void => {
    const ofParagraph = verdicts.under(classes.paragraphs.get(outer));
    cutRuns(runs, paragraph, matches, (run, offset, _end, rules) => {
      let known = ofParagraph;
      for (const { key } of rules) known = known.under(classes.rules.get(key));
      const markup = a.overlay.runMarkup(run);
      const runClass = markup === b.overlay.runMarkup(run) ? classes.runs.get(markup) : undefined;
      const judged = (): Tally[] => judgePiece(run, outer, rules);
      const place: ContentPlace = { type: "text", paragraph, offset };
      for (const tally of runClass === undefined ? judged() : entryOf(known.byRun, runClass, judged))
        tally.add(place, run);
    });
  };

  await a.each(a.content.paragraphs, (paragraph) => {
    const outer = a.overlay.formatting(paragraph);
    const matches = likeness && outer === b.overlay.formatting(paragraph) && a.matches(paragraph, outer);
    if (matches && sameMatches(matches, b.matches(paragraph, outer))) byClass(paragraph, outer, matches, likeness);
    else byPiece(paragraph);
  });
  await a.each(a.content.items, (item) => {
    for (const tally of talliesOf(a.situationOf(item), b.situationOf(item)))
      tally.add({ type: "item", item }, undefined);
  });
}

export function tallySituations(resolution: Resolution, judge: (situation: Situation) => Tally[]): Promise<void> {
  return tallyPairs(resolution, resolution, judge);
}
