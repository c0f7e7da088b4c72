import { type JSX, memo } from "react";
import type { EdgeKind } from "./branches.ts";
import { type Decoration, type Flag, isCut, type Light } from "./lighting.ts";
import { BOX_HEIGHT, type Box, badgeRoom, PADDING, type Scene, signOf } from "./scene.ts";
import { fitted, textWidth } from "./text-width.ts";
import "./forest.css";

/** The part of the scene on screen. */
export interface Window {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

const HALF = BOX_HEIGHT / 2;
const TRUNK = 19;
const CORNER = 8;
/** Smaller scenes are drawn whole, which lets the browser's own find see every name. */
const CULL_FROM = 300;

const PROBLEMS: Record<string, string> = {
  cycle: "in a cycle",
  "missing-parent": "its parent is missing",
  "wrong-kind-parent": "its parent is of another kind",
  "depth-cap": "past the depth cap",
  missing: "missing",
};

export const boxId = (prefix: string, box: Box): string => `${prefix}-${encodeURIComponent(box.branch.key)}`;

/** A parent with hundreds of children slides along them to stay in view. */
export function rowOf(box: Box, view: Window | undefined): number {
  if (!view || box.top === box.bottom) return box.y;
  const inset = (view.bottom - view.top) * 0.3;
  const wanted =
    box.y > view.top + HALF && box.y < view.bottom - HALF && box.bottom - box.top < inset * 3
      ? box.y
      : Math.min(Math.max(box.y, view.top + inset), view.bottom - inset);
  return Math.min(Math.max(wanted, box.top), box.bottom);
}

function elbow(x1: number, y1: number, x2: number, y2: number): string {
  const radius = Math.min(CORNER, Math.abs(y2 - y1) / 2);
  const turn = Math.sign(y2 - y1) * radius;
  const trunk = x1 + TRUNK;
  return `M${x1} ${y1}H${trunk - radius}q${radius} 0 ${radius} ${turn}V${y2 - turn}q0 ${turn} ${radius} ${turn}H${x2}`;
}

function Edge({ box, view, lights }: { box: Box; view?: Window; lights: Decoration["lights"] }): JSX.Element | null {
  const { parent, branch, x } = box;
  if (!parent) return null;
  const [from, to] = [lights.get(parent.branch.key), lights.get(branch.key)];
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
      <path d={elbow(parent.x + parent.width, rowOf(parent, view), x, y)} />
      {(kind === "loop" || kind === "reference") && <path className="arrow" d={`M${x} ${y}l-8 -4.5v9z`} />}
      {kind === "cut" && <path className="snip" d={`M${x - 19} ${y + 7}l6 -14m-1 14l6 -14`} />}
      {branch.edgeLabel && (
        <text x={x - 12} y={y - 5} textAnchor="end">
          {branch.edgeLabel}
        </text>
      )}
    </g>
  );
}

interface NodeProps {
  box: Box;
  y: number;
  id?: string;
  light?: Light;
  flag?: Flag;
  selected: boolean;
}

const Node = memo(function Node({ box, y, id, light, flag, selected }: NodeProps): JSX.Element {
  const { branch, x, width, level, parent } = box;
  const { node, ghost, badge, children, hidden } = branch;
  const faulty = ghost === "missing" || node?.problem;
  const mild = node?.problem === "depth-cap" || node?.problem === "wrong-kind-parent";
  const classes = [
    ghost,
    faulty && "faulty",
    node?.unused && "unused",
    light && "lit",
    (light?.applied || light?.reading) && "applied",
    light?.inactive && "inactive",
    selected && "selected",
  ];
  const spoken = [
    branch.label,
    node?.group,
    node?.use ?? badge,
    PROBLEMS[node?.problem ?? ""],
    parent && (branch.edgeLabel ?? `based on ${parent.branch.label}`),
    light && "in the selection’s chain",
    flag?.text,
  ];
  const description = spoken.filter(Boolean).join(", ");
  const foldable = node && (children.length > 0 || hidden > 0);
  const sign = signOf(branch);
  const flagWidth = flag ? textWidth(flag.text) * 0.74 + 10 : 0;
  return (
    <g
      id={id}
      role="treeitem"
      aria-label={description}
      aria-level={level}
      aria-selected={selected}
      aria-expanded={foldable ? hidden === 0 : undefined}
      className={["node", ...classes].filter(Boolean).join(" ")}
      transform={`translate(${x} ${y})`}
      data-key={branch.key}
      data-style-id={node?.id}
      data-problem={node?.problem}
      data-in-chain={node && light ? "" : undefined}
      data-tone={faulty ? (mild ? "warning" : "error") : light?.tone}
    >
      <title>{description}</title>
      {selected && <rect className="ring" x={-3} y={-HALF - 3} width={width + 6} height={BOX_HEIGHT + 6} rx={9} />}
      <rect className="box" y={-HALF} width={width} height={BOX_HEIGHT} rx={7} />
      <text className="name" x={10} y={4.5}>
        {sign}
        <tspan>{fitted(branch.label, width - textWidth(sign) - badgeRoom(branch) - 24)}</tspan>
      </text>
      <text className="badge" x={width - 11} y={4} textAnchor="end">
        {badge}
      </text>
      {foldable && (
        <g className={hidden > 0 ? "fold folded" : "fold"} data-fold transform={`translate(${width} 0)`}>
          <circle r={6.5} />
          <path d={hidden > 0 ? "M-3 0h6M0 -3v6" : "M-3 0h6"} />
          {hidden > 0 && (
            <text x={10} y={4}>
              {hidden}
            </text>
          )}
        </g>
      )}
      {flag && (
        <g className="flag" data-tone={flag.tone} transform={`translate(${width - flagWidth - 8} ${-HALF - 6})`}>
          <rect width={flagWidth} height={12} rx={6} />
          <text x={flagWidth / 2} y={9} textAnchor="middle">
            {flag.text}
          </text>
        </g>
      )}
    </g>
  );
});

