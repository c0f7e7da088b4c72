import type { XmlElement } from "../../../container/xml-tree.ts";
import { numbersIn } from "./trees.ts";

export type Matrix = [a: number, b: number, c: number, d: number, x: number, y: number];
export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** The element's own transform, followed by that of whatever holds it. */
export function transformOf(element: XmlElement, [A, B, C, D, X, Y]: Matrix = IDENTITY): Matrix {
  const [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0] = numbersIn(element.attributes.ItemTransform);
  return [a * A + b * C, a * B + b * D, c * A + d * C, c * B + d * D, x * A + y * C + X, x * B + y * D + Y];
}

/** Bounds on the spread. */
export class Box {
  left = Number.POSITIVE_INFINITY;
  top = Number.POSITIVE_INFINITY;
  right = Number.NEGATIVE_INFINITY;
  bottom = Number.NEGATIVE_INFINITY;

  get known(): boolean {
    return this.left <= this.right;
  }

  include(x: number, y: number, [a, b, c, d, dx, dy]: Matrix = IDENTITY): void {
    const [across, down] = [a * x + c * y + dx, b * x + d * y + dy];
    this.left = Math.min(this.left, across);
    this.right = Math.max(this.right, across);
    this.top = Math.min(this.top, down);
    this.bottom = Math.max(this.bottom, down);
  }

  includeBox(other: Box): void {
    if (!other.known) return;
    this.include(other.left, other.top);
    this.include(other.right, other.bottom);
  }

  /** The shared area, or -1 where they do not touch. */
  overlap(other: Box): number {
    const width = Math.min(this.right, other.right) - Math.max(this.left, other.left);
    const height = Math.min(this.bottom, other.bottom) - Math.max(this.top, other.top);
    return width < 0 || height < 0 ? -1 : width * height;
  }
}
