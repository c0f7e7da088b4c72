import { cluster, hierarchy } from "d3-hierarchy";
import type { Branch, Section } from "./branches.ts";
import { textWidth } from "./text-width.ts";

export const BOX_HEIGHT = 24;
export const HALF_BOX = BOX_HEIGHT / 2;
export const PADDING = 14;
/** Names can still be read at this scale. */
export const LEGIBLE_SCALE = 0.8;
const ROW = 30;
const GAP = 36;
const HEADING = 20;
const LOOP_ROOM = 16;
const [MIN_WIDTH, MAX_WIDTH] = [96, 230];

export interface Box {
  branch: Branch;
  parent: Box | undefined;
  level: number;
  x: number;
  /** Of its middle. */
  y: number;
  width: number;
  /** The rows that it may slide along to stay in view: those of all its descendants. */
  top: number;
  bottom: number;
  /** In an outline: where the line from its parent starts. */
  stem?: { x: number; y: number };
}

export interface GraphLayout {
  /** Set where it is an indented list in columns, in place of trees. */
  outline?: { columnWidth: number };
  /** Each after its parent, from the top down. */
  boxes: Box[];
  headings: { text: string; tone: Section["tone"]; y: number }[];
  /** The edge that closes each cycle. */
  loops: { from: Box; to: Box; floor: number }[];
  width: number;
  height: number;
}

export const boxOf = ({ boxes }: GraphLayout, key: string | undefined): Box | undefined =>
  boxes.find(({ branch }) => branch.key === key);

const SIGNS: Record<string, string> = {
  cycle: "⟳ ",
  "missing-parent": "⚠ ",
  "wrong-kind-parent": "⚠ ",
  "depth-cap": "✂ ",
};

export const signOf = ({ node }: Branch): string => SIGNS[node?.problem ?? ""] ?? "";
export const badgeRoom = ({ badge }: Branch): number => (badge ? textWidth(badge) * 0.85 + 10 : 0);

/** Lays one set of trees out in shared columns, from `top` down. Returns where they end. */
function* placeTrees(layout: GraphLayout, roots: Branch[], top: number, widest: number): Generator<void, number> {
  yield;
  const forest = hierarchy<Pick<Branch, "children">>({ children: roots });
  yield;
  // Every leaf has a row to itself, which leaves a parent free to slide.
  const laidOut = cluster<Pick<Branch, "children">>()
    .nodeSize([ROW, 1])
    .separation(() => 1)(forest);
  const nodes: (typeof laidOut)[] = [];
  laidOut.eachBefore((node) => node.depth > 0 && nodes.push(node));
  yield;

  const widths: number[] = [];
  const gaps: number[] = [];
  let first = Number.POSITIVE_INFINITY;
  for (const { data, depth, x } of nodes) {
    const branch = data as Branch;
    const wanted = textWidth(signOf(branch) + branch.label) + badgeRoom(branch) + 24;
    widths[depth] = Math.max(widths[depth] ?? MIN_WIDTH, Math.min(widest, wanted));
    gaps[depth] = Math.max(gaps[depth] ?? GAP, branch.edgeLabel ? textWidth(branch.edgeLabel) * 0.85 + GAP + 8 : 0);
    first = Math.min(first, x);
  }
  const lefts = [0, PADDING];
  for (let depth = 2; depth < widths.length; depth += 1)
    lefts[depth] = (lefts[depth - 1] ?? 0) + (widths[depth - 1] ?? 0) + (gaps[depth] ?? 0);

  yield;

  const boxes = new Map<unknown, Box>();
  let bottom = top;
  for (const node of nodes) {
    const y = node.x - first + top + ROW / 2;
    const box: Box = {
      branch: node.data as Branch,
      parent: boxes.get(node.parent),
      level: node.depth,
      x: lefts[node.depth] ?? 0,
      y,
      width: widths[node.depth] ?? 0,
      top: y,
      bottom: y,
    };
    boxes.set(node, box);
    layout.boxes.push(box);
    layout.width = Math.max(layout.width, box.x + box.width + PADDING);
    bottom = Math.max(bottom, y + ROW / 2);
  }
  // Backwards, each box comes before its parent.
  for (const { parent, top, bottom } of [...boxes.values()].reverse()) {
    if (!parent) continue;
    parent.top = Math.min(parent.top, top);
    parent.bottom = Math.max(parent.bottom, bottom);
  }
  return bottom;
}

/** Pauses between its passes over the styles. */
export function* layOutInSteps(sections: Section[], widest = MAX_WIDTH): Generator<void, GraphLayout> {
  const layout: GraphLayout = { boxes: [], headings: [], loops: [], width: 0, height: 0 };
  const loopStarts: { to: Box; floor: number }[] = [];
  let y = PADDING / 2;
  for (const { heading, tone, roots } of sections) {
    if (heading) {
      if (layout.headings.length > 0 && roots.length > 0) y += PADDING / 2;
      layout.headings.push({ text: heading, tone, y: y + HEADING - 7 });
      layout.width = Math.max(layout.width, textWidth(heading) + 2 * PADDING);
      y += HEADING;
    }
    for (const trees of heading ? roots.map((root) => [root]) : [roots]) {
      const start = layout.boxes.length;
      y = yield* placeTrees(layout, trees, y, widest);
      if (trees[0]?.edge !== "loop") continue;
      y += LOOP_ROOM;
      loopStarts.push({ to: layout.boxes[start] as Box, floor: y - 7 });
    }
  }
  const byKey = new Map(loopStarts.length > 0 ? layout.boxes.map((box) => [box.branch.key, box]) : []);
  for (const { to, floor } of loopStarts) {
    const from = byKey.get(to.branch.node?.parent ?? "");
    if (from) layout.loops.push({ from, to, floor });
  }
  layout.height = y + PADDING / 2;
  return layout;
}

export function layoutOf(sections: Section[], widest = MAX_WIDTH): GraphLayout {
  const steps = layOutInSteps(sections, widest);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
