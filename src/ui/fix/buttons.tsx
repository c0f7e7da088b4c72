import { type ComponentType, type JSX, useState } from "react";
import { lazyView } from "../parts/lazy-view.tsx";
import { useStore } from "../store/store.ts";
import { useLeaveWarning } from "./unsaved.ts";

type DialogView = ComponentType<{ onClose(): void }>;

const CleanUp = lazyView(async () => (await import("./CleanUp.tsx")).CleanUp);
const MoreEdits = lazyView(async () => (await import("./MoreEdits.tsx")).MoreEdits);
const SaveCopy = lazyView(async () => (await import("./SaveCopy.tsx")).SaveCopy);

/** Nothing, for a format that can't be saved. */
function DialogButton({ label, title, View }: { label: string; title: string; View: DialogView }): JSX.Element | null {
  const canSave = useStore((state) => state.document?.abilities.saving === true);
  const [open, setOpen] = useState(false);
  if (!canSave) return null;
  return (
    <>
      <button type="button" className="button" title={title} onClick={() => setOpen(true)}>
        {label}
      </button>
      {open && <View onClose={() => setOpen(false)} />}
    </>
  );
}

export const CleanUpButton = (): JSX.Element => (
  <DialogButton label="Clean up…" title="Mend all that can be mended without changing the look" View={CleanUp} />
);

export const MoreEditsButton = (): JSX.Element => (
  <DialogButton
    label="More edits…"
    title="Make, rename, merge, delete or redefine a style; change all hits"
    View={MoreEdits}
  />
);

export function SaveCopyButton(): JSX.Element {
  useLeaveWarning();
  return <DialogButton label="Save a copy…" title="Write these changes into a new file" View={SaveCopy} />;
}
