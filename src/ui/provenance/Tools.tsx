import { Fragment, type JSX, useState } from "react";
import type { Provenance } from "../../worker/views.ts";
import { MoreEditsButton } from "../fix/buttons.tsx";
import { useAnswer } from "../store/answers.ts";
import { select } from "../store/selection.ts";
import { setState, useStore } from "../store/store.ts";
import { Listing } from "./Listing.tsx";

const MAX_CRUMBS = 4;

/** The way up to the cell, table and frame, and what can be done with the selection. */
export function Tools({ provenance: { target, path, noun, where, rollsUp } }: { provenance: Provenance }): JSX.Element {
  const editing = useStore((state) => state.editing);
  const stepping = useStore((state) => state.step !== undefined);
  const pinned = useStore((state) => state.pinned !== undefined);
  const [rolling, setRolling] = useState(false);
  const rolledUp = useAnswer("rolledUp", rolling ? [target] : null);
  return (
    <div className="toolbar">
      <nav className="crumbs muted" aria-label="Holders of the selection">
        {where && (
          <span className="clip" title={where}>
            {where}
          </span>
        )}
        {where && " › "}
        {path.slice(-MAX_CRUMBS).map((holder) => (
          <Fragment key={holder.target}>
            <button type="button" className="link clip" title={holder.label} onClick={() => select(holder.target)}>
              {holder.label}
            </button>
            {" › "}
          </Fragment>
        ))}
        {noun}
      </nav>
      {editing && <MoreEditsButton />}
      {rollsUp && (
        <button type="button" className="button" onClick={() => setRolling(true)}>
          Rolled-up XML
        </button>
      )}
      <button
        type="button"
        className="button"
        aria-pressed={editing}
        title="Try a change. The file is never modified."
        onClick={() => setState({ editing: !editing, step: undefined })}
      >
        What if
      </button>
      <button
        type="button"
        className="button"
        aria-pressed={stepping}
        onClick={() => setState({ step: stepping ? undefined : -1, editing: false, pinned: undefined })}
      >
        Step through
      </button>
      <button
        type="button"
        className="button"
        aria-pressed={pinned}
        title="Pin this, then select another to see what differs"
        onClick={() => setState({ pinned: pinned ? undefined : target, step: undefined })}
      >
        Pin to compare
      </button>
      {rolledUp && <Listing listing={rolledUp} onClose={() => setRolling(false)} />}
    </div>
  );
}
