import { readFileSync, statSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { Refusal } from "../../container/errors.ts";
import { checkPdfSize, PAGE_TIMEOUT_MS, TOO_COMPLEX } from "../../pdf/limits.ts";
import type { PageProgress } from "../../pdf/read.ts";
import type { PdfText } from "../../pdf/text.ts";
import { onDisk } from "../node-input.ts";

export type Report = { done: number; total: number } | { text: PdfText } | { refusal: string } | { failure: string };

export function bytesOfPdf(path: string): Uint8Array {
  return onDisk(() => {
    checkPdfSize(statSync(path).size);
    return readFileSync(path);
  });
}

/** A thread keeps the library's global variables and messages from the caller's program, and can be stopped. */
export function readPdfInThread(bytes: Uint8Array, onProgress: PageProgress = () => {}): Promise<PdfText> {
  checkPdfSize(bytes.length);
  const copy = new Uint8Array(bytes);
  const worker = new Worker(new URL("./pdf-worker.js", import.meta.url), {
    workerData: copy,
    transferList: [copy.buffer],
    stdout: true,
    stderr: true,
    // A flag such as --input-type is the caller's own, and would keep the thread from starting.
    execArgv: [],
  });
  let timer: NodeJS.Timeout;
  return new Promise<PdfText>((resolve, reject) => {
    timer = setTimeout(() => reject(new Refusal(TOO_COMPLEX)), PAGE_TIMEOUT_MS);
    worker.on("message", (report: Report) => {
      timer.refresh();
      if ("text" in report) resolve(report.text);
      else if ("refusal" in report) reject(new Refusal(report.refusal));
      else if ("failure" in report) reject(new Error(report.failure));
      else onProgress(report.done, report.total);
    });
    worker.on("error", (error: NodeJS.ErrnoException) =>
      reject(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? new Refusal(TOO_COMPLEX) : error),
    );
  }).finally(() => {
    clearTimeout(timer);
    void worker.terminate();
  });
}
