import type { JSX } from "react";
import type { EdgeKind } from "./branches.ts";
import { type Decoration, isCut } from "./highlights.ts";
import { type Box, type GraphLayout, HALF_BOX } from "./layout.ts";
import { rowOf, type VisibleArea } from "./visible-area.ts";

const TRUNK = 19;
const CORNER = 8;

function elbow(x1: number, y1: number, x2: number, y2: number): string {
  const radius = Math.min(CORNER, Math.abs(y2 - y1) / 2);
  const turn = Math.sign(y2 - y1) * radius;
  const trunk = x1 + TRUNK;
  return `M${x1} ${y1}H${trunk - radius}q${radius} 0 ${radius} ${turn}V${y2 - turn}q0 ${turn} ${radius} ${turn}H${x2}`;
}

export function Edge({
  box,
  view,
  highlights,
}: {
  box: Box;
  view?: VisibleArea;
  highlights: Decoration["highlights"];
}): JSX.Element | null {
  const { parent, branch, x, stem } = box;
  if (!parent) return null;
  const [from, to] = [highlights.get(parent.branch.key), highlights.get(branch.key)];
  const kind: EdgeKind = isCut(from, to) ? "cut" : branch.edge;
  const y = rowOf(box, view);
  const tone = {
    loop: "error",
    broken: "error",
    cut: "warning",
    reference: "rule",
    plain: from && to && !to.inactive ? to.tone : undefined,
  }[kind];
  return (
    <g className={`edge ${kind}`} data-tone={tone}>
      <path d={stem ? `M${stem.x} ${stem.y}V${y}H${x}` : elbow(parent.x + parent.width, rowOf(parent, view), x, y)} />
      {(kind === "loop" || kind === "reference") && <path className="arrow" d={`M${x} ${y}l-8 -4.5v9z`} />}
      {kind === "cut" && !stem && <path className="snip" d={`M${x - 19} ${y + 7}l6 -14m-1 14l6 -14`} />}
      {branch.edgeLabel && (
        <text x={x - 12} y={y - 5} textAnchor="end">
          {branch.edgeLabel}
        </text>
      )}
    </g>
  );
}

/** Closes a cycle, passing beneath its members. */
export function LoopEdge({
  loop: { from, to, floor },
  view,
}: {
  loop: GraphLayout["loops"][number];
  view?: VisibleArea;
}): JSX.Element {
  const [start, end] = [from.x + from.width * 0.7, to.x + to.width * 0.3];
  const tip = rowOf(to, view) + HALF_BOX;
  return (
    <g className="edge loop" data-tone="error">
      <path d={`M${start} ${rowOf(from, view) + HALF_BOX}V${floor - 6}q0 8 -8 8H${end + 8}q-8 0 -8 -8V${tip + 4}`} />
      <path className="arrow" d={`M${end} ${tip}l-4.5 8h9z`} />
    </g>
  );
}
