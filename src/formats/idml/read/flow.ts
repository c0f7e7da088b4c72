import type { Content, Item, Paragraph, Story } from "../../../cascade/content.ts";
import type { Markup } from "../../../cascade/markup.ts";
import { isSetAside } from "./marks.ts";

/** Markup, and the offset of the element that gave it. */
export interface MarkupAt {
  markup: Markup;
  at: number;
}

export interface WholeRun extends MarkupAt {
  text: string;
  endsParagraph: boolean;
}

export interface FlowPlace {
  /** Called for the first paragraph, so that a story without any is never listed. */
  story(): Story;
  parent?: Item;
  depth: number;
  label?: string;
  /** Collects its paragraphs. */
  paragraphs?: Paragraph[];
}

/** Cuts the text of one story, cell, footnote or note into paragraphs and runs. */
export class Flow {
  readonly place: FlowPlace;
  /** Counts the pieces of text added. */
  added = 0;
  private readonly content: Content;
  private paragraph: Paragraph | undefined;
  private holdsLiveText = false;
  /** A paragraph that goes on after deleted or hidden paragraphs. */
  private interrupted: Paragraph | undefined;
  private run: MarkupAt | undefined;
  private text = "";

  constructor(content: Content, place: FlowPlace) {
    this.content = content;
    this.place = place;
  }

  get isBetweenParagraphs(): boolean {
    return !this.paragraph;
  }

  /** No paragraph is open, and none waits to go on. */
  get isAtRest(): boolean {
    return !this.paragraph && !this.interrupted;
  }

  /** For a flow at rest: ordinary runs, of which the last ends a paragraph. */
  addWhole(range: MarkupAt, runs: WholeRun[]): void {
    let paragraph: Paragraph | undefined;
    for (const { markup, at, text, endsParagraph } of runs) {
      paragraph ??= this.newParagraph(range);
      this.content.addRun(paragraph, markup, endsParagraph ? `${text}\n` : text, at);
      if (endsParagraph) paragraph = undefined;
    }
    this.added += runs.length;
  }

  /** The end of a paragraph that stands outside any range belongs to whichever paragraph is open. */
  endParagraph(run: MarkupAt, range: MarkupAt): void {
    const open = range.markup.style === null ? this.paragraph : undefined;
    if (isSetAside(run.markup.mark)) this.interrupt();
    this.add("\n", run, open ?? range);
    this.leaveParagraph();
  }

  add(text: string, run: MarkupAt, range: MarkupAt): void {
    const live = !isSetAside(run.markup.mark);
    if (live && this.interrupted) {
      this.leaveParagraph();
      this.paragraph = this.interrupted;
      this.interrupted = undefined;
    }
    if (this.paragraph && this.paragraph.markup !== range.markup) {
      if (!live) this.interrupt();
      this.leaveParagraph();
    }
    if (run !== this.run) this.endRun();
    this.paragraph ??= this.newParagraph(range);
    this.holdsLiveText ||= live;
    this.run = run;
    this.text += text;
    this.added += 1;
  }

  /** The character that was added last. */
  lastCharacter(): { paragraph: Paragraph; offset: number } | undefined {
    const {
      paragraph,
      content: { runs },
    } = this;
    if (!paragraph) return undefined;
    const before = paragraph.lastRun < 0 ? 0 : runs.start(paragraph.lastRun) + runs.length(paragraph.lastRun);
    return { paragraph, offset: before + this.text.length - 1 };
  }

  endRun(): void {
    if (this.run && this.paragraph) this.content.addRun(this.paragraph, this.run.markup, this.text, this.run.at);
    this.run = undefined;
    this.text = "";
  }

  leaveParagraph(): void {
    this.endRun();
    this.paragraph = undefined;
    this.holdsLiveText = false;
  }

  private newParagraph({ markup, at }: MarkupAt): Paragraph {
    const { story, parent, depth, label, paragraphs } = this.place;
    const paragraph = this.content.addParagraph({ story: story(), markup, at, parent, depth, label });
    paragraphs?.push(paragraph);
    return paragraph;
  }

  private interrupt(): void {
    if (!this.holdsLiveText) return;
    this.interrupted = this.paragraph;
    this.leaveParagraph();
  }
}
