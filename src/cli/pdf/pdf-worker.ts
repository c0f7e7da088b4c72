import { parentPort, workerData } from "node:worker_threads";
import { messageOf, Refusal } from "../../container/errors.ts";
import { readPdf } from "../../pdf/read.ts";
import { loadLibrary } from "./library.ts";
import type { Report } from "./read-in-thread.ts";

const report = (message: Report): void => parentPort?.postMessage(message);

async function read(bytes: Uint8Array): Promise<void> {
  report({ text: await readPdf(await loadLibrary(), bytes, (done, total) => report({ done, total })) });
}

// On a damaged file the library leaves promises behind that nothing waits for.
process.on("unhandledRejection", () => {});
read(workerData as Uint8Array).catch((error: unknown) => {
  report(error instanceof Refusal ? { refusal: error.message } : { failure: messageOf(error) });
});
