import type { Paragraph } from "../../../../cascade/content.ts";
import type { Markup } from "../../../../cascade/markup.ts";
import type { Overlay } from "../../../../cascade/overlay.ts";
import { declaredOf } from "../../../../cascade/stack.ts";
import type { ResultOf } from "../../../../cascade/vocabulary.ts";
import type { TextPiece, UsedLink } from "../../../used-values.ts";
import type { WordDocument } from "../../document.ts";
import { ownDefaults } from "../word-defaults.ts";
import type { ParagraphContext, RunContext, WordContext } from "./context.ts";
import { fontsOf } from "./font-slots.ts";
import { PAGE_NUMBER_ATTRIBUTES } from "./page-number.ts";
import { ParagraphContexts, type StackSource } from "./paragraph-context.ts";
import { AFTER, BEFORE } from "./spacing.ts";

function contextOf(shared: ParagraphContext | undefined, own?: RunContext): WordContext | undefined {
  if (!shared && !own) return undefined;
  const fields = { ...shared, ...own };
  return { ...fields, key: JSON.stringify(fields) };
}

/** Finds what bears on text from outside its stack. */
export class Contexts {
  private readonly file: WordDocument;
  private readonly overlay: Overlay;
  private readonly source: StackSource;
  readonly paragraphs: ParagraphContexts;
  private readonly defaultFont: string;

  constructor(file: WordDocument, overlay: Overlay, source: StackSource) {
    this.file = file;
    this.overlay = overlay;
    this.source = source;
    this.paragraphs = new ParagraphContexts(file, overlay, source);
    this.defaultFont = ownDefaults(file.definitions.sheet.exists).get("rPr.rFonts.ascii") as string;
  }

  ofPieces(paragraph: Paragraph, pieces: readonly TextPiece[]): (WordContext | undefined)[] | undefined {
    const shared = this.paragraphs.of(paragraph);
    const plain = contextOf(shared);
    const contexts = pieces.map((piece) => {
      const own = this.ofRun(paragraph, piece);
      return own ? contextOf(shared, own) : plain;
    });
    return contexts.some(Boolean) ? contexts : undefined;
  }

  ofMarker(paragraph: Paragraph, text: string, declared: ResultOf): WordContext | undefined {
    const fonts = fontsOf(text, declared, this.defaultFont);
    return contextOf(this.paragraphs.of(paragraph), fonts && { fonts });
  }

  linksOf(name: string, paragraph: Paragraph): UsedLink[] {
    const context = this.paragraphs.of(paragraph);
    const cell = name === "rPr.color" && context?.darkBackground && this.paragraphs.shadedCell(paragraph);
    if (cell) return [{ label: "The cell", place: cell, attribute: "tcPr.shd.fill" }];
    const side = [BEFORE, AFTER].find(({ space, lines }) => name === space || name === lines);
    const neighbour = side && this.paragraphs.decidingNeighbour(paragraph, side.faces);
    return neighbour ? [{ label: `The paragraph ${side.faces}`, place: neighbour, attribute: side.opposite }] : [];
  }

  private ofRun(paragraph: Paragraph, piece: TextPiece): RunContext | undefined {
    const { content, records } = this.file;
    const { run, start, declared } = piece;
    const code = records.pageNumbers.get(run);
    if (code) return this.ofPageNumber(paragraph, piece, code);
    const symbols = records.symbols.get(run);
    const fonts = fontsOf(
      content.runs.text(run),
      declared,
      this.defaultFont,
      symbols && ((offset) => symbols.get(start + offset)),
    );
    return fonts && { fonts };
  }

  private ofPageNumber(paragraph: Paragraph, { run, declared }: TextPiece, code: Markup): RunContext | undefined {
    const { markups } = this.file.content;
    // Where the two are formatted alike, a what-if on the number stands for one on the whole field.
    if (this.file.content.markupOf(run) === code) return undefined;
    const stack = this.source.stackOf(markups.join(code, this.overlay.formatting(paragraph)));
    const differing = [...PAGE_NUMBER_ATTRIBUTES].flatMap(([name, unset]) => {
      const value = declaredOf(stack, name) ?? unset;
      return value === (declared(name) ?? unset) ? [] : [[name, value]];
    });
    return differing.length > 0 ? { pageNumber: Object.fromEntries(differing) } : undefined;
  }
}
