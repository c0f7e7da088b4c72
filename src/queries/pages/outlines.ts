import type { ShapeLook } from "../../cascade/page-looks.ts";
import type { Path, Shape } from "../../cascade/pages.ts";
import {
  boundsOf,
  cornersOf,
  type Matrix,
  type Point,
  type Rect,
  transformed,
  transformedRect,
} from "../../lib/geometry.ts";

export type Interval = [left: number, right: number];

/** Something that text wraps around, in the coordinates of that text. */
export interface Obstacle {
  type: NonNullable<ShapeLook["wrap"]>["type"];
  /** Where text may stand beside it. */
  side: "both" | "left" | "right" | "larger";
  outline: Point[];
  offsets: Rect;
  /** With its offsets. */
  bounds: Rect;
}

const CURVE_STEPS = 6;

function pointsAlong({ points }: Path): Point[] {
  return points.flatMap(({ at, after }, index) => {
    const next = points[(index + 1) % points.length];
    if (!next || (after === at && next.before === next.at)) return [at];
    return Array.from({ length: CURVE_STEPS }, (_, step): Point => {
      const [t, u] = [step / CURVE_STEPS, 1 - step / CURVE_STEPS];
      const along = (axis: 0 | 1): number =>
        u ** 3 * at[axis] + 3 * u * u * t * after[axis] + 3 * u * t * t * next.before[axis] + t ** 3 * next.at[axis];
      return [along(0), along(1)];
    });
  });
}

/** A polygon close to the shape's longest path, transformed. */
export function outlineOf({ paths, bounds }: Shape, matrix: Matrix): Point[] {
  const [path] = paths.toSorted((a, b) => b.points.length - a.points.length);
  const points = path ? pointsAlong(path) : bounds ? cornersOf(bounds) : [];
  return points.map((point) => transformed(point, matrix));
}

/** The picture in a frame, if it has a clipping path. */
export const cutOutIn = ({ children }: Shape): Shape | undefined =>
  children.find(({ type, bounds }) => type === "picture" && bounds);

export function isRectangle({ paths: [path, another], bounds }: Shape): boolean {
  const isOn = (value: number, ...edges: number[]): boolean => edges.some((edge) => Math.abs(value - edge) < 0.5);
  if (!path || !bounds || another || path.points.length !== 4) return false;
  return path.points.every(
    ({ at, after }) => after === at && isOn(at[0], bounds.left, bounds.right) && isOn(at[1], bounds.top, bounds.bottom),
  );
}

export function obstacleOf(
  shape: Shape,
  { type, side, offsets }: NonNullable<ShapeLook["wrap"]>,
  matrix: Matrix,
  onLeftPage: boolean,
): Obstacle | undefined {
  if (!shape.bounds) return undefined;
  const follows = type === "outline" && (shape.paths.length === 1 || shape.type === "picture");
  const outline = follows ? outlineOf(shape, matrix) : cornersOf(transformedRect(shape.bounds, matrix));
  const { left, top, right, bottom } = boundsOf(outline) ?? shape.bounds;
  const bounds = {
    left: left - offsets.left,
    top: top - offsets.top,
    right: right + offsets.right,
    bottom: bottom + offsets.bottom,
  };
  const bySpine = (side === "spine") === onLeftPage ? "right" : "left";
  return { type, side: side === "spine" || side === "away" ? bySpine : side, outline, offsets, bounds };
}

/** Where a polygon's edges cross a horizontal line, from the left. */
function crossings(outline: readonly Point[], y: number): number[] {
  return outline
    .flatMap(([x1, y1], index) => {
      const [x2, y2] = outline[(index + 1) % outline.length] as Point;
      return y1 <= y === y2 <= y ? [] : x1 + ((y - y1) * (x2 - x1)) / (y2 - y1);
    })
    .sort((a, b) => a - b);
}

/** The part of a band that a frame's outline leaves for text. */
export function insideOf(outline: readonly Point[], top: number, bottom: number): Interval {
  const [upper, lower] = [crossings(outline, top), crossings(outline, bottom)];
  if (upper.length === 0 || lower.length === 0) return [0, 0];
  return [Math.max(upper[0] as number, lower[0] as number), Math.min(upper.at(-1) as number, lower.at(-1) as number)];
}

function blockedBy({ outline, offsets }: Obstacle, top: number, bottom: number): Interval {
  const [from, to] = [top - offsets.bottom, bottom + offsets.top];
  const within = outline.flatMap(([x, y]) => (y >= from && y <= to ? x : []));
  const xs = [...crossings(outline, from), ...crossings(outline, to), ...within];
  return [Math.min(...xs) - offsets.left, Math.max(...xs) + offsets.right];
}

/** The obstacles that reach into a band of a column. */
export const obstaclesIn = (
  obstacles: readonly Obstacle[],
  [left, right]: Interval,
  top: number,
  bottom: number,
): Obstacle[] =>
  obstacles.filter(
    ({ bounds }) => bounds.top < bottom && bounds.bottom > top && bounds.left < right - 1 && bounds.right > left + 1,
  );

/** The stretches of a band that these obstacles leave for text, from the left. */
export function freeStretches(room: Interval, obstacles: readonly Obstacle[], top: number, bottom: number): Interval[] {
  let free = [room];
  for (const obstacle of obstacles) {
    const [from, to] = obstacle.type === "jump" ? room : blockedBy(obstacle, top, bottom);
    if (from > to) continue;
    const side = obstacle.side === "larger" ? (from - room[0] > room[1] - to ? "left" : "right") : obstacle.side;
    free = free
      .flatMap(([left, right]): Interval[] => [
        [left, side === "right" ? left : Math.min(right, from)],
        [side === "left" ? right : Math.max(left, to), right],
      ])
      .filter(([left, right]) => right > left);
  }
  return free;
}

/** From the start of an open path to its end; else along the top of the shape. */
export function chordOf({ paths: [path], bounds }: Shape): [Point, Point] {
  const [first, last] = path?.open ? [path.points[0]?.at, path.points.at(-1)?.at] : [];
  const { left, top, right, bottom } = bounds as Rect;
  const diagonal = Math.hypot(right - left, bottom - top);
  if (first && last && Math.hypot(last[0] - first[0], last[1] - first[1]) > diagonal / 2) return [first, last];
  return [
    [left, top],
    [left + diagonal, top],
  ];
}
