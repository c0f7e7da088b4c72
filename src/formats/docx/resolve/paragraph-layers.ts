import {
  type Block,
  type Chain,
  EMPTY_CHAIN,
  findSetter,
  type Link,
  prepend,
  splitChain,
} from "../../../cascade/chain.ts";
import type { Markup } from "../../../cascade/markup.ts";
import type { Overlay } from "../../../cascade/overlay.ts";
import type { Layer } from "../../../cascade/stack.ts";
import type { Style } from "../../../cascade/style.ts";
import { entryOf } from "../../../lib/maps.ts";
import { LEVEL, type Level, type List, listWithId, NUM_ID, type Numbering, numberingOf } from "../read/numbering.ts";
import { BlockValues } from "./block-values.ts";
import { sampleOf } from "./markers/number-formats.ts";
import type { StyleLayers } from "./style-layers.ts";

export interface ParagraphStack {
  layers: Layer[];
  /** The list that the paragraph is in, and its level there if the list has it. */
  list?: { numId: string; defined: List | undefined; level: Level | undefined };
}

const styleLayer = (chain: Chain): Layer => ({
  id: "paragraph-style",
  kind: "style",
  caption: "paragraph style",
  chain,
});

/** A paragraph's direct formatting, style and list level, in their order. */
export class ParagraphLayers {
  private readonly layers: StyleLayers;
  private readonly numbering: Numbering;
  private readonly overlay: Overlay;
  private readonly byMarkup = new Map<Markup, ParagraphStack>();
  private readonly numberLayers = new Map<Level, Layer>();
  private readonly byLevel = new Map<Level, Layer>();

  constructor(layers: StyleLayers, numbering: Numbering, overlay: Overlay) {
    this.layers = layers;
    this.numbering = numbering;
    this.overlay = overlay;
  }

  of(markup: Markup): ParagraphStack {
    return entryOf(this.byMarkup, markup, () => this.build(this.layers.applied(markup).style, markup));
  }

  build(style: Style | undefined, markup?: Markup): ParagraphStack {
    const local = markup ? this.layers.local(markup) : [];
    const chain = style ? this.layers.chain(style, "text") : EMPTY_CHAIN;
    const applied = (part: Chain): Layer[] => (part.length > 0 ? [{ ...styleLayer(part), holder: "paragraph" }] : []);
    const listSetter = markup?.values.has(NUM_ID) ? undefined : findSetter(chain, NUM_ID);
    const numId = markup?.values.get(NUM_ID) ?? listSetter?.block.values.get(NUM_ID);
    if (numId === undefined || Number(numId) === 0) return { layers: [...local, ...applied(chain)] };

    const defined = listWithId(this.numbering, this.layers.graph, numId);
    const levels = defined?.levels;
    const tiedTo = (id: string | undefined): number | undefined =>
      id === undefined
        ? undefined
        : [...(levels?.values() ?? [])].find((each) => this.layers.styleWithId(each.style)?.id === id)?.index;
    const inherited = findSetter(chain, LEVEL)?.block.values.get(LEVEL);
    const index = markup?.values.get(LEVEL) ?? tiedTo(style?.id) ?? inherited ?? tiedTo(listSetter?.block.style) ?? 0;
    const level = levels?.get(Number(index));
    const list = { numId, defined, level };
    if (!level) return { layers: [...local, ...applied(chain)], list };

    const numbering = this.layerOf(level);
    if (!listSetter) return { layers: [...local, numbering, ...applied(chain)], list };
    // The level yields to the style that asks for the list, and beats the styles which that one is based on.
    const [head, tail] = splitChain(chain, (chain.first?.height ?? 0) - listSetter.height + 1);
    const because = ({ label }: Block): string => `the paragraph style ${style?.name} inherits it from ${label}`;
    const above = tail.length > 0 ? [{ ...styleLayer(tail), caption: "based on", continues: true, because }] : [];
    return { layers: [...local, ...applied(head), numbering, ...above], list };
  }

  /** The level as it formats the number, where it beats all else. */
  numberLayer(level: Level): Layer {
    return entryOf(this.numberLayers, level, () => {
      const { block } = this.layerOf(level).chain.first as Link;
      const values = new BlockValues(this.overlay.blockValues(level.id, level.values), "character");
      const because = (): string => `level ${level.index + 1} of the list sets it for its bullet or number`;
      return { id: "numbering", kind: "style", caption: "list", chain: prepend({ ...block, values }), because };
    });
  }

  /** The rest of the level, for the number's stack. */
  indentLayer(level: Level): Layer {
    const layer = this.layerOf(level);
    const values = new BlockValues(this.overlay.blockValues(level.id, level.values), "paragraph");
    return { ...layer, caption: "list, indents", chain: prepend({ ...(layer.chain.first as Link).block, values }) };
  }

  private layerOf(level: Level): Layer {
    return entryOf(this.byLevel, level, () => this.levelLayer(level));
  }

  private levelLayer(level: Level): Layer {
    const { id, index, values, origin } = level;
    const format = numberingOf(level).format;
    const block: Block = {
      source: null,
      label: `List level ${index + 1}`,
      detail: sampleOf(format),
      values: new BlockValues(this.overlay.blockValues(id, values), "text"),
      owner: { type: "block", id },
      origin,
    };
    const alone = `it formats the list’s ${format === "bullet" ? "bullet" : "number"} alone, not the text`;
    return {
      id: "numbering",
      kind: "style",
      caption: "list",
      chain: prepend(block),
      inactive: (name) => (name.startsWith("rPr.") ? alone : undefined),
      because: () => `the paragraph is at level ${index + 1} of a list, and that level sets it`,
    };
  }
}
