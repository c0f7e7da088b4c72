import { entryOf } from "../../cascade/group.ts";
import { fold, resultOf } from "../../cascade/stack.ts";
import { sameResult } from "../differences.ts";
import { overridesOf } from "../overrides.ts";
import type { Resolution, Situation } from "../resolution.ts";

function isRedundant(resolution: Resolution, situation: Situation, name: string): boolean {
  const { vocabulary, content } = resolution;
  const row = fold(resolution.stack(situation), name);
  const beneath = row.declarations.find(({ state }) => state === "overridden");
  if (!beneath || !sameResult(vocabulary, name, row.winner?.value, beneath.value)) return false;
  // Equal values are not enough: clearing a toggle, or one part of a border, can change the result.
  const { markup, outer } = situation.formatting;
  const values = new Map(markup.values);
  values.delete(name);
  const cleared = content.markups.join(content.markups.intern({ ...markup, values }), outer);
  const without = resultOf(resolution.cascade.stack(cleared, situation.rules), name);
  return sameResult(vocabulary, name, row.computed ?? row.value, without);
}

/** The overrides that could be cleared with no visible change. */
export function redundantNames(resolution: Resolution, situation: Situation): readonly string[] {
  const overrides = overridesOf(resolution, situation);
  if (overrides.length === 0) return overrides;
  const known = resolution.memo(redundantNames, () => new Map<Situation, string[]>());
  return entryOf(known, situation, () => overrides.filter((name) => isRedundant(resolution, situation, name)));
}
