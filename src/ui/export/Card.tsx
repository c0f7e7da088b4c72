import type { JSX } from "react";
import { counted } from "../../lib/wording.ts";
import type { Column, RowView } from "../../worker/views.ts";
import { StillForest } from "../graph/Forest.tsx";
import type { Decoration } from "../graph/highlights.ts";
import type { GraphLayout } from "../graph/layout.ts";
import { Value } from "../parts/Value.tsx";
import { Comparison } from "../provenance/Comparison.tsx";
import { Explanation } from "../provenance/Explanation.tsx";
import { CellValue, RowFlags, Table } from "../provenance/Table.tsx";
import { nameOf, shownColumns, winningCell } from "../provenance/table-shape.ts";
import type { Report } from "./report.ts";
import "./card.css";

/** With more, a column each would be too wide for a ticket. */
const MAX_COLUMNS = 6;
const MAX_LISTED = 6;

function ListTable({
  rows,
  columns,
  selected,
}: {
  rows: RowView[];
  columns: Column[];
  selected: RowView | undefined;
}): JSX.Element {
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
            data-tone={row.layerKind ?? "default"}
            className={row === selected ? "selected" : undefined}
          >
            <th scope="row">
              {row.label} <RowFlags row={row} />
            </th>
            <td className="result">
              <span className="value">
                <Value {...row} />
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

function Legend({ rows, columns }: { rows: RowView[]; columns: Column[] }): JSX.Element {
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

interface Props {
  report: Report;
  layout: GraphLayout;
  decoration: Decoration;
}

/** The picture for a ticket. */
export function Card({ report, layout, decoration }: Props): JSX.Element {
  const { file, facts, cautions, provenance, rows, row, findings, comparison } = report;
  const { noun, where, title, context, columns, notes, hidden } = provenance;
  const shown = shownColumns(columns, rows);
  const more = provenance.rows.length - rows.length;
  return (
    <div className="card">
      <p className="card-head">
        <b className="grow">
          <bdi>{file}</bdi>
        </b>
        <span className="muted">{facts.join(" · ")}</span>
      </p>
      {cautions.map((caution) => (
        <p key={caution} className="card-caution" data-tone="warning">
          {caution}
        </p>
      ))}
      <div>
        <p className="muted">{[noun, where].filter(Boolean).join(" · ")}</p>
        <p className="card-text" dir="auto">
          {context?.before}
          <mark>{title}</mark>
          {context?.after}
        </p>
      </div>
      {!comparison && row && <Explanation row={row} columns={columns} />}
      {findings.slice(0, MAX_LISTED).map(({ index, label, severity, fault, consequence }) => (
        <p key={index}>
          <span className="tag" data-tone={severity}>
            {label}
          </span>{" "}
          {fault} <span className="muted">{consequence}</span>
        </p>
      ))}
      {[hidden ?? [], notes].flat().map((note) => (
        <p key={note} className="note">
          {note}
        </p>
      ))}
      {layout.boxes.length > 0 && <StillForest layout={layout} decoration={decoration} />}
      {comparison ? (
        <Comparison titles={[comparison.pinned.title, title]} pairs={comparison.pairs} />
      ) : shown.length > MAX_COLUMNS ? (
        <ListTable rows={rows} columns={columns} selected={row} />
      ) : (
        <Table rows={rows} shown={shown} selected={row?.name} />
      )}
      {!comparison && more > 0 && (
        <p className="note">{counted(more, "more attribute is", "more attributes are")} left out.</p>
      )}
      {!comparison && <Legend rows={rows} columns={columns} />}
    </div>
  );
}
