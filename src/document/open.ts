import type { Part } from "../container/part.ts";
import type { Input } from "../container/source.ts";
import type { Host } from "../formats/host.ts";
import { chosenDocument, type ListedDocument } from "./contents/list.ts";
import { OpenDocument } from "./open-document.ts";

/** Reads the styles; the text follows through `OpenDocument.read`. Throws a `Refusal`. */
export async function openListed({ name, format, locate }: ListedDocument, host: Host): Promise<OpenDocument> {
  const { container, entry } = locate();
  const folder = format.folderOf?.(entry) ?? "";
  const own = container.within(folder);
  const { open } = await format.load();
  const model = open(own, own.get(entry.path.slice(folder.length)) as Part, host);
  return new OpenDocument(name, format, model, host, own);
}

/** As `openListed`, for the document that the input asks for, else its main one. */
export async function openDocument(input: Input, host: Host): Promise<OpenDocument> {
  return openListed(chosenDocument(input, host), host);
}
