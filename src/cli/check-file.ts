import { messageOf, Refusal } from "../container/errors.ts";
import { openDocument } from "../document/open.ts";
import { Resolution, type Settings } from "../document/resolution.ts";
import { type FindingLine, findingLine } from "../queries/dump/lines.ts";
import { findingsOf } from "../queries/findings/views.ts";
import { nodeHost } from "./node-host.ts";
import { inputOfPath } from "./node-input.ts";
import { aboutFile, openFile } from "./open-file.ts";

export type Report = { findings: FindingLine[]; notCompared?: string } | { refusal: string };

/** What the threads of one `check` share. Each takes the next file when it is free. */
export interface Batch {
  files: string[];
  settings: Settings;
  /** The path of the template. */
  against?: string;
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

const templates = new WeakMap<Batch, Promise<Resolution>>();

/** Each thread opens it once. Its text is not read. */
export function templateOf(batch: Batch, path: string): Promise<Resolution> {
  const open = async (): Promise<Resolution> => {
    const template = new Resolution(await openDocument(inputOfPath(path), nodeHost), batch.settings);
    await (await import("../queries/compare/namesakes.ts")).sideOf(template);
    return template;
  };
  const template = templates.get(batch) ?? aboutFile(path, open);
  templates.set(batch, template);
  return template;
}

export async function checkFile(batch: Batch, index: number): Promise<Report> {
  const { files, settings, against } = batch;
  const file = files[index] as string;
  try {
    const resolution = await openFile(file, settings);
    const findings = await findingsOf(resolution);
    if (against === undefined) return { findings: findings.map(findingLine) };
    const template = await templateOf(batch, against);
    const [own, theirs] = [resolution, template].map(({ document }) => document.format.id.toUpperCase());
    if (own !== theirs)
      return { findings: findings.map(findingLine), notCompared: `It is ${own}, and the template is ${theirs}.` };
    const { driftFindings } = await import("../queries/book/drift-findings.ts");
    const drift = await driftFindings(resolution, template);
    const firstNote = findings.filter(({ severity }) => severity !== "info").length;
    return { findings: findings.toSpliced(firstNote, 0, ...drift).map(findingLine) };
  } catch (error) {
    return failure(file, error);
  }
}
