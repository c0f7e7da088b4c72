import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { Refusal } from "../container/errors.ts";
import { checkPartCount } from "../container/limits.ts";
import { type Input, inputOfBytes, type Source } from "../container/source.ts";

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

function sourceOfFile(root: string, file: string): Source {
  const path = relative(root, file).split(sep).join("/");
  return { path, size: statSync(file).size, read: (start, end) => onDisk(() => readRange(file, start, end)) };
}

function isUnder(folder: string, file: string): boolean {
  const path = relative(folder, file);
  return path.split(sep)[0] !== ".." && !isAbsolute(path);
}

/** Follows no symbolic link, and skips hidden folders and `node_modules`. */
export function filesUnder(folder: string): string[] {
  const files: string[] = [];
  const folders = [folder];
  for (const current of folders) {
    for (const entry of readdirSync(current, { withFileTypes: true })) {
      const path = join(current, entry.name);
      if (entry.isFile()) files.push(path);
      else if (entry.isDirectory() && !entry.name.startsWith(".") && entry.name !== "node_modules") folders.push(path);
    }
    checkPartCount(files.length);
  }
  return files.sort();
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
