import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { MANIFEST } from "../cases/find.ts";
import { caseOf } from "../cases/open.ts";
import { Refusal } from "../container/errors.ts";
import { baseName, folderOf } from "../container/paths.ts";
import { type Input, type Source, sourceOfBytes } from "../container/source.ts";
import { chosenDocument, type ListedDocument, listContents } from "../document/contents/list.ts";
import { openFirst, openListed } from "../document/open.ts";
import { Resolution, type Settings } from "../document/resolution.ts";
import { findingsOf } from "../queries/findings/views.ts";
import { nodeHost } from "./node-host.ts";
import { type FileSource, inputOfPath } from "./node-input.ts";
import { aboutFile, openFile } from "./open-file.ts";

interface Needs {
  name: string;
  sources: Source[];
  /** The path of the document that opens first. */
  main?: string;
}

/** What is no single file shows its parts and sheets by being read. */
async function readThrough(listed: ListedDocument, settings: Settings): Promise<void> {
  try {
    const document = await openListed(listed, nodeHost);
    document.read();
    await findingsOf(new Resolution(document, { options: settings.options }));
  } catch (error) {
    // The page reports it.
    if (!(error instanceof Refusal)) throw error;
  }
}

/** Opens the documents once, to refuse early and to learn which files they need. No other is served. */
async function needsOf(file: string, settings: Settings): Promise<Needs> {
  const { name, sources, beside, document } = await aboutFile(file, () => inputOfPath(file));
  const needed = new Map<string, Source>();
  const noting = (source: Source): Source => ({
    ...source,
    read(start, end, sniffing) {
      if (!sniffing) needed.set(source.path, source);
      return source.read(start, end);
    },
  });
  const input: Input = {
    name,
    document,
    sources: sources.map(noting),
    beside(path) {
      const source = beside?.(path);
      return source && noting(source);
    },
  };
  const opened = await aboutFile(file, () => caseOf(input, nodeHost));
  // The page lists the cases of a course, where a command would refuse them.
  if (opened && opened.course.length > 1) {
    const folders = sources.filter(({ path }) => baseName(path) === MANIFEST).map(({ path }) => folderOf(path));
    const isWanted = ({ path }: Source): boolean => needed.has(path) || folders.some((each) => path.startsWith(each));
    return { name, sources: sources.filter(isWanted) };
  }
  if (opened) {
    await findingsOf(await openFile(file, settings, input));
    return { name, sources: [...needed.values()] };
  }
  return aboutFile(file, async () => {
    const wanted = document === undefined ? undefined : chosenDocument(input, nodeHost);
    const first = await openFirst(listContents(input, nodeHost), nodeHost, wanted);
    first.document.read();
    await findingsOf(new Resolution(first.document, settings));
    const { documents, unreadable, passedOver } = first.contents;
    for (const each of documents) if (each.form !== "file" && each !== first.opened) await readThrough(each, settings);
    const listed = new Set([...documents.map(({ pdf }) => pdf), ...unreadable.map(({ path }) => path)]);
    const named = new Set(passedOver.map(({ path }) => path));
    for (const source of sources) {
      if (listed.has(source.path)) needed.set(source.path, source);
      // The page lists it by its name, and has no use for its bytes.
      else if (named.has(source.path) && !needed.has(source.path))
        needed.set(source.path, sourceOfBytes(source.path, new Uint8Array()));
    }
    return { name, sources: [...needed.values()], main: first.opened.path };
  });
}

function stampOf(source: Source | FileSource): string {
  try {
    const stats = "file" in source ? statSync(source.file) : undefined;
    return `${stats?.mtimeMs} ${stats?.size}`;
  } catch {
    return "gone";
  }
}

/** The file or folder that the server was started with, as it is on the disk now. */
export class ServedFile {
  private readonly file: string;
  private readonly settings: Settings;
  private needs: Needs;
  /** That of `needs`. */
  private version: string;

  private constructor(file: string, settings: Settings, needs: Needs) {
    this.file = file;
    this.settings = settings;
    this.needs = needs;
    this.version = this.versionOnDisk();
  }

  /** Throws a `Refusal`. */
  static async of(file: string, settings: Settings): Promise<ServedFile> {
    return new ServedFile(file, settings, await needsOf(file, settings));
  }

  get sources(): Source[] {
    return this.needs.sources;
  }

  /** Changes when any of the files is saved again. Asking the disk also works where watching does not, as on a share. */
  versionOnDisk(): string {
    return createHash("sha256").update(this.sources.map(stampOf).join()).digest("hex");
  }

  /** For the page. Throws a `Refusal` if the file was saved again and can't be read now. */
  async describe(): Promise<object> {
    if (this.versionOnDisk() !== this.version) {
      this.needs = await needsOf(this.file, this.settings);
      this.version = this.versionOnDisk();
    }
    const { name, sources, main } = this.needs;
    return { name, paths: sources.map(({ path }) => path), main, settings: this.settings, version: this.version };
  }
}
