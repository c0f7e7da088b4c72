import type { Content, Paragraph } from "../../../../cascade/content.ts";
import { type Formatting, type Markup, perMarkup } from "../../../../cascade/markup.ts";
import type { Overlay } from "../../../../cascade/overlay.ts";
import { fold } from "../../../../cascade/stack.ts";
import { memoised } from "../../../../lib/maps.ts";
import { CELL, PARAGRAPH } from "../../kinds.ts";
import type { StyleChains } from "../chains.ts";
import type { TableStacks } from "../table-stacks.ts";
import type { TextStacks } from "../text-stacks.ts";
import type { Surroundings } from "./context.ts";
import { numberIn } from "./lengths.ts";

export interface ParagraphInputs {
  content: Content;
  overlay: Overlay;
  chains: StyleChains;
  text: TextStacks;
  tables: TableStacks;
}

export const SAME_STYLE_SPACING = "SameParaStyleSpacing";

/** "Ignore" is written as a word, or as -1, which scaling a frame turns into other negative numbers. */
export function sameStyleSpacingIn(value: string | undefined): number | undefined {
  const space = numberIn(value);
  return space !== undefined && space >= 0 ? space : undefined;
}

/** What a paragraph's place among the others, and its cell, mean for its text. */
export class ParagraphPlaces {
  private readonly inputs: ParagraphInputs;
  private cellsNameStyles: boolean | undefined;
  private readonly spacingOf = perMarkup((markup) => {
    const setting = this.inputs.text.settingsOf(markup);
    return {
      hasSpaceBefore: (numberIn(setting("SpaceBefore")) ?? 0) > 0,
      hasSameStyleSpace: sameStyleSpacingIn(setting(SAME_STYLE_SPACING)) !== undefined,
    };
  });
  private readonly askedForBy = memoised((cell: Formatting) => {
    const { chains, tables } = this.inputs;
    const { winner } = fold(tables.ofCell(cell), "AppliedParagraphStyle");
    const style = chains.find(PARAGRAPH, winner?.value);
    return winner && style && !style.baseline ? { style, by: winner.block.label } : undefined;
  });

  constructor(inputs: ParagraphInputs) {
    this.inputs = inputs;
  }

  /** Undefined in the ordinary case. */
  around(paragraph: Paragraph, markup: Markup): Surroundings | undefined {
    const { hasSpaceBefore, hasSameStyleSpace } = this.spacingOf(markup);
    const startOf = hasSpaceBefore ? this.startOf(paragraph) : undefined;
    const note = this.noteOnCell(paragraph, markup);
    if (!startOf && !note && !hasSameStyleSpace) return undefined;
    const isSame = (direction: number): true | undefined =>
      (hasSameStyleSpace && this.hasSameStyle(this.neighbour(paragraph, direction), markup)) || undefined;
    return { startOf, sameStyleBefore: isSame(-1), sameStyleAfter: isSame(1), notes: note ? [note] : undefined };
  }

  private startOf(paragraph: Paragraph): Surroundings["startOf"] {
    const { parent, ordinal, story } = paragraph;
    if (parent?.type === "cell") return parent.lines?.[0] === paragraph ? "cell" : undefined;
    return ordinal === 0 && story.thread[0]?.type === "text-frame" ? "frame" : undefined;
  }

  /** The next or previous paragraph of the same story, cell or note, past the notes and cells that lie between. */
  private neighbour(paragraph: Paragraph, direction: number): Paragraph | undefined {
    const { story, parent, depth = 0 } = paragraph;
    for (let ordinal = paragraph.ordinal + direction; ; ordinal += direction) {
      const other = story.paragraphs[ordinal];
      if (!other || (parent && other.parent !== parent) || (other.parent === parent && (other.depth ?? 0) < depth))
        return undefined;
      if (other.parent !== parent || (other.depth ?? 0) > depth) continue;
      // The last paragraph of a note has no end, and what follows it is another note.
      const { lastRun } = direction < 0 ? other : paragraph;
      return lastRun >= 0 && this.inputs.content.runs.text(lastRun).endsWith("\n") ? other : undefined;
    }
  }

  private hasSameStyle(other: Paragraph | undefined, markup: Markup): boolean {
    const { chains, overlay } = this.inputs;
    return other !== undefined && chains.applied(overlay.markup(other)).style === chains.applied(markup).style;
  }

  private noteOnCell({ parent }: Paragraph, markup: Markup): string | undefined {
    if (parent?.type !== "cell") return undefined;
    const { chains, overlay } = this.inputs;
    this.cellsNameStyles ??= chains.graph.styles.some(
      ({ kind, values }) =>
        kind === CELL.id && chains.find(PARAGRAPH, values.get("AppliedParagraphStyle"))?.baseline === false,
    );
    const asked = this.cellsNameStyles ? this.askedForBy(overlay.formatting(parent)) : undefined;
    const own = chains.applied(markup).style;
    if (!asked || !own || asked.style === own) return undefined;
    return `The cell style ${asked.by} names the paragraph style ${asked.style.name}, but this text has ${own.name}, and its own style counts. Editing ${asked.by} will not change it; apply ${asked.style.name} to the text.`;
  }
}
