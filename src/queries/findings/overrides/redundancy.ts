import type { Paragraph } from "../../../cascade/content.ts";
import type { Formatting, Local, Markup } from "../../../cascade/markup.ts";
import { fold, type Row, resultOf, type Stack } from "../../../cascade/stack.ts";
import { cutRuns } from "../../../document/cut-runs.ts";
import type { Resolution, StackKey } from "../../../document/resolution.ts";
import type { StackParts } from "../../../document/stack-parts.ts";
import type { TextRule } from "../../../formats/format.ts";
import { entryOf } from "../../../lib/maps.ts";
import { sameResult } from "../../compare/values.ts";
import { overridesOf, textOverridesOf } from "../../usage/overrides.ts";

const NONE: readonly never[] = [];

const valueBeneath = ({ declarations }: Row): string | undefined =>
  declarations.find(({ state }) => state === "overridden")?.value;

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
      ? this.repeatingAValue(quick, markup, outer, NONE)
      : textOverridesOf(this.resolution, markup, outer);
    if (suspects.length === 0 || (quick && !suspects.some((name) => quick.layering.combines?.(name)))) return suspects;
    const known = entryOf(this.byParagraph, outer, () => new Map<Markup, readonly string[]>());
    return entryOf(known, markup, () => this.among(suspects, { markup, outer }, NONE));
  }

  /** Where a GREP style matches part of the run, an override may be all that hides it. `rules` are the paragraph's. */
  inRuledRun(paragraph: Paragraph, run: number, rules: readonly TextRule[]): readonly string[] {
    const { resolution } = this;
    const { overlay, parts } = resolution;
    const [markup, outer] = [overlay.runMarkup(run), overlay.formatting(paragraph)];
    if (parts?.covers(markup) && this.repeatingAValue(parts, markup, outer, rules).length === 0) return NONE;
    const formatting = overlay.runFormatting(run, outer);
    let names: readonly string[] | undefined;
    for (const matched of this.rulesByRun(paragraph).get(run) ?? NONE) {
      const inPiece = this.in(resolution.stackKey(formatting, matched));
      names = names?.filter((name) => inPiece.includes(name)) ?? inPiece;
      if (names.length === 0) break;
    }
    return names ?? NONE;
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
  private repeatingAValue(parts: StackParts, markup: Markup, outer: Formatting, rules: readonly TextRule[]): string[] {
    const { content, vocabulary } = this.resolution;
    const { overrides, cleared } = this.byLocal.get(markup.local) ?? this.overridesOfRun(parts, markup, outer);
    const styled = parts.own(content.markups.styled(cleared, markup.style));
    const suspects: string[] = [];
    for (const { name, value } of overrides) {
      const repeats = (other: string | undefined): boolean => sameResult(vocabulary, name, value, other);
      const fromStyle = styled.strongest(name);
      const isSuspect =
        fromStyle === undefined
          ? repeats(parts.shared(outer).strongest(name)) ||
            rules.some((rule) => repeats(parts.ofRule(rule, outer).strongest(name)))
          : repeats(fromStyle);
      if (isSuspect) suspects.push(name);
    }
    return suspects;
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
