import type { JSX } from "react";
import type { RowView } from "../../worker/views.ts";
import { Value } from "../parts/Value.tsx";
import { Actual } from "../pdf/Actual.tsx";

/** The cascade's value, and then what the reader sees of it: "15 pt → 24 pt on the grid". */
function UpToUsed({ row }: { row: RowView }): JSX.Element {
  const { used } = row;
  if (!used) return <Value {...row} />;
  const seen = used.differs && !used.noEffect;
  return (
    <>
      <span className={used.noEffect ? "without-effect" : undefined}>
        <Value {...row} />
      </span>{" "}
      <span className={used.routine || used.noEffect ? "used routine" : "used"}>
        {seen && (
          <>
            <span role="img" aria-label="shows as">
              →
            </span>
            {"\u00A0"}
            <b>
              <Value {...used} />
            </b>{" "}
          </>
        )}
        {used.noEffect ? used.text : used.label}
      </span>
    </>
  );
}

export function Result({ row }: { row: RowView }): JSX.Element {
  return (
    <>
      <UpToUsed row={row} />
      {row.actual && <Actual actual={row.actual} />}
    </>
  );
}
