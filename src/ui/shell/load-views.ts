import { create } from "zustand";
import { cancelReading } from "../store/open.ts";
import { setState, useStore } from "../store/store.ts";

type DocumentViews = typeof import("./document-views.ts");

export const useDocumentViews = create<DocumentViews | undefined>(() => undefined);

const load = async (): Promise<void> => useDocumentViews.setState(await import("./document-views.ts"), true);

export function loadDocumentViews(): void {
  load().catch(() => {
    cancelReading();
    setState({ alert: "The panels could not be loaded. Check that the server is running, and reload the page." });
  });
}

/** They load while a file is being chosen or dragged, and at the latest while the worker opens it. */
export function loadViewsWhenNeeded(): void {
  // A failure is reported once something needs them.
  const early = (): void => void load().catch(() => undefined);
  for (const type of ["pointerdown", "keydown", "dragenter"]) addEventListener(type, early, { once: true });
  useStore.subscribe(({ opening }, former) => {
    if (opening !== undefined && opening !== former.opening && !useDocumentViews.getState()) loadDocumentViews();
  });
}
