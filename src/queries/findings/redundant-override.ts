import type { Finding } from "../../cascade/finding.ts";
import { listed } from "../../lib/wording.ts";
import type { Evidence } from "./evidence.ts";
import { reaching } from "./overrides/scan.ts";

export function redundantOverride({ resolution: { vocabulary }, overrides }: Evidence): Finding[] {
  const { runs, names } = overrides.redundant;
  if (runs.length === 0) return [];
  const labels = [...names].sort((a, b) => b[1] - a[1]).map(([name]) => vocabulary.describe(name).label);
  return [
    {
      code: "redundant-override",
      subjects: [],
      attribute: [...names.keys()][0],
      fault: `${listed(labels)} ${labels.length === 1 ? "is" : "are"} set by hand to what the styles give anyway.`,
      consequence: "It looks right today, but will not follow when the style changes.",
      remedy: "Clear the override.",
      ...reaching(runs),
    },
  ];
}
