import { type JSX, useState } from "react";
import { counted } from "../../lib/wording.ts";
import type { Pairing } from "../../worker/book/views.ts";
import { select } from "../store/selection.ts";
import { useStore } from "../store/store.ts";
import { openChapter, tryInChapter } from "./chapters.ts";
import { askBook } from "./state.ts";
import { faultOf, useBookAnswer } from "./use-book-answer.ts";

/** The arrow keys pass over many cells, and this reads a document's text. */
const PREVIEW_AFTER_MS = 150;
const MOST_WARNINGS = 5;

/** The text that would change on taking the template's definitions, and the button that tries it. */
export function Synchronise({ pairing }: { pairing: Pairing }): JSX.Element {
  const redact = useStore((state) => state.redact);
  const { answer, fault } = useBookAnswer("preview", [pairing], PREVIEW_AFTER_MS);
  const [failure, setFailure] = useState<string>();
  const synchronise = async (): Promise<void> => {
    const edit = await askBook("edit", pairing);
    if (edit) await tryInChapter(pairing.path, edit);
  };
  const { editCount = 0, styles = 0, reach, warnings = [] } = answer ?? {};
  return (
    <div className="book-synchronise" data-tone="warning">
      <p aria-live="polite">
        {!reach ? (
          (fault ?? "Reading the text…")
        ) : editCount === 0 ? (
          "Synchronising would change nothing."
        ) : (
          <b>
            Synchronising would change {styles > 0 && `${counted(styles, "style")} and `}
            {reach.summary}.
          </b>
        )}
      </p>
      <ul>
        {reach?.snippets.map(({ target, text, where }) => (
          <li key={target}>
            <button
              type="button"
              className="book-snippet"
              onClick={async () => (await openChapter(pairing.path)) && select(target)}
            >
              <bdi className="clip">“{text}”</bdi>
              <small>{where}</small>
            </button>
          </li>
        ))}
        {warnings.slice(0, MOST_WARNINGS).map((warning, at) => (
          <li key={at}>{warning}</li>
        ))}
        {warnings.length > MOST_WARNINGS && <li>So do {warnings.length - MOST_WARNINGS} more.</li>}
      </ul>
      {editCount > 0 && (
        <p>
          <button
            type="button"
            className="button primary"
            disabled={redact}
            onClick={() => synchronise().catch((error: unknown) => setFailure(faultOf(error)))}
          >
            {pairing.key === undefined ? "Synchronise all as a what-if" : "Synchronise as a what-if"}
          </button>{" "}
          {redact ? "Not while Redact is on." : failure}
        </p>
      )}
    </div>
  );
}
