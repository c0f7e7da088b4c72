import type { Formatting, Markup } from "../cascade/markup.ts";
import { type Layer, type Stack, strongestIn } from "../cascade/stack.ts";
import type { Layering, TextRule } from "../formats/format.ts";
import { entryOf, memoised } from "../lib/maps.ts";
import { NO_RULES } from "./cut-runs.ts";

/** Some of a stack's layers, with the strongest active value that they have for each attribute. */
export interface StackPart extends Stack {
  strongest(name: string): string | undefined;
}

type StackOf = (formatting: Formatting, rules: readonly TextRule[]) => Stack;

function partOf(stack: Stack): StackPart {
  const { layers } = stack;
  return { ...stack, strongest: memoised((name: string) => strongestIn(layers, name)) };
}

/**
 * The one place outside the formats that knows the order of a run's layers: its own, its text rules', and those
 * that it shares with its paragraph. A book has few parts and very many combinations, so shortcuts work on parts.
 */
export class StackParts {
  readonly layering: Layering;
  private readonly stackOf: StackOf;
  private readonly plain: Markup;
  private readonly byRule = new Map<string, StackPart>();

  /** Defaults come last, so they count as shared. */
  readonly own = memoised((markup: Markup): StackPart => {
    const { layers } = this.stackOf({ markup, outer: undefined }, NO_RULES);
    return partOf({ layers: layers.filter(({ kind }) => kind !== "default") });
  });

  /** The whole stack of plain text in the paragraph. */
  readonly shared = memoised(
    (paragraph: Formatting): StackPart => partOf(this.stackOf({ markup: this.plain, outer: paragraph }, NO_RULES)),
  );

  /** `plain` is the markup of a run that says nothing. */
  constructor(stackOf: StackOf, layering: Layering, plain: Markup) {
    this.stackOf = stackOf;
    this.layering = layering;
    this.plain = plain;
  }

  /** Whether targets with this markup have such parts. A shortcut must take the whole stack of any other. */
  covers(markup: Markup): boolean {
    return markup.role === this.plain.role;
  }

  ofRule(rule: TextRule, paragraph: Formatting): StackPart {
    return entryOf(this.byRule, rule.key, () => {
      const { layers } = this.stackOf({ markup: this.plain, outer: paragraph }, [rule]);
      return partOf({ layers: layers.filter(({ kind }) => kind === "rule") });
    });
  }

  /** The layers that a stack has besides the shared ones; undefined if it lacks one of those. */
  beyondShared({ layers }: Stack, paragraph: Formatting): Layer[] | undefined {
    const shared = this.shared(paragraph).layers;
    if (!shared.every((layer) => layers.includes(layer))) return undefined;
    return layers.filter((layer) => !shared.includes(layer));
  }

  /** A run's parts, the strongest first. The first value in them is the result, unless the format `combines`. */
  of(markup: Markup, rules: readonly TextRule[], paragraph: Formatting): StackPart[] {
    const parts = [this.own(markup)];
    for (const rule of rules) parts.push(this.ofRule(rule, paragraph));
    parts.push(this.shared(paragraph));
    return parts;
  }
}
