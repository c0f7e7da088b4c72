import type { Paragraph } from "../../cascade/content.ts";
import type { Formatting, Markup } from "../../cascade/markup.ts";
import { type Context, leadingCause, type Used, usedFrom } from "../../cascade/used.ts";
import { cutRuns } from "../../document/cut-runs.ts";
import type { ContentPlace } from "../../document/places.ts";
import type { Resolution, StackKey } from "../../document/resolution.ts";
import type { RuleMatch, TextRule } from "../../formats/format.ts";
import type { TextPiece } from "../../formats/used-values.ts";
import { entryOf } from "../../lib/maps.ts";
import { differingFields } from "../compare/dependents.ts";
import type { EquivalenceClasses } from "../compare/equivalence-classes.ts";
import { sameResult } from "../compare/values.ts";
import type { HitList } from "./hit-list.ts";

/** Picks the lists for a piece. With `isAlike`, all its results are known to be equal on both sides. */
export type Judge = (a: StackKey, b: StackKey, isAlike?: boolean) => HitList[];

/** What is known of the pieces whose paragraphs, text rules and runs are of the same classes. */
interface Combination {
  /** The attributes that the cascade gives them differently. */
  differing: string[];
  /** By how their used values differ. */
  verdicts: Map<string, HitList[]>;
}

/** A level for the class of the paragraph, and one for that of each text rule. */
interface Level {
  byRule: Map<number, Level>;
  byRun: Map<number, Combination>;
}

/** The attributes whose used values may differ. */
interface Suspects {
  /** Their values and causes decide the verdict: the edited ones in a what-if, and otherwise all. */
  inDetail: string[];
  /** Of these it only matters whether any differs. */
  others: string[];
}

interface Cut {
  run: number;
  offset: number;
  rules: readonly TextRule[];
  combination: Combination;
}

const newLevel = (): Level => ({ byRule: new Map(), byRun: new Map() });
const causeOf = (used: Used | undefined): string => (used ? leadingCause(used).noun : "");

const sameMatches = (a: readonly RuleMatch[], b: readonly RuleMatch[]): boolean =>
  a.length === b.length &&
  a.every(
    ({ start, end, rule }, index) =>
      start === b[index]?.start && end === b[index].end && rule.key === b[index].rule.key,
  );

/** Judges one piece for all that have its classes, and whose used values differ as its own do. */
export class ClassJudge {
  private readonly a: Resolution;
  private readonly b: Resolution;
  private readonly classes: EquivalenceClasses;
  private readonly judge: Judge;
  private readonly byParagraph = new Map<number | undefined, Level>();
  private readonly suspects = new Map<string, Suspects>();

  constructor(a: Resolution, b: Resolution, classes: EquivalenceClasses, judge: Judge) {
    this.a = a;
    this.b = b;
    this.classes = classes;
    this.judge = judge;
  }

  /** Adds each piece to its lists. False, with nothing added, where the paragraph's own markup or cuts differ. */
  collect(paragraph: Paragraph): boolean {
    const { a, b } = this;
    const outer = a.overlay.formatting(paragraph);
    const cuts = outer === b.overlay.formatting(paragraph) && this.cutsOf(paragraph, outer);
    if (!cuts) return false;
    const ours = this.isAlike(paragraph, cuts) ? undefined : a.textPieces(paragraph);
    const theirs = ours && b.textPieces(paragraph);
    let latest: { run: number; hitLists: HitList[] } | undefined;
    for (let index = 0; index < cuts.length; index += 1) {
      const cut = cuts[index] as Cut;
      const hitLists = this.verdictOn(cut, outer, ours?.[index], theirs?.[index]);
      const { run, offset } = cut;
      // A list takes each run once.
      if (latest?.run === run && latest.hitLists === hitLists) continue;
      latest = { run, hitLists };
      const place: ContentPlace = { type: "text", paragraph, offset };
      for (const hitList of hitLists) hitList.add(place, run);
    }
    return true;
  }

  private verdictOn({ run, rules, combination }: Cut, outer: Formatting, x?: TextPiece, y?: TextPiece): HitList[] {
    const difference = x && y ? this.usedDifference(combination, x, y) : "";
    const known = combination.verdicts.get(difference);
    if (known) return known;
    const { a, b } = this;
    const formatting = a.overlay.runFormatting(run, outer);
    const isAlike = difference === "" && combination.differing.length === 0;
    const hitLists = this.judge(
      a.stackKey(formatting, rules, x?.context),
      b.stackKey(formatting, rules, y?.context),
      isAlike,
    );
    combination.verdicts.set(difference, hitLists);
    return hitLists;
  }

