import type { Content, Item, Paragraph, Story } from "../../../cascade/content.ts";
import type { Markup } from "../../../cascade/markup.ts";
import { Fields } from "./fields.ts";
import type { Properties, PropertyCollector } from "./property-collector.ts";
import { TableReader } from "./table-reader.ts";

export const IN_CONTENTS = "contents";
export const PARAGRAPH_MARK = "paragraph-mark";
export const ASIAN_TEXT = "asian";
export const MERGED_AWAY = "merged away";

const ASIAN_CHARACTER = /[\u2E80-\u9FFF\uAC00-\uD7AF\uF900-\uFAFF\uFF00-\uFFEF]/;

/** What all the flows of a document share. */
export interface Reading {
  content: Content;
  collector: PropertyCollector;
  /** Some table style has bands wider than Word's dialog offers. */
  wideBands: boolean;
}

export interface FlowPlace {
  story(): Story;
  /** On each of its paragraphs: "Footnote". */
  label?: string;
  depth?: number;
  /** The cell that a text box is anchored in. Its table style does not reach the box. */
  parent?: Item;
  /** Left out unless it has text, as a footnote separator is. */
  incidental?: boolean;
}

/** One stretch of text being read: the body, a note or a text box. */
export class Flow {
  readonly fields = new Fields();
  /** The marks of the wrappers that are open: tracked changes, ruby text, equations. */
  readonly marks: string[] = [];
  readonly tables: TableReader[] = [];
  private readonly reading: Reading;
  private readonly place: FlowPlace;
  private paragraph: Paragraph | undefined;
  private paragraphAt = -1;
  private paragraphProperties: Properties;
  private runAt = -1;
  private runProperties: Properties;
  private text = "";

  constructor(reading: Reading, place: FlowPlace) {
    this.reading = reading;
    this.place = place;
    this.paragraphProperties = reading.collector.none;
    this.runProperties = reading.collector.none;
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
    this.paragraphProperties = this.reading.collector.none;
  }

  closeParagraph(): void {
    const { none } = this.reading.collector;
    this.flush();
    if (this.paragraph || (this.paragraphAt >= 0 && !this.place.incidental && !this.mergedAway())) {
      const markup = this.runMarkup(this.paragraphProperties.ofMark ?? none, null, PARAGRAPH_MARK);
      const paragraph = this.startedParagraph();
      this.reading.content.addRun(paragraph, markup, "\n", paragraph.at);
    }
    this.paragraph = undefined;
    this.paragraphAt = -1;
    this.paragraphProperties = none;
  }

  openRun(at: number): void {
    this.flush();
    this.runAt = at;
    this.runProperties = this.reading.collector.none;
  }

  closeRun(): void {
    this.flush();
    this.runAt = -1;
  }

  addText(text: string): void {
    this.text += text;
  }

  /** Ends the run's text so far, before something changes its context or comes between. */
  flush(): void {
    if (this.text === "") return;
    const paragraph = this.startedParagraph();
    const mark = this.marks.at(-1) ?? (this.mergedAway() ? MERGED_AWAY : this.fields.mark);
    let traits = this.fields.inContents ? IN_CONTENTS : "";
    if (ASIAN_CHARACTER.test(this.text)) traits += ` ${ASIAN_TEXT}`;
    const markup = this.runMarkup(this.runProperties, mark, traits);
    this.reading.content.addRun(paragraph, markup, this.text, this.inRun ? this.runAt : paragraph.at);
    this.text = "";
  }

  openTable(at: number): void {
    const { story, depth } = this.place;
    const placing = { story: story(), at, parent: this.cell() ?? this.place.parent, depth };
    this.tables.push(new TableReader(this.reading.content, placing, this.reading.wideBands));
  }

  /** A flow that interrupts this one. */
  inner(place: Partial<FlowPlace>): Flow {
    this.flush();
    const parent = this.cell() ?? this.place.parent;
    const depth = this.paragraphAt >= 0 ? (this.place.depth ?? 0) + 1 : this.place.depth;
    return new Flow(this.reading, { story: this.place.story, parent, depth, ...place });
  }

  private cell(): Item | undefined {
    return this.tables.at(-1)?.cell();
  }

  private mergedAway(): boolean {
    return this.cell() !== undefined && this.tables.at(-1)?.continuesMerge === true;
  }

  private startedParagraph(): Paragraph {
    if (this.paragraph) return this.paragraph;
    const { content } = this.reading;
    const { style, values, mark, markups } = this.paragraphProperties;
    let markup = markups.get("paragraph");
    if (!markup) {
      markup = content.markups.intern({ role: "paragraph", style, values, mark });
      markups.set("paragraph", markup);
    }
    const { story, label, depth, parent } = this.place;
    const outer = this.cell();
    const at = this.paragraphAt >= 0 ? this.paragraphAt : this.runAt;
    this.paragraph = content.addParagraph({ story: story(), markup, at, parent: outer ?? parent, outer, depth, label });
    return this.paragraph;
  }

  /** `names` are those of its traits, with spaces between. */
  private runMarkup(properties: Properties, mark: string | null, names: string): Markup {
    const context = mark === null ? names : `${names}/${mark}`;
    let markup = properties.markups.get(context);
    if (!markup) {
      const { style, values } = properties;
      const traits = new Map(names.match(/\S+/g)?.map((name) => [name, "true"]));
      markup = this.reading.content.markups.intern({
        role: "run",
        style,
        values,
        traits,
        mark: mark ?? properties.mark,
      });
      properties.markups.set(context, markup);
    }
    return markup;
  }
}
