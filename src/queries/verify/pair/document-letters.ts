import type { Paragraph, Story } from "../../../cascade/content.ts";
import type { PrintLooks } from "../../../cascade/print-looks.ts";
import { SPECIAL_CHARACTER } from "../../../cascade/special-characters.ts";
import { placeOfMarker, placeOfPiece, type TextPlace } from "../../../document/places.ts";
import type { Resolution, StackKey } from "../../../document/resolution.ts";
import { memoised } from "../../../lib/maps.ts";
import type { Expectations } from "../expectations.ts";
import { EDGE, type Letters, LetterWriter } from "./letters.ts";

/** A piece or a marker that should be in the PDF. */
export interface Span {
  place: TextPlace;
  /** Undefined for a marker. */
  run: number | undefined;
  text: string;
  stackKey: StackKey;
  /** Its letters. */
  start: number;
  end: number;
  /** It may be drawn many times, as a running head is. */
  repeats: boolean;
}

/** A letter's source is its offset in its span. */
export interface DocumentLetters extends Letters {
  spans: Span[];
  spanOf: Int32Array;
  /** How many characters each letter counts for: a hyphen or an accent goes with the letter before it. */
  weights: Uint8Array;
  /** The letters that stand for a number which changes from page to page. */
  pageNumbers: { start: number; end: number }[];
}

const SPACE = /[\p{Zs}\u200B]/u;
const BREAKING = /[\s\p{Cc}\uFFFC]/u;
const UNSEEN = /\p{Cf}/u;

type Times = ReturnType<NonNullable<PrintLooks["timesDrawn"]>>;

function timesOfStory({ thread }: Story, anchors = 0): Times {
  const times = thread.map((frame): Times => {
    let outermost = frame;
    while (outermost.parent) outermost = outermost.parent;
    const anchor = (frame.anchor ?? outermost.anchor)?.paragraph.story;
    // A damaged file may anchor a story in itself.
    if (anchor) return anchors < 8 ? timesOfStory(anchor, anchors + 1) : "once";
    if (frame.spread && !frame.page) return "never";
    return frame.spread?.isParent ? "often" : "once";
  });
  if (times.includes("often")) return "often";
  return times.length > 0 && !times.includes("once") ? "never" : "once";
}

function spansOf(resolution: Resolution, paragraph: Paragraph): Pick<Span, "place" | "run" | "text" | "stackKey">[] {
  const markers = resolution.markers(paragraph).map((marker, index) => ({
    place: placeOfMarker(paragraph, marker, index),
    run: undefined,
    text: marker.text,
    stackKey: resolution.stackKeyOfMarker(marker),
  }));
  const pieces = resolution.pieces(paragraph).flatMap((piece) => {
    const text = resolution.textOf(piece);
    // A note's reference may stand in the middle of a piece.
    const cuts = markers.map(({ place }) => place.offset - piece.start).filter((at) => at > 0 && at < text.length);
    return [0, ...cuts].map((from, index) => ({
      place: { ...placeOfPiece(piece), offset: piece.start + from },
      run: piece.run,
      text: text.slice(from, cuts[index]),
      stackKey: piece.stackKey,
    }));
  });
  return markers.length > 0 ? [...markers, ...pieces].sort((a, b) => a.place.offset - b.place.offset) : pieces;
}

/** Without text that is hidden, or on the pasteboard. */
export async function documentLettersOf({ resolution, looks, lookOf }: Expectations): Promise<DocumentLetters> {
  await resolution.prepareAll();
  const writer = new LetterWriter();
  const spans: Span[] = [];
  const weights: number[] = [];
  const pageNumbers: DocumentLetters["pageNumbers"] = [];
  const timesOf = memoised((story: Story) => timesOfStory(story));
  const isHidden = memoised((key: StackKey) => resolution.stack(key).hidden !== undefined || lookOf(key).isInvisible);

  function write(text: string): void {
    let offset = 0;
    for (const character of text) {
      if (character === SPECIAL_CHARACTER.pageNumber) {
        writer.part(EDGE.block);
        pageNumbers.push({ start: writer.length, end: writer.length + 1 });
        writer.add(character, offset);
        weights.push(1);
        writer.part(EDGE.block);
      } else if (BREAKING.test(character) || SPACE.test(character))
        writer.part(SPACE.test(character) ? EDGE.word : EDGE.block);
      else if (!UNSEEN.test(character)) {
        const letter = writer.length;
        const counted = writer.add(character, offset) ? letter : letter - 1;
        while (weights.length < writer.length) weights.push(0);
        if (counted >= 0) weights[counted] = (weights[counted] as number) + 1;
      }
      offset += character.length;
    }
  }

  let story: Story | undefined;
  await resolution.each(resolution.content.paragraphs, (paragraph) => {
    const times = [timesOf(paragraph.story), looks.timesDrawn?.(paragraph)];
    if (times.includes("never")) return;
    writer.part(paragraph.story === story ? EDGE.block : EDGE.wall);
    story = paragraph.story;
    for (const span of spansOf(resolution, paragraph)) {
      // The program may write a marker, a field or a variable otherwise.
      const isGenerated = span.run === undefined || span.stackKey.formatting.markup.mark !== null;
      const start = writer.length;
      if (isGenerated) writer.part(EDGE.block);
      if (!isHidden(span.stackKey)) write(span.text);
      if (isGenerated) writer.part(EDGE.block);
      if (writer.length === start) continue;
      const repeats = times.includes("often");
      spans.push({ ...span, start, end: writer.length, repeats });
      // A field keeps the number of the page that it was last drawn on.
      if (repeats && isGenerated && span.run !== undefined && /^\d+$/.test(span.text))
        pageNumbers.push({ start, end: writer.length });
    }
  });
  const spanOf = new Int32Array(writer.length);
  for (const [index, { start, end }] of spans.entries()) spanOf.fill(index, start, end);
  return { ...writer.finish(), spans, spanOf, weights: Uint8Array.from(weights), pageNumbers };
}

export const spanAt = ({ spans, spanOf }: DocumentLetters, letter: number): Span =>
  spans[spanOf[letter] as number] as Span;
