import type { Content } from "../cascade/content.ts";
import type { Markup } from "../cascade/markup.ts";
import { xmlText } from "../container/encoding.ts";
import type { Part } from "../container/part.ts";
import type { Tie } from "./editing.ts";

/** Edits reach only text and items, so such a reference would be left leading nowhere. */
export const NAMED_WITHOUT_TEXT: Tie = {
  reason: "the file also names it where there is no text, as in a tracked change of formatting, a field or a tag",
  admitsText: true,
};

const LONGEST_MATCH = 2048;

/** Reads the part piece by piece, as it may hold pictures. The pattern must be global, and end in a delimiter. */
export function forEachMatch(part: Part, pattern: RegExp, visit: (match: RegExpExecArray) => void): void {
  let rest = "";
  for (const piece of xmlText(part)) {
    const text = rest + piece;
    let end = 0;
    for (const match of text.matchAll(pattern)) {
      visit(match);
      end = match.index + match[0].length;
    }
    rest = text.slice(Math.max(end, text.length - LONGEST_MATCH));
  }
}

/** Of the references to styles, with how often the file has each, those that not only text and items have. */
export function textlessReferences(content: Content, written: ReadonlyMap<string, number>): string[] {
  const read = new Map<string, number>();
  for (const { paragraphs, items } of content.stories) {
    // One element may hold several runs or paragraphs.
    const counted = new Set<number>();
    const count = ({ style, role }: Markup, at: number): void => {
      // Word's paragraph and its mark are one element with a style each.
      const key = role === "run" ? -at : at;
      if (style === null || counted.has(key)) return;
      counted.add(key);
      read.set(style, (read.get(style) ?? 0) + 1);
    };
    for (const { markup, at, firstRun } of paragraphs) {
      count(markup, at);
      for (let run = firstRun; run >= 0; run = content.runs.next(run))
        count(content.markupOf(run), content.runs.at(run));
    }
    for (const { markup, at } of items) count(markup, at);
  }
  return [...written]
    .filter(([reference, times]) => times > (read.get(reference) ?? 0))
    .map(([reference]) => reference);
}
