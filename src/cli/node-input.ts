import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { Refusal } from "../container/errors.ts";
import { checkPartCount } from "../container/limits.ts";
import { normalisePath } from "../container/paths.ts";
import { type Input, inputOfBytes, type Source } from "../container/source.ts";
import { isZip } from "../container/zip-directory.ts";
import { isPageName } from "../document/contents/names.ts";
import type { PassedOver } from "../document/contents/search.ts";
import { isDocumentOrZipName } from "../formats/endings.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "There is no such file or folder. Check the path.",
  ENOTDIR: "There is no such file or folder. Check the path.",
  EACCES: "Permission is denied. Check the rights on it and on its folder.",
  EISDIR: "It is a folder. Name a file.",
};

/** Turns the file system's error into a refusal. */
export function onDisk<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!code || !syscall) throw error;
    throw new Refusal(CAUSES[code] ?? `The system reports ${code}. Check the file and its disk.`);
  }
}

function readRange(file: string, start: number, end: number): Uint8Array {
  const descriptor = openSync(file, "r");
  try {
    const bytes = Buffer.allocUnsafe(Math.max(0, end - start));
    return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, start));
  } finally {
    closeSync(descriptor);
  }
}

export interface FileSource extends Source {
  /** Where it is on the disk. */
  file: string;
}

function sourceOfFile(root: string, file: string): FileSource {
  const path = relative(root, file).split(sep).join("/");
  return { path, file, size: statSync(file).size, read: (start, end) => onDisk(() => readRange(file, start, end)) };
}

function isUnder(folder: string, file: string): boolean {
  const path = relative(folder, file);
  return path.split(sep)[0] !== ".." && !isAbsolute(path);
}

interface FolderListing {
  files: string[];
  /** Symbolic links to files. */
  links: string[];
  skipped: PassedOver[];
}

/** Enters no linked folder, no hidden one and no `node_modules`. */
export function walk(folder: string): FolderListing {
  const listing: FolderListing = { files: [], links: [], skipped: [] };
  const folders = [folder];
  for (const current of folders) {
    for (const entry of readdirSync(current, { withFileTypes: true })) {
      const path = join(current, entry.name);
      const skip = (reason: string): void => void listing.skipped.push({ path, reason });
      if (entry.isFile()) listing.files.push(path);
      else if (entry.isDirectory()) {
        if (!entry.name.startsWith(".") && entry.name !== "node_modules") folders.push(path);
        else if (entry.name !== ".git") skip("Hidden folders and node_modules are read only if they are named.");
      } else if (entry.isSymbolicLink()) {
        const target = existsSync(path) ? statSync(path) : undefined;
        if (target?.isFile()) listing.links.push(path);
        else if (target?.isDirectory()) skip("A link to a folder is read only if it is named.");
        else if (isDocumentOrZipName(path)) skip("It is a link to a file that is not there.");
      }
    }
    checkPartCount(listing.files.length);
  }
  return listing;
}

/** Of its links, only those to whole documents: a page and its sheets must lie within the folder. */
function filesUnder(folder: string): string[] {
  const { files, links } = walk(folder);
  return [...files, ...links.filter((link) => isDocumentOrZipName(link) && !isPageName(link))].sort();
}

/** For a path that leads through a zip as through a folder: that zip. */
function zipAbove(path: string): string | undefined {
  let above = resolve(path);
  while (!existsSync(above) && dirname(above) !== above) above = dirname(above);
  return above !== resolve(path) && statSync(above).isFile() && isZip(readRange(above, 0, 4)) ? above : undefined;
}

/** Finds only regular files under `root`, wherever a symbolic link may point. */
function finderUnder(root: string): Pick<Input, "beside" | "isOutside"> {
  const realPath = (path: string): string => {
    try {
      return realpathSync(resolve(root, path));
    } catch {
      return resolve(root, path);
    }
  };
  const isOutside = (path: string): boolean => !isUnder(root, realPath(path));
  return {
    isOutside,
    beside(path) {
      try {
        const file = resolve(root, path);
        return !isOutside(path) && statSync(file).isFile() ? sourceOfFile(root, file) : undefined;
      } catch {
        return undefined;
      }
    },
  };
}

/** A page's sheets are looked for under the current folder if the page is in it, else under the page's own. */
export function inputOfPath(path: string): Input {
  return onDisk(() => {
    if (path === "-") return inputOfBytes("standard input", readFileSync(0));
    const zip = zipAbove(path);
    if (zip) return { ...inputOfPath(zip), document: normalisePath(relative(zip, path)) };
    const stats = statSync(path);
    const name = basename(resolve(path));
    // A pipe can be read only once, and from its start.
    if (!stats.isFile() && !stats.isDirectory()) return inputOfBytes(name, readFileSync(path));
    const real = realpathSync(path);
    if (stats.isDirectory())
      return { name, sources: filesUnder(real).map((file) => sourceOfFile(real, file)), ...finderUnder(real) };
    const current = realpathSync(".");
    const root = isUnder(current, real) && dirname(current) !== current ? current : dirname(real);
    return { name, sources: [sourceOfFile(root, real)], ...finderUnder(root) };
  });
}
