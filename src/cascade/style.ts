import type { Block, SourceRef } from "./chain.ts";

export interface StyleKind {
  /** `kind` in `dump`. */
  id: string;
  /** On its tab: "Paragraph". */
  label: string;
  /** In a sentence: "paragraph style". */
  noun: string;
  /** What its use counts count: "run". */
  unit: string;
}

/** A reference that is not inheritance. */
export interface StyleLink {
  /** "next style", "GREP style 2". */
  label: string;
  to: string;
}

/** A node of the graph, as one rule set and the what-if edits see it. */
export interface Style {
  /** Unique across kinds. */
  id: string;
  kind: string;
  /** As the authoring program shows it. */
  name: string;
  group?: string;
  /** The parent's id; the file's own reference where it leads nowhere; null on a root. */
  parent: string | null;
  values: ReadonlyMap<string, string>;
  links: StyleLink[];
  /** Built in: never reported as unused or as a duplicate. */
  reserved?: boolean;
  /** See `Block.baseline`. */
  baseline?: boolean;
  /** Needed by the document itself, applied or not: a footnote or contents style. */
  needed?: boolean;
  /** Named by its parent but not there, as a sheet can be. Drawn as a ghost, and left out of `dump`. */
  absent?: boolean;
  /** Shown in the graph in place of the use count. */
  badge?: string;
  origin?: SourceRef;
}

export function blockOfStyle({ id, name, values, origin, baseline }: Style): Block {
  return { source: id, style: id, owner: { type: "style", id }, label: name, values, origin, baseline };
}
