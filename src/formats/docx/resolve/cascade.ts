import type { Finding } from "../../../cascade/finding.ts";
import { enclosing, type Formatting, type Markup } from "../../../cascade/markup.ts";
import type { Overlay } from "../../../cascade/overlay.ts";
import { type Layer, resultOf, type Stack } from "../../../cascade/stack.ts";
import type { Style } from "../../../cascade/style.ts";
import type { StyleGraph } from "../../../cascade/style-graph.ts";
import { entryOf } from "../../../lib/maps.ts";
import { listed } from "../../../lib/wording.ts";
import type { AppliedStyle, BrokenChains, Cascade, Control, Layering, Listing } from "../../format.ts";
import type { WordDocument } from "../document.ts";
import { findFaults } from "../findings/index.ts";
import { FIELD_CODE } from "../read/fields.ts";
import { IN_CONTENTS, MERGED_AWAY, PARAGRAPH_MARK } from "../read/flow.ts";
import { withYieldingNormal } from "./normal-in-table.ts";
import { ParagraphLayers } from "./paragraph-layers.ts";
import { RowRefiner } from "./refine.ts";
import { positionFromTrait, REGION_LABELS, splitRegion } from "./regions.ts";
import { StyleLayers } from "./style-layers.ts";
import { rolledUpListing } from "./style-listing.ts";
import { IGNORED_REGION, TableLayers } from "./table-layers.ts";

const BROKEN_CHAINS: BrokenChains = {
  cycle: "Inheritance stops where the loop closes, and the document’s defaults fill in the rest.",
  missingParent: "It inherits nothing: what it does not set comes from the document’s defaults.",
  wrongKindParent: "Word ignores a parent of another kind, so it inherits nothing.",
};

const HIDDEN: ReadonlyMap<string | null, string> = new Map([
  ["deleted", "It is a tracked deletion: Word shows it only with the markup, in the reviewer’s colour."],
  ["moved away", "It was moved elsewhere with Track Changes on: Word shows it here only with the markup."],
  [FIELD_CODE, "It is part of a field’s code: Word shows the field’s result instead."],
  [MERGED_AWAY, "Its cell is merged into the one above, and Word shows only that one’s text."],
]);

const FORMATTED_AS_HIDDEN = "It is formatted as hidden: Word shows it only along with the formatting marks.";

const TRACKED_ADDITION = "It is a tracked change: while markup is shown, Word draws it in the reviewer’s colour.";
const MARK_NOTES: ReadonlyMap<string | null, string> = new Map([
  ["inserted", TRACKED_ADDITION],
  ["moved here", TRACKED_ADDITION],
  ["reformatted", "Its formatting was changed with Track Changes on. The table shows the new formatting."],
  ["field", "It is a field’s result: updating the field may replace it, and what was set on it by hand."],
  ["equation", "It is part of an equation, where Word chooses italics and sizes by rules that are not shown here."],
]);

const ignoredInContents = (name: string): string | undefined =>
  name.startsWith("rPr.") && !name.startsWith("rPr.rFonts.")
    ? "inside a table of contents, Word takes only the font from the Hyperlink style"
    : undefined;

export class WordCascade implements Cascade {
  readonly graph: StyleGraph;
  readonly controls: Control[] = [];
  readonly brokenChains = BROKEN_CHAINS;
  readonly layering: Layering;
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
    this.refiner = new RowRefiner(file.definitions.theme);
    this.layering = this.refiner.layering;
  }

  applied(markup: Markup): AppliedStyle {
    return this.layers.applied(markup);
  }

  stack(formatting: Formatting): Stack {
    const { mark, traits } = formatting.markup;
    const stack = this.refiner.stackOf(this.layersOf(formatting), traits);
    stack.hidden = HIDDEN.get(mark) ?? (resultOf(stack, "rPr.vanish") === "true" ? FORMATTED_AS_HIDDEN : undefined);
    stack.notes = this.notesOn(formatting);
    return stack;
  }

  styleStack(style: Style): Stack {
    const { layers, refiner } = this;
    if (style.kind === "paragraph")
      return refiner.stackOf([...this.paragraphs.build(style).layers, ...layers.textDefaults]);
    if (style.kind === "character") return refiner.stackOf(layers.character(style));
    return refiner.stackOf([this.wholeChain(style)]);
  }

  findings(): Finding[] {
    return findFaults({ ...this.file, graph: this.graph });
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

  private notesOn(formatting: Formatting): string[] {
    const { mark, traits } = formatting.markup;
    const notes: string[] = [];
    const markNote = MARK_NOTES.get(mark);
    if (markNote) notes.push(markNote);
    if (traits.has(PARAGRAPH_MARK))
      notes.push("This is the paragraph mark. What is set on it formats the mark and the list number, never the text.");
    for (let each: Formatting | undefined = formatting; each; each = each.outer) {
      const { style, missing } = this.applied(each.markup);
      if (style && this.file.definitions.sheet.replacements.has(each.markup.style ?? ""))
        notes.push(
          `Several styles are named ${style.name}. This asks for “${each.markup.style}”, and Word uses the last one, “${style.id}”.`,
        );
      if (missing)
        notes.push(`The ${missing.kind} style “${missing.name}” is not in this document. ${missing.consequence}`);
      if (each.markup.role === "cell") notes.push(...this.notesOnCell(each, each === formatting));
    }
    return notes;
  }

  private notesOnCell(cell: Formatting, selected: boolean): string[] {
    const { regions, rows } = this.tables.regionsOf(cell);
    const places = regions.map((region) => REGION_LABELS.get(region)?.toLowerCase() ?? region);
    const notes = selected && places.length > 0 ? [`For its table style, this cell is in the ${listed(places)}.`] : [];
    if (rows.first && positionFromTrait(cell.markup.traits.get("row")).firstCount > 1)
      notes.push("Several rows repeat as the header. The table style takes them all as its header row.");
    return notes;
  }
}
