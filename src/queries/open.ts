import { listed } from "../cascade/wording.ts";
import { Refusal } from "../container/errors.ts";
import { bytesOf, headOf, Package, type Part } from "../container/package.ts";
import { type Input, inputOfBytes } from "../container/source.ts";
import { isZip } from "../container/zip-directory.ts";
import type { Format } from "../formats/format.ts";
import type { Host } from "../formats/host.ts";
import { FORMATS } from "../formats/index.ts";
import { OpenDocument } from "./document.ts";
import { refusalOf } from "./refusals.ts";

const MAX_ZIPS_DEEP = 2;
const MAX_PARTS_AROUND_A_ZIP = 500;

interface Found {
  format: Format;
  container: Package;
  entry: Part;
  /** For telling several documents apart. */
  path: string;
}

function findDocuments(container: Package, host: Host, depth: number): Found[] {
  for (const format of FORMATS) {
    const entries = format.detect(container);
    if (entries.length > 0) return entries.map((entry) => ({ format, container, entry, path: entry.path }));
  }
  if (depth === MAX_ZIPS_DEEP || container.parts.length > MAX_PARTS_AROUND_A_ZIP) return [];
  return container.parts
    .filter((part) => isZip(headOf(part)))
    .flatMap((part) => {
      const inner = Package.of(inputOfBytes(part.path, bytesOf(part)), host.inflate);
      return findDocuments(inner, host, depth + 1).map((found) => ({ ...found, path: part.path }));
    });
}

/** Reads the styles; the text follows through `OpenDocument.read`. Throws a `Refusal`. */
export async function openDocument(input: Input, host: Host): Promise<OpenDocument> {
  const container = Package.of(input, host.inflate);
  const documents = findDocuments(container, host, 0);
  const [found] = documents;
  if (!found) throw refusalOf(container);
  if (documents.length > 1) {
    const names = listed(documents.map(({ path }) => path));
    throw new Refusal(`It holds ${documents.length} documents: ${names}. Open one of them at a time.`);
  }
  const { open } = await found.format.load();
  return new OpenDocument(input.name, found.format.id, open(found.container, found.entry, host), host);
}
