import { entryOf } from "../../cascade/group.ts";
import type { Formatting, Markup } from "../../cascade/markup.ts";
import { fold, type Row, resultOf, type Stack } from "../../cascade/stack.ts";
import type { TextRule } from "../../formats/format.ts";
import { sameResult } from "../differences.ts";
import { overridesOf, textOverridesOf } from "../overrides.ts";
import type { Resolution, Situation } from "../resolution.ts";

const NONE: readonly never[] = [];

const valueBeneath = ({ declarations }: Row): string | undefined =>
  declarations.find(({ state }) => state === "overridden")?.value;

/** An override of a run, with what the run's own style has beneath it. */
interface RunOverride {
  name: string;
  value: string | undefined;
  beneath: string | undefined;
}

/** Finds the overrides that could be cleared with no visible change. */
export class Redundancy {
  private readonly resolution: Resolution;
  private readonly bySituation = new Map<Situation, readonly string[]>();
  private readonly byParagraph = new Map<Formatting, Map<Markup, readonly string[]>>();
  private readonly paragraphValues = new Map<Formatting, Map<string, string | undefined>>();
  private readonly runOverrides = new Map<Markup, RunOverride[]>();
  private readonly cleared = new Map<Markup, Map<string, Markup>>();

  constructor(resolution: Resolution) {
    this.resolution = resolution;
  }

  in(situation: Situation): readonly string[] {
    const overrides = overridesOf(this.resolution, situation);
    if (overrides.length === 0) return overrides;
    return entryOf(this.bySituation, situation, () => this.among(overrides, situation.formatting, situation.rules));
  }

  /** For a run that no text rule reaches. Most overrides do change something, and that shows without a stack. */
  inRun(markup: Markup, outer: Formatting): readonly string[] {
    const known = entryOf(this.byParagraph, outer, () => new Map<Markup, readonly string[]>());
    return entryOf(known, markup, () => {
      const overrides = textOverridesOf(this.resolution, markup, outer);
      const { layering } = this.resolution.cascade;
      const suspects = layering ? this.repeatingAValue(markup, overrides, outer) : overrides;
      const certain = layering && !suspects.some((name) => layering.combines?.(name));
      return certain ? suspects : this.among(suspects, { markup, outer }, NONE);
    });
  }

  private repeatingAValue(markup: Markup, overrides: readonly string[], outer: Formatting): string[] {
    const { cascade, vocabulary } = this.resolution;
    const own = entryOf(this.runOverrides, markup, () => {
      const { layers } = cascade.stack({ markup, outer: undefined }, NONE);
      const beforeParagraph = { layers: layers.filter(({ tone }) => tone !== "default") };
      return overrides.map((name) => {
        const row = fold(beforeParagraph, name);
        return { name, value: row.value, beneath: valueBeneath(row) };
      });
    });
    const suspects: string[] = [];
    for (const { name, value, beneath } of own)
      if (sameResult(vocabulary, name, value, beneath ?? this.paragraphValue(outer, name))) suspects.push(name);
    return suspects;
  }

  private paragraphValue(outer: Formatting, name: string): string | undefined {
    const { resolution } = this;
    const values = entryOf(this.paragraphValues, outer, () => new Map<string, string | undefined>());
    return entryOf(
      values,
      name,
      () => fold({ layers: resolution.stack(resolution.situation(outer)).layers }, name).value,
    );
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
