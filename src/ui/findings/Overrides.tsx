import type { JSX } from "react";
import type { OverrideCountsView } from "../../worker/views.ts";
import { Term } from "../parts/Term.tsx";
import { useAnswer } from "../store/answers.ts";
import { showHits } from "../store/selection.ts";
import { Some } from "./Entry.tsx";

function Counts({ by, counts }: { by: keyof OverrideCountsView; counts: OverrideCountsView["style"] }): JSX.Element {
  const sizeOf = ({ reach }: (typeof counts)[number]): number => reach.runs + reach.items;
  const most = counts[0] ? sizeOf(counts[0]) : 1;
  return (
    <div>
      <h3>By {by}</h3>
      <Some items={counts} first={30} noun={by}>
        {(count, index) => (
          <button
            key={count.key}
            type="button"
            className="count"
            title={count.group}
            style={{ backgroundSize: `${(100 * sizeOf(count)) / most}% 3px` }}
            data-entry
            onClick={() =>
              showHits(
                { type: "override", by, index },
                by === "style" ? `Overrides of ${count.label}` : `${count.label} set by hand`,
                by === "attribute" ? count.key : undefined,
              )
            }
          >
            <bdi className="clip">{count.label}</bdi>
            <span className="muted">{count.reach.summary}</span>
          </button>
        )}
      </Some>
    </div>
  );
}

export function Overrides(): JSX.Element {
  const overview = useAnswer("overview", []);
  if (!overview) return <p className="empty">Counting…</p>;
  if (overview.attribute.length === 0) {
    return (
      <p className="empty">
        The document has no <Term name="override">overrides</Term>: nothing is set by hand.
      </p>
    );
  }
  return (
    <div className="counts">
      <Counts by="attribute" counts={overview.attribute} />
      {overview.style.length > 0 && <Counts by="style" counts={overview.style} />}
    </div>
  );
}
