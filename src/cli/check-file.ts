import { messageOf, Refusal } from "../container/errors.ts";
import type { Settings } from "../document/resolution.ts";
import { type FindingLine, findingLine } from "../queries/dump/lines.ts";
import { findingsOf } from "../queries/findings/views.ts";
import { openFile } from "./open-file.ts";

export type Report = { findings: FindingLine[] } | { refusal: string };

/** What the threads of one `check` share. Each takes the next file when it is free. */
export interface Batch {
  files: string[];
  settings: Settings;
  /** One number in shared memory: how many files have been taken. */
  taken: Int32Array;
}

export const failure = (file: string, error: unknown): Report => ({
  refusal: error instanceof Refusal ? error.message : `${file}: It could not be checked: ${messageOf(error)}`,
});

/** The index of a file that no other thread will take; undefined once there is none left. */
export function takeFile({ files, taken }: Batch): number | undefined {
  const index = Atomics.add(taken, 0, 1);
  return index < files.length ? index : undefined;
}

export async function checkFile({ files, settings }: Batch, index: number): Promise<Report> {
  const file = files[index] as string;
  try {
    return { findings: (await findingsOf(await openFile(file, settings))).map(findingLine) };
  } catch (error) {
    return failure(file, error);
  }
}
