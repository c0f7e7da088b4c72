import type { Item, Paragraph, Story } from "../../cascade/content.ts";
import { holdersOf, type Page, type Shape, type Spread } from "../../cascade/pages.ts";
import type { Redactor } from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";
import { entryOf, memoised } from "../../lib/maps.ts";
import { Recent } from "../../lib/recent.ts";
import { hasForcedLine, MOST_SQUEEZE_OF_RUNNING_TEXT, type SetTable, squeezeToFit } from "./flow.ts";
import type { Wrap } from "./frame.ts";
import type { Looks } from "./looks.ts";
import { cutOutIn } from "./outlines.ts";
import { type ShownShape, shapesOn } from "./spread-shapes.ts";
import { type FlowMeans, setTable } from "./table.ts";
import { Thread } from "./thread.ts";
import { type ParagraphWords, wordsOf } from "./words.ts";

const KEPT_PARAGRAPHS = 3000;
/** A longer threaded story is not fitted to its frames, as its first page would wait for its last. */
const LONGEST_FITTED = 150_000;
/** In a story this short, a word that is wider than its column counts as not fitting. */
const LONGEST_HEADLINE = 200;
const SHORTEST_RUNNING_TEXT = 600;

/** Sets the stories of one resolution into their frames, as far as the document had been read when it was made. */
export class Typesetter {
  readonly resolution: Resolution;
  readonly looks: Looks;
  readonly redactor: Redactor;
  /** That of the document without what-if edits. It decides the narrowing, or an edit would be fitted away. */
  private readonly original: Typesetter | undefined;
  private readonly paragraphCount: number;
  private readonly complete: boolean;
  private readonly words = new Recent<Paragraph, ParagraphWords>(KEPT_PARAGRAPHS);
  private readonly tables = new Map<Item, Map<number, SetTable>>();
  private readonly squeezes = new Map<Story | Item, number>();
  private readonly threads = new Map<Story, Thread>();
  private readonly means: FlowMeans;

  readonly shapesOn = memoised((spread: Spread): ShownShape[] => shapesOn(this.looks, spread));

  /** The text rules of all that has been read must have been matched. */
  constructor(resolution: Resolution, looks: Looks, redactor: Redactor, original?: Typesetter) {
    this.resolution = resolution;
    this.looks = looks;
    this.redactor = redactor;
    this.original = original;
    this.paragraphCount = resolution.content.paragraphs.length;
    this.complete = resolution.document.complete;
    this.means = {
      looks,
      page: undefined,
      wordsOf: (paragraph, page) => this.wordsOf(paragraph, page),
      tableOf: (table, width, page) => this.tableOf(table, width, page),
    };
  }

  /** From here on, the story's places are given the pages that this thread finds. */
  threadOf(story: Story): Thread {
    const thread = entryOf(this.threads, story, () => this.newThread(story, this.squeezeOf(story)));
    if (thread.frames.length > 1) story.pageMap = thread.pageMap;
    return thread;
  }

  private newThread(story: Story, squeeze: number): Thread {
    const paragraphs = story.paragraphs.filter(
      ({ index, parent, depth }) => index < this.paragraphCount && !parent && !depth,
    );
    return new Thread(story, { ...this.means, paragraphs, squeeze }, (frame) => this.wrapsOf(frame));
  }

  private squeezeOf(story: Story): number {
    if (this.original) return this.original.squeezeOf(story);
    return entryOf(this.squeezes, story, () => {
      const { runs } = this.resolution.content;
      const length = story.paragraphs.reduce(
        (sum, { lastRun }) => sum + (lastRun < 0 ? 0 : runs.start(lastRun) + runs.length(lastRun)),
        0,
      );
      if (story.thread.length > 1 && (length > LONGEST_FITTED || !this.complete)) return 1;
      const last = story.paragraphs.findLast(({ index }) => index < this.paragraphCount);
      const isRunning =
        length > SHORTEST_RUNNING_TEXT && last && this.wordsOf(last, undefined).words[0]?.span.font.measured.isKnown;
      return squeezeToFit(
        (squeeze) =>
          this.newThread(story, squeeze).fitsWhole(
            ({ columns }) => length > LONGEST_HEADLINE || !columns.some(hasForcedLine),
          ),
        isRunning ? MOST_SQUEEZE_OF_RUNNING_TEXT : undefined,
      );
    });
  }

  private wordsOf(paragraph: Paragraph, page: Page | undefined): ParagraphWords {
    const known = this.words.get(paragraph, () => wordsOf(this, paragraph, undefined));
    return known.dependsOnPage && page ? wordsOf(this, paragraph, page) : known;
  }

  private tableOf(table: Item, width: number, page: Page | undefined): SetTable {
    const { original } = this;
    const set = (): SetTable => {
      original?.tableOf(table, width, page);
      const { squeezes } = original ?? this;
      return setTable({ ...this.means, page }, table, width, (cell, find) => entryOf(squeezes, cell, find));
    };
    return entryOf(
      entryOf(this.tables, table, () => new Map<number, SetTable>()),
      Math.round(width),
      set,
    );
  }

  /** A frame that has a wrap of its own gives way only to what is in front of it. */
  private wrapsOf(frame: Shape): Wrap[] {
    if (!frame.spread) return [];
    const shown = this.shapesOn(frame.spread);
    const holders = holdersOf(frame);
    const byOrder = this.looks.format.wrapsByOrder || holders.some((holder) => this.looks.shape(holder).wrap);
    const first = byOrder ? shown.findIndex(({ shape }) => shape === frame) : 0;
    return shown.slice(Math.max(0, first)).flatMap((each) => {
      const { shape, within } = each;
      const { wrap } = this.looks.shape(shape);
      if (!wrap || holders.includes(shape)) return [];
      const cutOut = wrap.type === "outline" ? cutOutIn(shape) : undefined;
      // A picture that is not cut out has its frame's outline.
      const outlined = cutOut ? shown.find((other) => other.shape === cutOut) : shape.bounds ? each : within;
      return outlined ? { ...outlined, wrap } : [];
    });
  }
}
