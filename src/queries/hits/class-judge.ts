import type { Paragraph } from "../../cascade/content.ts";
import type { Formatting, Markup } from "../../cascade/markup.ts";
import { type Context, leadingCause, type Used, usedFrom } from "../../cascade/used.ts";
import { cutRuns } from "../../document/cut-runs.ts";
import type { ContentPlace } from "../../document/places.ts";
import type { Resolution, StackKey } from "../../document/resolution.ts";
import type { RuleMatches, TextRule } from "../../formats/format.ts";
import type { TextPiece } from "../../formats/used-values.ts";
import { entryOf } from "../../lib/maps.ts";
import { differingFields } from "../compare/dependents.ts";
import type { EquivalenceClasses, PartClass } from "../compare/equivalence-classes.ts";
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

/** A level for the class of the run, one for that of each text rule, and one for that of the paragraph. */
interface Level {
  below: Map<PartClass | undefined, Level> | undefined;
  combination: Combination | undefined;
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

const newLevel = (): Level => ({ below: undefined, combination: undefined });

function levelBelow(level: Level, partClass: PartClass | undefined): Level {
  level.below ??= new Map();
  return entryOf(level.below, partClass, newLevel);
}

const causeOf = (used: Used | undefined): string => (used ? leadingCause(used).noun : "");

const sameOffsets = (a: readonly number[], b: readonly number[]): boolean =>
  a === b || (a.length === b.length && a.every((offset, index) => offset === b[index]));

const sameMatches = (a: readonly RuleMatches[], b: readonly RuleMatches[]): boolean =>
  a.length === b.length &&
  a.every(({ rule, offsets }, index) => rule.key === b[index]?.rule.key && sameOffsets(offsets, b[index].offsets));

/** Judges one piece for all that have its classes, and whose used values differ as its own do. */
export class ClassJudge {
  private readonly a: Resolution;
  private readonly b: Resolution;
  private readonly classes: EquivalenceClasses;
  private readonly judge: Judge;
  private readonly top = newLevel();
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
    const matches = a.matches(paragraph);
    if (!sameMatches(matches, b.matches(paragraph))) return undefined;
    const paragraphClass = classes.paragraphs.get(outer);
    const cuts: Cut[] = [];
    let isWhole = true;
    cutRuns(a.content.runs, paragraph, matches, (run, offset, _end, rules) => {
      const markup = a.overlay.runMarkup(run);
      const runClass = markup === b.overlay.runMarkup(run) ? classes.runs.get(markup) : undefined;
      if (runClass === undefined) {
        isWhole = false;
        return;
      }
      const level = this.levelOf(runClass, rules, paragraphClass);
      level.combination ??= this.combinationOf(markup, rules, outer);
      cuts.push({ run, offset, rules, combination: level.combination });
    });
    return isWhole ? cuts : undefined;
  }

  private levelOf(runClass: PartClass, rules: readonly TextRule[], paragraphClass: PartClass | undefined): Level {
    let level = levelBelow(this.top, runClass);
    let isDecided = runClass.decidesAll;
    for (const { key } of rules) {
      const own = this.classes.rules.get(key);
      const ruleClass = isDecided ? own?.beaten : own;
      // Such a rule has no say in anything that is compared.
      if (!ruleClass) continue;
      level = levelBelow(level, ruleClass);
      isDecided ||= ruleClass.decidesAll;
    }
    return levelBelow(level, isDecided ? paragraphClass?.beaten : paragraphClass);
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
