import type { Block } from "../../cascade/chain.ts";
import type { Formatting, Markup } from "../../cascade/markup.ts";
import type { Stack } from "../../cascade/stack.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { StackParts } from "../../document/stack-parts.ts";
import type { Layering } from "../../formats/format.ts";
import { entryOf } from "../../lib/maps.ts";
import { Dependents } from "./dependents.ts";
import { layerBlocksOf, offeredValue, type StackComparison } from "./stacks.ts";

/**
 * Sorts run markups, text rules and paragraphs into classes that differ alike in what the cascade gives them.
 * A book has tens of thousands of combinations of them, and far fewer combinations of their classes.
 */
export interface EquivalenceClasses {
  comparison: StackComparison;
  /** Every attribute that text declares. */
  declared: readonly string[];
  /** Those whose declarations may differ. The cascade gives all others the same on both sides. */
  compared: readonly string[];
  /** The attributes that a what-if edits. Undefined for any other comparison. */
  edited: readonly string[] | undefined;
  runs: Map<Markup, number>;
  /** By their keys. Those that set nothing that is compared are left out. */
  rules: Map<string, number>;
  paragraphs: Map<Formatting, number>;
}

/** Edited attributes, by the id of their style or block. They count even where the edit changes no result. */
export type Watched = ReadonlyMap<string, ReadonlySet<string>>;

type Pairs<Key> = Map<Key, [Stack, Stack]>;

/** Gives equal descriptions for stacks that agree on all that is `bearing` or watched. */
function describer({ combines }: Layering, bearing: ReadonlySet<string>, watched: Watched): (stack: Stack) => string {
  const relevant = new Map<Block, string[]>();
  return (stack: Stack): string => {
    let description = "";
    // Past its strongest active declaration, nothing more about such an attribute matters.
    const settled = new Set<string>();
    for (const layerBlock of layerBlocksOf(stack, watched)) {
      const { layer, block } = layerBlock;
      const declared = entryOf(relevant, block, () => [...block.values.keys()].filter((name) => bearing.has(name)));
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
}

function classify<Key>(pairs: Iterable<[Key, Stack[]]>, describe: (stack: Stack) => string): Map<Key, number> {
  const classes = new Map<string, number>();
  const classOf = (pair: Stack[]): number => entryOf(classes, pair.map(describe).join("\u0003"), () => classes.size);
  return new Map([...pairs].map(([key, pair]) => [key, classOf(pair)]));
}

/** Undefined where the format's stacks can't be taken apart. Both resolutions are of one document. */
export function equivalenceClassesOf(
  a: Resolution,
  b: Resolution,
  comparison: StackComparison,
  watched?: Watched,
): EquivalenceClasses | undefined {
  const [ours, theirs] = [a.parts, b.parts];
  const { layering } = comparison;
  if (!layering || !ours || !theirs) return undefined;
  const inBoth = (part: (parts: StackParts) => Stack): [Stack, Stack] => [part(ours), part(theirs)];
  const ofParagraphs: Pairs<Formatting> = new Map();
  const ofRules: Pairs<string> = new Map();
  const ofRuns: Pairs<Markup> = new Map();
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

  const edited = watched && [...watched.values()].flatMap((names) => [...names]);
  const differing = new Set(edited);
  const blocks = new Set<Block>();
  for (const pair of [...ofRuns.values(), ...ofRules.values(), ...ofParagraphs.values()]) {
    for (const name of comparison.differingDeclarations(...pair)) differing.add(name);
    for (const stack of pair) for (const { block } of layerBlocksOf(stack)) blocks.add(block);
  }
  const declared = [...new Set([...blocks].flatMap(({ values }) => [...values.keys()]))];
  const compared = declared.filter(new Dependents(layering, undefined, differing).has);
  const describe = describer(layering, new Set(compared), watched ?? new Map());
  const rules = [...ofRules].filter(([, pair]) => pair.some((stack) => describe(stack) !== ""));
  return {
    comparison,
    declared,
    compared,
    edited,
    runs: classify(ofRuns, describe),
    rules: classify(rules, describe),
    paragraphs: classify(ofParagraphs, describe),
  };
}
