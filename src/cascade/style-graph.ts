import { type Block, type Chain, EMPTY_CHAIN, prepend } from "./chain.ts";
import { blockOfStyle, type Style } from "./style.ts";

export type ChainEnd = "root" | "cycle" | "missing-parent" | "wrong-kind-parent";

export interface Lineage {
  /** Styles in the chain, each counted once. */
  length: number;
  end: ChainEnd;
  /** The root, the style whose parent is at fault, or the first member of the loop. */
  top: Style;
}

export interface GraphOptions {
  /** The name to show for a reference that leads nowhere. */
  nameOf?(reference: string): string;
  /** Where a reference that leads nowhere looks like a known mistake: what is wrong, and how to mend it. */
  mistakeIn?(reference: string): { fault: string; remedy: string } | undefined;
  /** Styles that some reader stops at. Longer chains are marked whether or not this rule set stops. */
  depthCap?: number;
}

/** Who is based on whom. Every walk is a loop, not recursion, and passes each style once. */
export class StyleGraph {
  readonly styles: Style[] = [];
  /** Later declarations of an id. The first one counts. */
  readonly duplicates: Style[] = [];
  /** Each member is based on the next, and the last on the first. */
  readonly cycles: Style[][] = [];
  readonly options: GraphOptions;
  /** A style and those above it, as far as the parents lead. */
  readonly chainOf: (style: Style) => Chain;
  private readonly byId = new Map<string, Style>();
  private readonly children = new Map<Style, Style[]>();
  private readonly lineages = new Map<Style, Lineage>();
  private readonly cycleByMember = new Map<Style, Style[]>();

  constructor(declared: Iterable<Style>, options: GraphOptions = {}) {
    this.options = options;
    for (const style of declared) {
      if (this.byId.has(style.id)) this.duplicates.push(style);
      else {
        this.byId.set(style.id, style);
        this.styles.push(style);
        this.children.set(style, []);
      }
    }
    for (const style of this.styles) {
      const parent = this.parentOf(style);
      if (parent) this.children.get(parent)?.push(style);
      this.trace(style);
    }
    this.chainOf = this.chains(blockOfStyle);
  }

  get(id: string | null | undefined): Style | undefined {
    return id === null || id === undefined ? undefined : this.byId.get(id);
  }

  nameOf(reference: string): string {
    return this.get(reference)?.name ?? this.options.nameOf?.(reference) ?? reference;
  }

  parentOf(style: Style): Style | undefined {
    const parent = this.get(style.parent);
    return parent?.kind === style.kind ? parent : undefined;
  }

  childrenOf(style: Style): Style[] {
    return this.children.get(style) ?? [];
  }

  lineageOf(style: Style): Lineage {
    return this.lineages.get(style) as Lineage;
  }

  cycleOf(style: Style): Style[] | undefined {
    return this.cycleByMember.get(style);
  }

  /** The styles whose own parent is at fault in this way. */
  endingIn(fault: "missing-parent" | "wrong-kind-parent"): Style[] {
    return this.styles.filter((style) => {
      const { end, top } = this.lineageOf(style);
      return top === style && end === fault;
    });
  }

  /** True for the first style down each branch whose chain no longer fits under the cap. */
  crossesDepthCap(style: Style): boolean {
    const { depthCap } = this.options;
    return depthCap !== undefined && !this.cycleOf(style) && this.lineageOf(style).length === depthCap + 1;
  }

  /** The styles, and all that are based on them. */
  withDescendants(styles: Iterable<Style>): Set<Style> {
    const found = new Set(styles);
    for (const style of found) for (const child of this.childrenOf(style)) found.add(child);
    return found;
  }

  /** Chains over another view of the styles, such as one table region of each. Memoised. */
  chains(blockOf: (style: Style) => Block): (style: Style) => Chain {
    const known = new Map<Style, Chain>();
    const linkCycle = (members: Style[]): void => {
      // Laid out twice, so that each member's chain is a stretch of one shared list.
      const backwards = members.map((style) => ({ style, block: blockOf(style) })).reverse();
      let chain = EMPTY_CHAIN;
      for (const { style, block } of [...backwards, ...backwards]) {
        chain = prepend(block, chain);
        known.set(style, { first: chain.first, length: members.length });
      }
    };
    return (style) => {
      const path: Style[] = [];
      let current: Style | undefined = style;
      while (current && !known.has(current)) {
        const cycle = this.cycleOf(current);
        if (cycle) linkCycle(cycle);
        else {
          path.push(current);
          current = this.parentOf(current);
        }
      }
      let chain = (current && known.get(current)) ?? EMPTY_CHAIN;
      for (const each of path.reverse()) {
        chain = prepend(blockOf(each), chain);
        known.set(each, chain);
      }
      return chain;
    };
  }

  private trace(start: Style): void {
    const seen = new Set<Style>();
    let current: Style | undefined = start;
    while (current && !this.lineages.has(current) && !seen.has(current)) {
      seen.add(current);
      current = this.parentOf(current);
    }
    const path = [...seen];
    if (current && seen.has(current)) {
      const members = path.splice(path.indexOf(current));
      this.cycles.push(members);
      for (const member of members) {
        this.cycleByMember.set(member, members);
        this.lineages.set(member, { length: members.length, end: "cycle", top: current });
      }
    }
    let above = current && this.lineages.get(current);
    for (const style of path.reverse()) {
      above = above ? { ...above, length: above.length + 1 } : { length: 1, end: this.endAt(style), top: style };
      this.lineages.set(style, above);
    }
  }

  private endAt({ parent }: Style): ChainEnd {
    if (parent === null) return "root";
    return this.byId.has(parent) ? "wrong-kind-parent" : "missing-parent";
  }
}
