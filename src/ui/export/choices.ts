import { create } from "zustand";

/** What the next exports hold. Not stored: each visit starts with the whole table and the page. */
export const useExportChoices = create(() => ({ onlySelectedRow: false, withPage: true }));