  private cutsOf(paragraph: Paragraph, outer: Formatting): Cut[] | undefined {
    const { a, b, classes } = this;
    const matches = a.matches(paragraph, outer);
    if (!sameMatches(matches, b.matches(paragraph, outer))) return undefined;
    const top = entryOf(this.byParagraph, classes.paragraphs.get(outer), newLevel);
    const cuts: Cut[] = [];
    let isWhole = true;
    cutRuns(a.content.runs, paragraph, matches, (run, offset, _end, rules) => {
      const markup = a.overlay.runMarkup(run);
      const runClass = markup === b.overlay.runMarkup(run) ? classes.runs.get(markup) : undefined;
      if (runClass === undefined) {
        isWhole = false;
        return;
      }
      let level = top;
      for (const { key } of rules) {
        const ruleClass = classes.rules.get(key);
        // A rule without a class sets nothing that is compared.
        if (ruleClass !== undefined) level = entryOf(level.byRule, ruleClass, newLevel);
      }
      let combination = level.byRun.get(runClass);
      if (!combination) {
        combination = this.combinationOf(markup, rules, outer);
        level.byRun.set(runClass, combination);
      }
      cuts.push({ run, offset, rules, combination });
    });
    return isWhole ? cuts : undefined;
  }

  private combinationOf(markup: Markup, rules: readonly TextRule[], outer: Formatting): Combination {
    const [ours, theirs] = [this.a.declaredIn(markup, rules, outer), this.b.declaredIn(markup, rules, outer)];
    const differing = this.classes.compared.filter((name) => ours(name) !== theirs(name));
    return { differing, verdicts: new Map() };
  }

  /** Then no used value can differ. That holds for most of a book, and spares working out its contexts. */
  private isAlike(paragraph: Paragraph, cuts: Cut[]): boolean {
    if (cuts.some(({ combination }) => combination.differing.length > 0)) return false;
    const surroundings = this.a.cascade.used?.surroundingsOf?.(paragraph);
    return surroundings !== undefined && surroundings === this.b.cascade.used?.surroundingsOf?.(paragraph);
  }

  /** Describes each used value that differs, or that hides a difference. It builds no stack. */
  private usedDifference(combination: Combination, x: TextPiece, y: TextPiece): string {
    const { differing } = combination;
    if (differing.length === 0 && x.context?.key === y.context?.key) return "";
    const { a, b } = this;
    const { inDetail, others } = this.suspectsOf(differing, x.context, y.context);
    let description = "";
    let differs = false;
    for (const name of inDetail) {
      const [ours, theirs] = [usedIn(a, x, name), usedIn(b, y, name)];
      const [here, there] = [ours?.value ?? x.declared(name), theirs?.value ?? y.declared(name)];
      if (here !== there || differing.includes(name))
        description += `${name}\0${here}\0${there}\0${causeOf(ours)}\0${causeOf(theirs)}\0`;
      differs ||= !sameResult(a.vocabulary, name, here, there);
    }
    const isDifferent = (name: string): boolean =>
      !sameResult(
        a.vocabulary,
        name,
        usedIn(a, x, name)?.value ?? x.declared(name),
        usedIn(b, y, name)?.value ?? y.declared(name),
      );
    return !differs && others.some(isDifferent) ? `${description}another differs` : description;
  }

  private suspectsOf(differing: string[], x: Context | undefined, y: Context | undefined): Suspects {
    const fields = differingFields(x, y);
    return entryOf(this.suspects, `${differing}\0${fields}`, () => {
      const { comparison, declared, edited } = this.classes;
      const steps = this.a.cascade.used?.steps;
      const { has } = comparison.dependentsOf(differing, fields);
      const all = [...declared, ...(steps?.unset ?? [])].filter((name) => has(name) && steps?.changing(name).length);
      // An edit of one region of a style has the region before its attribute's name.
      const isInDetail = (name: string): boolean => edited?.some((each) => each.endsWith(name)) ?? true;
      return { inDetail: all.filter(isInDetail), others: all.filter((name) => !isInDetail(name)) };
    });
  }
}

function usedIn({ cascade: { used } }: Resolution, { context, declared }: TextPiece, name: string): Used | undefined {
  return used && usedFrom({ steps: used.steps, role: "run", context }, name, declared);
}
