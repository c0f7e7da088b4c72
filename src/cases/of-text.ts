import { Refusal } from "../container/errors.ts";
import { targetOf } from "../document/places.ts";
import type { Resolution } from "../document/resolution.ts";
import { attributesIn } from "../queries/find/attributes.ts";
import { findText } from "../queries/find/text.ts";
import { withEditList } from "../queries/fix/edit-list.ts";
import { EXTENTS, type Extent, type SavedCase, savedCase } from "./save.ts";

interface Request {
  text: string;
  attribute?: string;
  note?: string;
  /** The text of a list of changes. */
  edits?: string;
  extent?: Extent;
}

/** Throws a `Refusal` on a name that neither the format nor the document has. */
function checkAttribute(resolution: Resolution, name: string): void {
  const { vocabulary } = resolution;
  const names = [...vocabulary.names(), ...attributesIn(resolution, []).map((each) => each.name)];
  if (!names.includes(name) && vocabulary.unlistedName?.(name) === undefined)
    throw new Refusal(`There is no attribute “${name}”. Name it as dump prints it.`);
}

/** For the command and the library: a case that opens where the text first stands, in its own letter case if it can. */
export async function caseOfText(resolution: Resolution, request: Request): Promise<SavedCase> {
  const { text, attribute, note, edits, extent = "whole" } = request;
  const { content, document } = resolution;
  // A misspelt "redacted" must not hand the text on.
  if (!EXTENTS.includes(extent)) throw new Refusal(`“${extent}” is no extent. Take one of ${EXTENTS.join(", ")}.`);
  if (attribute !== undefined) checkAttribute(resolution, attribute);
  const place = findText(content, text)[0] ?? findText(content, text, true)[0];
  if (!place) throw new Refusal(`No paragraph holds “${text}”. Try fewer words, from within one paragraph.`);
  const edited = edits === undefined ? resolution : withEditList(resolution, await document.model.editing?.(), edits);
  return savedCase(edited, { extent, selection: targetOf(place), attribute, note });
}
