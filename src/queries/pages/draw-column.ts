import type { CellPosition } from "../../cascade/content.ts";
import type { Stroke, TextAreaLook } from "../../cascade/page-looks.ts";
import { type Page, placedBounds, type Shape } from "../../cascade/pages.ts";
import { itemTarget } from "../../document/places.ts";
import { combined, heightOf, type Matrix, type Rect, translation, widthOf } from "../../lib/geometry.ts";
import { type AlignedLine, aligned, boxAt, drawDecorations, drawLines, startOfWord } from "./draw-lines.ts";
import type { Drawing } from "./drawings.ts";
import type { Column, SetCell, SetRows } from "./flow.ts";
import { heightOfNotes } from "./heights.ts";
import { isTurned } from "./table.ts";
import type { Typesetter } from "./typesetter.ts";

export interface Canvas {
  setter: Typesetter;
  page: Page | undefined;
  vertical: boolean;
  /** Draws an anchored shape, moved by `transform`. */
  drawAnchored(shape: Shape, transform: Matrix): Drawing[];
}

/** What a cell's edge is where neither it nor its table says. */
const PLAIN_EDGE: Stroke = { colour: "#231f20", weight: 1 };
/** A line closer than this share of its size to the one before would be pushed down by the browser. */
const CLOSEST_LINE = 0.5;

export const moved = (drawings: Drawing[], transform: Matrix): Drawing[] =>
  drawings.map((drawing) => ({ ...drawing, transform: combined(drawing.transform, transform), crop: undefined }));

function drawCellText(canvas: Canvas, { item, look, column }: SetCell, box: Rect): Drawing[] {
  const { insets, rotation } = look;
  const [left, top, right, bottom] = [
    box.left + insets.left,
    box.top + insets.top,
    box.right - insets.right,
    box.bottom - insets.bottom,
  ];
  const turns: Record<number, Matrix> = {
    90: [0, 1, -1, 0, right, top],
    180: [-1, 0, 0, -1, right, bottom],
    270: [0, -1, 1, 0, left, bottom],
  };
  const area = { ...column.area, bottom: isTurned(look) ? right - left : bottom - top };
  const text = moved(
    drawColumn(canvas, { ...column, area }, look.verticalAlign),
    turns[rotation] ?? translation(left, top),
  );
  const graphics = (item.lines ?? []).flatMap((line) => {
    const shape = line.type === "object" && !line.shape?.anchor && !line.shape?.parent ? line.shape : undefined;
    const bounds = shape && placedBounds(shape);
    return bounds ? canvas.drawAnchored(shape, translation(box.left - bounds.left, box.top - bounds.top)) : [];
  });
  return [...graphics, ...text];
}

function drawRows(canvas: Canvas, { table, from, to, left, top }: SetRows, shift: number): Drawing[] {
  const { xs, ys, look } = table;
  const x = (column: number): number =>
    left + (look.rightToLeft ? (xs.at(-1) as number) - (xs[column] as number) : (xs[column] as number));
  const y = (row: number): number => top + shift + (ys[row] as number) - (ys[from] as number);
  const cells = table.cells
    .slice(from, to)
    .flat()
    .map((cell) => {
      const { row, column, rowSpan, columnSpan } = cell.item.position as CellPosition;
      const [endRow, endColumn] = [Math.min(row + rowSpan, ys.length - 1), column + columnSpan];
      const box = {
        left: Math.min(x(column), x(endColumn)),
        top: y(row),
        right: Math.max(x(column), x(endColumn)),
        bottom: y(endRow),
      };
      const outside = [row === 0, endColumn === xs.length - 1, endRow === ys.length - 1, column === 0];
      const edges = cell.look.edges.map((edge, side) =>
        edge !== null ? edge : outside[side] ? look.border[side] : PLAIN_EDGE,
      );
      return { cell, box, edges };
    });
  return [
    ...cells.map(({ cell, box, edges }) => boxAt(box, { fill: cell.look.fill, edges, target: itemTarget(cell.item) })),
    ...cells.flatMap(({ cell, box }) => drawCellText(canvas, cell, box)),
  ];
}

function drawObjects(canvas: Canvas, each: AlignedLine, { area, squeeze }: Column): Drawing[] {
  const { line, baseline } = each;
  return line.objects.flatMap(({ shape, word, at }) => {
    const bounds = placedBounds(shape) as Rect;
    const along = startOfWord(each, word, squeeze);
    const x = line.text.look.rightToLeft ? area.right - along - widthOf(bounds) : area.left + along;
    const lift = canvas.setter.looks.shape(shape).anchor.vertical.offset;
    const [left, top] = at ? [at[0], at[1] + baseline - line.baseline] : [x, baseline - heightOf(bounds) - lift];
    return canvas.drawAnchored(shape, translation(left - bounds.left, top - bounds.top));
  });
}

function drawNotes(canvas: Canvas, notes: Column[], { area, bottom }: Column): Drawing[] {
  const { spaceBetween, spaceBefore, rule } = canvas.setter.looks.format.footnotes;
  const height = heightOfNotes(notes, canvas.setter);
  let top = Math.max(bottom, Number.isFinite(area.bottom) ? area.bottom - height : 0) + spaceBefore + 3;
  const drawings: Drawing[] = rule
    ? [boxAt({ left: area.left, top, right: area.left + rule.width, bottom: top }, { edges: [rule] })]
    : [];
  for (const note of notes) {
    drawings.push(...moved(drawColumn(canvas, note, 0), translation(0, top)));
    top += note.bottom + spaceBetween;
  }
  return drawings;
}

/** All that is in a column, in its own coordinates, from back to front. */
export function drawColumn(canvas: Canvas, column: Column, verticalAlign: TextAreaLook["verticalAlign"]): Drawing[] {
  const { area, entries, bottom } = column;
  const notes = entries.flatMap((entry) => (entry.type === "line" ? entry.notes : []));
  const spare = Number.isFinite(area.bottom)
    ? Math.max(0, area.bottom - heightOfNotes(notes, canvas.setter) - bottom)
    : 0;
  const shiftOf = (index: number): number =>
    spare * (verticalAlign === "justify" ? index / Math.max(1, entries.length - 1) : verticalAlign);
  const paragraphs: AlignedLine[][] = [];
  const tables: Drawing[] = [];
  for (const [index, entry] of entries.entries()) {
    if (entry.type === "rows") {
      tables.push(...drawRows(canvas, entry, shiftOf(index)));
      continue;
    }
    const line = aligned(entry, entry.baseline + shiftOf(index), canvas.page?.isLeft === true);
    const lines = paragraphs.at(-1);
    if (lines?.[0]?.line.text === entry.text) lines.push(line);
    else paragraphs.push([line]);
  }
  const blocks = paragraphs.flatMap((lines) => {
    const starts = lines.flatMap(({ baseline, line }, index) =>
      baseline - (lines[index - 1]?.baseline ?? Number.NEGATIVE_INFINITY) < line.size * CLOSEST_LINE || index === 0
        ? index
        : [],
    );
    return starts.map((start, index) =>
      drawLines(canvas.setter, lines.slice(start, starts[index + 1]), column, canvas.vertical),
    );
  });
  return [
    ...paragraphs.flatMap((lines) => drawDecorations(lines, column)),
    ...blocks,
    ...tables,
    ...paragraphs.flat().flatMap((line) => drawObjects(canvas, line, column)),
    ...(notes.length > 0 ? drawNotes(canvas, notes, column) : []),
  ];
}
