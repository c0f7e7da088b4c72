export type Matrix = readonly [a: number, b: number, c: number, d: number, x: number, y: number];
export type Point = readonly [x: number, y: number];

/** The y axis points down. */
export interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
export const widthOf = ({ left, right }: Rect): number => right - left;
export const heightOf = ({ top, bottom }: Rect): number => bottom - top;

/** One transform that does what these do in turn. */
export function combined(...steps: Matrix[]): Matrix {
  return steps.reduce(([a, b, c, d, x, y], [A, B, C, D, X, Y]) => [
    a * A + b * C,
    a * B + b * D,
    c * A + d * C,
    c * B + d * D,
    x * A + y * C + X,
    x * B + y * D + Y,
  ]);
}

/** Undefined for a singular transform, which flattens everything to a line or a point. */
export function inverse([a, b, c, d, x, y]: Matrix): Matrix | undefined {
  const det = a * d - b * c;
  if (!Number.isFinite(det) || Math.abs(det) < 1e-9) return undefined;
  return [d / det, -b / det, -c / det, a / det, (c * y - d * x) / det, (b * x - a * y) / det];
}

/** How much longer things get along a baseline, and at right angles to it. Turning and slanting change neither. */
export function scaleOf([a, b, c, d]: Matrix): { x: number; y: number } {
  const x = Math.hypot(a, b);
  return { x, y: x === 0 ? 0 : Math.abs(a * d - b * c) / x };
}

export function transformed([x, y]: Point, [a, b, c, d, dx, dy]: Matrix): Point {
  return [a * x + c * y + dx, b * x + d * y + dy];
}

export function cornersOf({ left, top, right, bottom }: Rect): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

export function boundsOf(points: readonly Point[]): Rect | undefined {
  let bounds: Rect | undefined;
  for (const [x, y] of points) {
    bounds ??= { left: x, top: y, right: x, bottom: y };
    bounds.left = Math.min(bounds.left, x);
    bounds.right = Math.max(bounds.right, x);
    bounds.top = Math.min(bounds.top, y);
    bounds.bottom = Math.max(bounds.bottom, y);
  }
  return bounds;
}

/** The upright rectangle around a transformed one. */
export function transformedRect(rect: Rect, matrix: Matrix): Rect {
  return boundsOf(cornersOf(rect).map((corner) => transformed(corner, matrix))) as Rect;
}

/** The shared area, or -1 where they do not touch. */
export function overlap(a: Rect, b: Rect): number {
  const width = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const height = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return width < 0 || height < 0 ? -1 : width * height;
}
