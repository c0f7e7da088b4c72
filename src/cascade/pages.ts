import { combined, type Matrix, overlap, type Rect, transformedRect } from "../lib/geometry.ts";
import type { Page, Shape, Spread } from "./content-types.ts";

export type { Embedded, Page, PageLayer, PageMap, Path, Shape, Spread, TableSizes } from "./content-types.ts";

/** The shape, its groups, the first frame of the story that it is anchored in, and so on outwards. */
export function holdersOf(shape: Shape): Shape[] {
  const holders = new Set<Shape>();
  // A damaged file can anchor a frame in its own story.
  for (let each: Shape | undefined = shape; each && !holders.has(each); ) {
    holders.add(each);
    each = each.parent ?? each.anchor?.paragraph.story.thread[0];
  }
  return [...holders];
}

/** With the transforms of the frames that it is anchored in. Its offset is then of no use: the text decides that. */
export function wholeTransform(shape: Shape): Matrix {
  const holders = holdersOf(shape);
  const hosts = holders.filter((_, index) => index > 0 && !holders[index - 1]?.parent);
  return combined(shape.transform, ...hosts.map(({ transform }) => transform));
}

/** On its spread. */
export function placedBounds({ bounds, transform }: Shape): Rect | undefined {
  return bounds && transformedRect(bounds, transform);
}

/** The page that has most of a rectangle on its spread. */
export function pageUnder(rect: Rect, { pages }: Spread): Page | undefined {
  let best: Page | undefined;
  for (const page of pages) if (overlap(page.bounds, rect) > (best ? overlap(best.bounds, rect) : -1)) best = page;
  return best;
}

/** These shapes and all within them, from back to front. */
export function withDescendants(shapes: readonly Shape[]): Shape[] {
  return shapes.flatMap((shape) => [shape, ...withDescendants(shape.children)]);
}
