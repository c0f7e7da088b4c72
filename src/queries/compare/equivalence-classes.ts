import type { Block } from "../../cascade/chain.ts";
import type { Formatting, Markup } from "../../cascade/markup.ts";
import type { Stack } from "../../cascade/stack.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { StackParts } from "../../document/stack-parts.ts";
import type { Layering } from "../../formats/format.ts";
import { entryOf, memoised } from "../../lib/maps.ts";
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
  runs: Map<Markup, PartClass>;
  /** By their keys. Those that set nothing that is compared are left out. */
  rules: Map<string, PartClass>;
  paragraphs: Map<Formatting, PartClass>;
}

/** Parts of stacks that are alike in all that is compared. */
export interface PartClass {
  /** They decide every such attribute, on both sides. */
  decidesAll: boolean;
  /** Their class where a stronger part does that, and only their watched blocks count. Undefined if they have none. */
  beaten: PartClass | undefined;
}

/** Edited attributes, by the id of their style or block. They count even where the edit changes no result. */
export type Watched = ReadonlyMap<string, ReadonlySet<string>>;

type Pairs<Key> = Map<Key, [Stack, Stack]>;

interface Description {
  /** Equal for stacks that agree on all that is bearing or watched. */
  whole: string;
  /** Of the watched blocks alone. */
  watched: string;
  decidesAll: boolean;
}

function describer(
  { combines }: Layering,
  bearing: ReadonlySet<string>,
  watched: Watched,
): (stack: Stack) => Description {
  const relevant = memoised((block: Block) => [...block.values.keys()].filter((name) => bearing.has(name)));
  return (stack) => {
    const description = { whole: "", watched: "", decidesAll: false };
    // Past its strongest active declaration, nothing more about such an attribute matters.
    const settled = new Set<string>();
    for (const layerBlock of layerBlocksOf(stack, watched)) {
      const { layer, block } = layerBlock;
      const names = relevant(block).filter((name) => !settled.has(name));
      const isWatched = block.owner !== undefined && watched.has(block.owner.id);
      if (names.length === 0 && !isWatched) continue;
      const heading = `\u0001${layer.id}\u0002${block.label}\u0002${block.owner?.id}\u0002${block.prefix}`;
      description.whole += heading;
      if (isWatched) description.watched += heading;
      for (const name of names) {
        const offered = offeredValue(layerBlock, name);
        description.whole += `\u0002${name}\u0002${offered}`;
        if (offered === block.values.get(name) && !combines?.(name)) settled.add(name);
      }
    }
    description.decidesAll = settled.size === bearing.size;
    return description;
  };
}

/** With `all` false, those that say nothing get no class. */
function classify<Key>(pairs: Pairs<Key>, describe: (stack: Stack) => Description, all = true): Map<Key, PartClass> {
  const classes = new Map<string, PartClass>();
  const beatenClass = memoised((_: string): PartClass => ({ decidesAll: false, beaten: undefined }));
  const byKey = new Map<Key, PartClass>();
  for (const [key, pair] of pairs) {
    const [a, b] = [describe(pair[0]), describe(pair[1])];
    if (!all && a.whole === "" && b.whole === "") continue;
    const create = (): PartClass => ({
      decidesAll: a.decidesAll && b.decidesAll,
      beaten: a.watched || b.watched ? beatenClass(`${a.watched}\u0003${b.watched}`) : undefined,
    });
    byKey.set(key, entryOf(classes, `${a.whole}\u0003${b.whole}`, create));
  }
  return byKey;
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
  return {
    comparison,
    declared,
    compared,
    edited,
    runs: classify(ofRuns, describe),
    rules: classify(ofRules, describe, false),
    paragraphs: classify(ofParagraphs, describe),
  };
}
