import { useEffect } from "react";
import { create } from "zustand";
import type { Edit } from "../../cascade/edit.ts";
import { useStore } from "../store/store.ts";

const useSaved = create<{ edits?: readonly Edit[] }>(() => ({}));

export const markSaved = (edits: readonly Edit[]): void => useSaved.setState({ edits });

/** Has the browser ask before the page is left with edits that could be saved, and have not been. */
export function useLeaveWarning(): void {
  const saved = useSaved((state) => state.edits);
  const unsaved = useStore(
    ({ edits, document, openCase }) =>
      edits.length > 0 &&
      edits !== saved &&
      edits !== openCase?.settings.edits &&
      document?.abilities.saving === true &&
      !openCase?.lesson,
  );
  useEffect(() => {
    if (!unsaved) return;
    const ask = (event: BeforeUnloadEvent): void => event.preventDefault();
    addEventListener("beforeunload", ask);
    return (): void => removeEventListener("beforeunload", ask);
  }, [unsaved]);
}
