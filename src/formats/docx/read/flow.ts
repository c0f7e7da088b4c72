import type { Content, Item, Paragraph, Story } from "../../../cascade/content.ts";
import type { Markup } from "../../../cascade/markup.ts";
import { Fields } from "./fields.ts";
import type { Properties, PropertyCollector } from "./property-collector.ts";
import type { TextPosition, TextRecords } from "./records.ts";
import type { NoteKind, Section } from "./sections.ts";
import { TableReader } from "./table-reader.ts";
import type { TextBox } from "./text-box.ts";
import type { Theme } from "./theme.ts";

export const IN_CONTENTS = "contents";
export const PARAGRAPH_MARK = "paragraph-mark";
export const ASIAN_TEXT = "asian";
export const MERGED_AWAY = "merged away";

/** For a `Markup.mark`: the text is gone once the tracked changes are accepted. */
export const isRemoved = (mark: string | null | undefined): boolean => mark === "deleted" || mark === "moved away";

const ASIAN_CHARACTER = /[\u2E80-\u9FFF\uAC00-\uD7AF\uF900-\uFAFF\uFF00-\uFFEF]/;

/** What all the flows of a document share. */
export interface ReadContext {
  content: Content;
  records: TextRecords;
  theme: Theme;
  collector: PropertyCollector;
  /** Some table style has bands wider than Word's dialog offers. */
  wideBands: boolean;
}

export interface FlowOptions {
  story(): Story;
  /** On each of its paragraphs: "Footnote". */
  label?: string;
  depth?: number;
  /** The cell that a text box is anchored in. Its table style does not reach the box. */
  parent?: Item;
  /** Left out unless it has text, as a footnote separator is. */
  omitIfEmpty?: boolean;
  note?: { kind: NoteKind; id: string };
  textBox?: TextBox;
}

/** One stretch of text being read: the body, a note or a text box. */
export class Flow {
  readonly fields = new Fields();
  /** The marks of the wrappers that are open: tracked changes, ruby text, equations. */
  readonly marks: string[] = [];
  readonly tables: TableReader[] = [];
  private readonly context: ReadContext;
  readonly options: FlowOptions;
  private paragraph: Paragraph | undefined;
  /** The paragraph before, while no table or cell boundary has come between. */
  private previous: Paragraph | undefined;
  /** The section that the open paragraph ends. */
  private endedSection: Omit<Section, "end"> | undefined;
  private paragraphAt = -1;
  private paragraphProperties: Properties;
  private runAt = -1;
  private runProperties: Properties;
  private text = "";

  constructor(context: ReadContext, options: FlowOptions) {
    this.context = context;
    this.options = options;
    this.paragraphProperties = context.collector.none;
    this.runProperties = context.collector.none;
  }

  get inRun(): boolean {
    return this.runAt >= 0;
  }

  setProperties(element: string, properties: Properties): void {
    if (element === "w:rPr") {
      if (this.inRun) this.runProperties = properties;
    } else if (element === "w:pPr") this.paragraphProperties = properties;
    else this.tables.at(-1)?.setProperties(element, properties);
  }

  openParagraph(at: number): void {
    if (this.paragraph) this.closeParagraph();
    this.paragraphAt = at;
    this.paragraphProperties = this.context.collector.none;
  }

  closeParagraph(): void {
    const { none } = this.context.collector;
    this.flush();
    if (this.paragraph || (this.paragraphAt >= 0 && !this.options.omitIfEmpty && !this.mergedAway())) {
      const markup = this.runMarkup(this.paragraphProperties.paragraphMark ?? none, null, PARAGRAPH_MARK);
      const paragraph = this.startedParagraph();
      this.context.content.addRun(paragraph, markup, "\n", paragraph.at);
    }
    this.paragraph = undefined;
    this.closeSection();
    this.paragraphAt = -1;
    this.paragraphProperties = none;
  }

  openRun(at: number): void {
    this.flush();
    this.runAt = at;
    this.runProperties = this.context.collector.none;
  }

  closeRun(): void {
    this.flush();
    this.runAt = -1;
  }

  addText(text: string): void {
    this.text += text;
  }

  addCode(code: string): void {
    this.fields.addCode(code, this.runProperties);
  }

  /** Its properties stand in its last paragraph's, or at the end of the body. */
  endSection(section: Omit<Section, "end">): void {
    this.endedSection = section;
    if (this.paragraphAt < 0) this.closeSection();
  }

