import type { Finding } from "../../cascade/finding.ts";
import type { Style } from "../../cascade/style.ts";
import type { Resolution } from "../../document/resolution.ts";
import { groupBy } from "../../lib/maps.ts";
import { counted, listed } from "../../lib/wording.ts";
import { StackComparison } from "../compare/stacks.ts";
import { usageOf } from "../usage/styles.ts";
import { fingerprints } from "./fingerprints.ts";

/** Past this, the fingerprint alone decides, which keeps the check linear. */
const MAX_FOLDED_CHAIN = 64;

const namesOf = (styles: Style[]): string =>
  listed(styles.map(({ group, name }) => (group ? `${name} (${group})` : name)));

function unusedStyles(resolution: Resolution): Finding[] {
  const { graph } = resolution.cascade;
  const { needed } = usageOf(resolution);
  const unused = groupBy(
    graph.styles.filter((style) => !style.reserved && !needed.has(style)),
    ({ kind }) => kind,
  );
  return resolution.document.model.kinds.flatMap(({ id, noun }): Finding[] => {
    const styles = unused.get(id);
    if (!styles) return [];
    const alone = styles.length === 1;
    return [
      {
        code: "unused-style",
        subjects: styles.map((style) => style.id),
        fault: `${counted(styles.length, noun)} ${alone ? "is" : "are"} not used: ${namesOf(styles)}.`,
        consequence: `Nothing in this document would change without ${alone ? "it" : "them"}.`,
        remedy: `Delete ${alone ? "it" : "them"}, unless this is a template.`,
      },
    ];
  });
}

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

function duplicateStyles(resolution: Resolution): Finding[] {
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
  return [...twins.map(twinFinding), ...(aliases.size > 0 ? [aliasFinding([...aliases])] : [])];
}

export function styleFindings(resolution: Resolution, faults: Finding[]): Finding[] {
  // A style may be used in the very part that could not be read.
  const whole = !faults.some(({ code }) => code === "damaged-part" || code === "missing-part");
  return [...(whole ? unusedStyles(resolution) : []), ...duplicateStyles(resolution)];
}
