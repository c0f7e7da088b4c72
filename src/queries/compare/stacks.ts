import { type Block, findSetter, type Link } from "../../cascade/chain.ts";
import { isLong, linksOwnedBy, namesInLong, type Owners } from "../../cascade/long-chains.ts";
import { type Layer, type Stack, whollyInactive } from "../../cascade/stack.ts";
import type { ContextField } from "../../cascade/used.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { Layering } from "../../formats/format.ts";
import { Recent } from "../../lib/recent.ts";
import { Dependents, differingFields } from "./dependents.ts";
import { differingNames } from "./values.ts";

const REMEMBERED_DEPENDENTS = 256;

/** A block, with the layer that it is in. */
export interface LayerBlock {
  layer: Layer;
  block: Block;
}

interface Compared {
  a: LayerBlock;
  b: LayerBlock;
  names: string[];
}

/** Of a very long chain: its head, the links that decide an attribute, and those that are watched. */
function decidingLinks(layer: Layer, watched: Owners | undefined): Link[] {
  const { chain } = layer;
  const links = new Set([chain.first as Link, ...(watched ? linksOwnedBy(chain, watched) : [])]);
  for (const name of namesInLong(chain)) {
    for (let link = findSetter(chain, name); link; link = findSetter(chain, name, link)) {
      const { block } = link;
      links.add(link);
      if (offeredValue({ layer, block }, name) === block.values.get(name) || whollyInactive(layer, block)) break;
    }
  }
  return [...links].sort((a, b) => b.height - a.height);
}

export function layerBlocksOf({ layers }: Stack, watched?: Owners): LayerBlock[] {
  const layerBlocks: LayerBlock[] = [];
  for (const layer of layers) {
    if (isLong(layer.chain)) for (const { block } of decidingLinks(layer, watched)) layerBlocks.push({ layer, block });
    // A loop of its own, as a generator is slow for something so hot.
    else
      for (let { first: link, length } = layer.chain; link && length > 0; link = link.next, length -= 1)
        layerBlocks.push({ layer, block: link.block });
  }
  return layerBlocks;
}

/** What a block puts forward for an attribute: nothing, a value, or a value that takes no part. */
export function offeredValue({ layer, block }: LayerBlock, name: string): string | undefined {
  const value = block.values.get(name);
  return value === undefined || layer.inactive?.(name, value, block) === undefined ? value : `\0${value}`;
}

function correspond(a: LayerBlock | undefined, b: LayerBlock | undefined): boolean {
  return a !== undefined && a.layer.id === b?.layer.id && a.block.style === b.block.style;
}

/**
 * Finds where stacks of two resolutions end up differently. A root style sets hundreds of attributes and an edit
 * moves a few, so only those whose declarations differ are folded.
 */
export class StackComparison {
  /** Undefined where every attribute has to be folded. */
  readonly layering: Layering | undefined;
  private readonly b: Resolution;
  private readonly dependents = new Recent<string, Dependents>(REMEMBERED_DEPENDENTS);
  private readonly compared = new WeakMap<Block, Compared>();

  constructor(a: Resolution, b: Resolution) {
    const { layering } = b.cascade;
    this.layering = a.cascade.layering?.basis === layering?.basis ? layering : undefined;
    this.b = b;
  }

  /** The first stack is of the first resolution. */
  differingNames(a: Stack, b: Stack): string[] {
    const { vocabulary } = this.b;
    if (!this.layering) return differingNames(vocabulary, a, b);
    const declarations = [...this.differingDeclarations(a, b)];
    const dependents = this.dependentsOf(declarations, differingFields(a.used?.context, b.used?.context));
    return differingNames(vocabulary, a, b, new Set(declarations.concat(dependents.in(a, b))));
  }

  /** Only where there is a `layering`. */
  dependentsOf(declarations: readonly string[], fields: readonly ContextField[]): Dependents {
    const create = (): Dependents =>
      new Dependents(this.layering as Layering, this.b.cascade.used?.steps, declarations, fields);
    return this.dependents.get(`${declarations}\0${fields}`, create);
  }

  /** Every other attribute has the same declarations in both stacks, in the same order. */
  differingDeclarations(a: Stack, b: Stack): Set<string> {
    const names = new Set<string>();
    const ours = layerBlocksOf(a);
    const theirs = layerBlocksOf(b);
    const comparePair = (x: LayerBlock | undefined, y: LayerBlock | undefined): void => {
      for (const name of this.differingInBlocks(x as LayerBlock, y as LayerBlock)) names.add(name);
    };
    while (correspond(ours.at(-1), theirs.at(-1))) comparePair(ours.pop(), theirs.pop());
    ours.reverse();
    theirs.reverse();
    while (correspond(ours.at(-1), theirs.at(-1))) comparePair(ours.pop(), theirs.pop());
    for (const { block } of ours.concat(theirs)) for (const name of block.values.keys()) names.add(name);
    return names;
  }

  private differingInBlocks(a: LayerBlock, b: LayerBlock): string[] {
    const known = this.compared.get(a.block);
    const alike = known?.a.layer.inactive === a.layer.inactive && known?.b.layer.inactive === b.layer.inactive;
    if (alike && known?.b.block === b.block) return known.names;
    const declared = new Set([...a.block.values.keys(), ...b.block.values.keys()]);
    const names = [...declared].filter((name) => offeredValue(a, name) !== offeredValue(b, name));
    this.compared.set(a.block, { a, b, names });
    return names;
  }
}
