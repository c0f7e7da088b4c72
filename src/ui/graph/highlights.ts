import type { LayerKind } from "../../cascade/stack.ts";
import type { Column, DiffView, GraphView, ReachView } from "../../worker/views.ts";
import type { DrawnNode } from "./branches.ts";

/** How a style in one of the selection’s chains is drawn. */
export interface Highlight {
  tone: LayerKind;
  chain: number;
  /** It is applied directly, not reached as a parent. */
  applied: boolean;
  inactive: boolean;
  /** It is the one being read, while stepping through. */
  reading: boolean;
}

export interface Flag {
  text: string;
  tone: "warning" | "rule" | "error" | "default";
}

export interface Decoration {
  highlights: ReadonlyMap<string, Highlight>;
  flags: ReadonlyMap<string, Flag>;
  selected?: string;
}

/** A chain stops being read between this parent and its child. */
export function isCut(parent: Highlight | undefined, child: Highlight | undefined): boolean {
  return parent?.inactive === true && child?.inactive === false && parent.chain === child.chain;
}

/** The selection's chains; while stepping through, as far as they have been read. */
export function highlightsOf(columns: Column[], step?: number): Map<string, Highlight> {
  const highlights = new Map<string, Highlight>();
  for (const [index, { style, layerKind: tone, chain, inactive, owner }] of columns.entries()) {
    // A CSS rule that does not apply must not grey out the sheet that holds it.
    if (inactive !== undefined && owner?.type !== "style") continue;
    if (style === undefined || (step !== undefined && index > step)) continue;
    const applied = step === undefined && columns[index - 1]?.chain !== chain;
    const highlight = highlights.get(style) ?? {
      tone,
      chain,
      applied,
      inactive: inactive !== undefined,
      reading: false,
    };
    highlights.set(style, {
      ...highlight,
      inactive: highlight.inactive && inactive !== undefined,
      reading: highlight.reading || index === step,
    });
  }
  return highlights;
}

export const CHANGE_TONES = { added: "rule", removed: "error", "re-parented": "warning", changed: "warning" } as const;

/** What a comparison or a what-if says of each style. */
export function flagsOf(diff: DiffView | undefined, reach: ReachView | undefined): Map<string, Flag> {
  const flags = new Map<string, Flag>();
  for (const { id, change } of diff?.changes ?? []) flags.set(id, { text: change, tone: CHANGE_TONES[change] });
  for (const { id } of reach?.shields.flatMap(({ styles }) => styles) ?? [])
    flags.set(id, { text: "shielded", tone: "default" });
  for (const { id } of reach?.styles ?? []) flags.set(id, { text: "changes", tone: "warning" });
  return flags;
}

/** The document's styles, and ghosts of those that a comparison finds removed. */
export function drawnNodes(graph: GraphView | undefined, diff: DiffView | undefined): DrawnNode[] {
  const removed = (diff?.changes ?? []).filter(({ change }) => change === "removed");
  const ghosts = removed.map(
    ({ id, kind, name, formerParent }): DrawnNode => ({
      id,
      kind,
      name,
      parent: formerParent,
      badge: "",
      use: "",
      unused: true,
      links: [],
      ghost: "stub",
    }),
  );
  return [...(graph?.nodes ?? []), ...ghosts];
}
