import { findSetter } from "../../../cascade/chain.ts";
import type { Paragraph } from "../../../cascade/content.ts";
import type { Formatting, Local, Markup } from "../../../cascade/markup.ts";
import { type Declaration, fold, type Layer, type Row, resultOf, type Stack } from "../../../cascade/stack.ts";
import { cutRuns } from "../../../document/cut-runs.ts";
import type { Resolution, StackKey } from "../../../document/resolution.ts";
import type { StackPart, StackParts } from "../../../document/stack-parts.ts";
import type { TextRule } from "../../../formats/format.ts";
import { entryOf, memoised } from "../../../lib/maps.ts";
import { sameResult } from "../../compare/values.ts";
import { overridesOf, textOverridesOf } from "../../usage/overrides.ts";

const NONE: readonly never[] = [];

/** Undefined where a line style may lie between. */
function valueBeneath({ declarations, winner }: Row): string | undefined {
  const beneath = declarations
    .slice(declarations.indexOf(winner as Declaration) + 1)
    .find(({ state, layer }) => state === "overridden" || layer.mayApply);
  return beneath?.layer.mayApply ? undefined : beneath?.value;
}

/** What lies beneath the runs of a paragraph. */
interface Beneath {
  shared: StackPart;
  /** Those of line styles, which may give other values. */
  doubtful: Layer[];
  ofRules: StackPart[];
}

function sureValue({ shared, doubtful }: Beneath, name: string): string | undefined {
  for (const { chain } of doubtful) if (findSetter(chain, name)) return undefined;
  return shared.strongest(name);
}

/** What a run sets by hand, and what is left of its markup without that. */
interface RunOverrides {
  overrides: { name: string; value: string | undefined }[];
  cleared: Local;
}

/** Finds the overrides that could be cleared with no visible change. */
export class Redundancy {
  private readonly resolution: Resolution;
  private readonly byStackKey = new Map<StackKey, readonly string[]>();
  private readonly byParagraph = new Map<Formatting, Map<Markup, readonly string[]>>();
  private readonly byLocal = new Map<Local, RunOverrides>();
  private latestCut: { paragraph: Paragraph; rulesByRun: Map<number, (readonly TextRule[])[]> } | undefined;
  private readonly cleared = new Map<Markup, Map<string, Markup>>();

  private readonly byRuleStyle = new Map<string | undefined, StackPart>();

  private readonly beneathRuns = memoised((outer: Formatting): Beneath => {
    const shared = (this.resolution.parts as StackParts).shared(outer);
    const ofRules = this.resolution.textRules(outer).map((rule) => this.ofRule(rule, outer));
    return { shared, doubtful: shared.layers.filter(({ mayApply }) => mayApply), ofRules };
  });

  constructor(resolution: Resolution) {
    this.resolution = resolution;
  }

  in(stackKey: StackKey): readonly string[] {
    const overrides = overridesOf(this.resolution, stackKey);
    if (overrides.length === 0) return overrides;
    return entryOf(this.byStackKey, stackKey, () => this.among(overrides, stackKey.formatting, stackKey.rules));
  }

  /** For a run that no text rule reaches. Most overrides do change something, and that shows without a stack. */
  inRun(markup: Markup, outer: Formatting): readonly string[] {
    const { parts } = this.resolution;
    const quick = parts?.covers(markup) ? parts : undefined;
    const suspects = quick
      ? this.repeatingAValue(quick, markup, outer)
      : textOverridesOf(this.resolution, markup, outer);
    if (suspects.length === 0 || (quick && !suspects.some((name) => quick.layering.combines?.(name)))) return suspects;
    const known = entryOf(this.byParagraph, outer, () => new Map<Markup, readonly string[]>());
    return entryOf(known, markup, () => this.among(suspects, { markup, outer }, NONE));
  }

  /** Where a GREP style matches part of the run, an override may be all that hides it. */
  inRuledRun(paragraph: Paragraph, run: number): readonly string[] {
    const { resolution } = this;
    const { overlay, parts } = resolution;
    const [markup, outer] = [overlay.runMarkup(run), overlay.formatting(paragraph)];
    if (parts?.covers(markup)) {
      const suspects = this.repeatingAValue(parts, markup, outer);
      if (!suspects.some((name) => parts.layering.combines?.(name)))
        return suspects.filter((name) => this.isIdleInEachPiece(parts, paragraph, run, name));
    }
    const formatting = overlay.runFormatting(run, outer);
    let names: readonly string[] | undefined;
    for (const matched of this.rulesByRun(paragraph).get(run) ?? NONE) {
      const inPiece = this.in(resolution.stackKey(formatting, matched));
      names = names?.filter((name) => inPiece.includes(name)) ?? inPiece;
      if (names.length === 0) break;
    }
    return names ?? NONE;
  }

