import { parentPort, workerData } from "node:worker_threads";
import { type Batch, checkFile, takeFile } from "./check-file.ts";

async function checkAll(batch: Batch): Promise<void> {
  for (let index = takeFile(batch); index !== undefined; index = takeFile(batch)) {
    parentPort?.postMessage({ index });
    parentPort?.postMessage({ index, report: await checkFile(batch, index) });
  }
}

void checkAll(workerData as Batch);
