import { type Block, blocksOf, type SourceRef } from "../../cascade/chain.ts";
import type { Item, Paragraph } from "../../cascade/content.ts";
import type { Markup, Role } from "../../cascade/markup.ts";
import type { Holder, Owner } from "../../cascade/overlay.ts";
import { type Layer, type LayerKind, type Stack, whollyInactive } from "../../cascade/stack.ts";
import { type Place, pieceAt } from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";

/** One block of the stack, as the table heads it. */
export interface Column {
  label: string;
  /** "paragraph style", "based on". */
  caption: string;
  layerKind: LayerKind;
  /** `layer` in `dump`. */
  layer: string;
  /** Columns of one chain share a number. */
  chain: number;
  detail?: string;
  baseline?: boolean;
  /** Why nothing in it counts. */
  inactive?: string;
  style?: string;
  /** What a what-if edits, with the prefix for an attribute's name there. */
  owner?: Owner;
  prefix?: string;
  origin?: SourceRef;
}

export interface HolderInfo {
  owner: Holder;
  markup: Markup;
  origin: SourceRef;
}

/** The run, paragraph and items around a place, innermost first. */
export async function holdersAt(resolution: Resolution, place: Place): Promise<HolderInfo[]> {
  if (place.type === "style") return [];
  const { overlay, content } = resolution;
  const holders: HolderInfo[] = [];
  const piece = place.type === "text" ? await pieceAt(resolution, place) : undefined;
  if (piece) {
    const origin = { part: piece.paragraph.story.part, at: content.runs.at(piece.run) };
    holders.push({ owner: { type: "run", index: piece.run }, markup: overlay.runMarkup(piece.run), origin });
  }
  let holder: Paragraph | Item | undefined = place.type === "text" ? place.paragraph : place.item;
  for (; holder; holder = holder.outer) {
    const owner: Holder = { type: holder.type === "paragraph" ? "paragraph" : "item", index: holder.index };
    holders.push({ owner, markup: overlay.markup(holder), origin: { part: holder.story.part, at: holder.at } });
  }
  return holders;
}

export interface Columns {
  columns: Column[];
  indexOf(layer: Layer, block: Block): number | undefined;
}

export function columnsOf(stack: Stack, holders: HolderInfo[]): Columns {
  const holderOf = (role: Role | undefined): HolderInfo | undefined =>
    holders.find(({ markup }) => markup.role === role);
  const columns: Column[] = [];
  const indexes = new Map<Layer, Map<Block, number>>();
  let chain = -1;
  for (const layer of stack.layers) {
    if (!layer.continues) chain += 1;
    const holder = layer.kind === "local" ? holderOf(layer.holder) : undefined;
    const byBlock = new Map<Block, number>();
    indexes.set(layer, byBlock);
    for (const block of blocksOf(layer.chain)) {
      const { label, detail, baseline, style, prefix, owner = holder?.owner, origin = holder?.origin } = block;
      const caption = byBlock.size === 0 ? layer.caption : "based on";
      const inactive = whollyInactive(layer, block);
      byBlock.set(block, columns.length);
      columns.push({
        label,
        inactive,
        caption,
        layerKind: layer.kind,
        layer: layer.id,
        chain,
        detail,
        baseline,
        style,
        owner,
        prefix,
        origin,
      });
    }
  }
  return { columns, indexOf: (layer, block) => indexes.get(layer)?.get(block) };
}
