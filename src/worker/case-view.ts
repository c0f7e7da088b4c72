import type { Manifest } from "../cases/manifest.ts";
import type { CourseEntry, OpenedCase } from "../cases/read.ts";
import type { Settings } from "../document/resolution.ts";

export type { CaseRequest, Extent, SavedCase } from "../cases/save.ts";
export type { CourseEntry };

/** What the page learns of the case file that its document came in. */
export interface CaseView
  extends Pick<Manifest, "document" | "selection" | "attribute" | "pinned" | "rows" | "note" | "lesson"> {
  /** The case's own, whatever a link asks for. */
  settings: Settings;
  course: CourseEntry[];
  index: number;
}

export function caseView({ manifest, settings, course, index }: OpenedCase): CaseView {
  const { document, selection, attribute, pinned, rows, note, lesson } = manifest;
  return { document, selection, attribute, pinned, rows, note, lesson, settings, course, index };
}
