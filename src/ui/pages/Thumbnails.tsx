import { useVirtualizer } from "@tanstack/react-virtual";
import { type JSX, memo, useEffect, useRef } from "react";
import { heightOf, widthOf } from "../../lib/geometry.ts";
import type { ShapeDrawing, SpreadOutline } from "../../worker/page-questions.ts";
import { useAnswer } from "../store/answers.ts";
import { ShapePaint } from "./Shape.tsx";

const ROW = 76;
/** Of the lines that stand for text, as a share of the spread's height. */
const LINE_PITCH = 1 / 22;

export const nameOfSpread = ({ pages }: SpreadOutline): string =>
  [...new Set([pages[0]?.name, pages.at(-1)?.name])].join("–");

function linesIn({ bounds: { left, top, right, bottom } }: ShapeDrawing, pitch: number): string {
  const count = Math.min(60, Math.max(1, Math.floor((bottom - top) / pitch)));
  return Array.from(
    { length: count },
    (_, line) => `M${left},${top + ((line + 0.5) * (bottom - top)) / count}H${right}`,
  ).join("");
}

const Sketch = memo(function Sketch({
  index,
  outline: { bounds, pages },
}: {
  index: number;
  outline: SpreadOutline;
}): JSX.Element {
  const shapes = useAnswer("thumbnail", [index]);
  const [width, height] = [widthOf(bounds), heightOf(bounds)];
  const scale = Math.min(56 / width, 50 / height);
  return (
    <svg
      viewBox={`${bounds.left} ${bounds.top} ${width} ${height}`}
      width={width * scale}
      height={height * scale}
      aria-hidden="true"
    >
      {shapes?.map((shape, at) => (
        <g key={at} transform={`matrix(${shape.transform.join()})`} opacity={shape.opacity}>
          <ShapePaint shape={shape} />
          {shape.kind === "text" && <path className="thumbnail-lines" d={linesIn(shape, height * LINE_PITCH)} />}
        </g>
      ))}
      {pages.slice(1).map((page) => (
        <path
          key={page.index}
          className="thumbnail-lines"
          d={`M${page.bounds.left || 0},${bounds.top}V${bounds.bottom}`}
        />
      ))}
    </svg>
  );
});

interface Props {
  spreads: SpreadOutline[];
  current: number;
  onPick(index: number): void;
}

export function Thumbnails({ spreads, current, onPick }: Props): JSX.Element {
  const scroller = useRef<HTMLElement>(null);
  const list = useVirtualizer({
    count: spreads.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW,
    paddingStart: 4,
  });
  useEffect(() => list.scrollToIndex(current), [list, current]);
  return (
    <nav className="thumbnails" ref={scroller} aria-label="Thumbnails">
      <div style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => {
          const outline = spreads[index] as SpreadOutline;
          return (
            <button
              key={index}
              type="button"
              style={{ top: start, height: ROW }}
              aria-label={`${outline.pages.length > 1 ? "Pages" : "Page"} ${nameOfSpread(outline)}`}
              aria-current={index === current ? "page" : undefined}
              // One stop for the Tab key: Page Up and Page Down turn the pages.
              tabIndex={index === current ? 0 : -1}
              onClick={() => onPick(index)}
            >
              <Sketch index={index} outline={outline} />
              <span className="clip">{nameOfSpread(outline)}</span>
            </button>
          );
        })}
      </div>
    </nav>
  );
}
