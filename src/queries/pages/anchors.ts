import type { AnchorLook } from "../../cascade/page-looks.ts";
import { heightOf, type Point, type Rect, widthOf } from "../../lib/geometry.ts";
import type { Area } from "./flow.ts";

/** The top left corner of an anchored object that is not inline. `anchor` is where its character stands. */
export function cornerOfAnchored(look: AnchorLook, size: Rect, area: Area, anchor: Point, onLeftPage: boolean): Point {
  const { horizontal, vertical, point } = look;
  const { frame = area, margins = frame, page = margins } = area.references ?? {};
  const mirrored = look.spineRelative && !onLeftPage;
  const side = (share: number): number => (mirrored ? 1 - share : share);
  if (look.position === "above-line")
    return [
      area.left + side(horizontal.at) * (widthOf(area) - widthOf(size)),
      anchor[1] - heightOf(size) - vertical.offset,
    ];

  const across = { anchor: { ...area, left: anchor[0], right: anchor[0] }, column: area, frame, margins, page }[
    horizontal.from
  ];
  const down = { line: { ...area, top: anchor[1], bottom: anchor[1] }, frame, margins, page }[vertical.from];
  // An offset leads away from the edge that it is measured from: outwards from a frame, inwards from the page.
  const towardsLeft =
    horizontal.from === "page" ? side(horizontal.at) === 1 : horizontal.from !== "anchor" && side(horizontal.at) === 0;
  return [
    across.left +
      side(horizontal.at) * widthOf(across) +
      (towardsLeft ? -1 : 1) * horizontal.offset -
      side(point.x) * widthOf(size),
    down.top + vertical.at * heightOf(down) + vertical.offset - point.y * heightOf(size),
  ];
}
