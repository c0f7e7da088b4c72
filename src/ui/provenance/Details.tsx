import { type JSX, useState } from "react";
import type { SourceRef } from "../../cascade/chain.ts";
import { counted } from "../../lib/wording.ts";
import type { Provenance, RowView } from "../../worker/views.ts";
import { useAnswer } from "../store/answers.ts";
import { Listing } from "./Listing.tsx";
import { Stages } from "./Stages.tsx";
import { CellValue } from "./Table.tsx";
import { lostBy } from "./table-shape.ts";

const MAX_DECLARATIONS = 60;

/** Every declaration of one row in order, in the file's own terms, each with its source. */
export function Details({
  provenance: { columns, target },
  row,
}: {
  provenance: Provenance;
  row: RowView;
}): JSX.Element {
  const [origin, setOrigin] = useState<SourceRef>();
  const listing = useAnswer("source", origin ? [origin] : null);
  return (
    <div className="details">
      {row.computed !== undefined && <Stages key={target} target={target} row={row} />}
      {row.details.length > 0 && <p className="muted">{row.details.join(" ")}</p>}
      <ol aria-label="Declarations, strongest first">
        {row.cells.slice(0, MAX_DECLARATIONS).map((cell) => {
          const column = columns[cell.column];
          const lost =
            cell.reason &&
            (cell.state === "inactive" ? `It does not count: ${cell.reason}.` : `It ${lostBy(cell.reason)}.`);
          return (
            <li key={cell.column} data-tone={column?.layerKind}>
              <span>
                <CellValue cell={cell} />
              </span>
              <span>
                <span className="muted">{column?.caption}</span> <b>{column?.label}</b>{" "}
                <span className="muted">{column?.detail}</span> {lost && <span className="lost">{lost}</span>}{" "}
                <code className="muted">
                  {(row.name !== row.label || cell.raw !== cell.text) && `${row.name} = ${cell.raw.slice(0, 200)}`}
                </code>
              </span>
              {column?.origin && (
                <button type="button" className="link" onClick={() => setOrigin(column.origin)}>
                  Source
                </button>
              )}
            </li>
          );
        })}
      </ol>
      {row.cells.length > MAX_DECLARATIONS && (
        <p className="muted">And {counted(row.cells.length - MAX_DECLARATIONS, "weaker declaration")}.</p>
      )}
      {listing && <Listing listing={listing} about={row.name} onClose={() => setOrigin(undefined)} />}
    </div>
  );
}
