import type { Item, Paragraph } from "../../../../cascade/content.ts";
import type { Formatting } from "../../../../cascade/markup.ts";
import type { Overlay } from "../../../../cascade/overlay.ts";
import { declaredOf, type Stack } from "../../../../cascade/stack.ts";
import type { Style } from "../../../../cascade/style.ts";
import { memoised } from "../../../../lib/maps.ts";
import type { WordDocument } from "../../document.ts";
import { NUM_ID } from "../../read/numbering.ts";
import { sectionOf } from "../../read/sections.ts";
import { isDark, shadingColour } from "./colours.ts";
import type { Neighbour, ParagraphContext } from "./context.ts";
import { AFTER, autoSpace, BEFORE, CONTEXTUAL_SPACING, type Side } from "./spacing.ts";

/** What the contexts need of a cascade. */
export interface StackSource {
  /** Memoised. */
  stackOf(formatting: Formatting): Stack;
  styleOf(formatting: Formatting): Style | undefined;
}

interface Space {
  twips: number;
  isAuto: boolean;
  inLines: boolean;
}

/** What decides the spaces around a paragraph. */
interface Spacing extends Record<Side["faces"], Space> {
  style: Style | undefined;
  dropsWithinStyle: boolean;
  inList: boolean;
  startsPage: boolean;
}

/** What a paragraph's neighbours, section, cell and text box mean for all its text. */
export class ParagraphContexts {
  private readonly file: WordDocument;
  private readonly overlay: Overlay;
  private readonly source: StackSource;

  private readonly spacingOf = memoised((formatting: Formatting): Spacing => {
    const stack = this.source.stackOf(formatting);
    const declared = (name: string): string | undefined => declaredOf(stack, name);
    const spaceOn = ({ space, auto, lines }: Side): Space => {
      const isAuto = declared(auto) === "true";
      const twips = isAuto ? autoSpace(this.file.definitions.settings.addsSpaces) : Number(declared(space)) || 0;
      return { twips, isAuto, inLines: !isAuto && Boolean(Number(declared(lines))) };
    };
    return {
      above: spaceOn(BEFORE),
      below: spaceOn(AFTER),
      style: this.source.styleOf(formatting),
      dropsWithinStyle: declared(CONTEXTUAL_SPACING) === "true",
      inList: Number(declared(NUM_ID)) > 0,
      startsPage: declared("pPr.pageBreakBefore") === "true",
    };
  });

  private readonly shadingOf = memoised((cell: Formatting): string | undefined => {
    const stack = this.source.stackOf(cell);
    const declared = (name: string): string | undefined => declaredOf(stack, name);
    return shadingColour(
      declared("tcPr.shd") === undefined && !declared("tcPr.shd.fill") ? "tblPr.shd" : "tcPr.shd",
      declared,
    );
  });

  constructor(file: WordDocument, overlay: Overlay, source: StackSource) {
    this.file = file;
    this.overlay = overlay;
    this.source = source;
  }

  /** Undefined in the ordinary case. */
  of(paragraph: Paragraph): ParagraphContext | undefined {
    const { textBoxes, sections } = this.file.records;
    const shape = textBoxes.get(paragraph);
    const own = this.spacingOf(this.overlay.formatting(paragraph));
    const above = this.neighbour(paragraph, own, "above");
    const below = this.neighbour(paragraph, own, "below");
    const inBodyText = !shape && !paragraph.outer;
    const gridPitch = inBodyText ? sectionOf(sections, paragraph.index)?.gridPitch : undefined;
    const darkBackground = inBodyText ? undefined : this.darkBackground(paragraph);
    const shapeColour = shape?.textColour;
    return above || below || gridPitch || darkBackground || shapeColour
      ? { above, below, gridPitch, darkBackground, shapeColour }
      : undefined;
  }

  /** The neighbour on that side, if the space there would be another without it. */
  decidingNeighbour(paragraph: Paragraph, faces: Side["faces"]): Paragraph | undefined {
    const own = this.spacingOf(this.overlay.formatting(paragraph));
    const decides = own[faces].isAuto || this.neighbour(paragraph, own, faces);
    return decides ? this.file.records[faces][paragraph.index] : undefined;
  }

  /** The nearest cell around the paragraph that has a shading. */
  shadedCell(paragraph: Paragraph): Item | undefined {
    const inTextBox = this.file.records.textBoxes.has(paragraph);
    // The cell around a text box's table is the one that anchors the box.
    for (let cell = paragraph.outer; cell; cell = inTextBox ? undefined : cell.parent?.parent)
      if (this.shadingOf(this.overlay.formatting(cell))) return cell;
    return undefined;
  }

  private darkBackground(paragraph: Paragraph): ParagraphContext["darkBackground"] {
    const cell = this.shadedCell(paragraph);
    const colour = cell
      ? this.shadingOf(this.overlay.formatting(cell))
      : this.file.records.textBoxes.get(paragraph)?.fill;
    return colour && isDark(colour) ? { colour, of: cell ? "cell" : "text box" } : undefined;
  }

  private neighbour(paragraph: Paragraph, own: Spacing, faces: Side["faces"]): Neighbour | undefined {
    const space = own[faces];
    if (space.twips === 0 && !space.inLines) return undefined;
    const { records, definitions } = this.file;
    const { addsSpaces } = definitions.settings;
    const collapses = space.isAuto && !addsSpaces;
    const next = records[faces][paragraph.index];
    if (!next) {
      const atEdge = paragraph.outer
        ? paragraph.outer.lines?.at(faces === "above" ? 0 : -1) === paragraph
        : faces === "above" && paragraph.ordinal === 0;
      return collapses && atEdge ? { noAutoSpace: "edge" } : undefined;
    }
    const other = this.spacingOf(this.overlay.formatting(next));
    const sameStyle = other.style === own.style;
    if (sameStyle && own.dropsWithinStyle) return { sameStyle: true };
    const inOneList = own.inList && other.inList;
    if (collapses && inOneList) return { noAutoSpace: "list" };
    const facing = other[faces === "above" ? "below" : "above"];
    const isDropped = (sameStyle && other.dropsWithinStyle) || (facing.isAuto && inOneList);
    const meets =
      !addsSpaces && !isDropped && !space.inLines && !facing.inLines && !(faces === "above" ? own : other).startsPage;
    return meets && facing.twips >= space.twips ? { space: facing.twips } : undefined;
  }
}
