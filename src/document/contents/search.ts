import { OverLimit, Refusal } from "../../container/errors.ts";
import { checkPartCount, MAX_INFLATED_BYTES } from "../../container/limits.ts";
import { bytesOf, checkSize, headOf, Package } from "../../container/package.ts";
import type { Part } from "../../container/part.ts";
import { sourceOfBytes } from "../../container/source.ts";
import { isZip } from "../../container/zip-directory.ts";
import { isDocumentName, isDocumentOrZipName } from "../../formats/endings.ts";
import type { Format } from "../../formats/format.ts";
import type { Host } from "../../formats/host.ts";
import { FORMATS } from "../../formats/index.ts";
import { refusalOf } from "../refusals.ts";
import { isIndexPage, isLockName, isPageName, LOCK_FILE, whyPassedOver } from "./names.ts";

const MAX_ZIPS_DEEP = 2;
const MAX_PARTS_TO_SNIFF = 500;
const READ_PART = /\.(xml|rels|icml|idms|x?html?|css)$/i;
/** Where Word keeps the files that a document embeds. */
const EMBEDDED = /^word\//i;

/** One document. A path leads through zips as through folders, and is empty for the input itself. */
export interface Found {
  path: string;
  format: Format;
  /** `file`: a zip that is one document. `single`: a story or snippet. `pages`: all the web pages of a folder or zip. */
  form: "file" | "unzipped" | "single" | "pages";
  /** Finds it again: a listing keeps no zip's bytes. */
  locate(): { container: Package; entry: Part };
}

export interface PassedOver {
  path: string;
  /** A sentence. */
  reason: string;
}

export interface Search {
  found: Found[];
  /** Named like documents, or zips, and not readable. */
  unreadable: { path: string; refusal: Refusal }[];
  passedOver: PassedOver[];
  /** Every file that is no document and no part of one. */
  others: string[];
}

interface Detected extends Pick<Found, "format" | "form"> {
  entry: Part;
  /** Within its container. */
  path: string;
}

const depthOf = (path: string): number => path.split("/").length;
const joined = (outer: string, inner: string): string => (outer && inner ? `${outer}/${inner}` : outer || inner);
const leadsTo = (path: string, wanted: string): boolean => `${wanted}/`.startsWith(`${path}/`);

export function innerZip(part: Part, host: Host): Package {
  const source = part.source ?? sourceOfBytes(part.path, bytesOf(part));
  return Package.of({ name: part.path, sources: [source] }, host.inflate);
}

/** Unzipped packages, stories and snippets. */
function looseDocumentsIn(container: Package): Detected[] {
  const formats = FORMATS.filter(({ gathersPages }) => !gathersPages);
  const all = formats.flatMap((format) =>
    format.detect(container).map((entry): Detected => {
      if (container.parts.length === 1 || isDocumentName(entry.path))
        return { format, entry, form: "single", path: entry.path };
      return { format, entry, form: "unzipped", path: (format.folderOf?.(entry) ?? "").slice(0, -1) };
    }),
  );
  if (!all.some(({ form }) => form === "unzipped")) return all;
  // A format that finds its package looks no further.
  const known = new Set(all.map(({ path }) => path));
  const beside = new Package(container.parts.filter(({ path }) => isDocumentName(path) && !known.has(path)));
  return [...all, ...looseDocumentsIn(beside)];
}

/** The web pages among `parts`, known by the one that is nearest the top. */
function pagesAmong(parts: Part[]): Detected[] {
  const rank = ({ path }: Part): number => 2 * depthOf(path) - Number(isIndexPage(path));
  const sorted = new Package(parts.toSorted((a, b) => rank(a) - rank(b)));
  return FORMATS.filter(({ gathersPages }) => gathersPages).flatMap((format) =>
    format.detect(sorted).map((entry): Detected => ({ format, entry, form: "pages", path: entry.path })),
  );
}

const isEpub = (container: Package): boolean => container.get("META-INF/container.xml") !== undefined;

/** The document that a zip is, where it is no collection of files. */
function documentThatIs(container: Package, loose: Detected[]): Detected | undefined {
  return (
    loose.find(({ form, path }) => form === "unzipped" && path === "") ??
    (isEpub(container) ? pagesAmong(container.parts)[0] : undefined)
  );
}

class Searcher {
  readonly result: Search = { found: [], unreadable: [], passedOver: [], others: [] };
  private readonly host: Host;
  private readonly wanted: string | undefined;
  private readonly unpacked: { size: number }[] = [];
  private partCount = 0;
  private textSize = 0;

  constructor(host: Host, wanted: string | undefined) {
    this.host = host;
    this.wanted = wanted;
  }

