import { Refusal } from "../container/errors.ts";
import { bytesOf, checkSize, Package } from "../container/package.ts";
import type { Part } from "../container/part.ts";
import { baseName, folderOf } from "../container/paths.ts";
import { type Input, inputOfBytes, type Source } from "../container/source.ts";
import { isDocumentName } from "../formats/endings.ts";
import type { Host } from "../formats/host.ts";

// Every input comes through here, so this loads nothing that an ordinary document does not need.

export const MANIFEST = "cascade-case.json";
/** Where a zip's first entry has its name. */
const FIRST_NAME_AT = 30;

/** One case among what was dropped. */
export interface FoundCase {
  /** Its file or folder. */
  name: string;
  /** With the manifest at its top. Throws a `Refusal`. */
  container(): Package;
}

/** Tells a case whose zip can't be read from any other damaged zip. */
function startsAsCase(source: Source): boolean {
  const name = source.read(0, Math.min(source.size, FIRST_NAME_AT + MANIFEST.length), true).subarray(FIRST_NAME_AT);
  return String.fromCharCode(...name) === MANIFEST;
}

/** In a folder too: Safari unzips a download, and zipping that again keeps the folder. */
function unpackedCases(name: string, container: Package): FoundCase[] {
  const folders = container.parts.filter(({ path }) => baseName(path) === MANIFEST).map(({ path }) => folderOf(path));
  return folders.map((folder) => ({
    name: baseName(folder.slice(0, -1)) || name,
    container: () => container.within(folder),
  }));
}

function casesInZip(source: Source, host: Host): FoundCase[] {
  const name = baseName(source.path);
  try {
    return unpackedCases(name, Package.of({ name, sources: [source] }, host.inflate));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const container = (): never => {
      throw new Refusal(
        "The case file is damaged: its zip is cut short or corrupt. Download it again, or ask for a new one.",
      );
    };
    return startsAsCase(source) ? [{ name, container }] : [];
  }
}

const isZipName = ({ path }: { path: string }): boolean => /\.zip$/i.test(path);

function sourcesOfZips(zips: Part[]): Source[] {
  checkSize(zips);
  return zips.flatMap((zip) => inputOfBytes(zip.path, bytesOf(zip)).sources);
}

/** In the order of their names. None where a document lies beside them: that is then what was meant. */
export function casesIn(input: Input, host: Host): FoundCase[] {
  let container: Package;
  try {
    container = Package.of(input, host.inflate);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return input.sources.length === 1 ? casesInZip(input.sources[0] as Source, host) : [];
  }
  const folders = container.parts.filter(({ path }) => baseName(path) === MANIFEST).map(({ path }) => folderOf(path));
  const isBeside = ({ path }: { path: string }): boolean => !folders.some((folder) => path.startsWith(folder));
  const beside = container.parts.filter(isBeside);
  if (beside.some(({ path }) => isDocumentName(path) || /\.xml$/i.test(path))) return [];
  const zips = container.zip
    ? sourcesOfZips(beside.filter((part) => /\.case\b.*\.zip$/i.test(part.path)))
    : input.sources.filter((source) => isZipName(source) && isBeside(source));
  const cases = unpackedCases(input.name, container);
  for (const zip of zips) {
    const inner = casesInZip(zip, host);
    if (inner.length === 0) return [];
    cases.push(...inner);
  }
  return cases.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}