interface Props {
  scene: Scene;
  decoration: Decoration;
  view?: Window;
  /** Gives the nodes ids, for keyboard focus. */
  idPrefix?: string;
  /** Drawn even where it is out of view. */
  focus?: Box;
}

export function Forest({ scene, decoration: { lights, flags, selected }, view, idPrefix, focus }: Props): JSX.Element {
  const inView = (box: Box): boolean =>
    !view ||
    (box.bottom + HALF > view.top &&
      box.top - HALF < view.bottom &&
      box.x + box.width > view.left &&
      box.x - 60 < view.right);
  const isLit = (box: Box): boolean => lights.has(box.branch.key);
  const culled = scene.boxes.length >= CULL_FROM;
  const boxes = culled ? scene.boxes.filter((box) => box === focus || inView(box)) : scene.boxes;
  // An edge to the first and the last child keeps the trunk going past the edge of the view.
  const shown = new Set(boxes);
  const edges = culled
    ? scene.boxes.filter(
        (box) =>
          shown.has(box) ||
          (box.parent &&
            shown.has(box.parent) &&
            (isLit(box) || box.y === box.parent.top || box.y === box.parent.bottom)),
      )
    : boxes;
  return (
    <>
      {/* biome-ignore lint/a11y/noAriaHiddenOnFocusable: the edges take no focus; each node says what it hangs from */}
      <g aria-hidden="true">
        {scene.headings.map(({ text, tone, y }) => (
          <text
            key={text}
            className="heading"
            data-tone={tone ?? "default"}
            x={PADDING + Math.max(0, view?.left ?? 0)}
            y={y}
          >
            {text}
          </text>
        ))}
        {[...edges.filter((box) => !isLit(box)), ...edges.filter(isLit)].map((box) => (
          <Edge key={box.branch.key} box={box} view={view} lights={lights} />
        ))}
        {scene.loops.map(({ from, to, floor }) => {
          const [start, end] = [from.x + from.width * 0.7, to.x + to.width * 0.3];
          const tip = rowOf(to, view) + HALF;
          return (
            <g key={to.branch.key} className="edge loop" data-tone="error">
              <path
                d={`M${start} ${rowOf(from, view) + HALF}V${floor - 6}q0 8 -8 8H${end + 8}q-8 0 -8 -8V${tip + 4}`}
              />
              <path className="arrow" d={`M${end} ${tip}l-4.5 8h9z`} />
            </g>
          );
        })}
      </g>
      {boxes.map((box) => {
        const { key } = box.branch;
        const id = idPrefix && boxId(idPrefix, box);
        return (
          <Node
            key={key}
            box={box}
            y={rowOf(box, view)}
            id={id}
            light={lights.get(key)}
            flag={flags.get(key)}
            selected={key === selected}
          />
        );
      })}
    </>
  );
}

/** The whole scene at its own size, for exports. */
export function StillForest({ scene, decoration }: Pick<Props, "scene" | "decoration">): JSX.Element {
  return (
    <svg
      className="forest still"
      width={scene.width}
      height={scene.height}
      viewBox={`0 0 ${scene.width} ${scene.height}`}
      role="img"
      aria-label="Style graph"
    >
      <Forest scene={scene} decoration={decoration} />
    </svg>
  );
}