  /** `reopen` gives the container again. */
  visit(container: Package, at: string, depth: number, reopen: () => Package): void {
    const add = ({ format, form, path, entry }: Detected): void => {
      this.result.found.push({ path: joined(at, path), format, form, locate: locating(reopen, entry.path) });
    };
    const loose = looseDocumentsIn(container);
    const whole = container.zip && documentThatIs(container, loose);
    if (whole && (isDocumentName(container.zip?.path ?? "") || whole.form === "pages")) {
      add({ ...whole, form: "file", path: "" });
      return;
    }
    for (const each of loose) add(each === whole ? { ...each, form: "file" } : each);

    const rest = this.notPassedOver(container, loose, at);
    const isSniffed = ({ path }: Part): boolean =>
      isDocumentOrZipName(path) ? !isPageName(path) : loose.length === 0 && rest.length <= MAX_PARTS_TO_SNIFF;
    const isOnTheWay = ({ path }: Part): boolean => this.wanted === undefined || leadsTo(joined(at, path), this.wanted);
    const zips =
      depth < MAX_ZIPS_DEEP ? rest.filter((part) => isOnTheWay(part) && isSniffed(part) && looksZipped(part)) : [];
    // A zip within a zip must be inflated to be looked into.
    for (const { source, size } of zips) if (!source) this.unpacked.push({ size });
    checkSize(this.unpacked);
    for (const zip of zips) this.visitZip(zip, at, depth, reopen);

    const visited = new Set(zips);
    const files = rest.filter((part) => !visited.has(part));
    const pages =
      this.wanted === undefined || zips.length === 0 ? pagesAmong(files.filter(({ path }) => isPageName(path))) : [];
    for (const each of pages) add(each);
    for (const part of files.filter(isOnTheWay)) {
      const path = joined(at, part.path);
      if (!isDocumentName(path)) this.result.others.push(path);
      else if (!isPageName(path)) this.result.unreadable.push({ path, refusal: refusalOf(new Package([part])) });
    }
  }

  /** Without the documents that were found, and what only goes with a document. */
  private notPassedOver({ parts }: Package, loose: Detected[], at: string): Part[] {
    const entries = new Set(loose.map(({ entry }) => entry.path));
    const unzipped = loose.filter(({ form }) => form === "unzipped");
    const folders = unzipped.map(({ path }) => path && `${path}/`);
    return parts.filter((part) => {
      if (entries.has(part.path)) return false;
      const folder = folders.findLast((each) => part.path.startsWith(each));
      if (folder !== undefined && EMBEDDED.test(part.path.slice(folder.length))) return false;
      const path = joined(at, part.path);
      const isReal = isLockName(path) && isZip(headOf(part));
      const reason = isReal ? undefined : whyPassedOver(path);
      if (reason) this.result.passedOver.push({ path, reason });
      return reason === undefined;
    });
  }

  private visitZip(zip: Part, at: string, depth: number, reopenOuter: () => Package): void {
    const { host, result } = this;
    const inner = zip.path;
    const path = joined(at, inner);
    const before = result.found.length;
    let container: Package;
    try {
      container = innerZip(zip, host);
    } catch (error) {
      // A zip of fonts or pictures that can't be read must not hide the document beside it.
      if (!(error instanceof Refusal)) throw error;
      result.unreadable.push({ path, refusal: error });
      return;
    }
    this.count(container);
    try {
      this.visit(container, path, depth + 1, reopening(reopenOuter, inner, host));
      if (result.found.length === before && isDocumentName(path))
        result.unreadable.push({ path, refusal: refusalOf(container) });
    } catch (error) {
      if (!(error instanceof Refusal) || error instanceof OverLimit) throw error;
      result.unreadable.push({ path, refusal: error });
    }
  }

  /** The limits hold for all the documents together. One that is over them alone is refused when it is opened. */
  private count({ parts }: Package): void {
    this.partCount += parts.length;
    checkPartCount(this.partCount);
    const size = parts.reduce((total, { path, size }) => total + (READ_PART.test(path) ? size : 0), 0);
    if (size <= MAX_INFLATED_BYTES) this.textSize += size;
    if (this.textSize > MAX_INFLATED_BYTES)
      throw new OverLimit(
        "Together its documents would inflate to more than 2 GiB, which is the limit. Open fewer at a time.",
      );
  }
}

const looksZipped = (part: Part): boolean => isZip(headOf(part));

// These two stand apart from the search, so that their closures hold on to none of the zips that it opened.
function locating(reopen: () => Package, path: string): Found["locate"] {
  return () => {
    const container = reopen();
    return { container, entry: container.get(path) as Part };
  };
}

function reopening(outer: () => Package, path: string, host: Host): () => Package {
  return () => innerZip(outer().get(path) as Part, host);
}

/** Finds every document, or only looks on the way to `wanted`. Without that, throws a `Refusal` if there is none. */
export function search(outermost: Package, host: Host, wanted?: string): Search {
  const searcher = new Searcher(host, wanted);
  searcher.visit(outermost, "", 0, () => outermost);
  const { result } = searcher;
  if (result.found.length > 0) return result;
  // With nothing beside it, a page may have any name, and be a licence.
  const [page] = pagesAmong(outermost.parts);
  if (page) {
    const { format, form, path } = page;
    const locate = locating(() => outermost, path);
    return { found: [{ path, format, form, locate }], unreadable: [], passedOver: [], others: [] };
  }
  if (wanted !== undefined) return result;
  if (outermost.parts.length === 1 && result.passedOver[0]?.reason === LOCK_FILE)
    throw new Refusal(`${LOCK_FILE} Open the file of that name without “~$”.`);
  throw result.unreadable[0]?.refusal ?? refusalOf(outermost);
}
