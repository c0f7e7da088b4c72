import { Refusal } from "../../container/errors.ts";
import { bytesOf, Package } from "../../container/package.ts";
import { baseName, folderOf } from "../../container/paths.ts";
import type { Input } from "../../container/source.ts";
import { isDocumentName } from "../../formats/endings.ts";
import type { Host } from "../../formats/host.ts";
import { groupBy } from "../../lib/maps.ts";
import { listed } from "../../lib/wording.ts";
import { isIndexPage, isLinked, isPackageMark, isPageName, isPdfName, stemOf } from "./names.ts";
import { type Found, innerZip, type PassedOver, search } from "./search.ts";

export interface ListedDocument extends Found {
  name: string;
  /** It only goes with another document, as a linked story does, and never opens in that one's place. */
  secondary: boolean;
  /** The path of the PDF that was exported from it, as far as names tell. */
  pdf?: string;
}

/** All that was opened together: several files, a folder or a zip. */
export interface Contents {
  /** At least one. The secondary ones come last. */
  documents: ListedDocument[];
  /** Named like documents, and not readable. */
  unreadable: PassedOver[];
  passedOver: PassedOver[];
}

const depthOf = ({ path }: Found): number => path.split("/").length;

/** `Chapter 2` before `Chapter 10`. */
const sortKey = (path: string): string => path.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, "0"));
const byPath = (a: { path: string }, b: { path: string }): number => (sortKey(a.path) < sortKey(b.path) ? -1 : 1);

/** Each test picks out documents that give way, as long as another is left. */
function mainAmong(found: Found[], files: string[]): Set<Found> {
  let main = found;
  const leaveOut = (givesWay: (document: Found) => boolean): void => {
    const left = main.filter((document) => !givesWay(document));
    if (left.length > 0) main = left;
  };
  const isUnder = (folder: string, { path }: Found): boolean => path.startsWith(folder);
  const topDepth = (documents: Found[]): number =>
    documents.reduce((top, each) => Math.min(top, depthOf(each)), Infinity);

  leaveOut(({ path }) => isLinked(path));
  const unzipped = main.filter(({ form, path }) => form === "unzipped" || path === "");
  leaveOut((each) => unzipped.some((outer) => outer !== each && isUnder(outer.path && `${outer.path}/`, each)));

  const top = topDepth(main.filter(({ form }) => form !== "pages"));
  const site = main.find((each) => each.form === "pages" && isIndexPage(each.path) && depthOf(each) <= top);
  if (site) leaveOut((each) => each !== site && isUnder(folderOf(site.path), each));
  leaveOut((each) => each.form === "pages" && depthOf(each) > top);

  const whole = main.filter(({ form }) => form === "file" || form === "unzipped");
  const formats = new Set(whole.map(({ format }) => format));
  leaveOut(({ form, format }) => form === "single" && formats.has(format));

  const layouts = groupBy(
    whole.filter(({ format }) => format.abilities.pages),
    ({ path }) => folderOf(path),
  );
  for (const [folder, [layout]] of layouts)
    if (files.some((path) => path.startsWith(folder) && isPackageMark(path.slice(folder.length))))
      leaveOut((each) => each.format !== layout?.format && isUnder(folder, each));
  return new Set(main);
}

/** By its name; failing that, the only PDF beside the only document of a folder. */
function pdfOf({ path }: Found, main: Set<Found>, pdfs: string[]): string | undefined {
  if (pdfs.length === 0) return undefined;
  const beside = pdfs.filter((pdf) => folderOf(pdf) === folderOf(path));
  const isNamesake = (pdf: string): boolean => stemOf(pdf).toLowerCase() === stemOf(path).toLowerCase();
  const only = (paths: string[]): string | undefined => (paths.length === 1 ? paths[0] : undefined);
  const isAlone = (): boolean =>
    [...main].every((other) => other.path === path || folderOf(other.path) !== folderOf(path));
  return beside.find(isNamesake) ?? only(pdfs.filter(isNamesake)) ?? (isAlone() ? only(beside) : undefined);
}

/** Reads no more than it takes to tell the documents from the rest. Throws a `Refusal` if there is none. */
export function listContents(input: Input, host: Host, wanted?: string): Contents {
  const { found, unreadable, passedOver, others } = search(Package.of(input, host.inflate), host, wanted);
  const main = mainAmong(found, [...others, ...[...passedOver, ...found].map(({ path }) => path)]);
  const pdfs = others.filter((path) => isPdfName(path) && !isLinked(path));
  const documents = found.toSorted(byPath).map((each): ListedDocument => {
    const isSite = each.form === "pages" && main.size === 1 && main.has(each) && wanted === undefined;
    const isNamed =
      each.path !== "" && !isSite && (found.length > 1 || wanted !== undefined || isDocumentName(each.path));
    const secondary = !main.has(each);
    return {
      ...each,
      name: isNamed ? baseName(each.path) : input.name,
      secondary,
      pdf: secondary || each.form === "pages" ? undefined : pdfOf(each, main, pdfs),
    };
  });
  const failed = unreadable.map(({ path, refusal }) => ({ path, reason: refusal.message })).sort(byPath);
  // A site reads all its pages, whatever their names.
  const hasSite = documents.some(({ form }) => form === "pages");
  return {
    documents: documents.toSorted((a, b) => Number(a.secondary) - Number(b.secondary)),
    unreadable: failed.filter(({ path }) => isDocumentName(path)),
    passedOver: [
      ...passedOver.filter(({ path }) => !(hasSite && isPageName(path))),
      ...failed.filter(({ path }) => !isDocumentName(path)),
    ].sort(byPath),
  };
}

/** The document that `input` asks for, else its main one. Throws a `Refusal` that names them if there are several. */
export function chosenDocument(input: Input, host: Host): ListedDocument {
  const { documents, unreadable } = listContents(input, host, input.document);
  const chosen = documents.filter(({ path, secondary }) =>
    input.document === undefined ? !secondary : path === input.document,
  );
  const [first] = chosen;
  if (!first)
    throw new Refusal(
      unreadable.find(({ path }) => path === input.document)?.reason ?? "There is no such document. Check the path.",
    );
  if (chosen.length === 1) return first;
  const names = listed(
    chosen.map(({ path }) => path),
    11,
  );
  throw new Refusal(
    `It holds ${chosen.length} documents: ${names}. Open one of them, as in “${input.name}/${first.path}”.`,
  );
}

/** The bytes of a file that a listing names, such as a PDF. */
export function fileIn(input: Input, host: Host, path: string): Uint8Array {
  let container = Package.of(input, host.inflate);
  for (let rest = path; ; ) {
    const within = rest;
    const part = container.parts.find((each) => `${within}/`.startsWith(`${each.path}/`));
    if (!part) throw new Refusal("It is no longer there. Open the files again.");
    if (part.path === rest) return bytesOf(part);
    container = innerZip(part, host);
    rest = rest.slice(part.path.length + 1);
  }
}
