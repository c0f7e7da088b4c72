import { type JSX, useEffect, useRef, useState } from "react";
import { openTransfer, PICKER_ID, picked } from "./intake.ts";

const holdsFiles = (transfer: DataTransfer | null): transfer is DataTransfer =>
  transfer?.types.includes("Files") ?? false;

/** The picker, and the whole window as a place to drop and paste. */
export function FileIntake(): JSX.Element {
  const [dragging, setDragging] = useState(false);
  const input = useRef<HTMLInputElement>(null);

  useEffect(() => {
    const listeners = new AbortController();
    const { signal } = listeners;
    const take = (event: Event, transfer: DataTransfer | null): void => {
      setDragging(false);
      if (!holdsFiles(transfer)) return;
      event.preventDefault();
      openTransfer(transfer);
    };
    const hover = (event: DragEvent): void => {
      if (!holdsFiles(event.dataTransfer)) return;
      event.preventDefault();
      setDragging(true);
    };
    addEventListener("dragover", hover, { signal });
    addEventListener("dragleave", (event) => event.relatedTarget ?? setDragging(false), { signal });
    addEventListener("drop", (event) => take(event, event.dataTransfer), { signal });
    addEventListener("paste", (event) => take(event, event.clipboardData), { signal });
    input.current?.addEventListener("cancel", (event) => picked(event.target as HTMLInputElement), { signal });
    return (): void => listeners.abort();
  }, []);

  return (
    <>
      <input ref={input} id={PICKER_ID} type="file" multiple hidden onChange={(event) => picked(event.currentTarget)} />
      {dragging && <div className="drop-overlay">Drop to open. It stays on this computer.</div>}
    </>
  );
}
