import { usedOf } from "../../../cascade/stack.ts";
import type { Resolution } from "../../../document/resolution.ts";

/** Whether the setting can be seen on any piece of the run. */
function hasEffect(resolution: Resolution, run: number, name: string): boolean {
  if (!resolution.cascade.used?.steps.changing(name).length) return true;
  return resolution
    .pieces(resolution.content.paragraphOf(run))
    .some((piece) => piece.run === run && !usedOf(resolution.stack(piece.stackKey), name)?.noEffect);
}

const SAMPLES = 12;

/** By a spread of the runs, as one override has the same switch beneath it nearly everywhere. */
export function hasEffectOnAny(resolution: Resolution, runs: readonly number[], name: string): boolean {
  const step = Math.ceil(runs.length / SAMPLES);
  for (let index = 0; index < runs.length; index += step)
    if (hasEffect(resolution, runs[index] as number, name)) return true;
  return false;
}
