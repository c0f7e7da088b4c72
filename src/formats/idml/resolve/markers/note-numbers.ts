import type { Paragraph, Story } from "../../../../cascade/content.ts";
import { SPECIAL_CHARACTER } from "../../../../cascade/special-characters.ts";
import { entryOf } from "../../../../lib/maps.ts";
import type { IdmlDocument } from "../../read/document.ts";
import type { Preferences } from "../../read/preferences.ts";
import type { Visibility } from "../visibility.ts";
import { withCodes } from "./list-settings.ts";
import { numberFormat } from "./number-formats.ts";

/** A note's number, where it is referred to or at the start of the note itself. */
export interface NoteNumber {
  noun: string;
  text: string;
  offset: number;
  run: number;
  notes: string[];
}

type Side = "Reference" | "Marker";

/** The two kinds of note have the same options under different names. */
const OPTIONS = {
  Footnote: {
    style: "FootnoteNumberingStyle",
    start: "StartAt",
    show: "ShowPrefixSuffix",
    prefix: "Prefix",
    suffix: "Suffix",
  },
  Endnote: {
    style: "EndnoteNumberingStyle",
    start: "StartEndnoteNumberAt",
    show: "ShowEndnotePrefixSuffix",
    prefix: "EndnotePrefix",
    suffix: "EndnoteSuffix",
  },
};
type NoteKind = keyof typeof OPTIONS;

const RESTARTS = new Map<string | undefined, string>([
  ["PageRestart", "page"],
  ["SpreadRestart", "spread"],
  ["SectionRestart", "section"],
]);

/** Writes the number of the note that has `before` others before it. */
function writerOf(preferences: Preferences, kind: NoteKind): (before: number, side: Side) => string {
  const option = (name: keyof (typeof OPTIONS)[NoteKind]): string | undefined =>
    preferences.get(`${kind}Option`, OPTIONS[kind][name]);
  const format = numberFormat(option("style"));
  const start = Number.parseInt(option("start") ?? "", 10) || 1;
  const [prefix, suffix] = [withCodes(option("prefix") ?? ""), withCodes(option("suffix") ?? "")];
  return (before, side) => {
    const number = format.write(start + before);
    return option("show") === `PrefixSuffix${side}` || option("show") === "PrefixSuffixBoth"
      ? prefix + number + suffix
      : number;
  };
}

/** Numbers the notes of all that has been read: footnotes story by story, endnotes through the document. */
export class NoteNumbers {
  private readonly document: IdmlDocument;
  private readonly visibility: Visibility;
  private readonly byParagraph = new Map<Paragraph, NoteNumber[]>();
  private readonly write: Record<NoteKind, ReturnType<typeof writerOf>>;

  constructor(document: IdmlDocument, visibility: Visibility) {
    const { content, preferences } = document;
    this.document = document;
    this.visibility = visibility;
    this.write = { Footnote: writerOf(preferences, "Footnote"), Endnote: writerOf(preferences, "Endnote") };
    const footnotes = new Map<Story, number>();
    let endnotes = 0;
    for (const { paragraph, run, offset, note } of this.references()) {
      const { story } = paragraph;
      const [first] = note;
      if (!first) {
        this.add(paragraph, "Endnote", "Reference", endnotes, { run, offset });
        endnotes += 1;
        continue;
      }
      const before = footnotes.get(story) ?? 0;
      footnotes.set(story, before + 1);
      this.add(paragraph, "Footnote", "Reference", before, { run, offset });
      for (const each of note)
        for (const place of this.unnumberedIn(each)) this.add(each, "Footnote", "Marker", before, place);
    }
    if (endnotes === 0) return;
    // What is left are the numbers in the story of endnotes, which InDesign keeps in the order of their references.
    let listed = 0;
    for (const paragraph of content.paragraphs)
      for (const place of this.unnumberedIn(paragraph)) this.add(paragraph, "Endnote", "Marker", listed++, place);
  }

  of(paragraph: Paragraph): readonly NoteNumber[] | undefined {
    return this.byParagraph.get(paragraph);
  }

  /** Those that are shown, in the order of the file: a table's lie between those of its paragraph. */
  private references(): { paragraph: Paragraph; run: number; offset: number; note: Paragraph[] }[] {
    return [...this.document.content.embedded]
      .flatMap(([paragraph, embedded]) => {
        const notes = new Map(embedded.flatMap((held) => ("note" in held ? [[held.offset, held.note] as const] : [])));
        return (notes.size === 0 ? [] : this.noteCharactersIn(paragraph)).flatMap((place) => {
          const note = notes.get(place.offset);
          return note ? [{ paragraph, note, ...place }] : [];
        });
      })
      .sort((a, b) => a.run - b.run || a.offset - b.offset);
  }

  private noteCharactersIn(paragraph: Paragraph): { run: number; offset: number }[] {
    const { content } = this.document;
    const places: { run: number; offset: number }[] = [];
    for (const run of content.runsOf(paragraph)) {
      if (this.visibility.of(content.markupOf(run)).hidden) continue;
      const text = content.runs.text(run);
      for (
        let at = text.indexOf(SPECIAL_CHARACTER.noteReference);
        at >= 0;
        at = text.indexOf(SPECIAL_CHARACTER.noteReference, at + 1)
      )
        places.push({ run, offset: content.runs.start(run) + at });
    }
    return places;
  }

  private unnumberedIn(paragraph: Paragraph): { run: number; offset: number }[] {
    const taken = new Set(this.of(paragraph)?.map(({ offset }) => offset));
    return this.noteCharactersIn(paragraph).filter(({ offset }) => !taken.has(offset));
  }

  private add(
    paragraph: Paragraph,
    kind: NoteKind,
    side: Side,
    before: number,
    place: { run: number; offset: number },
  ): void {
    const counted = kind === "Footnote" ? "of its story" : "of the document";
    const notes = [
      `It is ${kind.toLowerCase()} ${before + 1} ${counted}. Type > Document ${kind} Options sets how it is written.`,
    ];
    const restart =
      kind === "Footnote" && RESTARTS.get(this.document.preferences.get("FootnoteOption", "RestartNumbering"));
    if (restart && before > 0 && new Set(paragraph.story.thread.map(({ page }) => page)).size !== 1)
      notes.push(
        `The numbers start again in each ${restart}, and the file does not say which one this text is in, so InDesign may show a lower number.`,
      );
    const noun = `${kind} ${side === "Reference" ? "reference" : "number"}`;
    entryOf(this.byParagraph, paragraph, (): NoteNumber[] => []).push({
      noun,
      text: this.write[kind](before, side),
      ...place,
      notes,
    });
  }
}
