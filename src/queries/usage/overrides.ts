import type { Formatting, Local, Markup } from "../../cascade/markup.ts";
import { attributeNames, fold, type Stack } from "../../cascade/stack.ts";
import type { Resolution, StackKey } from "../../document/resolution.ts";
import { entryOf } from "../../lib/maps.ts";

const NONE: readonly string[] = [];

function overridesIn(stack: Stack, markup: Markup): string[] {
  const layers = stack.layers.filter(({ kind, holder }) => kind === "local" && holder === markup.role);
  return [...attributeNames({ layers })].filter((name) => {
    const { override, winner } = fold(stack, name);
    return override && winner?.layer.holder === markup.role;
  });
}

const knownIn = (resolution: Resolution): Map<Local | StackKey, string[]> =>
  resolution.memo(overridesIn, () => new Map());

const foldedOverrides = (resolution: Resolution, markup: Markup, outer: Formatting | undefined): string[] =>
  entryOf(knownIn(resolution), markup.local, () =>
    overridesIn(resolution.cascade.stack({ markup, outer }, []), markup),
  );

/** For a run or a paragraph. There its local values alone decide, so any style and `outer` will do. */
export function textOverridesOf(
  resolution: Resolution,
  markup: Markup,
  outer: Formatting | undefined,
): readonly string[] {
  if (markup.values.size === 0) return NONE;
  for (const name of markup.values.keys())
    if (!resolution.cascade.isNeverOverride?.(name)) return foldedOverrides(resolution, markup, outer);
  return NONE;
}

/** The attributes that this run, paragraph or item has set by hand, less those that its format calls incidental. */
export function overridesOf(resolution: Resolution, stackKey: StackKey): readonly string[] {
  const { markup, outer } = stackKey.formatting;
  // An element's style attribute is parsed only when it is resolved, so its markup does not tell.
  if (markup.values.size === 0 && markup.role !== "element") return NONE;
  if (markup.role === "run" || markup.role === "paragraph") return textOverridesOf(resolution, markup, outer);
  return entryOf(knownIn(resolution), stackKey, () => overridesIn(resolution.stack(stackKey), markup));
}
