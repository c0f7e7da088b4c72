import { markerAt, type Place, pieceAt } from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";

/** Where an engineer finds a place in the file. */
export interface Location {
  part: string | undefined;
  /** "paragraph 3, characters 41–52", counted from 1 within the story. */
  where: string;
}

/** With `redact`, it leaves out an item's id, which an author may have chosen. */
export async function locationOf(resolution: Resolution, place: Place, redact: boolean): Promise<Location> {
  if (place.type === "style") return { part: place.style.origin?.part, where: place.style.id };
  if (place.type === "item") {
    const { story, label, id } = place.item;
    return { part: story.part, where: id === undefined || redact ? label : `${label}, id ${id}` };
  }
  const { story, ordinal, parent } = place.paragraph;
  if (parent?.type === "element") return { part: story.part, where: `text in ${parent.label}` };
  const marker = await markerAt(resolution, place);
  const { start = 0, end = 0 } = (await pieceAt(resolution, place)) ?? {};
  const characters = end - start > 1 ? `characters ${start + 1}–${end}` : `character ${start + 1}`;
  return { part: story.part, where: `paragraph ${ordinal + 1}, ${marker ? marker.noun.toLowerCase() : characters}` };
}
