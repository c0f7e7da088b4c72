import * as library from "pdfjs-dist/legacy/build/pdf.mjs";
import jpeg2000Decoder from "pdfjs-dist/wasm/openjpeg_nowasm_fallback.js?url";
import { PAGE_TIMEOUT_MS, TOO_COMPLEX } from "../../pdf/limits.ts";
import { openPdf, type PdfDocument } from "../../pdf/open.ts";
import { type PageProgress, readPdf } from "../../pdf/read.ts";
import type { PdfText } from "../../pdf/text.ts";
import { refusal } from "../store/failure.ts";

/** Runs a job with a worker of its own, which ends when the signal says so. */
function withWorker<T>(signal: AbortSignal, job: (worker: library.PDFWorker) => Promise<T>): Promise<T> {
  const port = new Worker(new URL("./pdf.worker.ts", import.meta.url), { type: "module" });
  return new Promise((resolve, reject) => {
    port.addEventListener("error", ({ message }) =>
      reject(new Error(message || "The PDF library could not be loaded.")),
    );
    signal.addEventListener("abort", () => {
      port.terminate();
      reject(signal.reason);
    });
    job(library.PDFWorker.create({ port, verbosity: 0 })).then(resolve, reject);
  });
}

const bytesOf = async (file: Blob): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

export async function readText(file: Blob, cancelled: AbortSignal, onProgress: PageProgress): Promise<PdfText> {
  const stop = new AbortController();
  cancelled.throwIfAborted();
  cancelled.addEventListener("abort", () => stop.abort(cancelled.reason));
  const watch = (): number => window.setTimeout(() => stop.abort(refusal(TOO_COMPLEX)), PAGE_TIMEOUT_MS);
  let timer = watch();
  const progress: PageProgress = (done, total) => {
    clearTimeout(timer);
    timer = watch();
    onProgress(done, total);
  };
  try {
    return await withWorker(stop.signal, async (worker) => readPdf(library, await bytesOf(file), progress, { worker }));
  } finally {
    clearTimeout(timer);
    stop.abort();
  }
}

export function openForDrawing(file: Blob, closed: AbortSignal): Promise<PdfDocument> {
  // The library adds the decoder's name to a folder's, and the built file has another. After “#” it does no harm.
  const wasmUrl = `${new URL(jpeg2000Decoder, location.href)}#/`;
  return withWorker(closed, async (worker) => openPdf(library, await bytesOf(file), { worker, wasmUrl }));
}
