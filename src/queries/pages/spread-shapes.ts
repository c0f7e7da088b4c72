import type { Page, Shape, Spread } from "../../cascade/pages.ts";
import { combined, IDENTITY, type Matrix } from "../../lib/geometry.ts";
import type { PlacedShape } from "./frame.ts";
import type { Looks } from "./looks.ts";

export interface ShownShape extends PlacedShape {
  /** For a parent page's shape, the page that shows it. */
  page: Page | undefined;
  /** With that of its groups. */
  opacity: number;
  /** The frame that it was pasted into, which crops it. */
  within: PlacedShape | undefined;
}

/** What does not print shows faintly. */
const NON_PRINTING_OPACITY = 0.35;

/** A shape and all within it that is not hidden, from back to front. */
export function shownWithin(
  looks: Looks,
  shape: Shape,
  outer: Omit<ShownShape, "shape">,
  overridden?: (id: string) => boolean,
): ShownShape[] {
  const { hidden, printable, opacity } = looks.shape(shape);
  if (hidden || shape.layer?.visible === false || (shape.id !== undefined && overridden?.(shape.id))) return [];
  const prints = printable && (shape.parent !== undefined || shape.layer?.printable !== false);
  const shown = {
    ...outer,
    shape,
    transform: combined(shape.transform, outer.transform),
    opacity: outer.opacity * opacity * (prints ? 1 : NON_PRINTING_OPACITY),
  };
  const inner = { ...outer, opacity: shown.opacity, within: shape.type === "group" ? outer.within : shown };
  return [shown, ...shape.children.flatMap((child) => shownWithin(looks, child, inner, overridden))];
}

/** A page's parent, that one's parent, and so on. */
export function parentsOf(page: Page): { page: Page; transform: Matrix }[] {
  const parents: { page: Page; transform: Matrix }[] = [];
  for (
    let parent = page.parent;
    parent && !parents.some((each) => each.page === parent?.page);
    parent = parent.page.parent
  )
    parents.push({ page: parent.page, transform: combined(parent.transform, parents.at(-1)?.transform ?? IDENTITY) });
  return parents;
}

/** All that shows on a spread, from back to front. On each layer the parent pages' shapes are at the back. */
export function shapesOn(looks: Looks, spread: Spread): ShownShape[] {
  const shown = (shapes: Shape[], transform: Matrix, page?: Page, overridden?: (id: string) => boolean): ShownShape[] =>
    shapes.flatMap((shape) =>
      shownWithin(looks, shape, { transform, page, opacity: 1, within: undefined }, overridden),
    );
  const inherited = spread.pages.flatMap((page) => {
    const parents = parentsOf(page);
    const overridden = (id: string): boolean =>
      page.overridden.has(id) || parents.some((each) => each.page.overridden.has(id));
    return parents.toReversed().flatMap(({ page: parent, transform }) =>
      shown(
        parent.spread.shapes.filter((shape) => shape.page === parent),
        transform,
        page,
        overridden,
      ),
    );
  });
  const orderOf = ({ shape }: ShownShape): number => shape.layer?.order ?? 0;
  return [...inherited, ...shown(spread.shapes, IDENTITY)].sort((a, b) => orderOf(a) - orderOf(b));
}
