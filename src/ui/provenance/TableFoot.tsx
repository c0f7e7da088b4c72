import type { JSX } from "react";
import { counted, listed } from "../../lib/wording.ts";
import type { Provenance, RowView } from "../../worker/views.ts";
import { Term } from "../parts/Term.tsx";
import { setState, useStore } from "../store/store.ts";

interface Props {
  provenance: Provenance;
  /** Those in the table. */
  rows: RowView[];
  onShowWithoutEffect(): void;
}

/** What the table leaves out, and how to read it. */
export function TableFoot({ provenance, rows, onShowWithoutEffect }: Props): JSX.Element {
  const scope = useStore((state) => state.scope);
  const folded = scope === "notable" ? provenance.rows.filter((row) => row.foldedAway && !rows.includes(row)) : [];
  const reasons = [...new Set(folded.flatMap(({ used }) => used?.label ?? []))];
  const more = provenance.rows.length - rows.length;
  return (
    <p className="empty table-foot">
      {rows.length === 0 && (scope === "overrides" ? "Nothing is set by hand here. " : "Nothing is set here. ")}
      {folded.length > 0 && (
        <>
          <button type="button" className="link" onClick={onShowWithoutEffect}>
            {counted(folded.length, "setting has", "settings have")} no effect
          </button>
          {`: ${listed(reasons)}. `}
        </>
      )}
      {more > 0 && (
        <button type="button" className="link" onClick={() => setState({ scope: "all" })}>
          Show {counted(more, "more attribute")}
        </button>
      )}{" "}
      {rows.length > 0 && (
        <>
          Each column is a <Term name="layer" /> or a style in its <Term name="chain" />, the strongest on the left.
        </>
      )}
    </p>
  );
}
