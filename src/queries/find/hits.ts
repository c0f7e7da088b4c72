import type { Content, Item } from "../../cascade/content.ts";
import { type ContentPlace, placeOfMarker, placeOfPiece } from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";
import { pageNames, type Where, whereIs } from "../../document/where.ts";
import { entryOf } from "../../lib/maps.ts";
import { HitList } from "../hits/hit-list.ts";
import type { Condition } from "./condition.ts";

/** The markers, runs and items for which a condition holds, in the order of the file. */
export async function hitsOf(
  resolution: Resolution,
  { holds, findsItems }: Pick<Condition, "holds" | "findsItems">,
): Promise<HitList> {
  const hits = new HitList();
  const withHits = new Set<Item | undefined>();
  await resolution.each(resolution.content.paragraphs, (paragraph) => {
    for (const [index, marker] of resolution.markers(paragraph).entries()) {
      const place = placeOfMarker(paragraph, marker, index);
      if (holds({ place, marker, stackKey: resolution.stackKeyOfMarker(marker) })) hits.add(place, undefined);
    }
    for (const piece of resolution.pieces(paragraph)) {
      const place = placeOfPiece(piece);
      if (!holds({ place, stackKey: piece.stackKey, end: piece.end })) continue;
      hits.add(place, piece.run);
      withHits.add(paragraph.outer);
    }
  });
  await resolution.each(resolution.content.items, (item) => {
    // An element and its own text have one stack, and are one hit.
    if (!findsItems?.(item.markup.role) || (item.type === "element" && withHits.has(item))) return;
    const place: ContentPlace = { type: "item", item };
    if (holds({ place, stackKey: resolution.stackKeyOf(item) })) hits.add(place, undefined);
  });
  return hits;
}

const namesOf = (where: Where): string[] =>
  where.type === "page" ? [where.name] : where.type === "pages" ? where.names : [];

/** "page 2", "pages 1–3, 7": runs of neighbouring pages are joined. */
function pagesInWords(content: Content, found: Set<string>): string {
  const ranges: string[][] = [];
  for (const [index, name] of pageNames(content).entries()) {
    if (!found.has(name)) continue;
    const last = ranges.at(-1);
    if (last && last[2] === String(index - 1)) last.splice(1, 2, name, String(index));
    else ranges.push([name, name, String(index)]);
  }
  const words = ranges.map(([first, last]) => (first === last ? first : `${first}–${last}`));
  return words.length === 0 ? "" : `page${found.size > 1 ? "s" : ""} ${words.join(", ")}`;
}

export interface HitsByPage {
  /** By page, and on a page in the order of the file. What is on no page comes last. */
  places: ContentPlace[];
  /** "pages 1–3, 7"; empty where none is known. */
  pages: string;
  /** The page of some of them is an estimate, or one of several. */
  uncertain: boolean;
}

export async function byPage(resolution: Resolution, places: ContentPlace[]): Promise<HitsByPage> {
  const { content } = resolution;
  const order = new Map(pageNames(content).map((name, index) => [name, index]));
  const buckets = new Map<number, ContentPlace[]>();
  const found = new Set<string>();
  const ranges = new Set<string[]>();
  let uncertain = false;
  await resolution.each(places, (place) => {
    const where = whereIs(content, place);
    if (where.type === "page") found.add(where.name);
    if (where.type === "pages") ranges.add(where.names);
    uncertain ||= where.type === "pages" || (where.type === "page" && where.estimated);
    entryOf(buckets, order.get(namesOf(where)[0] ?? "") ?? order.size, () => []).push(place);
  });
  for (const name of [...ranges].flat()) found.add(name);
  return {
    places: [...buckets].sort(([a], [b]) => a - b).flatMap(([, each]) => each),
    pages: pagesInWords(content, found),
    uncertain,
  };
}
