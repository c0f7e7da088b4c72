import { Refusal } from "../container/errors.ts";
import type { Part } from "../container/part.ts";
import type { Input } from "../container/source.ts";
import type { Host } from "../formats/host.ts";
import { type Contents, chosenDocument, type ListedDocument } from "./contents/list.ts";
import { inflateText, OpenDocument } from "./open-document.ts";

/** Reads the styles; the text follows through `OpenDocument.read`. Throws a `Refusal`. */
export async function openListed({ name, format, locate }: ListedDocument, host: Host): Promise<OpenDocument> {
  const { container, entry } = locate();
  const folder = format.folderOf?.(entry) ?? "";
  const own = container.within(folder);
  // The text is inflated while the styles are read.
  const inflating = inflateText({ format, container: own, host });
  const { open } = await format.load();
  const model = open(own, own.get(entry.path.slice(folder.length)) as Part, host);
  return new OpenDocument(name, format, model, host, own, await inflating);
}

/**
 * Opens `wanted`, else the first main document that opens. Those that fail before it move to `unreadable`.
 * Throws the first `Refusal` if none opens.
 */
export async function openFirst(
  listed: Contents,
  host: Host,
  wanted?: ListedDocument,
): Promise<{ document: OpenDocument; opened: ListedDocument; contents: Contents }> {
  const failed = new Map<ListedDocument, Refusal>();
  for (const each of wanted ? [wanted] : listed.documents.filter(({ secondary }) => !secondary)) {
    try {
      const document = await openListed(each, host);
      const documents = listed.documents.filter((other) => !failed.has(other));
      const bad = [...failed].map(([{ path }, { message }]) => ({ path, reason: message }));
      return { document, opened: each, contents: { ...listed, documents, unreadable: [...bad, ...listed.unreadable] } };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      failed.set(each, error);
    }
  }
  throw [...failed.values()][0];
}

/** As `openListed`, for the document that the input asks for, else its main one. */
export async function openDocument(input: Input, host: Host): Promise<OpenDocument> {
  return openListed(chosenDocument(input, host), host);
}
