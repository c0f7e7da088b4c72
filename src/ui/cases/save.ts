import type { CaseRequest, Extent, SavedCase } from "../../worker/case-view.ts";
import { download } from "../export/deliver.ts";
import { markSaved } from "../fix/unsaved.ts";
import { chosenRow } from "../provenance/table-shape.ts";
import { getState, setState } from "../store/store.ts";

/** What the page shows now. The worker adds the rule set, the options and the what-if. */
export function requestNow(extent: Extent): CaseRequest {
  const { selection, provenance, attribute: chosen, pinned, scope } = getState();
  // The chosen row may be left over from an earlier selection, and not be the marked one.
  const attribute = provenance && provenance.target === selection ? chosenRow(provenance, chosen)?.name : chosen;
  return { extent, selection, attribute, pinned, rows: scope };
}

export function downloadCase({ name, bytes }: SavedCase): void {
  download(name, new Blob([bytes as BlobPart], { type: "application/zip" }));
}

export async function saveCase(request: CaseRequest, note = ""): Promise<void> {
  const { client, edits, redact } = getState();
  const saved = await client?.ask("saveCase", request, new TextEncoder().encode(note));
  if (!saved) return;
  downloadCase(saved);
  if (request.extent === "whole" && !redact) markSaved(edits);
  if (saved.warnings.length > 0)
    setState({ alert: `The case is saved, but differs from what you see. ${saved.warnings.join(" ")}` });
  else setState({ notice: `Saved ${saved.name}. Whoever drops it on this page sees what you see.` });
}

export const saveAtOnce = (): Promise<void> => saveCase(requestNow("whole"));
