import type { Item, Paragraph } from "../../cascade/content.ts";
import type { Break, ParagraphLook } from "../../cascade/page-looks.ts";
import { type Page, placedBounds, type Shape } from "../../cascade/pages.ts";
import { SPECIAL_CHARACTER } from "../../cascade/special-characters.ts";
import type { Redactor } from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { Marker } from "../../formats/used-values.ts";
import { widthOf } from "../../lib/geometry.ts";
import type { Font, Looks } from "./looks.ts";

/** A piece of a run, or a marker: text in one font that is selected as one. */
export interface Span {
  font: Font;
  /** The index among the paragraph's pieces, or among its markers. */
  index: number;
  marker?: Marker;
}

/** The smallest thing that is placed on a line. */
export interface Word {
  type: "text" | "tab" | "right-tab" | "indent-here" | "line-break" | "object" | "table";
  span: Span;
  /** In the paragraph's text. */
  offset: number;
  /** With the spaces after it. */
  text: string;
  /** Without those spaces. */
  width: number;
  spaces: number;
  spaceWidth: number;
  /** A line may end after it. */
  breaks: boolean;
  /** For a drop cap: its size against its font's. */
  enlarged?: number;
  /** The table, or the anchored object. */
  item?: Item;
  note?: Paragraph[];
}

export interface ParagraphWords {
  paragraph: Paragraph;
  look: ParagraphLook;
  /** None where the whole paragraph is hidden. */
  words: Word[];
  /** How much its commonest font is stretched. The whole paragraph is drawn so. */
  stretch: number;
  breakAfter: Break | undefined;
  /** It holds a page number or a section marker. */
  dependsOnPage: boolean;
}

export interface WordSources {
  resolution: Resolution;
  looks: Looks;
  redactor: Redactor;
}

/** Shares of the size, as in most text faces. */
export const CAP_HEIGHT = 0.68;
export const SOFT_HYPHEN = "\u00AD";

const CONTROL = String.raw`\p{Cc}\u2028\u2029\uFFFC`;
const BREAKING_SPACE = String.raw`\u2000-\u2006\u2008-\u200B\u3000`;
const DASH = String.raw`\-\u2010\u2013\u2014\u00AD`;
const IDEOGRAPH = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
/** A control character alone; or an ideograph or a word, with the dashes and spaces after it. */
const WORD = new RegExp(
  `[${CONTROL}]|(?=[^])((?:[${IDEOGRAPH}][、。，．！？：；）」』ー]*|[^${CONTROL}${BREAKING_SPACE}${DASH}${IDEOGRAPH} ]*)[${DASH}${BREAKING_SPACE}]*)( *)`,
  "gu",
);
const ENDS_AT_BREAK = new RegExp(`[${BREAKING_SPACE}${DASH}${IDEOGRAPH}、。，．！？：；）」』ー]$`, "u");
/** Longer words, and scripts without spaces, are cut up so that a line can end within them if it must. */
const LONGEST_WORD = 24;
const SYLLABLE = /(?:\P{M}\p{M}*){1,4}|\p{M}+/gu;
const FRACTION = /^\s*\d+[/⁄]\d+\s*$/;
const FRACTION_SIZE = 0.6;

const TYPES = new Map<string, Word["type"]>([
  ["\t", "tab"],
  ["\u2028", "line-break"],
  [SPECIAL_CHARACTER.rightIndentTab, "right-tab"],
  [SPECIAL_CHARACTER.indentToHere, "indent-here"],
  [SPECIAL_CHARACTER.anchor, "object"],
  [SPECIAL_CHARACTER.table, "table"],
]);

const stretchOf = ({ stretch, measured }: Font): number => stretch * measured.stretch;

/** In ems. It also makes up for a stretch that is not the paragraph's, as a run can't be stretched alone. */
export const letterSpacingOf = (font: Font, stretch: number): number =>
  font.tracking / stretch + (stretchOf(font) / stretch - 1) * 0.45;

export function textWidth(text: string, font: Font, stretch: number): number {
  if (text === "") return 0;
  const ems = font.measured.widthOf(font.caps === "all" ? text.toUpperCase() : text);
  return (ems + letterSpacingOf(font, stretch) * text.length) * font.size * font.scale * stretch;
}

/** Cuts one paragraph into measured words. */
class WordCutter {
  readonly words: Word[] = [];
  dependsOnPage = false;
  private readonly sources: WordSources;
  private readonly paragraph: Paragraph;
  private readonly page: Page | undefined;
  private readonly stretch: number;

  constructor(sources: WordSources, paragraph: Paragraph, page: Page | undefined, stretch: number) {
    this.sources = sources;
    this.paragraph = paragraph;
    this.page = page;
    this.stretch = stretch;
  }

