import type { Paragraph } from "../../cascade/content.ts";
import type { Formatting } from "../../cascade/markup.ts";
import { declaredOf } from "../../cascade/stack.ts";
import { type Context, leadingCause, type Used, usedFrom } from "../../cascade/used.ts";
import { cutRuns } from "../../document/cut-runs.ts";
import type { ContentPlace } from "../../document/places.ts";
import type { Resolution, StackKey } from "../../document/resolution.ts";
import type { RuleMatch, TextRule } from "../../formats/format.ts";
import type { TextPiece } from "../../formats/used-values.ts";
import { entryOf } from "../../lib/maps.ts";
import { differingFields } from "../compare/dependents.ts";
import type { EquivalenceClasses } from "../compare/equivalence-classes.ts";
import type { HitList } from "./hit-list.ts";

/** What is known of the pieces whose paragraphs, text rules and runs are of the same classes. */
interface Combination {
  /** The attributes that the cascade gives them differently. */
  differing: string[];
  /** Those with a used value that may then differ, by the fields in which the contexts do. */
  suspects: Map<string, string[]>;
  /** By how their used values differ. */
  verdicts: Map<string, HitList[]>;
}

/** A level for the class of the paragraph, and one for that of each text rule. */
interface Level {
  byRule: Map<number | undefined, Level>;
  byRun: Map<number, Combination>;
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
  private readonly judge: (a: StackKey, b: StackKey) => HitList[];
  private readonly byParagraph = new Map<number | undefined, Level>();

  constructor(a: Resolution, b: Resolution, classes: EquivalenceClasses, judge: ClassJudge["judge"]) {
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
    const [ours, theirs] = this.isAlike(paragraph, cuts) ? [] : [a.textPieces(paragraph), b.textPieces(paragraph)];
    for (let index = 0; index < cuts.length; index += 1) {
      const { run, offset, rules, combination } = cuts[index] as Cut;
      const [x, y] = [ours?.[index], theirs?.[index]];
      const difference = x && y ? this.usedDifference(combination, x, y) : "";
      let hitLists = combination.verdicts.get(difference);
      if (!hitLists) {
        const formatting = a.overlay.runFormatting(run, outer);
        hitLists = this.judge(a.stackKey(formatting, rules, x?.context), b.stackKey(formatting, rules, y?.context));
        combination.verdicts.set(difference, hitLists);
      }
      const place: ContentPlace = { type: "text", paragraph, offset };
      for (const hitList of hitLists) hitList.add(place, run);
    }
    return true;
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
      // A rule without a class sets nothing that is compared.
      for (const { key } of rules)
        if (classes.rules.has(key)) level = entryOf(level.byRule, classes.rules.get(key), newLevel);
      let combination = level.byRun.get(runClass);
      if (!combination) {
        combination = this.combinationOf(a.overlay.runFormatting(run, outer), rules);
        level.byRun.set(runClass, combination);
      }
      cuts.push({ run, offset, rules, combination });
    });
    return isWhole ? cuts : undefined;
  }

  private combinationOf(formatting: Formatting, rules: readonly TextRule[]): Combination {
    const { a, b } = this;
    const [ours, theirs] = [a.stack(a.stackKey(formatting, rules)), b.stack(b.stackKey(formatting, rules))];
    const differing = this.classes.compared.filter((name) => declaredOf(ours, name) !== declaredOf(theirs, name));
    return { differing, suspects: new Map(), verdicts: new Map() };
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
    let description = "";
    for (const name of this.suspectsOf(combination, x.context, y.context)) {
      const [ours, theirs] = [usedIn(this.a, x, name), usedIn(this.b, y, name)];
      const [here, there] = [ours?.value ?? x.declared(name), theirs?.value ?? y.declared(name)];
      if (here !== there || differing.includes(name))
        description += `${name}\0${here}\0${there}\0${causeOf(ours)}\0${causeOf(theirs)}\0`;
    }
    return description;
  }

  private suspectsOf({ differing, suspects }: Combination, x: Context | undefined, y: Context | undefined): string[] {
    const fields = differingFields(x, y);
    return entryOf(suspects, fields.join(), () => {
      const { comparison, declared } = this.classes;
      const steps = this.a.cascade.used?.steps;
      const { has } = comparison.dependentsOf(differing, fields);
      return [...declared, ...(steps?.unset ?? [])].filter((name) => has(name) && steps?.changing(name).length);
    });
  }
}

function usedIn({ cascade: { used } }: Resolution, { context, declared }: TextPiece, name: string): Used | undefined {
  return used && usedFrom({ steps: used.steps, role: "run", context }, name, declared);
}
