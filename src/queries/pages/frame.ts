import type { Story } from "../../cascade/content.ts";
import type { Break, FrameLook, ParagraphLook, ShapeLook } from "../../cascade/page-looks.ts";
import type { Shape } from "../../cascade/pages.ts";
import {
  combined,
  IDENTITY,
  inverse,
  type Matrix,
  type Rect,
  scaleOf,
  transformedRect,
  widthOf,
} from "../../lib/geometry.ts";
import { fillColumn } from "./column.ts";
import type { Area, Column, Cursor, Flow } from "./flow.ts";
import { chordOf, isRectangle, obstacleOf, outlineOf } from "./outlines.ts";

/** A frame with its text set. */
export interface SetFrame {
  look: FrameLook;
  /** From the coordinates of its columns to its own. */
  transform: Matrix;
  columns: Column[];
  next: Cursor;
  stop: "end" | "full" | Exclude<Break, "column">;
}

/** Something on a spread, which may come from a parent page. */
export interface PlacedShape {
  shape: Shape;
  /** From its own coordinates to the spread's. */
  transform: Matrix;
}

/** A shape that text keeps away from. */
export interface Wrap extends PlacedShape {
  wrap: NonNullable<ShapeLook["wrap"]>;
}

export interface FramePlace {
  story: Story;
  shape: Shape;
  /** What its text wraps around. */
  wraps: readonly Wrap[];
  hasNext: boolean;
  /** The breaks that lead to it. */
  opens: readonly Break[];
  /** It is as high as its text needs. */
  unbounded?: boolean;
}

/** Lines of vertical text are set as if horizontal, and turned a quarter clockwise. */
const QUARTER_TURN: Matrix = [0, 1, -1, 0, 0, 0];
const BALANCE_STEPS = 7;
/** Many times InDesign's largest page. */
const LARGEST = 1e6;

/** Why a frame can hold no text. */
export function faultOf({ bounds, transform, type }: Shape): "no-size" | "flat" | "huge" | undefined {
  if (!inverse(transform)) return "flat";
  const [width, height] = bounds ? [bounds.right - bounds.left, bounds.bottom - bounds.top] : [0, 0];
  const extents = [width, height, ...Object.values(bounds ? transformedRect(bounds, transform) : {})];
  if (!extents.every((each) => Math.abs(each) < LARGEST)) return "huge";
  return (type === "text-path" ? Math.max(width, height) : Math.min(width, height)) < 0.01 ? "no-size" : undefined;
}

function gridOf(
  { grid }: FrameLook,
  { transform }: Shape,
  inner: Rect,
  references: Area["references"],
  outer: Rect,
): Area["grid"] {
  const own = grid.from === "inset" ? inner : grid.from === "frame" ? outer : undefined;
  if (own) return { origin: own.top + grid.start, step: grid.step };
  // The page's grid does not reach a frame that is turned against it.
  if (!references || Math.abs(transform[1]) > 0.001 || transform[3] <= 0) return undefined;
  const scale = scaleOf(transform).y;
  return {
    origin: references[grid.from === "page" ? "page" : "margins"].top + grid.start / scale,
    step: grid.step / scale,
  };
}

/** Text on a path is set straight. */
function turnOf({ story, shape }: FramePlace): Matrix {
  if (shape.type !== "text-path") return story.vertical ? QUARTER_TURN : IDENTITY;
  const [[x1, y1], [x2, y2]] = chordOf(shape);
  const angle = Math.atan2(y2 - y1, x2 - x1);
  return [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), x1, y1];
}

/** Insets that leave no room are left out, as they would turn the area inside out. */
function within(start: number, end: number, before: number, after: number): [start: number, end: number] {
  return start + before < end - after ? [start + before, end - after] : [start, end];
}

