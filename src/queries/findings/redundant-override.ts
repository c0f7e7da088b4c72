import type { Finding } from "../../cascade/finding.ts";
import { counted, listed } from "../../lib/wording.ts";
import type { Evidence } from "./evidence.ts";
import { hasEffectOnAny } from "./overrides/effect.ts";
import { reaching } from "./overrides/scan.ts";

export function redundantOverride({ resolution, overrides }: Evidence): Finding[] {
  const { runs, byName } = overrides.redundant;
  const commonestFirst = [...byName].sort(([, a], [, b]) => b.length - a.length);
  const seen = commonestFirst.filter(([name, each]) => hasEffectOnAny(resolution, each, name));
  const [first] = seen;
  if (!first) return [];
  const labels = seen.map(([name]) => resolution.vocabulary.describe(name).label);
  const unseen = byName.size - seen.length;
  const also =
    unseen > 0 ? ` The same goes for ${counted(unseen, "setting that has", "settings that have")} no effect.` : "";
  return [
    {
      code: "redundant-override",
      subjects: [],
      attribute: first[0],
      fault: `${listed(labels)} ${labels.length === 1 ? "is" : "are"} set by hand to what the styles give anyway.`,
      consequence: `It looks right today, but will not follow when the style changes.${also}`,
      remedy: "Clear the override.",
      runs,
      place: reaching(first[1]).place,
    },
  ];
}
