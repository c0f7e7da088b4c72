import { childNamed, type XmlElement } from "../../../container/xml-tree.ts";
import { firstIndexWhere } from "../../../lib/bisect.ts";
import { childValue } from "./namespaces.ts";

export type NoteKind = "footnote" | "endnote";

/** What is left out comes from the document's settings, or is Word's default. */
export interface NoteNumbering {
  format?: string;
  start?: number;
  /** `continuous`, `eachSect` or `eachPage`. */
  restart?: string;
}

export interface Section {
  /** The index after that of its last paragraph. */
  end: number;
  /** `nextPage`, `continuous`, `oddPage` and so on. */
  startsOn: string;
  columns: number;
  firstPageNumber: number | undefined;
  pageFormat: string;
  /** In twips, where lines snap to a grid. */
  gridPitch: number | undefined;
  notes: Record<NoteKind, NoteNumbering>;
}

export function wholeNumber(value: string | undefined): number | undefined {
  return value !== undefined && /^\s*-?\d{1,9}\s*$/.test(value) ? Number(value) : undefined;
}

/** From a `sectPr`, or from the document's settings. */
export function readNoteNumbering(parent: XmlElement | undefined): Record<NoteKind, NoteNumbering> {
  const read = (name: string): NoteNumbering => {
    const element = childNamed(parent, name);
    return {
      format: childValue(element, "w:numFmt"),
      start: wholeNumber(childValue(element, "w:numStart")),
      restart: childValue(element, "w:numRestart"),
    };
  };
  return { footnote: read("w:footnotePr"), endnote: read("w:endnotePr") };
}

export function readSection(element: XmlElement): Omit<Section, "end"> {
  const attribute = (child: string, name: string): string | undefined => childNamed(element, child)?.attributes[name];
  const snaps = /^(lines|linesAndChars|snapToChars)$/.test(attribute("w:docGrid", "w:type") ?? "");
  const pitch = wholeNumber(attribute("w:docGrid", "w:linePitch")) ?? 0;
  return {
    startsOn: childValue(element, "w:type") ?? "nextPage",
    columns: wholeNumber(attribute("w:cols", "w:num")) ?? 1,
    firstPageNumber: wholeNumber(attribute("w:pgNumType", "w:start")),
    pageFormat: attribute("w:pgNumType", "w:fmt") ?? "decimal",
    gridPitch: snaps && pitch > 0 ? pitch : undefined,
    notes: readNoteNumbering(element),
  };
}

/** Undefined outside the body, and until the section's end has been read: its properties stand there. */
export function sectionOf(sections: readonly Section[], paragraphIndex: number): Section | undefined {
  return sections[firstIndexWhere(sections, ({ end }) => end > paragraphIndex)];
}
