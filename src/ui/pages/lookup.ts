import { heightOf, inverse, type Point, scaleOf, transformed, widthOf } from "../../lib/geometry.ts";
import type { Drawing, SpreadView, TextDrawing } from "../../worker/page-questions.ts";
import type { Target } from "../../worker/views.ts";
import { holds, offsetOf } from "../text/targets.ts";

/** Points around a thin shape that still count as on it. */
const REACH = 3;

export const textsOf = ({ drawings }: SpreadView): TextDrawing[] =>
  drawings.flat().filter((each) => each.type === "text");

export function targetsOf({ drawings }: SpreadView): Target[] {
  const targets = drawings
    .flat()
    .flatMap((each) => (each.type === "text" ? each.runs.map(({ target }) => target) : (each.target ?? [])));
  return [...new Set(targets)];
}

export function shows(drawing: Drawing, target: Target | undefined): boolean {
  if (target === undefined) return false;
  return drawing.type === "text" ? drawing.runs.some((run) => holds(run, target)) : drawing.target === target;
}

/** In pixels, the nearest first. */
const NEAR_MISSES = [1, -1, 2, -2, 3, -3];

/** The run that a click between two lines of small text was meant for. */
export function runNear(x: number, y: number): Target | undefined {
  for (const miss of NEAR_MISSES) {
    const run = document.elementFromPoint(x, y + miss)?.closest<HTMLElement>(".page-run");
    if (run) return run.dataset.target;
  }
  return undefined;
}

/** The smallest frame, shape or cell at a point of the spread. */
export function shapeAt({ drawings }: SpreadView, point: Point): Target | undefined {
  let best: { target: Target; area: number } | undefined;
  for (const drawing of drawings.flat()) {
    const back = inverse(drawing.transform);
    if (drawing.type !== "shape" || drawing.kind === "group" || !drawing.target || !back) continue;
    const [x, y] = transformed(point, back);
    const { bounds, target, transform } = drawing;
    const reach = Math.min(widthOf(bounds), heightOf(bounds)) < REACH ? REACH : 0;
    const scale = scaleOf(transform);
    const area = widthOf(bounds) * heightOf(bounds) * scale.x * scale.y;
    const inside =
      x >= bounds.left - reach && x <= bounds.right + reach && y >= bounds.top - reach && y <= bounds.bottom + reach;
    if (inside && (!best || area <= best.area)) best = { target, area };
  }
  return best?.target;
}

/** The line of a run that has the target's own character, or the outline of a shape. */
export function elementOf(within: Element, target: Target): Element | undefined {
  const offset = offsetOf(target) ?? 0;
  const found = [...within.querySelectorAll<HTMLElement>("[data-sought]")];
  const before = found.filter(({ dataset }) => Number(dataset.offset ?? 0) <= offset);
  return (
    before.reduce<HTMLElement | undefined>(
      (best, each) => (Number(each.dataset.offset) > Number(best?.dataset.offset ?? -1) ? each : best),
      undefined,
    ) ?? found[0]
  );
}
