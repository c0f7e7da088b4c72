import { type JSX, useState } from "react";
import type { CaseView } from "../../worker/case-view.ts";
import { useStore } from "../store/store.ts";
import "./cases.css";

/** Says that the document came in a case file, how much of it did, and what its maker wrote. */
export function Note({ of: { note, document } }: { of: CaseView }): JSX.Element | null {
  const [hidden, setHidden] = useState(false);
  const redact = useStore((state) => state.redact);
  if (hidden) return null;
  const reproduction = `a ${document.redacted ? "redacted" : "minimal"} reproduction`;
  return (
    <section className="toolbar banner case-note" data-tone="rule" aria-label="Case file">
      <p className="grow" tabIndex={note ? 0 : undefined}>
        <b>Case file{document.minimal && `, with ${reproduction}`}.</b>{" "}
        {note === undefined ? (
          "It opened where its maker saved it."
        ) : redact ? (
          "Its note is hidden by Redact."
        ) : (
          <bdi>{note}</bdi>
        )}
      </p>
      <button type="button" className="button" onClick={() => setHidden(true)}>
        Hide
      </button>
    </section>
  );
}
