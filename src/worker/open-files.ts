import { caseOf } from "../cases/open.ts";
import type { OpenedCase } from "../cases/read.ts";
import { Refusal } from "../container/errors.ts";
import { chosenDocument, listContents } from "../document/contents/list.ts";
import { openFirst, openListed } from "../document/open.ts";
import type { OpenDocument } from "../document/open-document.ts";
import type { Host } from "../formats/host.ts";
import { type Files, inputOfFiles } from "./blob-input.ts";
import type { ContentsView } from "./views.ts";

interface Opened {
  document: OpenDocument;
  openedCase?: OpenedCase;
  /** Undefined where the document came alone, or was asked for by its path. */
  contents?: ContentsView;
}

/** A case, the document that `files` asks for, or the main one. Throws a `Refusal`. */
export async function openFiles(files: Files, host: Host, caseIndex?: number): Promise<Opened> {
  let listing = true;
  const input = inputOfFiles(files, () => !listing);
  const openedCase = await caseOf(input, host, caseIndex);
  if (openedCase) return { document: openedCase.document, openedCase };
  if (files.document !== undefined) {
    const chosen = chosenDocument(input, host);
    listing = false;
    return { document: await openListed(chosen, host) };
  }
  const all = listContents(input, host);
  listing = false;
  const broken = all.unreadable.find(({ path }) => path === files.preferred);
  if (broken) throw new Refusal(broken.reason);
  const wanted = all.documents.find(({ path }, index) => files.preferred === path || files.preferred === index);
  const { document, opened, contents } = await openFirst(all, host, wanted);
  const { documents, unreadable, passedOver } = contents;
  if (documents.length + unreadable.length + passedOver.length === 1 && !opened.pdf) return { document };
  const views = documents.map(({ path, name, secondary, pdf, format }) => ({
    path,
    name,
    secondary,
    pdf,
    namedStyles: format.abilities.comparison,
  }));
  return { document, contents: { documents: views, opened: documents.indexOf(opened), unreadable, passedOver } };
}
