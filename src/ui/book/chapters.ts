import type { LabelledEdit } from "../../worker/views.ts";
import { openFiles } from "../store/open.ts";
import { setEdits } from "../store/settings.ts";
import { getState, report } from "../store/store.ts";
import { askBook, bookSettings, openedPath, useBook } from "./state.ts";

/**
 * Brings another of the documents into view, as it was left. Resolves to whether it is in view and read.
 * Only its what-if and selection are kept of the one before, so memory does not grow with the documents visited.
 */
export async function openChapter(path: string): Promise<boolean> {
  const state = getState();
  const { files, contents, link, edits, selection, attribute } = state;
  const opened = contents?.documents.findIndex((each) => each.path === path) ?? -1;
  const name = contents?.documents[opened]?.name;
  const former = openedPath(state);
  useBook.setState({ open: false });
  if (!files || !contents || name === undefined || former === undefined) return false;
  if (former === path) return true;
  const { ruleSet, units } = bookSettings(state);
  const left = new Map(useBook.getState().left).set(former, { edits, selection, attribute });
  useBook.setState({ left });
  await openFiles(
    name,
    { ...files, document: path },
    { ...left.get(path), link, ruleSet, options: units ? { units } : {}, contents: { ...contents, opened } },
  );
  return openedPath(getState()) === path;
}

export async function tryInChapter(path: string, edit: LabelledEdit): Promise<void> {
  if (await openChapter(path)) setEdits([...getState().edits, edit]);
}

/** Lays the PDF that came with the document in view beside it. */
export async function attachOwnPdf(path: string): Promise<void> {
  const { files, client, redact } = getState();
  try {
    const blob = files?.files.find((file) => file.path === path)?.blob ?? (await askBook("file", path));
    const { attachPdf } = await import("../pdf/attach.ts");
    if (getState().client === client && !getState().pdf) await attachPdf(blob, path.slice(path.lastIndexOf("/") + 1));
  } catch (error) {
    report(error, `${redact ? "The PDF" : path} can’t be read.`);
  }
}
