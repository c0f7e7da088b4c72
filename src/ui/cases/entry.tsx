import { Fragment, type JSX } from "react";
import { create } from "zustand";
import { lazyView } from "../parts/lazy-view.tsx";
import { report, useStore } from "../store/store.ts";

const SaveCase = lazyView(async () => (await import("./SaveCase.tsx")).SaveCase);
const Note = lazyView(async () => (await import("./Note.tsx")).Note);

/** The dialog outlives the menu that opens it. */
const useSaving = create<{ open: boolean }>(() => ({ open: false }));

const saveAtOnce = async (): Promise<void> => (await import("./save.ts")).saveAtOnce();

/** For the export menu. */
export function CaseItems(): JSX.Element {
  const redact = useStore((state) => state.redact);
  const inside = redact ? "a redacted reproduction of the selection" : "the whole document, all its text included";
  return (
    <>
      <button
        type="button"
        className="menu-item"
        data-closes
        onClick={() => saveAtOnce().catch((error) => report(error, "The case file could not be made."))}
      >
        Case file
        <small>Opens on this selection and what-if. Holds {inside}.</small>
      </button>
      <button
        type="button"
        className="menu-item"
        aria-haspopup="dialog"
        data-closes
        onClick={() => useSaving.setState({ open: true })}
      >
        Case with a note, or less of the document…
      </button>
    </>
  );
}

/** For the banners: the note of the case that is open, and the dialog that saves one. */
export function CaseSlot(): JSX.Element {
  const saving = useSaving((state) => state.open);
  const serial = useStore((state) => state.serial);
  const openCase = useStore((state) => state.openCase);
  return (
    <Fragment key={serial}>
      {openCase && (!openCase.lesson || openCase.note) && <Note of={openCase} />}
      {saving && <SaveCase onClose={() => useSaving.setState({ open: false })} />}
    </Fragment>
  );
}
