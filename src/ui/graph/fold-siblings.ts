import type { Size } from "../parts/use-size.ts";
import type { Branch } from "./branches.ts";
import { type Box, type GraphLayout, LEGIBLE_SCALE, layoutOf, PADDING } from "./layout.ts";
import { outlineOf } from "./outline.ts";

/** The width from a style's root to its own far edge. */
export const chainWidth = ({ x, width }: Box): number => x + width + PADDING;

/** Whether a style can be shown legibly with all that it is based on. An outline is never made smaller. */
export function chainFits({ outline }: GraphLayout, box: Box, { width }: Size): boolean {
  return outline ? box.x + box.width <= width : chainWidth(box) * LEGIBLE_SCALE <= width;
}

/**
 * A style's chain alone, if it is too wide for the view among its siblings; else undefined. Height never calls for
 * this, since parents slide along their descendants.
 */
export function withSiblingsFolded(layout: GraphLayout, box: Box, view: Size): GraphLayout | undefined {
  if (chainFits(layout, box, view)) return undefined;
  let children: Branch[] = [];
  for (let link: Box | undefined = box; link; link = link.parent) {
    const { branch } = link;
    children = [{ ...branch, children, hidden: branch.hidden + branch.children.length - children.length }];
  }
  const chain = layoutOf([{ roots: children }]);
  return chain.width * LEGIBLE_SCALE <= view.width ? chain : outlineOf(chain, view);
}
