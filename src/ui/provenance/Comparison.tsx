import type { JSX } from "react";
import type { RowView } from "../../worker/views.ts";
import { Value } from "../parts/Value.tsx";
import { RowFlags } from "./Table.tsx";

function Side({ row }: { row: RowView }): JSX.Element {
  const { used } = row;
  const cause = / because (.*)/s.exec(row.why)?.[1];
  const reason = used && !used.routine ? row.why : cause && `because ${cause}`;
  return (
    <td data-tone={row.layerKind ?? "default"} className="side">
      <span className={row.raw === undefined ? "value inactive" : "value winning"} title={row.text}>
        <Value {...row} />
      </span>{" "}
      {row.computed !== undefined && row.computed !== row.raw && `= ${row.computed} `}
      {used?.differs && <b className="used">→ {used.text} </b>}
      <span className="muted">{reason}</span> <RowFlags row={{ ...row, disagreement: undefined }} />
    </td>
  );
}

interface Props {
  titles: [string, string];
  captions?: [string, string];
  pairs: [RowView, RowView][];
}

/** Only the rows on which two places differ. */
export function Comparison({ titles, captions = ["pinned", "selected"], pairs }: Props): JSX.Element {
  if (pairs.length === 0) return <p className="empty">No attribute differs: they look the same.</p>;
  return (
    <table className="table comparison" aria-label="Differences">
      <thead>
        <tr>
          <th scope="col">Attribute</th>
          {captions.map((caption, side) => (
            <th key={caption} scope="col" className="clip">
              <small>{caption}</small>
              <bdi>{titles[side]}</bdi>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {pairs.map(([a, b]) => (
          <tr key={a.name} data-attribute={a.name} data-value={b.raw}>
            <th scope="row">{a.label}</th>
            <Side row={a} />
            <Side row={b} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}
