import type { WordDocument } from "../../document.ts";
import type { NoteMark } from "../../read/records.ts";
import { type NoteKind, type Section, sectionOf } from "../../read/sections.ts";
import { pageStartAt } from "../pages.ts";
import { doubtAbout, formatNumber } from "./number-formats.ts";

export interface NoteNumber {
  text: string;
  notes: string[];
}

const USUAL_FORMATS: Record<NoteKind, string> = { footnote: "decimal", endnote: "lowerRoman" };
const RESTARTS = new Map(
  Object.entries({
    eachSect: "The numbers start again in each section.",
    eachPage: "The numbers start again on each page, so this one holds only as far as the page breaks are known.",
  }),
);

/** Numbers notes in the order of their references. */
export class NoteCounter {
  private readonly file: WordDocument;
  private numbers = new Map<string, NoteNumber>();
  /** How much had been read when they were counted: a section's settings come only at its end. */
  private countedAt = "";

  constructor(file: WordDocument) {
    this.file = file;
  }

  /** Undefined for a note that nothing refers to by number. */
  numberOf({ kind, id }: NoteMark): NoteNumber | undefined {
    const { records, content } = this.file;
    const progress = `${records.noteReferences.length} ${records.sections.length} ${content.stories[0]?.pageMap?.starts.length}`;
    if (progress !== this.countedAt) this.numbers = new Map([...this.count("footnote"), ...this.count("endnote")]);
    this.countedAt = progress;
    return this.numbers.get(`${kind} ${id}`);
  }

  private *count(kind: NoteKind): Generator<[string, NoteNumber]> {
    const { records, definitions } = this.file;
    const general = definitions.settings.notes[kind];
    let previous: { section: Section | undefined; page: unknown } | undefined;
    let passed = 0;
    for (const reference of records.noteReferences) {
      if (reference.kind !== kind) continue;
      const section = sectionOf(records.sections, reference.paragraph.index);
      const {
        format = general.format ?? USUAL_FORMATS[kind],
        start = general.start ?? 1,
        restart = general.restart,
      } = section?.notes[kind] ?? {};
      const page = restart === "eachPage" ? pageStartAt(reference) : undefined;
      if (restart === "eachSect" ? section !== previous?.section : page && page !== previous?.page) passed = 0;
      const notes = [RESTARTS.get(restart ?? ""), doubtAbout(format)].filter((note) => note !== undefined);
      yield [`${kind} ${reference.id}`, { text: formatNumber(start + passed, format), notes }];
      passed += 1;
      previous = { section, page };
    }
  }
}
