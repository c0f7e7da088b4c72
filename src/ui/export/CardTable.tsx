import type { JSX } from "react";
import type { Column, RowView } from "../../worker/views.ts";
import { Result } from "../provenance/Result.tsx";
import { CellValue, RowFlags, Table } from "../provenance/Table.tsx";
import { nameOf, shownColumns, toneOf, winningCell } from "../provenance/table-shape.ts";

/** With more, a column each would be too wide for a ticket. */
const MAX_COLUMNS = 6;
const MAX_LISTED = 6;

interface Props {
  rows: RowView[];
  columns: Column[];
  selected: RowView | undefined;
}

function ListTable({ rows, columns, selected }: Props): JSX.Element {
  return (
    <table className="table">
      <thead>
        <tr>
          <th>Attribute</th>
          <th className="result">Result</th>
          <th>Declarations, strongest first</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr
            key={row.name}
            data-attribute={row.name}
            data-tone={toneOf(row)}
            className={row === selected ? "selected" : undefined}
          >
            <th scope="row">
              {row.label} <RowFlags row={row} />
            </th>
            <td className="result">
              <span className={row.used ? "value with-used" : "value"}>
                <Result row={row} />
              </span>
            </td>
            <td>
              {row.cells.slice(0, MAX_LISTED).map((cell) => (
                <span key={cell.column} className="listed" data-tone={columns[cell.column]?.layerKind}>
                  <CellValue cell={cell} /> <small className="muted">{nameOf(columns[cell.column])}</small>
                </span>
              ))}
              {row.cells.length > MAX_LISTED && (
                <small className="muted">and {row.cells.length - MAX_LISTED} more</small>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Legend({ rows, columns }: Omit<Props, "selected">): JSX.Element {
  const cells = rows.flatMap((row) => row.cells);
  const winners = rows.flatMap((row) => columns[winningCell(row)?.column ?? -1] ?? []);
  const layers = new Map(
    winners.map(({ layer, layerKind }) => [
      layerKind === "local" ? "set by hand" : layer.replaceAll("-", " ").replace("grep", "GREP"),
      layerKind,
    ]),
  );
  return (
    <p className="card-legend" data-tone="default">
      <span className="value winning">wins</span>
      {cells.some(({ state, repeats }) => state === "winning" && repeats) && (
        <span className="value winning repeats">wins, with the same value</span>
      )}
      <span className="value overridden">overridden</span>
      {cells.some(({ state }) => state === "inactive") && <span className="value inactive">⊘ does not count</span>}
      <span className="grow" />
      {[...layers].map(([name, layerKind]) => (
        <span key={name} className="tag" data-tone={layerKind}>
          {name}
        </span>
      ))}
    </p>
  );
}

export function CardTable({ rows, columns, selected }: Props): JSX.Element {
  const shown = shownColumns(columns, rows);
  if (shown.length > MAX_COLUMNS) return <ListTable rows={rows} columns={columns} selected={selected} />;
  return <Table rows={rows} shown={shown} selected={selected?.name} />;
}
