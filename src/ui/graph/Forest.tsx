import type { JSX } from "react";
import { Edge, LoopEdge } from "./Edge.tsx";
import type { Decoration } from "./lighting.ts";
import { Node } from "./Node.tsx";
import { type Box, HALF, PADDING, type Scene } from "./scene.ts";
import { rowOf, type Window } from "./window.ts";
import "./forest.css";

/** Smaller scenes are drawn whole, which lets the browser's own find see every name. */
const CULL_FROM = 300;

export const boxId = (prefix: string, box: Box): string => `${prefix}-${encodeURIComponent(box.branch.key)}`;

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
        {scene.loops.map((loop) => (
          <LoopEdge key={loop.to.branch.key} loop={loop} view={view} />
        ))}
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
