import type { JSX } from "react";
import { Edge, LoopEdge } from "./Edge.tsx";
import type { Decoration } from "./highlights.ts";
import { type Box, type GraphLayout, HALF_BOX, PADDING } from "./layout.ts";
import { Node } from "./Node.tsx";
import { rowOf, type VisibleArea } from "./visible-area.ts";
import "./forest.css";

/** Smaller layouts are drawn whole, which lets the browser's own find see every name. */
const CULL_FROM = 300;

export const boxId = (prefix: string, box: Box): string => `${prefix}-${encodeURIComponent(box.branch.key)}`;

interface Props {
  layout: GraphLayout;
  decoration: Decoration;
  view?: VisibleArea;
  /** Gives the nodes ids, for keyboard focus. */
  idPrefix?: string;
  /** Drawn even where it is out of view. */
  focus?: Box;
}

export function Forest({
  layout,
  decoration: { highlights, flags, selected },
  view,
  idPrefix,
  focus,
}: Props): JSX.Element {
  const inView = (box: Box): boolean =>
    !view ||
    (box.bottom + HALF_BOX > view.top &&
      box.top - HALF_BOX < view.bottom &&
      box.x + box.width > view.left &&
      box.x - 60 < view.right);
  const isHighlighted = (box: Box): boolean => highlights.has(box.branch.key);
  const culled = layout.boxes.length >= CULL_FROM;
  const boxes = culled ? layout.boxes.filter((box) => box === focus || inView(box)) : layout.boxes;
  // An edge to the first and the last child keeps the trunk going past the edge of the view.
  const shown = new Set(boxes);
  const edges =
    culled && !layout.outline
      ? layout.boxes.filter(
          (box) =>
            shown.has(box) ||
            (box.parent &&
              shown.has(box.parent) &&
              (isHighlighted(box) || box.top === box.parent.top || box.bottom === box.parent.bottom)),
        )
      : boxes;
  return (
    <>
      {/* biome-ignore lint/a11y/noAriaHiddenOnFocusable: the edges take no focus; each node says what it hangs from */}
      <g aria-hidden="true">
        {layout.headings.map(({ text, tone, y }) => (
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
        {[...edges.filter((box) => !isHighlighted(box)), ...edges.filter(isHighlighted)].map((box) => (
          <Edge key={box.branch.key} box={box} view={view} highlights={highlights} />
        ))}
        {layout.loops.map((loop) => (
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
            compact={layout.outline !== undefined}
            y={rowOf(box, view)}
            id={id}
            highlight={highlights.get(key)}
            flag={flags.get(key)}
            selected={key === selected}
          />
        );
      })}
    </>
  );
}

/** The whole layout at its own size, for exports. */
export function StillForest({ layout, decoration }: Pick<Props, "layout" | "decoration">): JSX.Element {
  return (
    <svg
      className="forest still"
      width={layout.width}
      height={layout.height}
      viewBox={`0 0 ${layout.width} ${layout.height}`}
      role="img"
      aria-label="Style graph"
    >
      <Forest layout={layout} decoration={decoration} />
    </svg>
  );
}