  addText(text: string, span: Span, start: number, markers: readonly Marker[] = []): void {
    const spaceWidth = textWidth(" ", span.font, this.stretch);
    for (const { 0: whole, 1: letters, 2: spaces = "", index } of text.matchAll(WORD)) {
      const offset = span.marker ? start : start + index;
      if (letters === undefined) {
        this.addControl(whole, span, offset, markers);
        continue;
      }
      if (letters.length > LONGEST_WORD)
        for (const each of letters.matchAll(SYLLABLE)) this.add(each[0], span, offset + each.index);
      else this.add(letters, span, offset);
      const word = this.words.at(-1) as Word;
      word.text += spaces;
      word.spaces = spaces.length;
      word.spaceWidth = spaceWidth;
      word.breaks = !span.font.noBreak && (spaces !== "" || ENDS_AT_BREAK.test(letters));
    }
  }

  addMarker(marker: Marker, index: number): void {
    const { looks, redactor } = this.sources;
    const span = { font: looks.fontOfMarker(marker), index, marker };
    this.addText(redactor(marker.text) + (marker.after ?? ""), span, marker.offset);
  }

  private add(text: string, span: Span, offset: number, type: Word["type"] = "text"): Word {
    const width = type === "text" ? textWidth(text, span.font, this.stretch) : 0;
    const word: Word = { type, span, offset, text, width, spaces: 0, spaceWidth: 0, breaks: type !== "text" };
    this.words.push(word);
    return word;
  }

  private addControl(character: string, span: Span, offset: number, markers: readonly Marker[]): void {
    const { resolution, looks, redactor } = this.sources;
    const embedded = resolution.content.embedded.get(this.paragraph)?.find((each) => each.offset === offset);
    let text = "";
    if (character === SPECIAL_CHARACTER.pageNumber || character === SPECIAL_CHARACTER.sectionMarker) {
      this.dependsOnPage = true;
      text =
        character === SPECIAL_CHARACTER.pageNumber
          ? (this.page?.name ?? "#")
          : redactor(this.page?.sectionMarker ?? "");
    }
    const word = this.add(
      character === "\t" || character === "\u2028" ? " " : text,
      span,
      offset,
      TYPES.get(character),
    );
    if (embedded && !span.marker) {
      if ("note" in embedded) word.note = embedded.note;
      else word.item = embedded.item;
    }
    const shape: Shape | undefined = word.item?.shape;
    const bounds = shape && looks.shape(shape).anchor.position === "inline" && placedBounds(shape);
    if (bounds) word.width = widthOf(bounds);
    if (character !== SPECIAL_CHARACTER.noteReference) return;
    const index = markers.findIndex((marker) => marker.kind === "note" && marker.offset === offset);
    if (index >= 0) this.addMarker(markers[index] as Marker, index);
  }
}

/** The paragraph's text rules must have been matched. */
export function wordsOf(sources: WordSources, paragraph: Paragraph, page: Page | undefined): ParagraphWords {
  const { resolution, looks, redactor } = sources;
  const formatting = resolution.overlay.formatting(paragraph);
  const look = looks.paragraph(paragraph);
  const written = resolution.content.textOf(paragraph);
  const shown = resolution.textPieces(paragraph).flatMap((piece, index) => {
    if (looks.isSetAside(piece.markup)) return [];
    const font = looks.font(piece, formatting);
    const isFraction = font.fractions && FRACTION.test(written.slice(piece.start, piece.end));
    return { piece, span: { index, font: isFraction ? { ...font, scale: font.scale * FRACTION_SIZE } : font } };
  });
  let longest = shown[0];
  for (const each of shown)
    if (longest && each.piece.end - each.piece.start > longest.piece.end - longest.piece.start) longest = each;
  const stretch = longest ? stretchOf(longest.span.font) : 1;
  const cutter = new WordCutter(sources, paragraph, page, stretch);
  const markers = longest ? resolution.markers(paragraph) : [];
  if (markers[0]?.kind === "list") cutter.addMarker(markers[0], 0);

  const text = redactor(written);
  const { characters = 0, lines = 1 } = look.dropCap ?? {};
  const dropCapEnd = characters > 0 ? [...text.slice(0, characters * 2)].slice(0, characters).join("").length : 0;
  for (const { piece, span } of shown) {
    const { start, end } = piece;
    const cut = Math.min(end, Math.max(start, dropCapEnd));
    if (cut > start) {
      const first = cutter.words.length;
      cutter.addText(text.slice(start, cut), span, start, markers);
      const enlarged = 1 + ((lines - 1) * (longest ?? { span }).span.font.leading) / (span.font.size * CAP_HEIGHT);
      for (const word of cutter.words.slice(first))
        Object.assign(word, { enlarged, width: word.width * enlarged, breaks: false });
    }
    // An empty paragraph still takes a line.
    cutter.addText(text === "" ? "\n" : text.slice(cut, end), span, cut, markers);
  }
  const last = shown.at(-1)?.piece;
  const breakAfter = last && text[last.end - 1] === "\n" ? looks.format.breakAfter(last.markup) : undefined;
  return { paragraph, look, words: cutter.words, stretch, breakAfter, dependsOnPage: cutter.dependsOnPage };
}
