import { parentPort, workerData } from "node:worker_threads";
import { Refusal } from "../../container/errors.ts";
import { readPdf } from "../../pdf/read.ts";
import { loadLibrary } from "./library.ts";
import type { Report } from "./read-in-thread.ts";

const report = (message: Report): void => parentPort?.postMessage(message);

// On a damaged file the library leaves promises behind that nothing waits for.
process.on("unhandledRejection", () => {});
try {
  const text = await readPdf(await loadLibrary(), workerData as Uint8Array, (done, total) => report({ done, total }));
  report({ text });
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  report({ refusal: error.message });
}
