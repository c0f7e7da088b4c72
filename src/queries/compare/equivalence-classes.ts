import type { Block } from "../../cascade/chain.ts";
import type { Formatting, Markup } from "../../cascade/markup.ts";
import type { Stack } from "../../cascade/stack.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { StackParts } from "../../document/stack-parts.ts";
import { entryOf } from "../../lib/maps.ts";
import { layerBlocksOf, offeredValue, type StackComparison } from "./stacks.ts";

/**
 * Sorts run markups, text rules and paragraphs into classes that a comparison cannot tell apart.
 * A book has tens of thousands of combinations of them, and far fewer combinations of their classes.
 */
export interface EquivalenceClasses {
  runs: Map<Markup, number>;
  /** By their keys. Those that set nothing that is compared are left out. */
  rules: Map<string, number>;
  paragraphs: Map<Formatting, number>;
}

/** Edited attributes, by the id of their style or block. They count even where the edit changes no result. */
export type Watched = ReadonlyMap<string, ReadonlySet<string>>;

/** Undefined where the format's stacks can't be taken apart. Both resolutions are of one document. */
export function equivalenceClassesOf(
  a: Resolution,
  b: Resolution,
  comparison: StackComparison,
  watched: Watched = new Map(),
): EquivalenceClasses | undefined {
  const [ours, theirs] = [a.parts, b.parts];
  if (!comparison.layering || !ours || !theirs) return undefined;
  const { familyOf = (name: string): string => name, combines } = comparison.layering;
  const inBoth = (part: (parts: StackParts) => Stack): [Stack, Stack] => [part(ours), part(theirs)];
  const ofParagraphs = new Map<Formatting, [Stack, Stack]>();
  const ofRules = new Map<string, [Stack, Stack]>();
  const ofRuns = new Map<Markup, [Stack, Stack]>();
  for (const outer of new Set(a.content.paragraphs.map((paragraph) => a.overlay.formatting(paragraph)))) {
    ofParagraphs.set(
      outer,
      inBoth((parts) => parts.shared(outer)),
    );
    for (const rule of a.textRules(outer))
      entryOf(ofRules, rule.key, () => inBoth((parts) => parts.ofRule(rule, outer)));
  }
  for (const markup of a.content.markups.all)
    if (ours.covers(markup))
      ofRuns.set(
        markup,
        inBoth((parts) => parts.own(markup)),
      );

  const families = new Set([...watched.values()].flatMap((names) => [...names].map(familyOf)));
  for (const stacks of [...ofRuns.values(), ...ofRules.values(), ...ofParagraphs.values()])
    for (const name of comparison.differingDeclarations(...stacks)) families.add(familyOf(name));

  const relevant = new Map<Block, string[]>();
  const describe = (stack: Stack): string => {
    let description = "";
    // Past its strongest active declaration, nothing more about such an attribute matters.
    const settled = new Set<string>();
    for (const layerBlock of layerBlocksOf(stack, watched)) {
      const { layer, block } = layerBlock;
      const declared = entryOf(relevant, block, () =>
        [...block.values.keys()].filter((name) => families.has(familyOf(name))),
      );
      const names = declared.filter((name) => !settled.has(name));
      if (names.length === 0 && !(block.owner && watched.has(block.owner.id))) continue;
      description += `\u0001${layer.id}\u0002${block.label}\u0002${block.owner?.id}\u0002${block.prefix}`;
      for (const name of names) {
        const offered = offeredValue(layerBlock, name);
        description += `\u0002${name}\u0002${offered}`;
        if (offered === block.values.get(name) && !combines?.(name)) settled.add(name);
      }
    }
    return description;
  };
  const classify = <Key>(stacks: Map<Key, [Stack, Stack]>): Map<Key, number> => {
    const classes = new Map<string, number>();
    const classOf = (pair: Stack[]): number => entryOf(classes, pair.map(describe).join("\u0003"), () => classes.size);
    return new Map([...stacks].map(([key, pair]) => [key, classOf(pair)]));
  };
  for (const [key, pair] of ofRules) if (pair.every((stack) => describe(stack) === "")) ofRules.delete(key);
  return { runs: classify(ofRuns), rules: classify(ofRules), paragraphs: classify(ofParagraphs) };
}
