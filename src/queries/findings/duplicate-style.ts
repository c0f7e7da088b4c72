import type { Finding } from "../../cascade/finding.ts";
import type { Style } from "../../cascade/style.ts";
import type { Resolution } from "../../document/resolution.ts";
import { groupBy } from "../../lib/maps.ts";
import { StackComparison } from "../compare/stacks.ts";
import { fingerprints } from "../compare/style-fingerprints.ts";
import type { Evidence } from "./evidence.ts";
import { namesOf } from "./wording.ts";

/** Past this, the fingerprint alone decides, which keeps the check linear. */
const MAX_FOLDED_CHAIN = 64;

function twinFinding(twins: Style[]): Finding {
  return {
    code: "duplicate-style",
    subjects: twins.map(({ id }) => id),
    fault: `${namesOf(twins)} give the same formatting.`,
    consequence: "Nobody can tell by eye which one is applied.",
    remedy: "Keep one, unless they stand for different things.",
  };
}

/** Templates have dozens on purpose, so they share one finding. */
function aliasFinding(aliases: Style[]): Finding {
  return {
    code: "duplicate-style",
    subjects: aliases.map(({ id }) => id),
    fault: `${namesOf(aliases)} ${aliases.length === 1 ? "adds nothing to its parent" : "add nothing to their parents"}.`,
    consequence: "That is fine where the name itself matters, for export or for a table of contents.",
    remedy: "Otherwise, apply the parent instead.",
  };
}

/** Groups of styles that resolve alike; and apart from those, the styles that add nothing to their parent. */
export function twinsAndAliases(resolution: Resolution): { twins: Style[][]; aliases: Style[] } {
  const { cascade } = resolution;
  const comparison = new StackComparison(resolution, resolution);
  const { graph } = cascade;
  const prints = fingerprints(graph);
  // A style that sets nothing at all is a tag, for export or for a running header.
  const candidates = graph.styles.filter((style) => !style.reserved && prints.get(style));
  const alike = (a: Style, b: Style): boolean =>
    Math.max(graph.lineageOf(a).length, graph.lineageOf(b).length) > MAX_FOLDED_CHAIN ||
    comparison.differingNames(cascade.styleStack(a), cascade.styleStack(b)).length === 0;
  const sameAsParent = (style: Style): boolean => {
    const parent = graph.parentOf(style);
    return parent !== undefined && !parent.reserved && prints.get(parent) === prints.get(style) && alike(parent, style);
  };
  const aliases = new Set(candidates.filter(sameAsParent));
  const twins = [
    ...groupBy(
      candidates.filter((style) => !aliases.has(style)),
      (style) => `${style.kind}/${prints.get(style)}`,
    ).values(),
  ]
    .map((group) => group.filter((style, index) => index === 0 || alike(group[0] as Style, style)))
    .filter((group) => group.length > 1);
  return { twins, aliases: [...aliases] };
}

export function duplicateStyle({ resolution }: Evidence): Finding[] {
  const { twins, aliases } = twinsAndAliases(resolution);
  return [...twins.map(twinFinding), ...(aliases.length > 0 ? [aliasFinding(aliases)] : [])];
}
