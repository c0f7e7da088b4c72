import type { Story } from "../../../../cascade/content.ts";
import type { Markup } from "../../../../cascade/markup.ts";
import type { Overlay } from "../../../../cascade/overlay.ts";
import { holdersOf, type Shape, wholeTransform } from "../../../../cascade/pages.ts";
import { declaredOf } from "../../../../cascade/stack.ts";
import { scaleOf } from "../../../../lib/geometry.ts";
import { memoised } from "../../../../lib/maps.ts";
import type { ObjectStacks } from "../object-stacks.ts";
import type { FrameEffect, Surroundings } from "./context.ts";
import { numberIn } from "./lengths.ts";
import { DEFAULT_GRID } from "./settings.ts";

export const OPACITY = "TransparencySetting.BlendingSetting.Opacity";
export const OWN_GRID = "BaselineFrameGridOption.BaselineFrameGridIncrement";
export const VERTICAL_JUSTIFICATION = "TextFramePreference.VerticalJustification";

export type FrameSurroundings = Pick<Surroundings, "frames" | "hidden" | "notes">;

const PLAIN: FrameEffect = { scale: 1, widthScale: 1, opacity: 100, justified: false };
const PLAIN_KEY = JSON.stringify(PLAIN);

/** A frame that was turned and turned back is a hair off. */
const settled = (scale: number): number => (Math.abs(scale - 1) < 0.001 ? 1 : Number(scale.toFixed(6)));

/** What the frames of each story do to its text, with what-if edits made. */
export class Frames {
  private readonly objects: ObjectStacks;
  private readonly overlay: Overlay;
  /** By the thread, which is replaced when it grows. */
  private readonly known = new WeakMap<readonly Shape[], FrameSurroundings | undefined>();
  private readonly settingsOf = memoised((markup: Markup) => {
    const stack = this.objects.ofObject(markup);
    return memoised((name: string) => declaredOf(stack, name));
  });

  constructor(objects: ObjectStacks, overlay: Overlay) {
    this.objects = objects;
    this.overlay = overlay;
  }

  /** Undefined where they leave the text as it is. */
  around({ thread }: Story): FrameSurroundings | undefined {
    if (!this.known.has(thread)) this.known.set(thread, this.surroundingsIn(thread));
    return this.known.get(thread);
  }

  effectOf(frame: Shape): FrameEffect {
    const { x, y } = scaleOf(wholeTransform(frame));
    const share = (shape: Shape, name: string): number => (numberIn(this.setting(shape, name)) ?? 100) / 100;
    const opacity = holdersOf(frame).reduce(
      (all, shape) => all * share(shape, OPACITY),
      share(frame, `Content${OPACITY}`),
    );
    const hasGrid = this.setting(frame, "BaselineFrameGridOption.UseCustomBaselineFrameGrid") === "true";
    const step = numberIn(this.setting(frame, OWN_GRID)) ?? 0;
    return {
      scale: settled(y),
      widthScale: settled(x),
      grid: hasGrid ? (step > 0 ? step : DEFAULT_GRID) : undefined,
      opacity: Math.round(opacity * 1000) / 10,
      justified: this.setting(frame, VERTICAL_JUSTIFICATION) === "JustifyAlign",
    };
  }

  /** A sentence on why text in this frame is not seen, if it is not. */
  whyHidden(frame: Shape): string | undefined {
    const holders = holdersOf(frame);
    const noun = (shape: Shape): string => (shape === frame ? "Its frame" : "A group or frame that holds its frame");
    for (const shape of holders) {
      if (shape.layer?.visible === false)
        return `Its frame is on the hidden layer ${shape.layer.name}. Show that layer in the Layers panel.`;
      if (this.setting(shape, "Visible") === "false") return `${noun(shape)} is hidden. Show it in the Layers panel.`;
    }
    for (const shape of holders) {
      if (shape.layer?.printable === false)
        return `Its frame is on the layer ${shape.layer.name}, which does not print or export. Switch on Print Layer in that layer’s options.`;
      if (this.setting(shape, "Nonprinting") === "true")
        return `${noun(shape)} does not print or export. Switch off Nonprinting in the Attributes panel.`;
    }
    return undefined;
  }

  private setting({ item, markup }: Shape, name: string): string | undefined {
    return this.settingsOf(item ? this.overlay.markup(item) : markup)(name);
  }

  private surroundingsIn(thread: readonly Shape[]): FrameSurroundings | undefined {
    const effects = new Map(thread.map((frame) => this.effectOf(frame)).map((each) => [JSON.stringify(each), each]));
    const frames = [...effects.keys()].some((key) => key !== PLAIN_KEY) ? [...effects.values()] : undefined;
    const reasons = thread.flatMap((frame) => this.whyHidden(frame) ?? []);
    if (reasons.length === 0) return frames && { frames };
    if (reasons.length === thread.length) return { frames, hidden: reasons[0] };
    const note =
      "Some frames of this story are hidden or do not print, and the file does not say which text is in them.";
    return { frames, notes: [note] };
  }
}
