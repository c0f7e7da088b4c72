import { groupBy } from "../../lib/maps.ts";
import type { GraphNode, Problem } from "../../worker/views.ts";

export type EdgeKind = "plain" | "loop" | "broken" | "cut" | "reference";

/** A style, or a stand-in for styles that are missing or drawn elsewhere. */
export interface Branch {
  key: string;
  label: string;
  badge: string;
  /** Only on a style's one true place in the graph. */
  node?: GraphNode;
  /** The style that a stand-in selects. */
  refers?: string;
  ghost?: "missing" | "stub";
  /** How it hangs from its parent. */
  edge: EdgeKind;
  edgeLabel?: string;
  children: Branch[];
  /** Children that are folded away. */
  hidden: number;
}

export interface Section {
  heading?: string;
  tone?: "error" | "warning" | "rule";
  roots: Branch[];
}

/** A style as the graph gets it: a comparison adds removed ones, and a picture folds long chains. */
export type DrawnNode = GraphNode & { ghost?: Branch["ghost"] };

/** Deeper chains go on as a new tree, since laying out one tree is quadratic in its depth. */
const MAX_DEPTH = 60;

const HEADINGS: Partial<Record<Problem, Omit<Section, "roots">>> = {
  cycle: { heading: "Cycle", tone: "error" },
  "missing-parent": { heading: "Missing parent", tone: "error" },
  "wrong-kind-parent": { heading: "Parent of another kind", tone: "warning" },
  "depth-cap": { heading: "Depth cap", tone: "warning" },
};

function standIn(
  key: string,
  label: string,
  badge: string,
  ghost: Branch["ghost"],
  children: Branch[],
  refers?: string,
): Branch {
  return { key, label, badge, ghost, children, refers, edge: "plain", hidden: 0 };
}

function branchOf(node: DrawnNode, edge: EdgeKind): Branch {
  const { id, name, badge, problem } = node;
  if (node.ghost) return { ...standIn(id, name, badge, node.ghost, []), edge };
  const absent = problem === "missing";
  return {
    key: id,
    label: name,
    badge,
    node,
    ghost: absent ? "missing" : undefined,
    edge: absent ? "broken" : edge,
    children: [],
    hidden: 0,
  };
}

/** Sorts styles into the healthy trees, and the faults, which are drawn apart. */
export function sectionsOf(
  nodes: DrawnNode[],
  folded: ReadonlySet<string>,
  depthCap = 0,
): { healthy: Section[]; faults: Section[] } {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const hanging = nodes.filter(({ problem }) => problem !== "depth-cap");
  // A loop's next member comes last, so that the edge back can pass beneath everything.
  const children = groupBy(
    [...hanging.filter((node) => node.problem !== "cycle"), ...hanging.filter((node) => node.problem === "cycle")],
    ({ parent }) => parent,
  );

  const grow = (top: DrawnNode, edge: EdgeKind): [Branch, ...Branch[]] => {
    const trees: [Branch, ...Branch[]] = [branchOf(top, edge)];
    const work: [Branch, number][] = [[trees[0], 0]];
    for (const [branch, depth] of work) {
      const below = children.get(branch.key)?.filter((child) => child !== top);
      if (!below) continue;
      const shown = folded.has(branch.key) ? below.filter(({ problem }) => problem === "cycle") : below;
      branch.hidden = below.length - shown.length;
      const next = shown.map((child) => branchOf(child, child.problem === "cycle" ? "loop" : "plain"));
      if (depth < MAX_DEPTH) branch.children = next;
      else if (next.length > 0)
        trees.push(standIn(`more ${branch.key}`, branch.label, "continued", "stub", next, branch.key));
      for (const child of next) work.push([child, depth < MAX_DEPTH ? depth + 1 : 1]);
    }
    return trees;
  };

  const looped = new Set<DrawnNode>();
  const faultTrees = (node: DrawnNode): Branch[] => {
    const { id, problem, beyond = "", parent } = node;
    if (problem === "cycle") {
      if (looped.has(node)) return [];
      for (
        let member: DrawnNode | undefined = node;
        member && !looped.has(member);
        member = byId.get(member.parent ?? "")
      )
        looped.add(member);
      return grow(node, "loop");
    }
    const [tree, ...rest] = grow(node, problem === "depth-cap" ? "plain" : "broken");
    if (problem !== "depth-cap")
      return [
        standIn(`above ${id}`, beyond, problem === "missing-parent" ? "missing" : "other kind", "missing", [tree]),
        ...rest,
      ];
    const between: Branch = {
      ...standIn(`between ${id}`, `${depthCap - 1} styles`, "", "stub", [tree], parent),
      edge: "cut",
    };
    return [standIn(`above ${id}`, beyond, "", "stub", [between]), ...rest];
  };

  const roots = nodes.filter(({ parent, problem }) => !byId.has(parent ?? "") && !(problem && HEADINGS[problem]));
  const faults = Object.entries(HEADINGS).map(([problem, heading]) => ({
    ...heading,
    roots: nodes.filter((node) => node.problem === problem).flatMap(faultTrees),
  }));
  return {
    healthy: roots.length > 0 ? [{ roots: roots.flatMap((root) => grow(root, "plain")) }] : [],
    faults: faults.filter((section) => section.roots.length > 0),
  };
}

/** A style's references that are not inheritance. */
export function linkSection(node: GraphNode, byId: ReadonlyMap<string, GraphNode>): Section {
  const links = node.links.map(({ label, to }, index): Branch => {
    const { name = to, kind = "" } = byId.get(to) ?? {};
    return { ...standIn(`link ${index}`, name, kind, "stub", [], to), edge: "reference", edgeLabel: label };
  });
  return {
    heading: `Links of ${node.name}: ${links.length > 0 ? "nothing is inherited along them" : "none"}`,
    tone: "rule",
    roots: [standIn("links", node.name, "", "stub", links, node.id)],
  };
}

/** The nodes that `keep` picks, with all above them. */
export function withAncestors<Node extends GraphNode>(nodes: Node[], keep: (node: Node) => boolean): Node[] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const kept = new Set(nodes.filter(keep));
  for (const { parent } of kept) {
    const above = byId.get(parent ?? "");
    if (above) kept.add(above);
  }
  return nodes.filter((node) => kept.has(node));
}
