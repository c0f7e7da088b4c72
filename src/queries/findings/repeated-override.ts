import type { Finding } from "../../cascade/finding.ts";
import type { Resolution } from "../../document/resolution.ts";
import { counted, listed } from "../../lib/wording.ts";
import { sortedNames } from "../explain/rows.ts";
import type { Evidence } from "./evidence.ts";
import { hasEffectOnAny } from "./overrides/effect.ts";
import { type RepeatedOverride, reaching } from "./overrides/scan.ts";

export const REPEATED_FROM = 10;

/** `seen` are those of its attributes that have an effect. */
function repeatedFinding(
  { vocabulary, cascade }: Resolution,
  { markup, names, runs, holders }: RepeatedOverride,
  seen: string[],
): Finding {
  const values = sortedNames(vocabulary, seen).map(
    (name) =>
      `${vocabulary.describe(name).label} ${vocabulary.show(name, markup.values.get(name) ?? "", (other) => markup.values.get(other)).text}`,
  );

  const ready = cascade.graph.styles.find(
    (style) =>
      markup.role === "run" &&
      style.kind === "character" &&
      style.values.size === names.length &&
      names.every((name) => style.values.get(name) === markup.values.get(name)) &&
      (cascade.graph.parentOf(style)?.values.size ?? 0) === 0,
  );
  return {
    code: "repeated-override",
    subjects: [],
    attribute: seen[0],
    fault: `“${listed(values, 5)}” is set by hand on ${counted(holders, markup.role)}.`,
    consequence: "Each would have to be changed on its own.",
    remedy: ready ? `The character style ${ready.name} does the same: apply it.` : "Put it in a style.",
    ...reaching(runs),
  };
}

export function repeatedOverride({ resolution, overrides }: Evidence): Finding[] {
  return [...overrides.repeated.values()]
    .filter(({ holders }) => holders >= REPEATED_FROM)
    .sort((a, b) => b.runs.length - a.runs.length)
    .flatMap((repeated) => {
      const seen = repeated.names.filter((name) => hasEffectOnAny(resolution, repeated.runs, name));
      return seen.length > 0 ? repeatedFinding(resolution, repeated, seen) : [];
    });
}
