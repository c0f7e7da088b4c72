import type { Style, StyleLink } from "../../cascade/style.ts";
import type { StyleGraph } from "../../cascade/style-graph.ts";
import type { Resolution } from "../../document/resolution.ts";
import { counted, figure } from "../../lib/wording.ts";
import { type Usage, usageOf } from "../usage/styles.ts";

export type Problem = "cycle" | "missing-parent" | "wrong-kind-parent" | "depth-cap" | "missing";

export interface GraphNode {
  id: string;
  kind: string;
  name: string;
  group?: string;
  /** Of its own kind, and in the document. */
  parent?: string;
  /** Short, on the node: "612", "unused". */
  badge: string;
  /** The same in full: "applied to 612 runs". */
  use: string;
  unused: boolean;
  /** It stands for no style at all. */
  isRoot?: boolean;
  problem?: Problem;
  /** The name of the parent that is missing or of another kind, or of the root that the cap cuts off. */
  beyond?: string;
  /** It is a sheet that its parent loads, and not a style that is based on it. */
  imported?: boolean;
  links: StyleLink[];
}

export interface GraphView {
  nodes: GraphNode[];
  depthCap?: number;
}

function problemOf(graph: StyleGraph, style: Style): Pick<GraphNode, "problem" | "beyond"> {
  const { end, top } = graph.lineageOf(style);
  if (style.absent) return { problem: "missing" };
  if (graph.cycleOf(style)) return { problem: "cycle" };
  if (top === style && style.parent !== null && end !== "root")
    return { problem: end, beyond: graph.nameOf(style.parent) };
  return graph.crossesDepthCap(style) ? { problem: "depth-cap", beyond: top.name } : {};
}

function useOf(resolution: Resolution, usage: Usage, style: Style): Pick<GraphNode, "badge" | "use" | "unused"> {
  const { document, cascade } = resolution;
  const plain = (badge: string, use = badge): ReturnType<typeof useOf> => ({ badge, use, unused: false });
  if (style.absent) return plain("missing");
  if (style.badge !== undefined) return plain(style.badge);
  if (!document.complete) return plain("…", "still being counted");
  const count = usage.byStyle.get(style) ?? 0;
  const unit = document.model.kinds.find(({ id }) => id === style.kind)?.unit ?? "run";
  if (count > 0) return plain(figure(count), `applied to ${counted(count, unit)}`);
  // As in the finding on unused styles, which must not advise deleting these.
  if (!usage.needed.has(style) && style.reserved) return plain("built in", "not applied, but built in");
  if (!usage.needed.has(style)) return { badge: "unused", use: "unused", unused: true };
  const parent = cascade.graph.childrenOf(style).some((child) => usage.needed.has(child));
  return parent
    ? plain("parent", "used as a parent only")
    : plain("needed", "not applied, but needed by a style or by the document");
}

export function graphView(resolution: Resolution): GraphView {
  const { graph } = resolution.cascade;
  const usage = usageOf(resolution);
  const nodes = graph.styles.map((style): GraphNode => {
    const { id, kind, name, group } = style;
    const links = style.links.filter(({ to }) => to !== id && graph.get(to));
    return {
      id,
      kind,
      name,
      group,
      links,
      isRoot: style.baseline,
      imported: style.badge !== undefined,
      parent: graph.parentOf(style)?.id,
      ...useOf(resolution, usage, style),
      ...problemOf(graph, style),
    };
  });
  return { nodes, depthCap: graph.options.depthCap };
}
