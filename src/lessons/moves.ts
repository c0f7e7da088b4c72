import type { Style } from "../cascade/style.ts";
import { NO_REDACTION, type Place } from "../document/places.ts";
import { Resolution } from "../document/resolution.ts";
import { provenanceOf } from "../queries/explain/provenance.ts";
import { findText } from "../queries/find/text.ts";
import type { LabelledEdit } from "../queries/what-if/describe-edit.ts";
import type { Move, Spot } from "./lesson.ts";

const BY_HAND = "By hand";

function found<T>(thing: T | undefined, what: string): T {
  if (thing === undefined) throw new Error(`the lesson’s document has no ${what}`);
  return thing;
}

function styleNamed({ cascade }: Resolution, name: string): Style {
  return found(
    cascade.graph.styles.find((style) => style.name === name),
    `style “${name}”`,
  );
}

export function placeOfSpot(resolution: Resolution, spot: Spot): Place {
  if (typeof spot === "object" && "style" in spot) return { type: "style", style: styleNamed(resolution, spot.style) };
  const text = typeof spot === "string" ? spot : spot.cell;
  const hits = findText(resolution.content, text);
  const hit = found(hits.length === 1 ? hits[0] : undefined, `words “${text}” that occur exactly once`);
  return typeof spot === "string" ? hit : { type: "item", item: found(hit.paragraph.parent, `cell around “${text}”`) };
}

async function editOf(resolution: Resolution, move: Move): Promise<LabelledEdit> {
  const idOf = (name: string): string => styleNamed(resolution, name).id;
  if (move.do === "base")
    return { op: "parent", owner: { type: "style", id: idOf(move.style) }, parent: idOf(move.on) };
  const { slots, columns } = await provenanceOf(resolution, placeOfSpot(resolution, move.at), NO_REDACTION);
  if (move.do === "apply") {
    const slot = slots.find(({ kind }) => kind === move.kind);
    const { owner } = found(slot, `place for a ${move.kind} style there`);
    return { op: "apply", owner, style: move.style === null ? null : idOf(move.style) };
  }
  const { attribute, layer, to } = move;
  const column = columns.find(({ label, owner }) => owner && label === layer);
  const owner = found(layer === BY_HAND ? slots[0]?.owner : column?.owner, `layer “${layer}” there`);
  const value = to === null ? null : found(resolution.vocabulary.parse(attribute, to), `${attribute} of “${to}”`);
  return { op: "set", owner, name: (column?.prefix ?? "") + attribute, value, blockLabel: layer };
}

/** Each move is made on what the ones before it leave. */
export async function editsOf({ document }: Resolution, moves: Move[]): Promise<LabelledEdit[]> {
  const edits: LabelledEdit[] = [];
  for (const move of moves) edits.push(await editOf(new Resolution(document, { edits: [...edits] }), move));
  return edits;
}
