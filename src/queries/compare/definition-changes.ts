import { drawnOf } from "../../cascade/stack.ts";
import type { Resolution, StackKey } from "../../document/resolution.ts";
import { type Definition, sameDefinition } from "../../formats/definitions.ts";
import { entryOf } from "../../lib/maps.ts";
import { uniquePairs } from "./namesakes.ts";
import type { ValueChange } from "./style-changes.ts";

/** Of a swatch, a font, the grid or the theme. */
export interface DefinitionChange extends Pick<Definition, "id" | "kind" | "name"> {
  change: "added" | "removed" | "changed";
  renamedFrom?: string;
  values: ValueChange[];
}

export interface DefinitionPair {
  was?: Definition;
  now?: Definition;
  change: DefinitionChange;
}

/** Which faces of a font are listed depends on the machine, so only those that both have count. */
export function changedDefinitionValues(was: Definition, now: Definition): ValueChange[] {
  return [...new Set([...was.values.keys(), ...now.values.keys()])].flatMap((label) => {
    const [before, after] = [was.values.get(label), now.values.get(label)];
    if (before === after || (now.kind === "font" && !(before && after))) return [];
    return { name: label, label, before: before ?? "not set", after: after ?? "not set" };
  });
}

/** Matched by id. A swatch that went and one that came with the same colour are one that was renamed. */
export function definitionChanges(older: Definition[], newer: Definition[]): DefinitionPair[] {
  const [before, after] = [older, newer].map((all) => new Map(all.map((each) => [each.id, each])));
  const gone = older.filter(({ id, unlisted }) => !unlisted && !after?.has(id));
  const come = newer.filter(({ id, unlisted }) => !unlisted && !before?.has(id));
  const renames = uniquePairs(gone, come, ({ kind, values }) =>
    kind === "swatch" ? JSON.stringify([...values]) : undefined,
  );
  const former = new Map(renames.map(([was, now]) => [now, was]));
  const renamed = new Set(former.values());
  const present = newer.flatMap((now): DefinitionPair | [] => {
    const { id, kind, name } = now;
    const was = before?.get(id) ?? former.get(now);
    if (!was) return now.unlisted ? [] : { now, change: { change: "added", id, kind, name, values: [] } };
    const values = sameDefinition(was, now) ? [] : changedDefinitionValues(was, now);
    const renamedFrom = was.name === name || now.unlisted ? undefined : was.name;
    if (values.length === 0 && !renamedFrom) return [];
    return { was, now, change: { change: "changed", id, kind, name, renamedFrom, values } };
  });
  const removed = gone
    .filter((was) => !renamed.has(was))
    .map(
      (was): DefinitionPair => ({
        was,
        change: { change: "removed", id: was.id, kind: was.kind, name: was.name, values: [] },
      }),
    );
  return [...present, ...removed];
}

/** Tells, for one run, marker or item, whether it is drawn with a definition; with `labels`, with those of its values. */
export function usesOf(
  resolution: Resolution,
  stackKey: StackKey,
): (definition: Definition, labels?: string[]) => boolean {
  const stack = resolution.uncachedStack(stackKey);
  const results = new Map<string, string | undefined>();
  const resultOf = (name: string): string | undefined => entryOf(results, name, () => drawnOf(stack, name));
  return (definition, labels) => definition.isUsedBy(resultOf, stackKey.formatting.markup.role, labels);
}
