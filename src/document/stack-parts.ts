import { type Formatting, type Markup, perMarkup } from "../cascade/markup.ts";
import { type Layer, type Stack, strongestIn } from "../cascade/stack.ts";
import type { Layering, TextRule } from "../formats/format.ts";
import { entryOf, memoised } from "../lib/maps.ts";
import { NO_RULES } from "./cut-runs.ts";

/** Some of a stack's layers, with the strongest active value that they have for each attribute. */
export interface StackPart extends Stack {
  strongest(name: string): string | undefined;
}

class Part implements StackPart {
  readonly layers: Layer[];
  /** By the number of the attribute; null where it has none. */
  private readonly values: (string | null | undefined)[] = [];
  private readonly numberOf: (name: string) => number;

  constructor(layers: Layer[], numberOf: (name: string) => number) {
    this.layers = layers;
    this.numberOf = numberOf;
  }

  strongest(name: string): string | undefined {
    const number = this.numberOf(name);
    let value = this.values[number];
    if (value === undefined) {
      value = strongestIn(this.layers, name) ?? null;
      this.values[number] = value;
    }
    return value ?? undefined;
  }
}

type StackOf = (formatting: Formatting, rules: readonly TextRule[]) => Stack;

/**
 * The one place outside the formats that knows the order of a run's layers: its own, its text rules', and those
 * that it shares with its paragraph. A book has few parts and very many combinations, so shortcuts work on parts.
 */
export class StackParts {
  readonly layering: Layering;
  private readonly stackOf: StackOf;
  private readonly plain: Markup;
  private readonly byRule = new Map<string, StackPart>();
  private readonly numbers = new Map<string, number>();
  private readonly numberOf = (name: string): number =>
    this.numbers.get(name) ?? entryOf(this.numbers, name, () => this.numbers.size);

  /** Defaults come last, so they count as shared. */
  readonly own = perMarkup((markup) => {
    const { layers } = this.stackOf({ markup, outer: undefined }, NO_RULES);
    return this.partOf(layers.filter(({ kind }) => kind !== "default"));
  });

  /** The whole stack of plain text in the paragraph. */
  readonly shared = memoised((paragraph: Formatting) => {
    const stack = this.stackOf({ markup: this.plain, outer: paragraph }, NO_RULES);
    return Object.assign(this.partOf(stack.layers), stack);
  });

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
    let part = this.byRule.get(rule.key);
    if (!part) {
      const { layers } = this.stackOf({ markup: this.plain, outer: paragraph }, [rule]);
      part = this.partOf(layers.filter(({ kind }) => kind === "rule"));
      this.byRule.set(rule.key, part);
    }
    return part;
  }

  /** The layers that a stack has besides the shared ones; undefined if it lacks one of those. */
  beyondShared({ layers }: Stack, paragraph: Formatting): Layer[] | undefined {
    const shared = this.shared(paragraph).layers;
    if (!shared.every((layer) => layers.includes(layer))) return undefined;
    return layers.filter((layer) => !shared.includes(layer));
  }

  /** The strongest active value in a run's parts. It is the result, unless the format `combines`. */
  strongest(name: string, markup: Markup, rules: readonly TextRule[], paragraph: Formatting): string | undefined {
    let value = this.own(markup).strongest(name);
    for (let index = 0; value === undefined && index < rules.length; index += 1)
      value = this.ofRule(rules[index] as TextRule, paragraph).strongest(name);
    return value ?? this.shared(paragraph).strongest(name);
  }

  private partOf(layers: Layer[]): StackPart {
    return new Part(layers, this.numberOf);
  }
}
