import type { Style } from "../../../cascade/style.ts";
import { entryOf } from "../../../lib/maps.ts";
import { isBuiltIn } from "./built-in-styles.ts";

/** Word tells its own styles by name in any case, and all others by their exact name. */
const keyOf = ({ kind, name }: Style): string => `${kind} ${isBuiltIn(name) ? name.toLowerCase() : name}`;

/** Each group of styles that share a kind and a name, in the file's order. */
export function namesakesIn(styles: Style[]): Style[][] {
  const groups = new Map<string, Style[]>();
  for (const style of styles) entryOf(groups, keyOf(style), () => []).push(style);
  return [...groups.values()].filter((group) => group.length > 1);
}

/** By id, the id of the later style of the same name that Word uses in its place. */
export function replacementsOf(namesakes: Style[][]): Map<string, string> {
  const replacements = new Map<string, string>();
  for (const group of namesakes) {
    const last = group.at(-1) as Style;
    for (const { id } of group) if (id !== last.id) replacements.set(id, last.id);
  }
  return replacements;
}

/** The styles without those whose very id a later namesake has: the graph can hold only one for each id. */
export function withoutRedeclared(styles: Style[], namesakes: Style[][]): Style[] {
  const redeclared = new Set(
    namesakes.flatMap((group) => group.slice(0, -1).filter(({ id }) => id === group.at(-1)?.id)),
  );
  return styles.filter((style) => !redeclared.has(style));
}

/** Bases each child of a replaced style on the replacement, unless that would close a loop. */
export function redirectParents(styles: Style[], replacements: ReadonlyMap<string, string>): void {
  if (replacements.size === 0) return;
  const byId = new Map(styles.map((style) => [style.id, style]));
  const aboveReplacements = new Set(replacements.values());
  for (const id of aboveReplacements) {
    const parent = byId.get(id)?.parent;
    if (parent) aboveReplacements.add(parent).add(replacements.get(parent) ?? parent);
  }
  const leadsTo = (start: string, goal: string): boolean => {
    const chain = new Set([start]);
    for (const id of chain) chain.add(byId.get(id)?.parent ?? start);
    return chain.has(goal);
  };
  for (const style of styles) {
    const replacement = replacements.get(style.parent ?? "");
    if (replacement === undefined) continue;
    if (!aboveReplacements.has(style.id) || !leadsTo(replacement, style.id)) style.parent = replacement;
  }
}
