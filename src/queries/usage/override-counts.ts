import { enclosing } from "../../cascade/markup.ts";
import type { Resolution } from "../../document/resolution.ts";
import { entryOf } from "../../lib/maps.ts";
import { collectHits } from "../hits/collect.ts";
import { HitList } from "../hits/hit-list.ts";
import { overridesOf } from "./overrides.ts";

export interface OverrideCount {
  /** An attribute's name, or a style's id. */
  key: string;
  label: string;
  /** The attribute's group, or the style's kind. */
  group: string;
  hitList: HitList;
}

export type OverrideCounts = Record<"attribute" | "style", OverrideCount[]>;

/** What is set by hand, by attribute and by the style that it overrides; the commonest first. */
export function overrideCountsOf(resolution: Resolution): Promise<OverrideCounts> {
  return resolution.memo(overrideCountsOf, async () => {
    const { vocabulary, cascade } = resolution;
    const byAttribute = new Map<string, OverrideCount>();
    const byStyle = new Map<string, OverrideCount>();
    await collectHits(resolution, (stackKey) => {
      const paragraph = enclosing(stackKey.formatting, "paragraph");
      const names = new Set(overridesOf(resolution, stackKey));
      if (paragraph) for (const name of overridesOf(resolution, resolution.stackKey(paragraph))) names.add(name);
      const counts = [...names].map((key) =>
        entryOf(byAttribute, key, () => {
          const { label, group } = vocabulary.describe(key);
          return { key, label, group, hitList: new HitList() };
        }),
      );
      const { style } = cascade.applied((paragraph ?? stackKey.formatting).markup);
      if (style && names.size > 0)
        counts.push(
          entryOf(byStyle, style.id, () => ({
            key: style.id,
            label: style.name,
            group: style.kind,
            hitList: new HitList(),
          })),
        );
      return counts.map(({ hitList }) => hitList);
    });
    const sorted = (counts: Map<string, OverrideCount>): OverrideCount[] =>
      [...counts.values()].sort((a, b) => b.hitList.places.length - a.hitList.places.length);
    return { attribute: sorted(byAttribute), style: sorted(byStyle) };
  });
}
