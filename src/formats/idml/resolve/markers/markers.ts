import type { Paragraph } from "../../../../cascade/content.ts";
import type { Overlay } from "../../../../cascade/overlay.ts";
import type { Marker, ResolvedText } from "../../../used-values.ts";
import type { IdmlDocument } from "../../read/document.ts";
import { ASSUMED } from "../assumptions.ts";
import type { Contexts } from "../used/contexts.ts";
import type { Visibility } from "../visibility.ts";
import { countLists, type ListNumber } from "./list-numbers.ts";
import { type Bullet, type Numbering, splitGap } from "./list-settings.ts";
import type { MarkerStacks } from "./marker-stacks.ts";
import { NoteNumbers } from "./note-numbers.ts";

export interface MarkersInputs {
  document: IdmlDocument;
  overlay: Overlay;
  visibility: Visibility;
  markerStacks: MarkerStacks;
  contexts: Contexts;
}

const NO_MARKERS: readonly Marker[] = [];

function notesOnNumber(
  { level, format }: Numbering,
  { count, reason, acrossStories, showsEmptyLevel }: ListNumber,
): string[] {
  const why = {
    first: "it is the first there",
    "start-at": "its mode is Start At, and not Continue from Previous Number",
    restart: "it starts again after a higher level",
    continues: "it continues from the previous number there, whatever lies between",
  }[reason];
  return [
    `It counts ${count} at level ${level} of its list, as ${why}.`,
    acrossStories && ASSUMED.listAcrossStories,
    showsEmptyLevel && ASSUMED.emptyListLevel,
    !format.isKnown && "Its number format is not known here, so it is shown in figures.",
  ].filter((note) => note !== false);
}

/** The bullets, list numbers and notes' numbers of each paragraph, with what-if edits made. */
export class Markers {
  private readonly inputs: MarkersInputs;
  private counted: { size: number; lists?: Map<Paragraph, ListNumber>; notes?: NoteNumbers } = { size: -1 };

  constructor(inputs: MarkersInputs) {
    this.inputs = inputs;
  }

  of(paragraph: Paragraph, text: ResolvedText): readonly Marker[] {
    const { document, overlay, visibility, markerStacks, contexts } = this.inputs;
    const { runs, items, embedded } = document.content;
    // Counts are made again when more has been read: a list may run on from a story or frame that comes later.
    if (this.counted.size !== runs.count + items.length) this.counted = { size: runs.count + items.length };
    if (embedded.size > 0) this.counted.notes ??= new NoteNumbers(document, visibility);
    const list = markerStacks.listOf(overlay.markup(paragraph));
    const notes = this.counted.notes?.of(paragraph);
    if (!list && !notes) return NO_MARKERS;

    const pieces = text.textPieces(paragraph);
    const markers: Marker[] = [];
    const first = markerStacks.firstShown(pieces);
    const written = list && first && this.textOf(paragraph, list);
    if (list && first && written?.text) {
      const { run, rules } = first;
      const formatting = markerStacks.formattingOf(list.type, paragraph, run);
      const context = contexts.of(paragraph, pieces)?.at(-1);
      markers.push({ kind: "list", ...written, offset: 0, run, formatting, rules, context });
    }
    for (const note of notes ?? []) {
      const piece = pieces.find(({ end }) => end > note.offset);
      const formatting = markerStacks.formattingOf("note", paragraph, note.run);
      markers.push({ kind: "note", ...note, formatting, rules: piece?.rules, context: piece?.context });
    }
    return markers;
  }

  private textOf(
    paragraph: Paragraph,
    list: Bullet | Numbering,
  ): Pick<Marker, "noun" | "text" | "after" | "notes"> | undefined {
    if (list.type === "bullet") {
      const notes = list.isKnown
        ? undefined
        : ["The file names this bullet only by its place in the font, so a plain one stands in for it."];
      return { noun: "Bullet", ...splitGap(list.character + list.after), notes };
    }
    this.counted.lists ??= countLists(this.inputs.document, (each) => this.numberingOf(each));
    const number = this.counted.lists.get(paragraph);
    return number && { noun: "List number", ...splitGap(number.text), notes: notesOnNumber(list, number) };
  }

  private numberingOf(paragraph: Paragraph): Numbering | undefined {
    const { document, overlay, visibility, markerStacks } = this.inputs;
    const { content } = document;
    const list = markerStacks.listOf(overlay.markup(paragraph));
    const isShown = (run: number): boolean =>
      content.runs.length(run) > 0 && !visibility.of(content.markupOf(run)).hidden;
    return list?.type === "number" && content.runsOf(paragraph).some(isShown) ? list : undefined;
  }
}
