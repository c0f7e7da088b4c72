import type { Paragraph } from "../../cascade/content.ts";
import type { Stack } from "../../cascade/stack.ts";
import { NO_RULES } from "../../document/cut-runs.ts";
import { type ContentPlace, markerAt, type Place, pieceAt, stackAt } from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";
import { type Column, columnsOf, holdersAt } from "../explain/columns.ts";
import type { RowView } from "../explain/rows.ts";
import { differingRows } from "./selections.ts";
import type { Versions } from "./style-changes.ts";
import { carriedOver, versionsOf } from "./versions.ts";

/** One place of the newer document, held against the older one. */
export interface OlderPlace {
  /** The older row first. Undefined for a style that the older document lacks. */
  pairs: [RowView, RowView][] | undefined;
  /** Those of the older rows. */
  columns: Column[];
  /** The older document has no such place, so its values are what its styles would make of this one. */
  estimated: boolean;
}

/** Paragraphs with the same text pair up in order, as in `diffOf`. */
function twinOf(older: Resolution, newer: Resolution, paragraph: Paragraph): Paragraph | undefined {
  const text = newer.content.textOf(paragraph);
  const withText = ({ content }: Resolution): Paragraph[] =>
    content.paragraphs.filter((each) => content.textOf(each) === text);
  return withText(older)[withText(newer).indexOf(paragraph)];
}

async function samePlaceIn(versions: Versions, place: Place): Promise<Place | undefined> {
  const [older, newer] = [versions.older.resolution, versions.newer.resolution];
  if (place.type === "item") return undefined;
  if (place.type === "style") {
    const style = older.cascade.graph.get(versions.olderId(place.style.id));
    return style?.kind === place.style.kind ? { type: "style", style } : undefined;
  }
  const paragraph = twinOf(older, newer, place.paragraph);
  const twin = paragraph && { ...place, paragraph };
  return twin && (place.marker === undefined || (await markerAt(older, twin))) ? twin : undefined;
}

async function stacksWithoutTwin(versions: Versions, place: ContentPlace): Promise<[Stack, Stack]> {
  const [older, newer] = [versions.older.resolution, versions.newer.resolution];
  const marker = place.type === "text" ? await markerAt(newer, place) : undefined;
  const piece = place.type === "text" ? await pieceAt(newer, place) : undefined;
  const { formatting, context } = marker
    ? newer.stackKeyOfMarker(marker)
    : (piece?.stackKey ?? newer.stackKeyOf(place.type === "text" ? place.paragraph : place.item));
  return [
    older.stack(older.stackKey(carriedOver(versions, formatting), NO_RULES, context)),
    newer.stack(newer.stackKey(formatting, NO_RULES, context)),
  ];
}

export async function compareWithOlder(older: Resolution, newer: Resolution, place: Place): Promise<OlderPlace> {
  const vocabularies: Parameters<typeof differingRows>[1] = [older.vocabulary, newer.vocabulary];
  const versions = await versionsOf(older, newer);
  const same = await samePlaceIn(versions, place);
  if (same) {
    const was = await stackAt(older, same);
    const { columns } = columnsOf(was, await holdersAt(older, same));
    return { pairs: differingRows([was, await stackAt(newer, place)], vocabularies), columns, estimated: false };
  }
  if (place.type === "style") return { pairs: undefined, columns: [], estimated: false };
  const stacks = await stacksWithoutTwin(versions, place);
  return { pairs: differingRows(stacks, vocabularies), columns: columnsOf(stacks[0], []).columns, estimated: true };
}
