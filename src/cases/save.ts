import { bytesOf, checkSize } from "../container/package.ts";
import type { Part } from "../container/part.ts";
import { baseName } from "../container/paths.ts";
import type { OpenDocument } from "../document/open-document.ts";
import type { Resolution } from "../document/resolution.ts";
import { STAND_IN, splitEnding } from "../lib/redaction.ts";
import { editListOf } from "../queries/fix/edit-list.ts";
import type { CaseFields } from "./manifest.ts";
import { minimalCopy } from "./minimal.ts";
import { caseZip, type DocumentFile } from "./write.ts";

/** How much of the document goes in. A redacted one is minimal too. */
export const EXTENTS = ["whole", "minimal", "redacted"] as const;
export type Extent = (typeof EXTENTS)[number];

export type CaseRequest = Pick<CaseFields, "selection" | "attribute" | "pinned" | "rows" | "note" | "lesson"> & {
  extent: Extent;
};

export interface SavedCase {
  /** "leaflet.case.zip". */
  name: string;
  bytes: Uint8Array;
  /** The document's files in it. */
  files: { name: string; size: number }[];
  /** How many changes of the what-if it has. */
  changes: number;
  /** Sentences on where it shows something else than the original does. */
  warnings: string[];
}

/** The document's own files, and none that only came with them. */
function wholeFiles({ container, model }: OpenDocument): DocumentFile[] {
  const { zip } = container;
  if (zip && !model.paths) return [{ path: baseName(zip.path), bytes: zip.read(0, zip.size) }];
  const parts = model.paths?.map((path) => container.get(path) as Part) ?? container.parts;
  checkSize(parts);
  return parts.map((part) => ({ path: part.path, bytes: bytesOf(part) }));
}

/** A case of what `resolution` shows: its rule set, options and what-if. It must be read whole. */
export async function savedCase(resolution: Resolution, { extent, ...given }: CaseRequest): Promise<SavedCase> {
  const redacted = extent === "redacted";
  const copy = extent === "whole" ? undefined : await minimalCopy(resolution, given.selection, redacted);
  const shown = copy?.resolution ?? resolution;
  const files = copy?.files ?? wholeFiles(resolution.document);
  const { options = {}, edits = [] } = shown.settings;
  const fields: CaseFields = {
    ...given,
    ...(copy && { selection: copy.selection, pinned: undefined }),
    document: { name: shown.document.name, minimal: copy && true, redacted: redacted || undefined },
    rules: shown.ruleSet.id,
    options: Object.keys(options).length > 0 ? { ...options } : undefined,
    edits: edits.length > 0 ? editListOf(shown) : undefined,
    note: given.note?.trim() || undefined,
  };
  return {
    name: `${redacted ? STAND_IN : splitEnding(resolution.document.name)[0]}.case.zip`,
    bytes: caseZip(fields, files),
    files: files.map(({ path, bytes }) => ({ name: path, size: bytes.length })),
    changes: edits.length,
    warnings: copy ? [...copy.warnings, ...(given.pinned === undefined ? [] : ["What is pinned is left out."])] : [],
  };
}
