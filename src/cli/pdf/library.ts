import type { Library } from "../../pdf/open.ts";

/** The library wants this class as it loads, and for the shapes of bitmap fonts, which are not drawn here. */
class UnusedMatrix {
  scaleSelf = (): this => this;
  translateSelf = (): this => this;
}

/** It sets global variables, so the commands and the API call this in a thread of its own. */
export async function loadLibrary(): Promise<Library> {
  (globalThis as { DOMMatrix?: unknown }).DOMMatrix ??= UnusedMatrix;
  // @ts-expect-error It has no types. Once it is loaded, the library parses in this thread, and looks for no file.
  await import("pdfjs-dist/legacy/build/pdf.worker.min.mjs");
  return import("pdfjs-dist/legacy/build/pdf.mjs");
}
