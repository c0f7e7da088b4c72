import { enclosing } from "../../cascade/markup.ts";
import type { Resolution } from "../../document/resolution.ts";
import { entryOf } from "../../lib/maps.ts";
import { Tally, tallySituations } from "../hits/collect.ts";
import { overridesOf } from "./overrides.ts";

export interface OverrideCount {
  /** An attribute's name, or a style's id. */
  key: string;
  label: string;
  /** The attribute's group, or the style's kind. */
  group: string;
  tally: Tally;
}

export type Overview = Record<"attribute" | "style", OverrideCount[]>;

/** What is set by hand, by attribute and by the style that it overrides; the commonest first. */
export function overviewOf(resolution: Resolution): Promise<Overview> {
  return resolution.memo(overviewOf, async () => {
    const { vocabulary, cascade } = resolution;
    const byAttribute = new Map<string, OverrideCount>();
    const byStyle = new Map<string, OverrideCount>();
    await tallySituations(resolution, (situation) => {
      const paragraph = enclosing(situation.formatting, "paragraph");
      const names = new Set(overridesOf(resolution, situation));
      if (paragraph) for (const name of overridesOf(resolution, resolution.situation(paragraph))) names.add(name);
      const counts = [...names].map((key) =>
        entryOf(byAttribute, key, () => ({ key, ...vocabulary.describe(key), tally: new Tally() })),
      );
      const { style } = cascade.applied((paragraph ?? situation.formatting).markup);
      if (style && names.size > 0)
        counts.push(
          entryOf(byStyle, style.id, () => ({
            key: style.id,
            label: style.name,
            group: style.kind,
            tally: new Tally(),
          })),
        );
      return counts.map(({ tally }) => tally);
    });
    const sorted = (counts: Map<string, OverrideCount>): OverrideCount[] =>
      [...counts.values()].sort((a, b) => b.tally.places.length - a.tally.places.length);
    return { attribute: sorted(byAttribute), style: sorted(byStyle) };
  });
}
