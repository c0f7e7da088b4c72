import { counted, listed } from "../lib/wording.ts";
import type { Finding } from "./finding.ts";
import type { Style } from "./style.ts";
import type { StyleGraph } from "./style-graph.ts";

/** One sentence for each fault: what the rule set makes of it. */
export interface Consequences {
  cycle: string;
  missingParent: string;
  wrongKindParent: string;
  depthCap?: string;
}

function cycleFinding(members: Style[], consequence: string): Finding {
  const names = listed(members.map(({ name }) => name));
  const alone = members.length === 1;
  return {
    code: "cycle",
    subjects: members.map(({ id }) => id),
    fault: alone ? `${names} is based on itself.` : `${names} are based on each other.`,
    consequence,
    remedy: `Base ${alone ? "it" : "one of them"} on another style.`,
  };
}

function parentFinding(graph: StyleGraph, style: Style, consequences: Consequences): Finding | undefined {
  const { end, top } = graph.lineageOf(style);
  if (top !== style || style.parent === null) return undefined;
  const parentName = graph.nameOf(style.parent);
  if (end === "missing-parent") {
    return {
      code: end,
      subjects: [style.id],
      fault: `${style.name} is based on “${parentName}”, which is not in this document.`,
      consequence: consequences.missingParent,
      remedy: `Load that style, or give ${style.name} a new parent.`,
    };
  }
  if (end !== "wrong-kind-parent") return undefined;
  return {
    code: end,
    subjects: [style.id],
    fault: `The ${style.kind} style ${style.name} is based on the ${graph.get(style.parent)?.kind} style ${parentName}.`,
    consequence: consequences.wrongKindParent,
    remedy: `Base ${style.name} on a style of its own kind.`,
  };
}

/** True for the first style down each branch whose chain no longer fits under the cap. */
export function crossesDepthCap(graph: StyleGraph, style: Style): boolean {
  const { depthCap } = graph.options;
  return depthCap !== undefined && !graph.cycleOf(style) && graph.lineageOf(style).length === depthCap + 1;
}

function depthFinding(graph: StyleGraph, style: Style, consequence: string): Finding {
  const below = graph.withDescendants([style]).size - 1;
  const more = below > 0 ? `, with ${counted(below, "more style")} below it` : "";
  return {
    code: "depth-cap",
    subjects: [style.id],
    fault: `${style.name} stands ${graph.lineageOf(style).length} styles deep${more}.`,
    consequence,
    remedy: `Base ${style.name} on a style nearer the root.`,
  };
}

function duplicateFinding(graph: StyleGraph, id: string): Finding {
  return {
    code: "duplicate-id",
    subjects: [id],
    fault: `${graph.nameOf(id)} is declared more than once, under the id “${id}”.`,
    consequence: "The first declaration is shown (assumed); other readers may take the last.",
    remedy: "Remove or rename the copies in whatever wrote this file.",
  };
}

export function structuralFindings(graph: StyleGraph, consequences: Consequences): Finding[] {
  const findings = graph.cycles.map((members) => cycleFinding(members, consequences.cycle));
  for (const style of graph.styles) {
    const finding = parentFinding(graph, style, consequences);
    if (finding) findings.push(finding);
    if (consequences.depthCap && crossesDepthCap(graph, style))
      findings.push(depthFinding(graph, style, consequences.depthCap));
  }
  for (const id of new Set(graph.duplicates.map((style) => style.id))) findings.push(duplicateFinding(graph, id));
  return findings;
}
