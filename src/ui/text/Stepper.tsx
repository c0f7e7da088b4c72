import type { JSX } from "react";
import { figure } from "../../lib/wording.ts";
import { goToHit } from "../store/selection.ts";
import { setState, useStore } from "../store/store.ts";

/** Steps through the hits of a search, the uses of a style, or the reach of a finding or a change. */
export function Stepper(): JSX.Element | null {
  const hits = useStore((state) => state.hits);
  if (!hits) return null;
  const { label, index, total } = hits;
  return (
    <div className="toolbar stepper">
      <b className="clip">{label}</b>
      <output className="grow muted" aria-label="Hits">
        {total === undefined
          ? "looking…"
          : total === 0
            ? "none in the document"
            : `${figure(index + 1)} of ${figure(total)}`}
      </output>
      <button
        type="button"
        className="button"
        aria-label="Previous hit"
        disabled={!total}
        onClick={() => goToHit(index - 1)}
      >
        ‹
      </button>
      <button
        type="button"
        className="button"
        aria-label="Next hit"
        disabled={!total}
        onClick={() => goToHit(index + 1)}
      >
        ›
      </button>
      <button
        type="button"
        className="button"
        aria-label="Close the hits"
        onClick={() => setState({ hits: undefined })}
      >
        ×
      </button>
    </div>
  );
}
