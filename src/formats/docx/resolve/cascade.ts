import type { Paragraph } from "../../../cascade/content.ts";
import type { Finding } from "../../../cascade/finding.ts";
import { enclosing, type Formatting, type Markup } from "../../../cascade/markup.ts";
import type { Overlay } from "../../../cascade/overlay.ts";
import type { Layer, Stack } from "../../../cascade/stack.ts";
import type { Style } from "../../../cascade/style.ts";
import type { StyleGraph } from "../../../cascade/style-graph.ts";
import { entryOf, memoised } from "../../../lib/maps.ts";
import type { AppliedStyle, BrokenChains, Cascade, Control, Layering, Listing } from "../../format.ts";
import type { Marker, ResolvedText, UsedValues } from "../../used-values.ts";
import type { WordDocument } from "../document.ts";
import { findFaults } from "../findings/index.ts";
import { IN_CONTENTS } from "../read/flow.ts";
import { Markers } from "./markers/markers.ts";
import { asSeenFromNumber, LIST_MARKER } from "./markers/number-layers.ts";
import { withYieldingNormal } from "./normal-in-table.ts";
import { notesOn, whyHidden } from "./notes.ts";
import { ParagraphLayers } from "./paragraph-layers.ts";
import { isListSetting, RowRefiner } from "./refine.ts";
import { splitRegion } from "./regions.ts";
import { StyleLayers } from "./style-layers.ts";
import { rolledUpListing } from "./style-listing.ts";
import { IGNORED_REGION, TableLayers } from "./table-layers.ts";
import { Contexts } from "./used/contexts.ts";
import { usedValues } from "./used/index.ts";

const BROKEN_CHAINS: BrokenChains = {
  cycle: "Inheritance stops where the loop closes, and the document’s defaults fill in the rest.",
  missingParent: "It inherits nothing: what it does not set comes from the document’s defaults.",
  wrongKindParent: "Word ignores a parent of another kind, so it inherits nothing.",
};

const ignoredInContents = (name: string): string | undefined =>
  name.startsWith("rPr.") && !name.startsWith("rPr.rFonts.")
    ? "inside a table of contents, Word takes only the font from the Hyperlink style"
    : undefined;

export class WordCascade implements Cascade {
  readonly graph: StyleGraph;
  readonly controls: Control[] = [];
  readonly brokenChains = BROKEN_CHAINS;
  readonly isNeverOverride = isListSetting;
  readonly layering: Layering;
  readonly used: UsedValues;
  readonly contexts: Contexts;
  readonly numbers: Markers;
  readonly paragraphs: ParagraphLayers;
  readonly tables: TableLayers;
  private readonly file: WordDocument;
  private readonly layers: StyleLayers;
  private readonly refiner: RowRefiner;
  private readonly byParagraph = new Map<Formatting, Layer[]>();

  constructor(file: WordDocument, overlay: Overlay) {
    this.file = file;
    this.layers = new StyleLayers(file.definitions, overlay);
    this.graph = this.layers.graph;
    this.paragraphs = new ParagraphLayers(this.layers, file.definitions.numbering, overlay);
    this.tables = new TableLayers(this.layers);
    this.refiner = new RowRefiner(file.definitions);
    this.layering = this.refiner.layering;
    const stackOf = memoised((formatting: Formatting) => this.stack(formatting));
    this.contexts = new Contexts(file, overlay, { stackOf, styleOf: ({ markup }) => this.applied(markup).style });
    this.used = usedValues(file.definitions, this.contexts);
    this.numbers = new Markers(file, overlay, this.paragraphs, this.contexts, stackOf);
  }

  applied(markup: Markup): AppliedStyle {
    return this.layers.applied(markup);
  }

  stack(formatting: Formatting): Stack {
    const { markup, outer } = formatting;
    // A note's number is formatted as the run that holds it.
    if (markup.role === "marker" && !markup.traits.has(LIST_MARKER)) return this.stack(outer as Formatting);
    const stack = this.refiner.stackOf(this.layersOf(formatting), markup.traits);
    stack.hidden = whyHidden(formatting, stack);
    stack.notes = notesOn(
      markup.role === "marker" ? (outer?.outer as Formatting) : formatting,
      this.layers,
      this.tables,
    );
    return stack;
  }