  /** Where the next character will stand, and the run that it will be in. Undefined in text that Word leaves out. */
  position(): (TextPosition & { run: number }) | undefined {
    if (this.mergedAway()) return undefined;
    const { runs } = this.context.content;
    const paragraph = this.startedParagraph();
    const { lastRun } = paragraph;
    const offset = (lastRun < 0 ? 0 : runs.start(lastRun) + runs.length(lastRun)) + this.text.length;
    return { paragraph, offset, run: runs.count };
  }

  get isDeleted(): boolean {
    return isRemoved(this.marks.at(-1));
  }

  /** The next paragraph has no neighbour above it. */
  separate(): void {
    this.previous = undefined;
  }

  /** Ends the run's text so far, before something changes its context or comes between. */
  flush(): void {
    if (this.text === "") return;
    const paragraph = this.startedParagraph();
    const mark = this.marks.at(-1) ?? (this.mergedAway() ? MERGED_AWAY : this.fields.mark);
    let traits = this.fields.inContents ? IN_CONTENTS : "";
    if (ASIAN_CHARACTER.test(this.text)) traits += ` ${ASIAN_TEXT}`;
    const markup = this.runMarkup(this.runProperties, mark, traits);
    this.context.content.addRun(paragraph, markup, this.text, this.inRun ? this.runAt : paragraph.at);
    const ofCode = this.fields.pageNumberProperties();
    if (ofCode) this.context.records.pageNumbers.set(paragraph.lastRun, this.runMarkup(ofCode, mark, traits));
    this.text = "";
  }

  openTable(at: number): void {
    this.separate();
    const { story, depth } = this.options;
    const location = { story: story(), at, parent: this.cell() ?? this.options.parent, depth };
    this.tables.push(new TableReader(this.context.content, location, this.context.wideBands));
  }

  /** A flow that interrupts this one. */
  inner(options: Partial<FlowOptions>): Flow {
    this.flush();
    const parent = this.cell() ?? this.options.parent;
    const depth = this.paragraphAt >= 0 ? (this.options.depth ?? 0) + 1 : this.options.depth;
    return new Flow(this.context, { story: this.options.story, parent, depth, ...options });
  }

  private cell(): Item | undefined {
    return this.tables.at(-1)?.cell();
  }

  private mergedAway(): boolean {
    return this.cell() !== undefined && this.tables.at(-1)?.continuesMerge === true;
  }

  private startedParagraph(): Paragraph {
    if (this.paragraph) return this.paragraph;
    const { content } = this.context;
    const properties = this.paragraphProperties;
    const { style, values, mark } = properties;
    properties.ofParagraph ??= content.markups.intern({ role: "paragraph", style, values, mark });
    const markup = properties.ofParagraph;
    const { story, label, depth, parent } = this.options;
    const outer = this.cell();
    const at = this.paragraphAt >= 0 ? this.paragraphAt : this.runAt;
    this.paragraph = content.addParagraph({ story: story(), markup, at, parent: outer ?? parent, outer, depth, label });
    this.record(this.paragraph);
    return this.paragraph;
  }

  private record(paragraph: Paragraph): void {
    const { above, below, textBoxes, footnotes } = this.context.records;
    const { textBox, note } = this.options;
    above.push(this.previous);
    below.push(undefined);
    if (this.previous) below[this.previous.index] = paragraph;
    this.previous = paragraph;
    if (textBox) textBoxes.set(paragraph, textBox);
    if (note?.kind === "footnote" && !footnotes.has(note.id)) footnotes.set(note.id, paragraph);
  }

  private closeSection(): void {
    const { content, records } = this.context;
    if (this.endedSection) records.sections.push({ ...this.endedSection, end: content.paragraphs.length });
    this.endedSection = undefined;
  }

  /** `names` are those of its traits, with spaces between. */
  private runMarkup(properties: Properties, mark: string | null, names: string): Markup {
    const key = mark === null ? names : `${names}/${mark}`;
    properties.ofRuns ??= new Map();
    let markup = properties.ofRuns.get(key);
    if (!markup) {
      const { style, values } = properties;
      const traits = new Map(names.match(/\S+/g)?.map((name) => [name, "true"]));
      markup = this.context.content.markups.intern({
        role: "run",
        style,
        values,
        traits,
        mark: mark ?? properties.mark,
      });
      properties.ofRuns.set(key, markup);
    }
    return markup;
  }
}
