import type { Paragraph } from "../../../../cascade/content.ts";
import { holdersOf, type Shape } from "../../../../cascade/pages.ts";
import type { TextPiece, UsedLink } from "../../../used-values.ts";
import type { FrameEffect, LeadingSource, TextContext } from "./context.ts";
import type { Contexts } from "./contexts.ts";
import { type Frames, OPACITY, OWN_GRID, VERTICAL_JUSTIFICATION } from "./frames.ts";
import { betweenForcedBreaks, type LineItem, sourceOf, tallestIn } from "./lines.ts";
import type { TextSettings } from "./settings.ts";
import { isScaledByFrame } from "./steps/scale.ts";

const LABELS: Record<LeadingSource, string> = {
  end: "The paragraph’s end",
  space: "The invisible character",
  text: "The text with more leading",
  marker: "The bullet or number",
};

/** Finds the other places that take part in a used value. */
export class UsedLinks {
  private readonly contexts: Contexts;
  private readonly frames: Frames;
  private readonly settings: TextSettings;

  constructor(contexts: Contexts, frames: Frames, settings: TextSettings) {
    this.contexts = contexts;
    this.frames = frames;
    this.settings = settings;
  }

  of(name: string, paragraph: Paragraph, piece: TextPiece, pieces: readonly TextPiece[]): UsedLink[] {
    const context: TextContext | undefined = piece.context;
    return [
      name === "Leading" && context?.line ? this.toLargestLeading(paragraph, piece, pieces) : undefined,
      ...(context?.frames ? this.toFrames(name, paragraph, piece) : []),
    ].filter((link) => link !== undefined);
  }

  private toLargestLeading(paragraph: Paragraph, piece: TextPiece, pieces: readonly TextPiece[]): UsedLink | undefined {
    const items = this.contexts.lineItems(paragraph, pieces);
    if (!items) return undefined;
    // The first item is the bullet or number.
    const own = pieces.findIndex(({ start }) => start === piece.start) + 1;
    const near = betweenForcedBreaks(items).filter((each) => this.settings.paragraphLeading || each.includes(own));
    const tallest = tallestIn(items, near.flat());
    if (tallest < 0) return undefined;
    const other = pieces[tallest - 1];
    return {
      label: LABELS[sourceOf(items[tallest] as LineItem)],
      place: other ? { type: "run", index: other.run } : { type: "marker", paragraph, index: 0 },
      attribute: "Leading",
    };
  }

  private toFrames(name: string, { story }: Paragraph, piece: TextPiece): (UsedLink | undefined)[] {
    const frameThat = (does: (effect: FrameEffect) => boolean): Shape | undefined =>
      story.thread.find((frame) => does(this.frames.effectOf(frame)));
    const link = (label: string, shape: Shape | undefined, attribute?: string): UsedLink | undefined =>
      shape?.item && { label, place: shape.item, attribute };
    if (name === "FillColor") {
      const frame = frameThat(({ opacity }) => opacity < 100);
      const holder = frame && holdersOf(frame).find(({ markup }) => markup.values.has(OPACITY));
      return [link("The object with that opacity", holder ?? frame, OPACITY)];
    }
    if (!isScaledByFrame(name)) return [];
    const scaled = link(
      "The scaled frame",
      frameThat(({ scale, widthScale }) => scale !== 1 || widthScale !== 1),
    );
    if (name !== "Leading") return [scaled];
    const isAligned = (piece.declared("GridAlignment") ?? "None") !== "None";
    return [
      scaled,
      link("The frame’s grid", isAligned ? frameThat(({ grid }) => grid !== undefined) : undefined, OWN_GRID),
      link(
        "The justified frame",
        frameThat(({ justified }) => justified),
        VERTICAL_JUSTIFICATION,
      ),
    ];
  }
}
