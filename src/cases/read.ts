import { DamagedPart, Refusal } from "../container/errors.ts";
import { bytesOf, checkSize, type Package } from "../container/package.ts";
import type { Part } from "../container/part.ts";
import type { Input, Source } from "../container/source.ts";
import { openDocument } from "../document/open.ts";
import type { OpenDocument } from "../document/open-document.ts";
import { placeOf } from "../document/places.ts";
import { Resolution, type Settings } from "../document/resolution.ts";
import type { Host } from "../formats/host.ts";
import { editsOf, findPlace } from "../lessons/edits.ts";
import type { Step } from "../lessons/lesson.ts";
import { type FoundCase, MANIFEST } from "./find.ts";
import { DOCUMENT_FOLDER, damaged, type Manifest, parseManifest } from "./manifest.ts";

const MOST_MANIFEST_BYTES = 2 ** 26;
const MOST_CASES = 200;

/** One of several cases that were dropped together. */
export interface CourseEntry {
  /** Its file or folder. */
  name: string;
  lesson?: { id: string; title: string; summary?: string };
  /** Why it can't be opened. */
  fault?: string;
}

export interface OpenedCase {
  manifest: Manifest;
  document: OpenDocument;
  settings: Settings;
  /** Every case of the input, and which of them this is. */
  course: CourseEntry[];
  index: number;
}

/** Words a fault inside the case as the case's. */
async function inCase<T>(lead: string, action: () => T | Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof DamagedPart) throw damaged(`${lead}${error.part}: ${error.detail}.`);
    if (!(error instanceof Refusal)) throw error;
    throw damaged(lead + ("detail" in error ? String(error.detail) : error.message));
  }
}

async function manifestOf(container: Package): Promise<Manifest> {
  const part = container.get(MANIFEST) as Part;
  if (part.size > MOST_MANIFEST_BYTES) throw damaged(`Its ${MANIFEST} is larger than 64 MiB, which is the limit.`);
  return parseManifest(new TextDecoder().decode(await inCase("", () => bytesOf(part))));
}

/** With no `beside`: a page in a case can't link to files on the disk that it is opened from. */
async function documentIn(container: Package, name: string): Promise<Input> {
  const { parts } = container.within(DOCUMENT_FOLDER);
  if (parts.length === 0) throw damaged(`It has nothing in its folder ${DOCUMENT_FOLDER}.`);
  checkSize(parts);
  const sourceOf = (part: Part): Source => {
    let bytes: Uint8Array | undefined;
    const read = (start: number, end: number): Uint8Array => {
      bytes ??= bytesOf(part);
      return bytes.subarray(start, end);
    };
    return { path: part.path, size: part.size, read };
  };
  const sources = parts.map(sourceOf);
  // Here a changed byte is the case's fault, and not the document's.
  if (sources.length === 1) await inCase("", () => sources[0]?.read(0, 0));
  return { name, sources };
}

async function checkStep(original: Resolution, step: Step): Promise<void> {
  findPlace(original, step.at);
  await editsOf(original, (step.type === "try" ? step.example : step.suppose) ?? []);
  for (const goal of step.type === "try" ? step.goals : []) {
    if (goal.type !== "value") continue;
    findPlace(original, goal.at);
    await editsOf(original, goal.suppose ?? []);
  }
}

/** Holds all that the manifest says against the document, so that nothing fails once it is on screen. */
async function settingsOf(manifest: Manifest, document: OpenDocument): Promise<Settings> {
  const { rules, options, edits, lesson } = manifest;
  const original = await inCase("", () => new Resolution(document, { ruleSet: rules, options }));
  if (edits || lesson) document.read();
  for (const target of [manifest.selection, manifest.pinned]) {
    if (target === undefined) continue;
    if (!target.startsWith("style:")) document.read(() => placeOf(original, target) !== undefined);
    // A style may be one that the what-if makes.
    if (!placeOf(original, target) && !(edits && target.startsWith("style:")))
      throw damaged(`It selects “${target}”, which its document does not have.`);
  }
  for (const [index, step] of lesson?.steps.entries() ?? [])
    await inCase(`Step ${index + 1}: `, () => checkStep(original, step));
  return { ruleSet: rules, options, edits: edits ? await inCase("Its what-if: ", () => editsOf(original, edits)) : [] };
}

async function entryOf({ name, container }: FoundCase): Promise<CourseEntry> {
  try {
    const { lesson } = await manifestOf(container());
    return { name, lesson: lesson && { id: lesson.id, title: lesson.title, summary: lesson.summary } };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { name, fault: error.message };
  }
}

/** Opens the case at `wanted`, or else the first that can be opened. Throws a `Refusal`. */
export async function openCase(cases: FoundCase[], host: Host, wanted?: number): Promise<OpenedCase> {
  if (cases.length > MOST_CASES) throw new Refusal(`It holds ${cases.length} case files. Open at most 200 together.`);
  const course: CourseEntry[] = [];
  for (const each of cases) course.push(await entryOf(each));
  for (const [index, entry] of course.entries()) {
    if (entry.fault !== undefined || index !== (wanted ?? index)) continue;
    try {
      const container = (cases[index] as FoundCase).container();
      const manifest = await manifestOf(container);
      const document = await openDocument(await documentIn(container, manifest.document.name), host);
      return { manifest, document, settings: await settingsOf(manifest, document), course, index };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      entry.fault = error.message;
    }
  }
  throw new Refusal(course[wanted ?? 0]?.fault ?? "That case file is no longer among those that were opened.");
}
