import { create } from "zustand";

export const ZOOMS = [0.5, 0.75, 1, 1.5, 2, 3, 4];

interface PdfViewState {
  zoom: "width" | "page" | number;
  /** A new object each time the PDF, or a page of it, should be shown. */
  wanted?: { page?: number };
}

export const usePdfView = create<PdfViewState>(() => ({ zoom: "width" }));
