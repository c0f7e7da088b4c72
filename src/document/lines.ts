import type { Content, Item, Line, Paragraph, TableRow } from "../cascade/content.ts";
import { type ContentPlace, placeOfHolder, placeOfMarker, placeOfPiece, type TextPlace } from "./places.ts";
import type { Resolution } from "./resolution.ts";

/** What a line holds that can be selected, in reading order. */
export function holdersIn(line: Line): (Paragraph | Item)[] {
  if (line.type === "story") return [];
  if (line.type !== "table-row") return [line];
  return line.cells.flatMap((cell) => [cell, ...(cell.lines ?? []).flatMap(holdersIn)]);
}

function holderOf(place: ContentPlace): Paragraph | Item {
  if (place.type === "text") return place.paragraph;
  const { item } = place;
  return item.type === "element" ? (item.story.paragraphs.find(({ heads }) => heads === item) ?? item) : item;
}

/** The index in `Content.lines` of the line that shows a place, or -1. */
export function lineOf(content: Content, place: ContentPlace): number {
  const holder = holderOf(place);
  let line: Paragraph | Item | TableRow = holder;
  for (let item = holder.type === "paragraph" ? holder.parent : holder; item; item = item.parent)
    line = (item.position && item.parent?.rows?.[item.position.row]) ?? line;
  return content.lines.indexOf(line, holder.story.line);
}

function placeOnLine(holder: Paragraph | Item): ContentPlace {
  return placeOfHolder(holder.type === "paragraph" ? (holder.heads ?? holder) : holder);
}

/** The first place on or after a line, or on or before it. */
export function placeFromLine(content: Content, start: number, step: 1 | -1): ContentPlace | undefined {
  for (let index = start; index >= 0 && index < content.lines.length; index += step) {
    const holder = holdersIn(content.lines[index] as Line).at(step === 1 ? 0 : -1);
    if (holder) return placeOnLine(holder);
  }
  return undefined;
}

/** The first run with something to read, so that a document opens on words. */
export function firstPlace(resolution: Resolution): ContentPlace | undefined {
  const { content } = resolution;
  const readable = (each: Paragraph): boolean =>
    /[\p{L}\p{N}]/u.test(content.textOf(each)) &&
    each.story.thread[0]?.layer?.visible !== false &&
    !resolution.stack(resolution.stackKeyOf(each)).hidden;
  const paragraph = content.paragraphs.slice(0, 200).find(readable);
  if (!paragraph) return placeFromLine(content, 0, 1);
  return { type: "text", paragraph, offset: content.textOf(paragraph).search(/[\p{L}\p{N}]/u) };
}

/** A paragraph's pieces and markers, in reading order. */
async function stopsIn(resolution: Resolution, paragraph: Paragraph): Promise<TextPlace[]> {
  await resolution.prepare([paragraph]);
  const markers = resolution.markers(paragraph).map((marker, index) => placeOfMarker(paragraph, marker, index));
  return [...markers, ...resolution.pieces(paragraph).map(placeOfPiece)].sort((a, b) => a.offset - b.offset);
}

/** The next or previous run or marker, or line. */
export async function neighbourOf(
  resolution: Resolution,
  place: ContentPlace,
  unit: "run" | "line",
  step: 1 | -1,
): Promise<ContentPlace | undefined> {
  const { content } = resolution;
  if (unit === "run" && place.type === "text") {
    const stops = await stopsIn(resolution, place.paragraph);
    const at = stops.findLastIndex(
      ({ marker, offset }) => marker === place.marker && (marker !== undefined || offset <= place.offset),
    );
    const next = stops[at + step];
    if (next) return next;
  }
  const index = lineOf(content, place);
  const line = content.lines[index];
  const holders = line ? holdersIn(line) : [];
  const beside = holders[holders.indexOf(holderOf(place)) + step];
  const next = beside ? placeOnLine(beside) : placeFromLine(content, index + step, step);
  if (next?.type !== "text" || unit === "line") return next;
  return (await stopsIn(resolution, next.paragraph)).at(step === 1 ? 0 : -1) ?? next;
}
