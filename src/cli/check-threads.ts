import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { type Batch, checkFile, failure, type Report, takeFile } from "./check-file.ts";

/** Each holds a whole document, so memory sets the bound. */
const MAX_THREADS = 8;

function startWorker(batch: Batch, deliver: (index: number, report: Report) => void): Worker {
  const worker = new Worker(new URL("./check-worker.js", import.meta.url), { workerData: batch });
  let current: number | undefined;
  worker.on("message", ({ index, report }: { index: number; report?: Report }) => {
    current = report ? undefined : index;
    if (report) deliver(index, report);
  });
  // Its last messages may come after its error, but not after its exit. The other threads do the rest.
  let cause: unknown = "its thread stopped";
  worker.on("error", (error) => {
    cause = error;
  });
  worker.on("exit", () => {
    if (current !== undefined) deliver(current, failure(batch.files[current] as string, cause));
  });
  return worker;
}

/** Checks the files on all cores, this thread's among them. The reports come in the order of the files. */
export async function* checkFiles(batch: Batch): AsyncGenerator<Report, void> {
  const { files } = batch;
  const reports = new Map<number, Report>();
  let wake = (): void => {};
  const deliver = (index: number, report: Report): void => {
    reports.set(index, report);
    wake();
  };
  const threads = Math.min(files.length, availableParallelism(), MAX_THREADS);
  const workers = Array.from({ length: Math.max(0, threads - 1) }, () => startWorker(batch, deliver));
  try {
    for (const index of files.keys()) {
      while (!reports.has(index)) {
        const next = takeFile(batch);
        if (next === undefined) await new Promise<void>((resolve) => (wake = resolve));
        else {
          deliver(next, await checkFile(batch, next));
          await setImmediate();
        }
      }
      yield reports.get(index) as Report;
      reports.delete(index);
    }
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}
