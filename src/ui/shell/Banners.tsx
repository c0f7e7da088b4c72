import type { JSX } from "react";
import { counted } from "../../lib/wording.ts";
import { CaseSlot } from "../cases/entry.tsx";
import { SaveCopyButton } from "../fix/buttons.tsx";
import { lazyView } from "../parts/lazy-view.tsx";
import { configure, redo, setEdits, undo } from "../store/settings.ts";
import { useStore } from "../store/store.ts";

const Reload = lazyView(async () => (await import("../reload/Reload.tsx")).Reload);

/** Says plainly when the page does not show the file as it is. */
export function Banners(): JSX.Element {
  const edits = useStore((state) => state.edits.length);
  const canUndo = useStore((state) => state.past.length > 0);
  const canRedo = useStore((state) => state.future.length > 0);
  const redact = useStore((state) => state.redact);
  const isServed = useStore((state) => state.link.document !== undefined);
  return (
    <>
      {(edits > 0 || canUndo || canRedo) && (
        <div className="toolbar banner" data-tone={edits > 0 ? "warning" : "default"}>
          <p className="grow clip">
            <b>{edits > 0 ? `What if: ${counted(edits, "change")}.` : "No changes."}</b>{" "}
            {edits > 0 ? "This is a trial. Your file is not modified." : "This is the file as it is."}
          </p>
          <button type="button" className="button" disabled={!canUndo} onClick={undo}>
            Undo
          </button>
          <button type="button" className="button" disabled={!canRedo} onClick={redo}>
            Redo
          </button>
          <button type="button" className="button" disabled={edits === 0} onClick={() => setEdits([])}>
            Reset
          </button>
          {edits > 0 && <SaveCopyButton />}
        </div>
      )}
      {redact && (
        <div className="toolbar banner" data-tone="style">
          <p className="grow">
            <b>Redacted.</b> The text and the names of files, pages and conditions are replaced here, in the address and
            in every export. Style names, values and patterns stay.
          </p>
          <button type="button" className="button" onClick={() => configure({ redact: false })}>
            Show the text
          </button>
        </div>
      )}
      {isServed && <Reload />}
      <CaseSlot />
    </>
  );
}
