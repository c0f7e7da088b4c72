import type { Cursor, SetRows, SetTable } from "./flow.ts";

/** A saved row height is rounded. */
const SLACK = 1;

export interface RowRoom {
  left: number;
  top: number;
  bottom: number;
}

/** As many rows as fit, from the cursor's on. Where a table is broken, its header and footer show again. */
export function placeRows(table: SetTable, cursor: Cursor, room: RowRoom): { entries: SetRows[]; nextRow: number } {
  const { ys, groupEnds, look } = table;
  const count = groupEnds.length;
  const footerStart = Math.max(0, count - look.footerRows);
  const heightOf = (from: number, to: number): number => (ys[to] as number) - (ys[from] as number);
  const entries: SetRows[] = [];
  let { top } = room;
  let { row } = cursor;
  const add = (from: number, to: number, repeats?: SetRows["repeats"]): void => {
    const baseline = top + heightOf(from, to);
    entries.push({
      type: "rows",
      cursor: { ...cursor, row },
      table,
      from,
      to,
      left: room.left,
      top,
      baseline,
      repeats,
    });
    top = baseline;
  };
  let header = row >= look.headerRows ? look.headerRows : 0;
  while (row < count) {
    const to = groupEnds[row] as number;
    const needed = heightOf(0, header) + heightOf(row, to) + heightOf(Math.max(to, footerStart), count);
    if (top + needed > room.bottom + SLACK) {
      if (entries.length > 0 && footerStart < count) add(footerStart, count, "footer");
      break;
    }
    if (header > 0) add(0, header, "header");
    header = 0;
    add(row, to);
    row = to;
  }
  return { entries, nextRow: row };
}
