/** Attribute names and their values as the file writes them. A `Map` fits; a format may compute them lazily. */
export interface Values {
  get(name: string): string | undefined;
  keys(): Iterable<string>;
}

export const NO_VALUES: ReadonlyMap<string, string> = new Map();

/** Where something was written: a part, and a character offset that its format can find again. */
export interface SourceRef {
  part: string;
  at: number;
}

/** One holder of declarations: a style, a set of local values, a CSS rule. */
export interface Block {
  /** `source` in `dump`: the declaring style's id, or null for local values and defaults. */
  source: string | null;
  label: string;
  values: Values;
  /** The node that this block lights in the graph. */
  style?: string;
  /** What a what-if edits. Local values have none: their layer's `holder` leads to it. */
  owner?: { type: "style" | "block"; id: string };
  /** Put before an attribute's name in the owner's values, where a block is one region of a style. */
  prefix?: string;
  origin?: SourceRef;
  /** Sets nearly everything, as a root style does: what it alone sets is folded away. */
  baseline?: boolean;
  /** Facts shown beside the label: a sheet and line, a specificity. */
  detail?: string;
}

/** Links are shared: every style's chain reuses its parent's. */
export interface Link {
  block: Block;
  next: Link | undefined;
  /** Links after this one. */
  height: number;
  setters?: Map<string, Link | undefined>;
}

/** The first `length` links from `first`, nearest first. */
export interface Chain {
  first: Link | undefined;
  length: number;
}

export const EMPTY_CHAIN: Chain = { first: undefined, length: 0 };

export function prepend(block: Block, chain: Chain = EMPTY_CHAIN): Chain {
  const next = chain.first;
  return { first: { block, next, height: next ? next.height + 1 : 0 }, length: chain.length + 1 };
}

export function splitChain(chain: Chain, count: number): [head: Chain, tail: Chain] {
  if (count >= chain.length) return [chain, EMPTY_CHAIN];
  let first = chain.first;
  for (let step = 0; step < count; step += 1) first = first?.next;
  return [
    { first: chain.first, length: count },
    { first, length: chain.length - count },
  ];
}

export function* blocksOf({ first, length }: Chain): Generator<Block> {
  for (let link = first, left = length; link && left > 0; link = link.next, left -= 1) yield link.block;
}

const MEMO_SPACING = 32;

/** The nearest link from `from` on that sets `name`. Every 32nd link remembers it, so long chains stay linear. */
function nearestSetter(from: Link | undefined, name: string): Link | undefined {
  let passed: Link[] | undefined;
  let link = from;
  while (link && link.block.values.get(name) === undefined) {
    if (link.height % MEMO_SPACING === MEMO_SPACING - 1) {
      if (link.setters?.has(name)) {
        link = link.setters.get(name);
        break;
      }
      passed ??= [];
      passed.push(link);
    }
    link = link.next;
  }
  if (passed) {
    for (const each of passed) {
      each.setters ??= new Map();
      each.setters.set(name, link);
    }
  }
  return link;
}

/** The nearest link of the chain that sets `name`, or the next one after `after`. */
export function findSetter({ first, length }: Chain, name: string, after?: Link): Link | undefined {
  if (!first) return undefined;
  const link = nearestSetter(after ? after.next : first, name);
  return link && first.height - link.height < length ? link : undefined;
}
