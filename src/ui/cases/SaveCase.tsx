import { type JSX, useEffect, useState } from "react";
import { counted, figure, listed } from "../../lib/wording.ts";
import type { Extent, SavedCase } from "../../worker/case-view.ts";
import { useAttempt } from "../fix/use-attempt.ts";
import { Dialog } from "../parts/Dialog.tsx";
import { getState, report, useDocument, useStore } from "../store/store.ts";
import { requestNow, saveCase } from "./save.ts";
import "./cases.css";

const FAILED = "The case file could not be made.";

function extentsOf(isPage: boolean): { value: Extent; label: string; holds: string }[] {
  const minimal = isPage
    ? "The selected element’s own text, the tags around it, and the page’s style sheets."
    : "The selected paragraph, and the styles that it needs.";
  return [
    {
      value: "whole",
      label: "The whole document",
      holds: "As it is: all its text, hidden and deleted text, comments, and the names of authors and linked files.",
    },
    { value: "minimal", label: "A minimal reproduction", holds: minimal },
    {
      value: "redacted",
      label: "A minimal reproduction, redacted",
      holds: "The same with its text and the file’s name replaced. Style names, values and patterns stay.",
    },
  ];
}

const sizeOf = (bytes: number): string =>
  bytes < 1e6 ? `${figure(Math.ceil(bytes / 1e3))} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

function Contents({ saved }: { saved: SavedCase }): JSX.Element {
  const whatIf = saved.changes > 0 ? `, the what-if (${counted(saved.changes, "change")})` : "";
  return (
    <>
      <p>
        <b>Inside, {sizeOf(saved.bytes.length)} in all:</b> <bdi>{listed(saved.files.map(({ name }) => name))}</bdi>,
        the selection, the rule set{whatIf} and your note.
      </p>
      {saved.warnings.length > 0 && (
        <p className="case-fault">It differs from what you see. {saved.warnings.join(" ")}</p>
      )}
    </>
  );
}

export function SaveCase({ onClose }: { onClose(): void }): JSX.Element {
  const { abilities } = useDocument();
  const redact = useStore((state) => state.redact);
  const [extent, setExtent] = useState<Extent>(redact ? "redacted" : "whole");
  const [note, setNote] = useState(() => (redact ? "" : (getState().openCase?.note ?? "")));
  const [trial, setTrial] = useState<{ extent: Extent; saved: SavedCase | undefined }>();
  const { attempt, fault } = useAttempt(FAILED);
  useEffect(() => {
    let wanted = true;
    void attempt("saveCase", requestNow(extent)).then((saved) => wanted && setTrial({ extent, saved }));
    return (): void => {
      wanted = false;
    };
  }, [attempt, extent]);
  const saved = trial?.extent === extent ? trial.saved : undefined;
  const save = (): void => {
    saveCase(requestNow(extent), note).catch((error) => report(error, FAILED));
    onClose();
  };

  return (
    <Dialog title="Save a case" onClose={onClose}>
      <div className="case-dialog">
        <p>
          A case file is a plain zip. Whoever drops it on this page, or gives it to the command line, sees what you see.
        </p>
        <fieldset>
          <legend>How much of the document</legend>
          {extentsOf(!abilities.namedStyles).map(({ value, label, holds }) => (
            <label key={value}>
              <input
                type="radio"
                name="extent"
                checked={value === extent}
                disabled={redact && value !== "redacted"}
                onChange={() => setExtent(value)}
              />
              <span>
                {label}
                <small>{redact && value !== "redacted" ? "Not while Redact is on." : holds}</small>
              </span>
            </label>
          ))}
        </fieldset>
        <label className="case-field">
          <span>Note{extent === "redacted" && ", which is saved as you type it and not redacted"}</span>
          <textarea
            className="field"
            rows={3}
            maxLength={20_000}
            value={note}
            onChange={(event) => setNote(event.target.value)}
          />
        </label>
        <div role="status" className="case-contents">
          {saved ? (
            <Contents saved={saved} />
          ) : (
            <p className={fault ? "case-fault" : "muted"}>{fault ?? "Working out what is inside…"}</p>
          )}
        </div>
        <p>
          <button type="button" className="button primary" disabled={!saved} onClick={save}>
            Download the case
          </button>
        </p>
      </div>
    </Dialog>
  );
}
