import type { TextAreaLook } from "../../cascade/page-looks.ts";
import { placedBounds } from "../../cascade/pages.ts";
import { heightOf } from "../../lib/geometry.ts";
import type { Area, Column, Flow } from "./flow.ts";
import type { Looks } from "./looks.ts";
import { CAP_HEIGHT, type ParagraphWords, type Word } from "./words.ts";

/** Shares of the size, as in most text faces. */
export const ASCENT = 0.74;
export const DESCENT = 0.24;
const X_HEIGHT = 0.47;

export interface Heights {
  size: number;
  leading: number;
  /** Of its tallest inline object. */
  object: number;
  /** Of the objects above it. */
  above: number;
}

export function firstBaselineOf(
  { firstBaseline, leastFirstBaseline }: Area["look"],
  { size, leading, object }: Heights,
): number {
  const offsets: Record<TextAreaLook["firstBaseline"], number> = {
    ascent: Math.max(object, size * ASCENT),
    "cap-height": Math.max(object, size * CAP_HEIGHT),
    "x-height": size * X_HEIGHT,
    leading,
    fixed: 0,
  };
  return Math.max(leastFirstBaseline, offsets[firstBaseline]);
}

/** The height that footnotes take at the foot of a column. */
export function heightOfNotes(notes: readonly Column[], { looks }: Pick<Flow, "looks">): number {
  const { spaceBefore, spaceBetween } = looks.format.footnotes;
  return notes.reduce((sum, { bottom }, index) => sum + bottom + (index === 0 ? spaceBefore + 3 : spaceBetween), 0);
}

export function heightsOf(looks: Looks, { words, look }: ParagraphWords, from: number, to: number): Heights {
  const heights = { size: 0, leading: 0, object: 0, above: 0 };
  for (let index = from; index < to; index += 1) {
    const { span, item } = words[index] as Word;
    const { font } = span;
    heights.size = Math.max(heights.size, font.size);
    heights.leading = Math.max(heights.leading, font.leading);
    const bounds = item?.shape && placedBounds(item.shape);
    if (!item?.shape || !bounds) continue;
    const { position, vertical, spaceAbove } = looks.shape(item.shape).anchor;
    if (position === "above-line") heights.above += heightOf(bounds) + spaceAbove + vertical.offset;
    if (position !== "inline") continue;
    heights.object = Math.max(heights.object, heightOf(bounds) + vertical.offset);
    if (font.autoLeading) heights.leading = Math.max(heights.leading, heights.object + font.leading - font.size);
  }
  if (look.evenLeading) for (const { span } of words) heights.leading = Math.max(heights.leading, span.font.leading);
  return heights;
}
