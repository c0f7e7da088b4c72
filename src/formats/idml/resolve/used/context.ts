import type { Context, StepTarget, UsedStep } from "../../../../cascade/used.ts";
import { entryOf } from "../../../../lib/maps.ts";

/** What one frame does to the text in it. */
export interface FrameEffect {
  /** Of heights, and of widths. */
  scale: number;
  widthScale: number;
  /** The step of the frame's own baseline grid. */
  grid?: number;
  /** Per cent. */
  opacity: number;
  /** It spreads its lines over its height. */
  justified: boolean;
}

/** What has the largest leading of a line. */
export type LeadingSource = "end" | "space" | "text" | "marker";

/** The larger leadings that may share a line with some text. */
export interface LineNeighbours {
  /** What it has at least: its own, or one that it can't be parted from. */
  least: number;
  /** Those above `least`, ascending. */
  larger: number[];
  /** What has the largest of all. */
  source: LeadingSource;
}

export interface DropCap {
  lines: number;
  /** How many times larger it is drawn, by estimate. */
  factor: number;
  /** The text is all drop cap, and does not only start with it. */
  whole: boolean;
}

/** What bears on text from outside its stack. Each field is left out in the ordinary case. */
export interface Surroundings extends Omit<Context, "key"> {
  /** The distinct effects of its story's frames, the first frame's first. */
  frames?: readonly FrameEffect[];
  line?: LineNeighbours;
  dropCap?: DropCap;
  /** Of text in small capitals: how many of its letters are lower case. */
  lowerCase?: "all" | "most" | "some";
  /** It holds an inline object, and has Auto leading. */
  holdsInlineObject?: true;
  /** Its paragraph has space before, and is the first of one of these. */
  startOf?: "frame" | "cell";
  /** The paragraph before, or after, has the same style, and a space is set for that case. */
  sameStyleBefore?: true;
  sameStyleAfter?: true;
}

export type TextContext = Surroundings & Context;
export type Step = UsedStep<TextContext>;
export type Target = StepTarget<TextContext>;

/** What differs from piece to piece of a paragraph. */
export type PieceSurroundings = Pick<Surroundings, "line" | "dropCap" | "lowerCase" | "holdsInlineObject">;

/** The contexts of paragraphs that have the same surroundings. A book asks for each thousands of times. */
export class ContextPool {
  /** For a piece with nothing of its own; undefined where there is nothing to say at all. */
  readonly plain: TextContext | undefined;
  private readonly byKey = new Map<string, TextContext>();

  /** `key` is `shared` as JSON. */
  constructor(shared: Surroundings, key: string) {
    this.plain = key === "{}" ? undefined : { ...shared, key };
  }

  with(own: PieceSurroundings): TextContext | undefined {
    const { line, dropCap, lowerCase, holdsInlineObject } = own;
    if (!line && !dropCap && !lowerCase && !holdsInlineObject) return this.plain;
    const key = `${line && `${line.least} ${line.larger} ${line.source}`}|${dropCap && JSON.stringify(dropCap)}|${lowerCase}|${holdsInlineObject}`;
    return entryOf(this.byKey, key, () => ({ ...this.plain, ...own, key: `${this.plain?.key ?? ""}${key}` }));
  }
}