  private isIdleInEachPiece(parts: StackParts, paragraph: Paragraph, run: number, name: string): boolean {
    const { content, overlay, vocabulary } = this.resolution;
    const [markup, outer] = [overlay.runMarkup(run), overlay.formatting(paragraph)];
    const cleared = content.markups.styled((this.byLocal.get(markup.local) as RunOverrides).cleared, markup.style);
    // The run's own style beats every rule.
    if (parts.own(cleared).strongest(name) !== undefined) return true;
    const value = parts.own(markup).strongest(name);
    return (this.rulesByRun(paragraph).get(run) ?? NONE).every((matched) => {
      let beneath: string | undefined;
      for (const rule of matched) beneath ??= this.ofRule(rule, outer).strongest(name);
      return sameResult(vocabulary, name, value, beneath ?? sureValue(this.beneathRuns(outer), name));
    });
  }

  /** Rules that apply one style give the same values, whatever their layers are called. */
  private ofRule(rule: TextRule, outer: Formatting): StackPart {
    return entryOf(this.byRuleStyle, rule.style, () => (this.resolution.parts as StackParts).ofRule(rule, outer));
  }

  /** The rules that match each piece of each run. */
  private rulesByRun(paragraph: Paragraph): Map<number, (readonly TextRule[])[]> {
    if (this.latestCut?.paragraph === paragraph) return this.latestCut.rulesByRun;
    const rulesByRun = new Map<number, (readonly TextRule[])[]>();
    cutRuns(this.resolution.content.runs, paragraph, this.resolution.matches(paragraph), (run, _start, _end, rules) => {
      entryOf(rulesByRun, run, () => []).push(rules);
    });
    this.latestCut = { paragraph, rulesByRun };
    return rulesByRun;
  }

  /** The overrides whose value the styles give too, or any one of the rules would. */
  private repeatingAValue(parts: StackParts, markup: Markup, outer: Formatting): readonly string[] {
    const { content, vocabulary } = this.resolution;
    const { overrides, cleared } = this.byLocal.get(markup.local) ?? this.overridesOfRun(parts, markup, outer);
    const styled = parts.own(content.markups.styled(cleared, markup.style));
    let suspects: string[] | undefined;
    for (const { name, value } of overrides) {
      const fromStyle = styled.strongest(name);
      const repeats =
        fromStyle === undefined
          ? this.isGivenBeneath(outer, name, value)
          : sameResult(vocabulary, name, value, fromStyle);
      if (!repeats) continue;
      suspects ??= [];
      suspects.push(name);
    }
    return suspects ?? NONE;
  }

  private isGivenBeneath(outer: Formatting, name: string, value: string | undefined): boolean {
    const { vocabulary } = this.resolution;
    const beneath = this.beneathRuns(outer);
    if (sameResult(vocabulary, name, value, sureValue(beneath, name))) return true;
    for (const part of beneath.ofRules) if (sameResult(vocabulary, name, value, part.strongest(name))) return true;
    return false;
  }

  private overridesOfRun(parts: StackParts, markup: Markup, outer: Formatting): RunOverrides {
    const { resolution } = this;
    const { role, mark, traits } = markup;
    const found = {
      overrides: textOverridesOf(resolution, markup, outer).map((name) => ({
        name,
        value: parts.own(markup).strongest(name),
      })),
      cleared: resolution.content.markups.local({ role, mark, traits }),
    };
    this.byLocal.set(markup.local, found);
    return found;
  }

  private among(names: readonly string[], formatting: Formatting, rules: readonly TextRule[]): readonly string[] {
    if (names.length === 0) return NONE;
    const stack = this.resolution.cascade.stack(formatting, rules);
    return names.filter((name) => this.isRedundant(stack, formatting, rules, name));
  }

  private isRedundant(stack: Stack, { markup, outer }: Formatting, rules: readonly TextRule[], name: string): boolean {
    const { vocabulary, cascade } = this.resolution;
    const row = fold(stack, name);
    const beneath = valueBeneath(row);
    if (beneath === undefined || !sameResult(vocabulary, name, row.winner?.value, beneath)) return false;
    // Equal values are not enough: clearing a toggle, or one part of a border, can change the result.
    const without = resultOf(cascade.stack({ markup: this.without(markup, name), outer }, rules), name);
    return sameResult(vocabulary, name, row.computed ?? row.value, without);
  }

  private without(markup: Markup, name: string): Markup {
    const known = entryOf(this.cleared, markup, () => new Map<string, Markup>());
    return entryOf(known, name, () => {
      const values = new Map(markup.values);
      values.delete(name);
      return this.resolution.content.markups.intern({ ...markup, values });
    });
  }
}
