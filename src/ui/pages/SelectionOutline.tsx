import { type JSX, useLayoutEffect, useRef, useState } from "react";
import { boundsOf, cornersOf, type Point, type Rect } from "../../lib/geometry.ts";
import { groupBy } from "../../lib/maps.ts";
import type { TextDrawing } from "../../worker/page-questions.ts";

const around = (boxes: Rect[]): Rect => boundsOf(boxes.flatMap(cornersOf)) as Rect;

/** One polygon around lines of text, with a step where the first starts and one where the last ends. */
function polygonsAround(lines: Rect[], rightToLeft: boolean): Point[][] {
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last) return [];
  if (lines.length === 1 || (lines.length === 2 && (first.left >= last.right || last.left >= first.right)))
    return lines.map(cornersOf);
  const { left, right } = around(lines);
  const [near, far, start, end] = rightToLeft
    ? [right, left, first.right, last.left]
    : [left, right, first.left, last.right];
  const belowFirst = (first.bottom + (lines[1] as Rect).top) / 2;
  const aboveLast = ((lines.at(-2) as Rect).bottom + last.top) / 2;
  return [
    [
      [start, first.top],
      [far, first.top],
      [far, aboveLast],
      [end, aboveLast],
      [end, last.bottom],
      [near, last.bottom],
      [near, belowFirst],
      [start, belowFirst],
    ],
  ];
}

function pathAround(parts: HTMLElement[], { rightToLeft, vertical }: TextDrawing): string {
  // Vertical lines run down, from the right.
  const boxOf = ({ offsetLeft: x, offsetTop: y, offsetWidth: width, offsetHeight: height }: HTMLElement): Rect =>
    vertical
      ? { left: y, top: -x - width, right: y + height, bottom: -x }
      : { left: x, top: y, right: x + width, bottom: y + height };
  const lines = [...groupBy(parts, ({ dataset }) => dataset.line).values()].map((line) => around(line.map(boxOf)));
  return polygonsAround(lines, rightToLeft)
    .map((points) => `M${points.map(([x, y]) => (vertical ? [-y, x] : [x, y])).join("L")}Z`)
    .join("");
}

/** Goes around the selected run of the block that it is in. A ring around each line would blot out small text. */
export function SelectionOutline({ block }: { block: TextDrawing }): JSX.Element {
  const element = useRef<SVGSVGElement>(null);
  const [path, setPath] = useState("");
  useLayoutEffect(() => {
    const parts = element.current?.parentElement?.querySelectorAll<HTMLElement>("[aria-current] > span");
    setPath(pathAround([...(parts ?? [])], block));
  }, [block]);
  return (
    <svg className="page-shape run-outline" ref={element} aria-hidden="true">
      <path d={path} className="page-halo" />
      <path d={path} className="page-selected" />
    </svg>
  );
}