  markers(paragraph: Paragraph): readonly Marker[] {
    return this.numbers.of(paragraph);
  }

  styleStack(style: Style): Stack {
    const { layers, refiner } = this;
    if (style.kind === "paragraph")
      return refiner.stackOf([...this.paragraphs.build(style).layers, ...layers.textDefaults]);
    if (style.kind === "character") return refiner.stackOf(layers.character(style));
    return refiner.stackOf([this.wholeChain(style)]);
  }

  findings(text: ResolvedText): Finding[] {
    return findFaults({ ...this.file, graph: this.graph, text });
  }

  rolledUp(style: Style): Listing {
    return rolledUpListing(style, this.refiner.stackOf([this.wholeChain(style)]), this.file.definitions);
  }

  private wholeChain(style: Style): Layer {
    const table = style.kind === "table";
    return {
      id: table ? "table-style" : "numbering",
      kind: "style",
      caption: table ? "table style" : "list style",
      chain: this.layers.chain(style, "all"),
      inactive: (name, value, block) =>
        splitRegion(name)[0] === "wholeTable" ? IGNORED_REGION : this.layers.inactiveIn(style)?.(name, value, block),
    };
  }

  private layersOf(formatting: Formatting): Layer[] {
    const { layers, tables } = this;
    const { markup } = formatting;
    if (markup.role === "table") return tables.ofTable(formatting);
    if (markup.role === "cell") return tables.ofCell(formatting);
    if (markup.role === "marker") return this.numberLayers(formatting.outer as Formatting);
    const paragraph = enclosing(formatting, "paragraph");
    const own = markup.role === "run" ? this.runLayers(markup) : [];
    return own.concat(paragraph ? this.sharedLayers(paragraph) : layers.textDefaults);
  }

  /** The layers that all the text of a paragraph has, defaults included. */
  private sharedLayers(paragraph: Formatting): Layer[] {
    return entryOf(this.byParagraph, paragraph, () => {
      const { settings, sheet } = this.file.definitions;
      const cell = paragraph.outer;
      const own = this.paragraphs.of(paragraph.markup).layers;
      const below = [...(cell ? this.tables.ofText(cell) : []), ...this.layers.textDefaults];
      const normal = settings.normalYields ? sheet.defaults.get("paragraph") : undefined;
      const yields = cell && normal !== undefined && this.tables.formatsText(cell);
      return [...(yields ? withYieldingNormal(own, normal, below) : own), ...below];
    });
  }

  private runLayers(markup: Markup): Layer[] {
    const { style } = this.applied(markup);
    const character = this.layers.character(style);
    const ignored = markup.traits.has(IN_CONTENTS) && style?.name === "Hyperlink";
    return this.layers
      .local(markup)
      .concat(ignored ? character.map((layer) => ({ ...layer, inactive: ignoredInContents })) : character);
  }

  /** The level beats the paragraph mark, which beats the paragraph's style. */
  private numberLayers(mark: Formatting): Layer[] {
    const paragraph = mark.outer as Formatting;
    const level = this.paragraphs.of(paragraph.markup).list?.level;
    const style = this.layers.styleWithId(level?.numberStyle);
    const ofLevel = style?.kind === "character" ? this.layers.character(style) : [];
    const ofMark = this.runLayers(mark.markup).filter(({ kind }) => kind === "local" || ofLevel.length === 0);
    const shared = this.sharedLayers(paragraph).map((layer) =>
      level && layer.id === "numbering" ? this.paragraphs.indentLayer(level) : layer,
    );
    return [
      ...(level ? [this.paragraphs.numberLayer(level)] : []),
      ...ofMark.map(asSeenFromNumber),
      ...ofLevel,
      ...shared,
    ];
  }
}
