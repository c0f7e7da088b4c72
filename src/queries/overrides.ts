import { entryOf } from "../cascade/group.ts";
import type { Markup } from "../cascade/markup.ts";
import { attributeNames, fold } from "../cascade/stack.ts";
import type { Resolution, Situation } from "./resolution.ts";

const NONE: readonly string[] = [];

/** The attributes that this run, paragraph or item has set by hand, less those that its format calls incidental. */
export function overridesOf(resolution: Resolution, situation: Situation): readonly string[] {
  const { markup } = situation.formatting;
  // An element's style attribute is parsed only when it is resolved, so its markup does not tell.
  if (markup.values.size === 0 && markup.role !== "element") return NONE;
  const find = (): string[] => {
    const stack = resolution.stack(situation);
    const layers = stack.layers.filter(({ tone, holder }) => tone === "local" && holder === markup.role);
    return [...attributeNames({ layers })].filter((name) => {
      const { override, winner } = fold(stack, name);
      return override && winner?.layer.holder === markup.role;
    });
  };
  // On an item it depends on what the styles give; on text the markup alone decides.
  const key = markup.role === "run" || markup.role === "paragraph" ? markup : situation;
  return entryOf(
    resolution.memo(overridesOf, () => new Map<Markup | Situation, string[]>()),
    key,
    find,
  );
}
