import { Refusal } from "../container/errors.ts";
import { bytesOf, checkSize, headOf, Package } from "../container/package.ts";
import type { Part } from "../container/part.ts";
import { type Input, inputOfBytes } from "../container/source.ts";
import { isZip } from "../container/zip-directory.ts";
import { isDocumentOrZipName } from "../formats/endings.ts";
import type { Format } from "../formats/format.ts";
import type { Host } from "../formats/host.ts";
import { FORMATS } from "../formats/index.ts";
import { listed } from "../lib/wording.ts";
import { OpenDocument } from "./open-document.ts";
import { refusalOf } from "./refusals.ts";

const MAX_ZIPS_DEEP = 2;
const MAX_PARTS_TO_SNIFF = 500;

interface Found {
  format: Format;
  container: Package;
  entry: Part;
  /** For telling several documents apart. */
  path: string;
}

function documentsIn(container: Package): Found[] {
  for (const format of FORMATS) {
    const entries = format.detect(container);
    if (entries.length > 0) return entries.map((entry) => ({ format, container, entry, path: entry.path }));
  }
  return [];
}

function zipsIn({ parts }: Package): Part[] {
  const candidates = parts.length > MAX_PARTS_TO_SNIFF ? parts.filter(({ path }) => isDocumentOrZipName(path)) : parts;
  return candidates.filter((part) => isZip(headOf(part)));
}

/** Looks level by level, so the limit on size holds for all the inner zips together. */
function findDocuments(outermost: Package, host: Host): Found[] {
  let found = documentsIn(outermost);
  let level = [outermost];
  let refusal: Refusal | undefined;
  const unpacked: Part[] = [];
  for (let depth = 0; depth < MAX_ZIPS_DEEP && found.length === 0; depth += 1) {
    const zips = level.flatMap(zipsIn);
    checkSize([...unpacked, ...zips]);
    level = [];
    for (const zip of zips) {
      unpacked.push(zip);
      try {
        const inner = Package.of(inputOfBytes(zip.path, bytesOf(zip)), host.inflate);
        found = found.concat(documentsIn(inner).map((each) => ({ ...each, path: zip.path })));
        level.push(inner);
      } catch (error) {
        // A zip of fonts or pictures that can't be read must not hide the document beside it.
        if (!(error instanceof Refusal)) throw error;
        refusal ??= error;
      }
    }
  }
  if (found.length === 0) throw refusal ?? refusalOf(outermost);
  return found;
}

/** Reads the styles; the text follows through `OpenDocument.read`. Throws a `Refusal`. */
export async function openDocument(input: Input, host: Host): Promise<OpenDocument> {
  const documents = findDocuments(Package.of(input, host.inflate), host);
  if (documents.length > 1) {
    const names = listed(documents.map(({ path }) => path));
    throw new Refusal(`It holds ${documents.length} documents: ${names}. Open one of them at a time.`);
  }
  const [{ format, container, entry }] = documents as [Found];
  const folder = format.folderOf?.(entry) ?? "";
  const own = container.within(folder);
  const { open } = await format.load();
  const model = open(own, own.get(entry.path.slice(folder.length)) as Part, host);
  return new OpenDocument(input.name, format, model, host, own);
}
