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
export interface ReadContext {
  content: Content;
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
}

/** One stretch of text being read: the body, a note or a text box. */
export class Flow {
  readonly fields = new Fields();
  /** The marks of the wrappers that are open: tracked changes, ruby text, equations. */
  readonly marks: string[] = [];
  readonly tables: TableReader[] = [];
  private readonly context: ReadContext;
  private readonly options: FlowOptions;
  private paragraph: Paragraph | undefined;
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

  /** Ends the run's text so far, before something changes its context or comes between. */
  flush(): void {
    if (this.text === "") return;
    const paragraph = this.startedParagraph();
    const mark = this.marks.at(-1) ?? (this.mergedAway() ? MERGED_AWAY : this.fields.mark);
    let traits = this.fields.inContents ? IN_CONTENTS : "";
    if (ASIAN_CHARACTER.test(this.text)) traits += ` ${ASIAN_TEXT}`;
    const markup = this.runMarkup(this.runProperties, mark, traits);
    this.context.content.addRun(paragraph, markup, this.text, this.inRun ? this.runAt : paragraph.at);
    this.text = "";
  }

  openTable(at: number): void {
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
    const { style, values, mark, markups } = this.paragraphProperties;
    let markup = markups.get("paragraph");
    if (!markup) {
      markup = content.markups.intern({ role: "paragraph", style, values, mark });
      markups.set("paragraph", markup);
    }
    const { story, label, depth, parent } = this.options;
    const outer = this.cell();
    const at = this.paragraphAt >= 0 ? this.paragraphAt : this.runAt;
    this.paragraph = content.addParagraph({ story: story(), markup, at, parent: outer ?? parent, outer, depth, label });
    return this.paragraph;
  }

  /** `names` are those of its traits, with spaces between. */
  private runMarkup(properties: Properties, mark: string | null, names: string): Markup {
    const key = mark === null ? names : `${names}/${mark}`;
    let markup = properties.markups.get(key);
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
      properties.markups.set(key, markup);
    }
    return markup;
  }
}