function areaOf({ story, shape, wraps, unbounded }: FramePlace, look: FrameLook, turn: Matrix): Area {
  const back = inverse(turn) as Matrix;
  const { left, top, right, bottom } = shape.bounds as Rect;
  const { insets } = look;
  const frame = transformedRect({ left, top, right, bottom }, back);
  if (shape.type === "text-path") {
    const [[x1, y1], [x2, y2]] = chordOf(shape);
    return {
      left: 0,
      right: Math.hypot(x2 - x1, y2 - y1),
      top: 0,
      bottom: Number.POSITIVE_INFINITY,
      look: { firstBaseline: "fixed", leastFirstBaseline: 0 },
    };
  }
  const [across, down] = [
    within(left, right, insets.left, insets.right),
    within(top, bottom, insets.top, insets.bottom),
  ];
  const inner = transformedRect({ left: across[0], top: down[0], right: across[1], bottom: down[1] }, back);
  const fromSpread = combined(inverse(shape.transform) as Matrix, back);
  const { page } = shape;
  const references = page && {
    frame,
    margins: transformedRect(page.margins, fromSpread),
    page: transformedRect(page.bounds, fromSpread),
  };
  const obstacles = (look.ignoresWrap ? [] : wraps).flatMap(
    ({ shape: other, wrap, transform }) =>
      obstacleOf(other, wrap, combined(transform, fromSpread), page?.isLeft === true) ?? [],
  );
  return {
    ...inner,
    bottom: unbounded ? Number.POSITIVE_INFINITY : inner.bottom,
    look,
    grid: story.vertical ? undefined : gridOf(look, shape, inner, references, frame),
    outline: unbounded || isRectangle(shape) ? undefined : { points: outlineOf(shape, back), inset: insets.top },
    obstacles,
    references,
  };
}

/** Fills `count` columns side by side, until the text ends or needs something else. */
function fillColumns(
  flow: Flow,
  area: Area,
  from: Cursor,
  count: number,
  gutter: number,
  rightToLeft: boolean,
): Column[] {
  const width = Math.max(1, (widthOf(area) - gutter * (count - 1)) / count);
  const columns: Column[] = [];
  let cursor = from;
  for (let index = 0; index < count; index += 1) {
    const left = area.left + (rightToLeft ? count - 1 - index : index) * (width + gutter);
    const opens = index === 0 ? area.opens : (["column"] as const);
    const column = fillColumn(
      flow,
      { ...area, left, right: left + width, opens, hasNext: area.hasNext || index < count - 1 },
      cursor,
    );
    columns.push(column);
    cursor = column.next;
    if (column.stop !== "full" && column.stop !== "column") break;
  }
  return columns;
}

/** The same text in columns that are as short as can be. */
function balanced(columns: Column[], area: Area, fill: (area: Area) => Column[]): Column[] {
  const { stop } = columns.at(-1) as Column;
  let best = columns;
  let [failing, fitting] = [area.top, Math.max(...columns.map(({ bottom }) => bottom))];
  for (let step = 0; step < BALANCE_STEPS; step += 1) {
    const bottom = (failing + fitting) / 2;
    const tried = fill({ ...area, bottom });
    if (tried.at(-1)?.stop === stop) [best, fitting] = [tried, bottom];
    else failing = bottom;
  }
  return best;
}

/** Text that spans or splits the frame's columns gets a band of its own, below the text before it. */
export function fillFrame(flow: Flow, place: FramePlace, from: Cursor): SetFrame {
  const { story, shape, hasNext, opens } = place;
  const look = flow.looks.frame(shape);
  const transform = turnOf(place);
  const countFor = ({ spansColumns, split }: ParagraphLook): number =>
    spansColumns ? 1 : split && look.columns === 1 ? split.count : look.columns;
  const all: Column[] = [];
  let area: Area = { ...areaOf(place, look, transform), hasNext, opens };
  let cursor = from;
  for (let paragraph = flow.paragraphs[cursor.paragraph]; paragraph; paragraph = flow.paragraphs[cursor.paragraph]) {
    const first = flow.looks.paragraph(paragraph);
    const count = countFor(first);
    const gutter = count === look.columns ? look.gutter : (first.split?.gutter ?? 0);
    const start = cursor;
    const fill = (room: Area): Column[] =>
      fillColumns(
        flow,
        { ...room, accepts: (each) => countFor(each) === count },
        start,
        count,
        gutter,
        story.rightToLeft === true,
      );
    let columns = fill(area);
    const { stop } = columns.at(-1) as Column;
    if (
      count > 1 &&
      (stop === "other-columns" || (stop === "end" && (look.balanced || count !== look.columns || place.unbounded)))
    )
      columns = balanced(columns, area, fill);
    all.push(...columns);
    const last = columns.at(-1) as Column;
    cursor = last.next;
    if (stop !== "other-columns")
      return { look, transform, columns: all, next: cursor, stop: stop === "column" ? "full" : stop };
    if (columns.some(({ entries }) => entries.length > 0))
      area = { ...area, top: Math.max(...columns.map(({ bottom }) => bottom)), continues: last.spaceAfter };
  }
  return { look, transform, columns: all, next: cursor, stop: "end" };
}
