import type { StyleKind } from "../../cascade/style.ts";
import { groupBy } from "../../lib/maps.ts";
import type { GraphNode } from "../../worker/views.ts";
import { type DrawnNode, type Section, sectionsOf, withAncestors } from "../graph/branches.ts";
import { type Highlight, isCut } from "../graph/highlights.ts";
import { type GraphLayout, layoutOf } from "../graph/layout.ts";

const UNFOLDED_UP_TO = 5;
const WIDEST_NAME = 260;

/** Puts one stand-in for each stretch of a long chain that `keep` has no use for. */
function withLongChainsFolded(nodes: DrawnNode[], keep: (node: DrawnNode) => boolean): DrawnNode[] {
  if (nodes.length <= UNFOLDED_UP_TO) return nodes;
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const children = groupBy(nodes, ({ parent }) => parent);
  const firstInCycle = nodes.find(({ problem }) => problem === "cycle");
  const kept = (node: DrawnNode): boolean =>
    keep(node) ||
    !byId.has(node.parent ?? "") ||
    children.get(node.id)?.length !== 1 ||
    node === firstInCycle ||
    node.id === firstInCycle?.parent;
  return nodes.filter(kept).flatMap((node): DrawnNode[] => {
    const skipped: DrawnNode[] = [];
    for (let above = byId.get(node.parent ?? ""); above && !kept(above); above = byId.get(above.parent ?? ""))
      skipped.push(above);
    const [nearest] = skipped;
    if (!nearest || skipped.length === 1) return [node, ...skipped];
    return [
      node,
      { ...nearest, name: `${skipped.length} styles`, badge: "", parent: skipped.at(-1)?.parent, ghost: "stub" },
    ];
  });
}

/** The part of the graph that matters: the selection's chains, with the styles that win something. */
export function chainLayout(
  nodes: GraphNode[],
  kinds: StyleKind[],
  highlights: ReadonlyMap<string, Highlight>,
  winners: ReadonlySet<string | undefined>,
): GraphLayout {
  const atCut = new Set(
    nodes.flatMap(({ id, parent = "" }) => (isCut(highlights.get(parent), highlights.get(id)) ? [id, parent] : [])),
  );
  const sections = kinds.flatMap(({ id: kind, label }): Section[] => {
    // A long chain is shown in one piece here, cut where the selection's own chain is cut.
    const own = nodes
      .filter((node) => node.kind === kind)
      .map((node) => (node.problem === "depth-cap" ? { ...node, problem: undefined } : node));
    const lit = withAncestors(own, ({ id }) => highlights.has(id));
    const { healthy, faults } = sectionsOf(
      withLongChainsFolded(lit, ({ id }) => winners.has(id) || atCut.has(id)),
      new Set(),
    );
    const shown = lit.length === 1 && faults.length === 0 && !winners.has(lit[0]?.id) ? [] : healthy;
    return [
      ...faults.map((fault) => ({ ...fault, heading: `${label}: ${fault.heading?.toLowerCase()}` })),
      ...shown.map((section) => ({ ...section, heading: label })),
    ];
  });
  return layoutOf(sections, WIDEST_NAME);
}
