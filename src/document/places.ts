import type { Content, Item, Paragraph } from "../cascade/content.ts";
import { withoutSpecialCharacters } from "../cascade/special-characters.ts";
import type { Stack } from "../cascade/stack.ts";
import type { Style } from "../cascade/style.ts";
import { shortened } from "../lib/wording.ts";
import type { Piece, Resolution } from "./resolution.ts";

/**
 * What can be selected, in a form that lasts in a link: `text:PARAGRAPH:OFFSET:STORY`, `item:NUMBER:STORY` or
 * `style:ID`. Text goes by offset, as rules split runs differently under different settings.
 */
export type Target = string;

export interface TextPlace {
  type: "text";
  paragraph: Paragraph;
  offset: number;
}

export type ContentPlace = TextPlace | { type: "item"; item: Item };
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

export const placeOfPiece = ({ paragraph, start }: Piece): TextPlace => ({ type: "text", paragraph, offset: start });

export function placeOfHolder(holder: Paragraph | Item): ContentPlace {
  return holder.type === "paragraph" ? { type: "text", paragraph: holder, offset: 0 } : { type: "item", item: holder };
}

export function placeOfRun(content: Content, run: number): TextPlace {
  return { type: "text", paragraph: content.paragraphOf(run), offset: content.runs.start(run) };
}

export function targetOf(place: Place): Target {
  if (place.type === "text") return textTarget(place.paragraph, place.offset);
  return place.type === "item" ? itemTarget(place.item) : styleTarget(place.style.id);
}

export function placeOf({ content, cascade }: Resolution, target: Target): Place | undefined {
  const style = target.startsWith("style:") && cascade.graph.get(target.slice("style:".length));
  if (style) return { type: "style", style };
  const [, ordinal, offset, storyId] = /^(?:text:(\d+):(\d+)|item:\d+):(.*)$/s.exec(target) ?? [];
  const story = storyId === undefined ? undefined : content.storyWithId(storyId);
  if (ordinal !== undefined) {
    const paragraph = story?.paragraphs[Number(ordinal)];
    return paragraph && { type: "text", paragraph, offset: Number(offset) };
  }
  const item = story?.items[Number.parseInt(target.slice("item:".length), 10)];
  return item && { type: "item", item };
}

export async function pieceAt(resolution: Resolution, { paragraph, offset }: TextPlace): Promise<Piece | undefined> {
  await resolution.prepare([paragraph]);
  const pieces = resolution.pieces(paragraph);
  return pieces.find(({ end }) => end > offset) ?? pieces.at(-1);
}

/** The same place may be asked of several resolutions of one document. */
export async function stackAt(resolution: Resolution, place: Place): Promise<Stack> {
  const { cascade } = resolution;
  if (place.type === "style") return cascade.styleStack(cascade.graph.get(place.style.id) ?? place.style);
  if (place.type === "item") return resolution.stack(resolution.stackKeyOf(place.item));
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

export function snippetOf(content: Content, place: ContentPlace, redactor: Redactor): Snippet {
  const target = targetOf(place);
  if (place.type === "item") return { target, text: place.item.label, where: place.item.story.place ?? "" };
  const { paragraph, offset } = place;
  const text = redactor(oneLine(content.textOf(paragraph).slice(offset))) || "¶";
  return { target, text, where: paragraph.story.place ?? "" };
}
