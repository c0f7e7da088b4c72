import type { Content, Item, Paragraph } from "../cascade/content.ts";
import type { PlaceReference } from "../cascade/finding.ts";
import { withoutSpecialCharacters } from "../cascade/special-characters.ts";
import type { Stack } from "../cascade/stack.ts";
import type { Style } from "../cascade/style.ts";
import type { Marker } from "../formats/used-values.ts";
import { shortened } from "../lib/wording.ts";
import type { ContentPlace, TextPlace } from "./content-place.ts";
import type { Piece, Resolution } from "./resolution.ts";
import { whereInWords, whereIs } from "./where.ts";

/**
 * What can be selected, in a form that lasts in a link: `text:PARAGRAPH:OFFSET:STORY`,
 * `marker:PARAGRAPH:NUMBER:STORY`, `item:NUMBER:STORY` or `style:ID`.
 * Text goes by offset, as rules split runs differently under different settings.
 */
export type Target = string;

export type { ContentPlace, TextPlace };
export type Place = ContentPlace | { type: "style"; style: Style };

export interface Snippet {
  target: Target;
  text: string;
  /** "Page 3". */
  where: string;
}

/** Applied to the document's text before it is shown. */
export type Redactor = (text: string) => string;
export const NO_REDACTION: Redactor = (text) => text;

const SNIPPET_LENGTH = 44;

export const styleTarget = (id: string): Target => `style:${id}`;
export const itemTarget = ({ ordinal, story }: Item): Target => `item:${ordinal}:${story.id}`;
export const textTarget = ({ ordinal, story }: Paragraph, offset: number): Target =>
  `text:${ordinal}:${offset}:${story.id}`;
export const markerTarget = ({ ordinal, story }: Paragraph, index: number): Target =>
  `marker:${ordinal}:${index}:${story.id}`;

export const placeOfMarker = (paragraph: Paragraph, { offset }: Marker, marker: number): TextPlace => ({
  type: "text",
  paragraph,
  offset,
  marker,
});

export const placeOfPiece = ({ paragraph, start }: Piece): TextPlace => ({ type: "text", paragraph, offset: start });

export function placeOfHolder(holder: Paragraph | Item): ContentPlace {
  return holder.type === "paragraph" ? { type: "text", paragraph: holder, offset: 0 } : { type: "item", item: holder };
}

export function placeOfRun(content: Content, run: number): TextPlace {
  return { type: "text", paragraph: content.paragraphOf(run), offset: content.runs.start(run) };
}

export function targetOf(place: Place): Target {
  if (place.type === "text")
    return place.marker === undefined
      ? textTarget(place.paragraph, place.offset)
      : markerTarget(place.paragraph, place.marker);
  return place.type === "item" ? itemTarget(place.item) : styleTarget(place.style.id);
}

export function placeOf({ content, cascade }: Resolution, target: Target): Place | undefined {
  const style = target.startsWith("style:") && cascade.graph.get(target.slice("style:".length));
  if (style) return { type: "style", style };
  const [, type, ordinal, number, storyId] = /^(?:(text|marker):(\d+):(\d+)|item:\d+):(.*)$/s.exec(target) ?? [];
  const story = storyId === undefined ? undefined : content.storyWithId(storyId);
  if (ordinal !== undefined) {
    const paragraph = story?.paragraphs[Number(ordinal)];
    const within = type === "text" ? { offset: Number(number) } : { offset: 0, marker: Number(number) };
    return paragraph && { type: "text", paragraph, ...within };
  }
  const item = story?.items[Number.parseInt(target.slice("item:".length), 10)];
  return item && { type: "item", item };
}

/** Undefined too where a what-if has taken the marker away. */
export async function markerAt(resolution: Resolution, { paragraph, marker }: TextPlace): Promise<Marker | undefined> {
  if (marker === undefined) return undefined;
  await resolution.prepare([paragraph]);
  return resolution.markers(paragraph)[marker];
}

/** For a marker, the piece whose formatting it takes. */
export async function pieceAt(resolution: Resolution, place: TextPlace): Promise<Piece | undefined> {
  await resolution.prepare([place.paragraph]);
  const pieces = resolution.pieces(place.paragraph);
  const marker = await markerAt(resolution, place);
  return (
    pieces.find(({ run, end }) => (marker ? run === marker.run && end > marker.offset : end > place.offset)) ??
    pieces.at(-1)
  );
}

/** The same place may be asked of several resolutions of one document. */
export async function stackAt(resolution: Resolution, place: Place): Promise<Stack> {
  if (place.type === "style") return resolution.stackOfStyle(place.style);
  if (place.type === "item") return resolution.stack(resolution.stackKeyOf(place.item));
  const marker = await markerAt(resolution, place);
  if (marker) return resolution.stackOfMarker(marker);
  const piece = await pieceAt(resolution, place);
  return resolution.stack(piece?.stackKey ?? resolution.stackKeyOf(place.paragraph));
}

export function oneLine(text: string, length = SNIPPET_LENGTH): string {
  return shortened(
    withoutSpecialCharacters(text.slice(0, length * 4))
      .replace(/\s+/g, " ")
      .trim(),
    length,
  );
}

export function placeOfReference(content: Content, reference: PlaceReference): ContentPlace {
  if (reference.type === "run") return placeOfRun(content, reference.index);
  if (reference.type !== "marker") return placeOfHolder(reference);
  return { type: "text", paragraph: reference.paragraph, offset: 0, marker: reference.index };
}

export function snippetOf(content: Content, place: ContentPlace, redactor: Redactor): Snippet {
  const target = targetOf(place);
  const where = whereInWords(whereIs(content, place));
  if (place.type === "item") return { target, text: place.item.label, where };
  const { paragraph, offset } = place;
  const text = redactor(oneLine(content.textOf(paragraph).slice(offset))) || "¶";
  return { target, text, where };
}
