// biome-ignore-all lint/a11y/noNoninteractiveElementToInteractiveRole: a table whose cells can be chosen is a grid
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the grid takes the keys for its cells
import { useVirtualizer } from "@tanstack/react-virtual";
import { type JSX, type KeyboardEvent, useEffect, useId, useRef } from "react";
import type { BookCell, BookRow, BookTable } from "../../worker/book/views.ts";
import { safeColour } from "../parts/Value.tsx";
import { useStore } from "../store/store.ts";
import { bookSettings, useBook, useNames } from "./state.ts";
import { cellInWords, commonReading, letterOf, shortNames, stateOf } from "./wording.ts";

const ROW_HEIGHT = 28;
/** With more documents than this, their names stand upright. */
const MOST_LEVEL_NAMES = 5;
const UPRIGHT_HEAD_HEIGHT = 150;
const STEPS: Record<string, [row: number, column: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

const within = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

function Mark({ cell }: { cell: BookCell | null }): JSX.Element {
  const colour = safeColour(cell?.swatch);
  return (
    <span className="book-mark" data-state={stateOf(cell)}>
      {colour && <span className="swatch" style={{ backgroundColor: colour }} />}
      {cell ? letterOf(cell.reading) : "–"}
    </span>
  );
}

/** Draws only the rows in sight: a book may have fifty columns and thousands of styles. */
export function Grid({ table: { columns, template }, rows }: { table: BookTable; rows: BookRow[] }): JSX.Element {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const nameOf = useNames();
  const chosen = useBook((state) => state.chosen);
  const tried = useStore((state) => JSON.stringify([...bookSettings(state).edits.keys()]));
  const isUpright = columns.length > MOST_LEVEL_NAMES;
  const headHeight = isUpright ? UPRIGHT_HEAD_HEIGHT : 2 * ROW_HEIGHT;
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
    scrollMargin: headHeight,
    scrollPaddingStart: headHeight,
  });
  const items = list.getVirtualItems();
  // The head is row -1.
  const row = rows.findIndex(({ key }) => key === chosen?.key);
  const column = chosen && (row >= 0 || chosen.key === undefined) ? columns.indexOf(chosen.path) : -1;
  const isDrawn = column >= 0 && (row < 0 || items.some(({ index }) => index === row));
  const names = columns.map(nameOf);
  const headings = shortNames(names);

  const choose = (atRow: number, atColumn: number): void =>
    useBook.setState({ chosen: { path: columns[atColumn] as string, key: rows[atRow]?.key } });
  const cellProps = (atRow: number, atColumn: number) => ({
    id: `${id}-${atRow}-${atColumn}`,
    "aria-selected": atRow === row && atColumn === column,
    "data-template": columns[atColumn] === template || undefined,
    onClick: () => choose(atRow, atColumn),
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    if (column < 0) choose(0, 0);
    else choose(within(row + step[0], -1, rows.length - 1), within(column + step[1], 0, columns.length - 1));
  };
  useEffect(() => {
    if (row >= 0) list.scrollToIndex(row);
    if (column >= 0)
      document.getElementById(`${id}-${row}-${column}`)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [list, id, row, column]);

  const above = (items[0]?.index ?? 0) * ROW_HEIGHT;
  const below = (rows.length - items.length) * ROW_HEIGHT - above;
  return (
    <div ref={scroller} className="scroller">
      <table
        role="grid"
        className={isUpright ? "book-grid upright" : "book-grid"}
        aria-label="Styles and swatches against documents"
        aria-rowcount={rows.length + 1}
        aria-activedescendant={isDrawn ? `${id}-${row}-${column}` : undefined}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <thead>
          <tr aria-rowindex={1} style={{ height: headHeight }}>
            <th scope="col">Style or swatch</th>
            <th scope="col">Common</th>
            {columns.map((path, at) => (
              <th key={path} scope="col" title={names[at]} {...cellProps(-1, at)}>
                <span className="book-heading">
                  <bdi className="clip">{headings[at]}</bdi>
                  {path === template && <small>template</small>}
                  {path !== template && tried.includes(JSON.stringify(path)) && <small>what-if</small>}
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {above > 0 && <tr style={{ height: above }} />}
          {items.map(({ index }) => {
            const each = rows[index] as BookRow;
            const name = each.group ? `${each.group} › ${each.name}` : each.name;
            return (
              <tr key={each.key} aria-rowindex={index + 2} data-first={each.noun !== rows[index - 1]?.noun}>
                <th scope="row" title={name}>
                  <span>
                    <bdi className="clip">{name}</bdi>
                    <small>{each.noun.replace(/ style$/, "")}</small>
                  </span>
                </th>
                <td className="book-common">{commonReading(each)}</td>
                {each.cells.map((cell, at) => (
                  <td key={at} aria-label={`${name} in ${names[at]}: ${cellInWords(cell)}`} {...cellProps(index, at)}>
                    <Mark cell={cell} />
                  </td>
                ))}
              </tr>
            );
          })}
          {below > 0 && <tr style={{ height: below }} />}
        </tbody>
      </table>
    </div>
  );
}
