import type { Content, Paragraph } from "../../../../cascade/content.ts";
import { MARK, TRAIT } from "../../read/marks.ts";
import type { Visibility } from "../visibility.ts";
import { BREAKS, LINE_BREAK, PARAGRAPH_END, VARIABLE } from "./character-codes.ts";

/** A stretch that is on the page: from `at` to `to` in the search text, from `start` to `end` in the paragraph. */
interface Segment {
  at: number;
  to: number;
  start: number;
  end: number;
  isVariable: boolean;
}

const BREAK_OF_TYPE = new Map<string | undefined, string>(Object.entries(BREAKS));

/** A paragraph as InDesign's rules see it: without deleted and hidden text, and each variable as one character. */
export class SearchText {
  readonly text: string;
  /** Its index. */
  readonly paragraph: number;
  /** The paragraph's last run when this was made: a paragraph that is still being read gains more. */
  readonly lastRun: number;
  readonly isAscii: boolean;
  /** Its offsets are the paragraph's. */
  private readonly isWhole: boolean;
  private readonly segments: Segment[] = [];

  constructor(content: Content, paragraph: Paragraph, visibility: Visibility) {
    const { runs } = content;
    this.paragraph = paragraph.index;
    this.lastRun = paragraph.lastRun;
    let text = "";
    let end = 0;
    let last: Segment | undefined;
    for (let run = paragraph.firstRun; run >= 0; run = runs.next(run)) {
      const markup = content.markupOf(run);
      const start = end;
      end += runs.length(run);
      if (visibility.of(markup).hidden) continue;
      const isVariable = markup.mark === MARK.variable;
      const at = text.length;
      let own = isVariable ? VARIABLE : runs.text(run);
      if (own.endsWith("\n"))
        own = own.slice(0, -1) + (BREAK_OF_TYPE.get(markup.traits.get(TRAIT.break)) ?? PARAGRAPH_END);
      text += own;
      if (last?.end === start && !last.isVariable && !isVariable) {
        last.to = text.length;
        last.end = end;
      } else {
        last = { at, to: text.length, start, end, isVariable };
        this.segments.push(last);
      }
    }
    this.text = text.replaceAll("\u2028", LINE_BREAK);
    this.isAscii = !/[^\0-\x7F]/.test(this.text);
    this.isWhole = this.segments.length === 1 && last?.start === 0 && !last.isVariable;
  }

  /** Turns ascending start and end offsets in `text` into the paragraph's. A match that spans hidden text becomes two. */
  inParagraph(offsets: number[]): number[] {
    if (this.isWhole) return offsets;
    const mapped: number[] = [];
    let first = 0;
    for (let index = 0; index < offsets.length; index += 2) {
      const [from, until] = [offsets[index] as number, offsets[index + 1] as number];
      while ((this.segments[first]?.to ?? until) <= from) first += 1;
      for (let next = first; (this.segments[next]?.at ?? until) < until; next += 1) {
        const { at, to, start, end } = this.segments[next] as Segment;
        mapped.push(start + Math.max(0, from - at), until >= to ? end : start + until - at);
      }
    }
    return mapped;
  }
}
