import type { CellPosition, Item } from "../../cascade/content.ts";
import type { CellLook } from "../../cascade/page-looks.ts";
import { fillColumn } from "./column.ts";
import { type Column, type Flow, hasForcedLine, type SetCell, type SetTable, squeezeToFit } from "./flow.ts";

/** InDesign's least row height. */
const LEAST_ROW = 3;

export type FlowMeans = Omit<Flow, "paragraphs" | "squeeze">;
/** Gives the narrowing of a cell's text, and may work it out with `find`. */
export type SqueezeOf = (cell: Item, find: () => number) => number;

const edgesOf = (sizes: number[]): number[] => {
  let sum = 0;
  return [0, ...sizes.map((size) => (sum += size))];
};

export const isTurned = ({ rotation }: CellLook): boolean => rotation === 90 || rotation === 270;

/** Rows keep the height that was saved, unless their text now needs more. */
export function setTable(means: FlowMeans, item: Item, available: number, squeezeOf: SqueezeOf): SetTable {
  const { rows = [], columns = 1, sizes } = item;
  const xs = edgesOf(
    Array.from(
      { length: columns },
      (_, column) => Math.max(0, sizes?.columnWidths[column] ?? 0) || available / columns,
    ),
  );
  const heights = Array.from(rows, (_, row) =>
    Math.max(sizes?.rows[row]?.height ?? 0, sizes?.rows[row]?.minimum ?? LEAST_ROW),
  );
  const groupEnds = heights.map((_, row) => row + 1);
  const saved = edgesOf(heights);

  const setCell = (cell: Item): SetCell => {
    const { row, column, rowSpan, columnSpan } = cell.position as CellPosition;
    const end = Math.min(rows.length, row + rowSpan);
    const look = means.looks.cell(cell);
    const { left, top, right, bottom } = look.insets;
    const box = [
      (xs[column + columnSpan] as number) - (xs[column] as number) - left - right,
      (saved[end] as number) - (saved[row] as number) - top - bottom,
    ];
    const [width = 0, height = 0] = isTurned(look) ? box.reverse() : box;
    const paragraphs = (cell.lines ?? [])
      .filter((line) => line.type === "paragraph")
      .filter(({ label }) => label === undefined);
    const fill = (squeeze: number): Column =>
      fillColumn(
        { ...means, paragraphs, squeeze },
        { left: 0, top: 0, right: Math.max(1, width), bottom: Number.POSITIVE_INFINITY, look },
      );
    const fits = (squeeze: number): boolean => {
      const tried = fill(squeeze);
      return !hasForcedLine(tried) && (tried.entries.length < 2 || tried.bottom <= height + 4);
    };
    const filled = fill(sizes?.rows[row]?.height === undefined ? 1 : squeezeOf(cell, () => squeezeToFit(fits)));
    const lacking = filled.bottom + top + bottom - heights.slice(row, end).reduce((sum, each) => sum + each, 0);
    // A saved height knows the font's true ascent, so a small difference is no growth.
    const matters = sizes?.rows[row]?.height === undefined || lacking > 4;
    if (lacking > 0 && matters && !isTurned(look) && sizes?.rows[end - 1]?.grows !== false)
      heights[end - 1] = (heights[end - 1] as number) + lacking;
    groupEnds[row] = Math.max(groupEnds[row] as number, end);
    return { item: cell, look, column: filled };
  };

  const cells = Array.from(rows, (row) => row?.cells.map(setCell) ?? []);
  for (let row = 0; row < groupEnds.length; row = groupEnds[row] as number)
    for (let inner = row + 1; inner < (groupEnds[row] as number); inner += 1)
      groupEnds[row] = Math.max(groupEnds[row] as number, groupEnds[inner] as number);
  return { item, look: means.looks.table(item), xs, ys: edgesOf(heights), cells, groupEnds };
}
