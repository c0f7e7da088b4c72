import type { Style } from "../cascade/style.ts";
import { Refusal } from "../container/errors.ts";
import { NO_REDACTION, type Place, placeOf, type TextPlace } from "../document/places.ts";
import { Resolution } from "../document/resolution.ts";
import { provenanceOf } from "../queries/explain/provenance.ts";
import { findText } from "../queries/find/text.ts";
import { withEditList } from "../queries/fix/edit-list.ts";
import type { LabelledEdit } from "../queries/what-if/describe-edit.ts";
import type { Change, LessonEdit, LessonPlace } from "./lesson.ts";

const BY_HAND = "By hand";

function found<T>(thing: T | undefined, what: string): T {
  if (thing === undefined) throw new Refusal(`The lesson’s document has no ${what}.`);
  return thing;
}

function styleNamed({ cascade }: Resolution, name: string): Style {
  return found(
    cascade.graph.styles.find((style) => style.name === name),
    `style “${name}”`,
  );
}

function findWords({ content }: Resolution, words: string): TextPlace {
  const hits = findText(content, words);
  return found(hits.length === 1 ? hits[0] : undefined, `words “${words}” that occur exactly once`);
}

export function findPlace(resolution: Resolution, place: LessonPlace): Place {
  if (typeof place === "object" && "style" in place)
    return { type: "style", style: styleNamed(resolution, place.style) };
  if (typeof place === "string") return findWords(resolution, place);
  if ("target" in place) return found(placeOf(resolution, place.target), `place “${place.target}”`);
  if ("marker" in place) return { ...findWords(resolution, place.marker), offset: 0, marker: 0 };
  return {
    type: "item",
    item: found(findWords(resolution, place.cell).paragraph.parent, `cell around “${place.cell}”`),
  };
}

async function editOf(resolution: Resolution, edit: LessonEdit): Promise<LabelledEdit> {
  const idOf = (name: string): string => styleNamed(resolution, name).id;
  if (edit.do === "base")
    return { op: "parent", owner: { type: "style", id: idOf(edit.style) }, parent: idOf(edit.on) };
  const { slots, columns } = await provenanceOf(resolution, findPlace(resolution, edit.at), NO_REDACTION);
  if (edit.do === "apply") {
    const slot = slots.find(({ kind }) => kind === edit.kind);
    const { owner } = found(slot, `place for a ${edit.kind} style there`);
    return { op: "apply", owner, style: edit.style === null ? null : idOf(edit.style) };
  }
  const { attribute, layer, to } = edit;
  const column = columns.find(({ label, owner }) => owner && label === layer);
  const owner = found(layer === BY_HAND ? slots[0]?.owner : column?.owner, `layer “${layer}” there`);
  const value = to === null ? null : found(resolution.vocabulary.parse(attribute, to), `${attribute} of “${to}”`);
  return { op: "set", owner, name: (column?.prefix ?? "") + attribute, value, blockLabel: layer };
}

/** Each edit is made on what the ones before it leave. */
export async function editsOf(original: Resolution, change: Change): Promise<LabelledEdit[]> {
  const { document, settings } = original;
  if (!Array.isArray(change)) {
    const edited = withEditList(original, await document.model.editing?.(), JSON.stringify(change));
    return [...(edited.settings.edits ?? [])];
  }
  const edits: LabelledEdit[] = [];
  for (const edit of change)
    edits.push(await editOf(new Resolution(document, { ...settings, edits: [...edits] }), edit));
  return edits;
}
