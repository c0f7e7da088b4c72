import { clamp } from "../../lib/numbers.ts";
import { type Box, HALF_BOX } from "./layout.ts";

/** The part of the layout on screen. */
export interface VisibleArea {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** A parent slides along its descendants, so it is in view whenever one of them is. */
export function rowOf({ y, top, bottom }: Box, view: VisibleArea | undefined): number {
  if (!view || top === bottom) return y;
  const height = view.bottom - view.top;
  if (bottom - top < height && y > view.top + HALF_BOX && y < view.bottom - HALF_BOX) return y;
  return clamp(clamp(y, view.top + height * 0.3, view.bottom - height * 0.3), top, bottom);
}
