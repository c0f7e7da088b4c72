import type { Paragraph } from "../../../../cascade/content.ts";
import type { Formatting, Markup } from "../../../../cascade/markup.ts";
import type { Overlay } from "../../../../cascade/overlay.ts";
import { declaredOf, type Stack } from "../../../../cascade/stack.ts";
import { capitalised } from "../../../../lib/wording.ts";
import type { Marker } from "../../../used-values.ts";
import type { WordDocument } from "../../document.ts";
import { PARAGRAPH_MARK } from "../../read/flow.ts";
import type { NoteMark } from "../../read/records.ts";
import type { ParagraphLayers } from "../paragraph-layers.ts";
import type { Contexts } from "../used/contexts.ts";
import { ListCounter, type ListNumber } from "./list-counter.ts";
import { NoteCounter } from "./note-counter.ts";
import { doubtAbout } from "./number-formats.ts";
import { LIST_MARKER } from "./number-layers.ts";
import { inUnicode } from "./symbol-fonts.ts";

const NO_MARKERS: readonly Marker[] = [];

function notesOnCount({ numId, level, counts, restarts, continues }: ListNumber): string[] {
  const notes = [`Word counts it as ${counts.at(-1)} at level ${level.index + 1} of List ${numId}.`];
  if (restarts) notes.push("The list restarts the count here.");
  if (continues)
    notes.push(
      `It counts on from List ${continues}, as the two share one definition. Restart the numbering here to part them.`,
    );
  return notes;
}

/** A paragraph's bullet or number, and the numbers of its notes. */
export class Markers {
  readonly lists: ListCounter;
  private readonly notes: NoteCounter;
  private readonly file: WordDocument;
  private readonly overlay: Overlay;
  private readonly contexts: Contexts;
  private readonly stackOf: (formatting: Formatting) => Stack;
  private readonly markups: Record<Marker["kind"], Markup>;

  /** `stackOf` must be memoised. */
  constructor(
    file: WordDocument,
    overlay: Overlay,
    paragraphs: ParagraphLayers,
    contexts: Contexts,
    stackOf: (formatting: Formatting) => Stack,
  ) {
    const { content, records } = file;
    this.lists = new ListCounter(content, records, overlay, paragraphs);
    this.notes = new NoteCounter(file);
    this.file = file;
    this.overlay = overlay;
    this.contexts = contexts;
    this.stackOf = stackOf;
    this.markups = {
      list: content.markups.intern({ role: "marker", traits: new Map([[LIST_MARKER, "true"]]) }),
      note: content.markups.intern({ role: "marker" }),
    };
  }

  of(paragraph: Paragraph): readonly Marker[] {
    const number = this.isWhole(paragraph) ? this.lists.numberOf(paragraph) : undefined;
    const marks = this.file.records.noteMarks.get(paragraph);
    if (!number && !marks) return NO_MARKERS;
    const markers = [
      number && this.listMarker(paragraph, number),
      ...(marks ?? []).map((mark) => this.noteMarker(mark)),
    ];
    return markers.filter((marker) => marker !== undefined);
  }

  /** Its mark, which formats the number, is read last. */
  private isWhole({ lastRun }: Paragraph): boolean {
    return lastRun >= 0 && this.file.content.markupOf(lastRun).traits.has(PARAGRAPH_MARK);
  }

  private listMarker(paragraph: Paragraph, number: ListNumber): Marker | undefined {
    const written = this.lists.textOf(number);
    if (written.trim() === "") return undefined;
    const { format, suffix, isPicture } = this.lists.numberingOf(number.level);
    const marker = this.marker("list", paragraph, paragraph.lastRun, written);
    if (format !== "bullet") {
      const notes = [...notesOnCount(number), ...(doubtAbout(format) ? [doubtAbout(format) as string] : [])];
      return { ...marker, noun: "List number", offset: 0, after: suffix, notes };
    }
    const text = inUnicode(written, declaredOf(this.stackOf(marker.formatting), "rPr.rFonts.ascii"));
    const notes = [`It is the bullet of level ${number.level.index + 1} of List ${number.numId}.`];
    if (isPicture) notes.push("Word draws a picture in its place, at this size.");
    else if (text !== written)
      notes.push("It is a sign of a symbol font, shown here by a similar one. In another font it would change.");
    return { ...marker, noun: "Bullet", text, offset: 0, after: suffix, notes };
  }

  private noteMarker(mark: NoteMark): Marker | undefined {
    const { paragraph, run, offset, kind, isReference } = mark;
    const number = run < this.file.content.runs.count ? this.notes.numberOf(mark) : undefined;
    if (!number?.text) return undefined;
    const noun = `${capitalised(kind)} ${isReference ? "reference" : "number"}`;
    return { ...this.marker("note", paragraph, run, number.text), noun, offset, notes: number.notes };
  }

  private marker(
    kind: Marker["kind"],
    paragraph: Paragraph,
    run: number,
    text: string,
  ): Omit<Marker, "noun" | "offset"> {
    const formatting = this.file.content.markups.join(this.markups[kind], this.overlay.runFormatting(run));
    const context = this.contexts.ofMarker(paragraph, text, (name) => declaredOf(this.stackOf(formatting), name));
    return { kind, text, run, formatting, context };
  }
}
