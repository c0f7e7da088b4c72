import { type JSX, useState } from "react";
import { counted } from "../../lib/wording.ts";
import { download } from "../export/deliver.ts";
import { Dialog } from "../parts/Dialog.tsx";
import { getState, useDocument, useStore } from "../store/store.ts";
import { changesInMarkdown } from "./change-markdown.ts";
import { markSaved } from "./unsaved.ts";
import { useAttempt } from "./use-attempt.ts";
import "./fix.css";

/** Hands the what-if on: as a new file, or as a list of changes. */
export function SaveCopy({ onClose }: { onClose(): void }): JSX.Element {
  const { name } = useDocument();
  const count = useStore((state) => state.edits.length);
  const { attempt, fault } = useAttempt("Nothing was saved: the copy could not be written.");
  const [status, setStatus] = useState<string>();
  const [busy, setBusy] = useState(false);
  const stem = name.replace(/\.\w{1,5}$/, "");

  const deliver = async (
    doing: string,
    make: () => Promise<[file: string, blob: Blob, said?: string] | undefined>,
  ): Promise<void> => {
    const { edits } = getState();
    setBusy(true);
    setStatus(doing);
    const made = await make();
    setBusy(false);
    setStatus(made && `Downloaded ${made[0]}. ${made[2] ?? ""}`);
    if (!made) return;
    download(made[0], made[1]);
    markSaved(edits);
  };
  const saveCopy = (): Promise<void> =>
    deliver("Writing the copy, and checking it…", async () => {
      const copy = await attempt("saveCopy");
      return copy && [`${stem} (mended).${copy.extension}`, new Blob([copy.bytes as BlobPart]), "It passed the check."];
    });
  const saveMarkdown = (): Promise<void> =>
    deliver("Listing the changes…", async () => {
      const changes = await attempt("changeList");
      return changes && [`${stem} changes.md`, new Blob([changesInMarkdown(name, changes)], { type: "text/markdown" })];
    });
  const saveJson = (): Promise<void> =>
    deliver("Listing the changes…", async () => {
      const list = await attempt("editList");
      return (
        list && [
          `${stem} changes.json`,
          new Blob([`${JSON.stringify(list, undefined, 1)}\n`], { type: "application/json" }),
        ]
      );
    });

  return (
    <Dialog title="Save a copy" onClose={onClose}>
      <div className="fix-dialog">
        <p>
          The copy is a new file with the {counted(count, "change")} in it; your own file is never written to. It is
          first opened again, to check that it has all the text and resolves as you see it here. That check is made
          here, not in InDesign or Word.
        </p>
        <div className="fix-buttons">
          <button type="button" className="button primary" aria-disabled={busy} onClick={() => busy || saveCopy()}>
            Download the copy
          </button>
          <span className="muted">or the list of changes:</span>
          <button
            type="button"
            className="button"
            aria-disabled={busy}
            title="With pages, for mending the original by hand"
            onClick={() => busy || saveMarkdown()}
          >
            As Markdown
          </button>
          <button
            type="button"
            className="button"
            aria-disabled={busy}
            title="For cascade-explorer fix --edits"
            onClick={() => busy || saveJson()}
          >
            As JSON
          </button>
        </div>
        <p role="status" className={fault ? "fix-fault" : undefined}>
          {fault ?? status}
        </p>
      </div>
    </Dialog>
  );
}
