import { type Stats, statSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { Refusal } from "../container/errors.ts";
import { isZip } from "../container/zip-directory.ts";
import { type Contents, listContents } from "../document/contents/list.ts";
import { isLockName, isPageName, LOCK_FILE, whyUnread } from "../document/contents/names.ts";
import type { PassedOver } from "../document/contents/search.ts";
import { isDocumentName, isDocumentOrZipName } from "../formats/endings.ts";
import { nodeHost } from "./node-host.ts";
import { inputOfPath, walk } from "./node-input.ts";

/** What `check` makes of one of its arguments. Every path is one that the other commands take. */
export interface Targets {
  /** `document` names the one document within a zip. */
  files: { path: string; document?: string }[];
  passedOver: PassedOver[];
}

const MARKS = ["designmap.xml", "[Content_Types].xml", "mimetype"];
const slashed = (path: string): string => path.split(sep).join("/");

/** A file that can't be listed is one target, so that it is refused as any other file is. */
function targetsInZip(file: string, isNamed: boolean): Targets {
  let contents: Contents;
  try {
    contents = listContents(inputOfPath(file), nodeHost);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return isNamed
      ? { files: [{ path: file }], passedOver: [] }
      : { files: [], passedOver: [{ path: file, reason: error.message }] };
  }
  const all = [...contents.documents, ...contents.unreadable];
  const [only] = contents.documents;
  return {
    files:
      all.length === 1
        ? [{ path: file, document: only?.form === "pages" ? undefined : only?.path || undefined }]
        : all.map(({ path }) => ({ path: join(file, path) })),
    passedOver: contents.passedOver.map(({ path, reason }) => ({ path: join(file, path), reason })),
  };
}

/** Here documents go by their names. Each page is one, and so is a folder that is an unzipped package. */
function targetsInFolder(folder: string): Targets {
  const { files, links, skipped } = walk(folder);
  const packages = new Set(files.filter((file) => MARKS.includes(basename(file))).map(dirname));
  const isPart = (file: string): boolean =>
    [...packages].some((each) => {
      const path = slashed(relative(each, file));
      if (path.startsWith("../")) return false;
      return /^word\//i.test(path) || (isPageName(path) && files.includes(join(each, "META-INF", "container.xml")));
    });
  const targets: Targets = { files: [...packages].map((path) => ({ path })), passedOver: skipped };
  for (const file of [...files, ...links]) {
    const reason = whyUnread(slashed(relative(folder, file)));
    if (basename(file).startsWith("._") || !(reason || isDocumentOrZipName(file)) || isPart(file)) continue;
    if (reason) targets.passedOver.push({ path: file, reason });
    else if (isDocumentName(file)) targets.files.push({ path: file });
    else {
      const inner = targetsInZip(file, false);
      targets.files = targets.files.concat(inner.files);
      targets.passedOver = targets.passedOver.concat(inner.passedOver);
    }
  }
  if (targets.files.length === 0) {
    const [first] = targets.passedOver;
    const cause = first ? ` ${first.path}: ${first.reason}` : " Check the path.";
    throw new Refusal(`It holds no IDML, DOCX, HTML or EPUB file.${cause}`);
  }
  for (const list of [targets.files, targets.passedOver]) list.sort((a, b) => (a.path < b.path ? -1 : 1));
  return targets;
}

export function targetsAt(path: string): Targets {
  const stats = path === "-" ? undefined : statOrNothing(path);
  // Unless it leads into a zip, a path that is not there is refused now, before any file is read.
  if (!stats && path !== "-") inputOfPath(path);
  if (stats?.isDirectory()) return targetsInFolder(path);
  if (!stats?.isFile()) return { files: [{ path }], passedOver: [] };
  // A shell's `*.docx` takes in lock files too.
  if (isLockName(slashed(path)) && !inputOfPath(path).sources.some((source) => isZip(source.read(0, 4))))
    return { files: [], passedOver: [{ path, reason: LOCK_FILE }] };
  return isDocumentName(path) ? { files: [{ path }], passedOver: [] } : targetsInZip(path, true);
}

function statOrNothing(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
