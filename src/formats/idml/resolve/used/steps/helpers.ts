import type { Step, Target } from "../context.ts";
import { numberIn } from "../lengths.ts";

/** Every number that these steps may leave, the likeliest first. A later step must carry each of them on. */
export function possibleAfter(steps: readonly Step[], target: Target): number[] {
  let value = target.declared(target.name);
  let possible: readonly string[] = [];
  for (const step of steps) {
    const cause = step.changes(target.name) ? step.apply(value, target) : undefined;
    value = cause?.value ?? value;
    possible = cause?.possible ?? possible;
  }
  return [value, ...possible].flatMap((each) => numberIn(each) ?? []);
}

export const readBy = (steps: readonly Step[]): string[] => [...new Set(steps.flatMap(({ reads }) => reads))];

/** Objects, tables and cells share some names with text: `StrokeWeight`, `SpaceBefore`, `FillColor`. */
export const isText = ({ role }: Target): boolean => role === "run" || role === "marker" || role === "paragraph";
