import { create } from "zustand";

/** Set while a PDF is being read. */
export const usePdfProgress = create<{ reading?: { name: string; share: number | undefined; cancel(): void } }>(
  () => ({}),
);
