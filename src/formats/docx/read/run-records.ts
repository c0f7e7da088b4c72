import type { Attributes } from "../../../container/xml.ts";
import { detached } from "../../../lib/detached.ts";
import { entryOf } from "../../../lib/maps.ts";
import type { Flow } from "./flow.ts";
import { isOn } from "./namespaces.ts";
import type { TextRecords } from "./records.ts";
import type { NoteKind } from "./sections.ts";

const NOTE_REFERENCES: ReadonlyMap<string, NoteKind> = new Map([
  ["w:footnoteReference", "footnote"],
  ["w:endnoteReference", "endnote"],
]);

function recordNoteMark(records: TextRecords, flow: Flow, kind: NoteKind, id: string, isReference: boolean): void {
  const position = flow.position();
  if (!position) return;
  const mark = { ...position, kind, id: detached(id), isReference };
  entryOf(records.noteMarks, mark.paragraph, () => []).push(mark);
  if (isReference) records.noteReferences.push(mark);
}

function recordSymbol(records: TextRecords, flow: Flow, font: string): void {
  const position = flow.position();
  if (position) entryOf(records.symbols, position.run, () => new Map()).set(position.offset, detached(font));
}

/** Word passes over a typed break in a table, and one that is deleted. */
function recordBreak(records: TextRecords, flow: Flow, saved: boolean): void {
  if (!saved && (flow.isDeleted || flow.tables.length > 0)) return;
  const position = flow.position();
  if (position)
    records.breaks.push({ paragraph: position.paragraph, offset: position.offset + (saved ? 0 : 1), saved });
}

/** Notes what an element in a run means beyond its character, before that is added. `inBody` leaves out text boxes. */
export function recordRunContent(
  records: TextRecords,
  flow: Flow,
  inBody: boolean,
  name: string,
  attributes: Attributes,
): void {
  const { note } = flow.options;
  const kind = NOTE_REFERENCES.get(name);
  if (kind) {
    // A note with a mark of its own, such as an asterisk, takes no number.
    if (!isOn(attributes["w:customMarkFollows"]) && !flow.isDeleted)
      recordNoteMark(records, flow, kind, attributes["w:id"] ?? "", true);
  } else if (note && name === `w:${note.kind}Ref`) recordNoteMark(records, flow, note.kind, note.id, false);
  else if (name === "w:sym" && attributes["w:font"]) recordSymbol(records, flow, attributes["w:font"]);
  else if (inBody && name === "w:lastRenderedPageBreak") recordBreak(records, flow, true);
  else if (inBody && name === "w:br" && attributes["w:type"] === "page") recordBreak(records, flow, false);
}
