import { clamp } from "../../lib/numbers.ts";
import type { Size } from "../parts/use-size.ts";
import type { Box, GraphLayout } from "./layout.ts";

export const OUTLINE_ROW = 18;
const MARGIN = 6;
const COLUMN_GAP = 4;
const [MIN_COLUMN, GOOD_COLUMN, MAX_COLUMN] = [110, 190, 360];
const INDENT = 12;
/** Of a column's width, however deep its styles are. */
const MAX_INDENT_SHARE = 0.25;

const columnsIn = (width: number, column: number): number => Math.max(1, Math.floor((width - 2 * MARGIN) / column));

/** The height at which an outline of this many styles has columns wide enough for most names. */
export const outlineHeight = (count: number, width: number): number =>
  Math.ceil(count / columnsIn(width, GOOD_COLUMN)) * OUTLINE_ROW + 2 * MARGIN;

/** The same styles as an indented list, in columns as high as the view. What does not fit goes on to the right. */
export function outlineOf({ boxes: tree }: GraphLayout, { width, height }: Size): GraphLayout {
  const rows = Math.max(1, Math.floor((height - 2 * MARGIN) / OUTLINE_ROW));
  const columns = Math.ceil(tree.length / rows);
  // Part of a further column shows that there is more.
  const inView = columns <= columnsIn(width, MIN_COLUMN) ? columns : columnsIn(width, GOOD_COLUMN) + 0.3;
  const columnWidth = clamp((width - 2 * MARGIN) / inView, MIN_COLUMN, MAX_COLUMN);
  const placed = new Map<Box | undefined, Box>();
  for (let column = 0; column < columns; column += 1) {
    const members = tree.slice(column * rows, (column + 1) * rows);
    const levels = members.map(({ level }) => level);
    // One level further out, for the line that comes from a parent in an earlier column.
    const outermost = Math.max(1, Math.min(...levels) - 1);
    const step = Math.min(INDENT, (columnWidth * MAX_INDENT_SHARE) / Math.max(1, Math.max(...levels) - outermost));
    for (const [row, box] of members.entries()) {
      const indent = (box.level - outermost) * step;
      const x = MARGIN + column * columnWidth + indent;
      const y = MARGIN + (row + 0.5) * OUTLINE_ROW;
      const parent = placed.get(box.parent);
      const parentAbove = parent && members.includes(box.parent as Box);
      const stem = parent && { x: x - step / 2, y: parentAbove ? parent.y + OUTLINE_ROW / 2 : MARGIN };
      placed.set(box, { ...box, parent, x, y, top: y, bottom: y, width: columnWidth - indent - COLUMN_GAP, stem });
    }
  }
  return {
    outline: { columnWidth },
    boxes: [...placed.values()],
    headings: [],
    loops: [],
    width: columns * columnWidth + 2 * MARGIN,
    height: Math.min(rows, tree.length) * OUTLINE_ROW + 2 * MARGIN,
  };
}
