import type { TabStop } from "../../cascade/page-looks.ts";
import { type ParagraphWords, textWidth, type Word } from "./words.ts";

/** Distances run from the edge of the column at which lines start. */
export interface Measure {
  start: number;
  end: number;
  /** The share of their width that letters and spaces keep. */
  squeeze: number;
}

export interface Line {
  /** Indexes of words: its first, and the one after its last. */
  from: number;
  to: number;
  /** Where it starts and ends if it is set flush to the start, without the spaces at its end. */
  start: number;
  end: number;
  /** By the index of a tab. */
  tabs: Map<number, { width: number; leader: string }> | undefined;
  /** Where "indent to here" stands in it. */
  indentHere: number | undefined;
  /** It ends within a word, or runs over its measure. */
  forced: boolean;
}

const DEFAULT_TAB = 36;
/** Widths are sums of fractions. */
const SLACK = 0.05;

const isTab = ({ type }: Word): boolean => type === "tab" || type === "right-tab";

/** The room that a word other than a tab takes, without its spaces. */
export const advanceOf = (word: Word, squeeze: number): number =>
  word.type === "object" ? word.width : word.width * squeeze;

/** The width of what follows a tab, up to the next tab or the character that is aligned. */
function widthAfter({ words, stretch }: ParagraphWords, tab: number, squeeze: number, character?: string): number {
  let [width, spaces] = [0, 0];
  for (let index = tab + 1; index < words.length; index += 1) {
    const word = words[index] as Word;
    if (isTab(word) || word.type === "line-break") break;
    const at = character === undefined ? -1 : word.text.indexOf(character);
    if (at >= 0) return width + spaces + textWidth(word.text.slice(0, at), word.span.font, stretch) * squeeze;
    width += spaces + advanceOf(word, squeeze);
    spaces = word.spaces * word.spaceWidth * squeeze;
  }
  return width;
}

function nextStop({ look: { tabs, indents } }: ParagraphWords, x: number): TabStop {
  const set = tabs.find(({ position }) => position > x + SLACK);
  // A hanging indent is a tab stop too.
  if (indents.start > x + SLACK && !(set && set.position < indents.start))
    return { position: indents.start, align: 0, leader: "" };
  return set ?? { position: (Math.floor((x + SLACK) / DEFAULT_TAB) + 1) * DEFAULT_TAB, align: 0, leader: "" };
}

function tabAt(
  text: ParagraphWords,
  index: number,
  x: number,
  { end, squeeze }: Measure,
): { width: number; leader: string } {
  const { position, align, leader } =
    text.words[index]?.type === "right-tab"
      ? { position: end, align: 1, leader: text.look.tabs.at(-1)?.leader ?? "" }
      : nextStop(text, x);
  const before =
    typeof align === "string"
      ? widthAfter(text, index, squeeze, align)
      : align && align * widthAfter(text, index, squeeze);
  return { width: Math.max(0, (align === 0 ? position : Math.min(position, end)) - before - x), leader };
}

/** Takes as many words as fit, and at least one. A table is never part of a line. */
export function breakLine(text: ParagraphWords, from: number, measure: Measure): Line {
  const { words, look } = text;
  const { start, end, squeeze } = measure;
  const line: Line = { from, to: from, start, end: start, tabs: undefined, indentHere: undefined, forced: false };
  const shrinkShare = look.justify ? 1 - look.leastSpace : 0;
  let [x, shrink] = [start, 0];
  let lastBreak: { to: number; end: number } | undefined;
  for (let index = from; index < words.length; index += 1) {
    const word = words[index] as Word;
    if (word.type === "table" && word.item) break;
    let width = advanceOf(word, squeeze);
    if (isTab(word)) {
      const tab = tabAt(text, index, x, measure);
      line.tabs ??= new Map();
      line.tabs.set(index, tab);
      [width, shrink] = [tab.width, 0];
    } else if (word.type === "indent-here") line.indentHere = x;
    if (width > 0 && x + width - shrink > end + SLACK) {
      if (lastBreak) return Object.assign(line, lastBreak);
      line.forced = true;
      if (line.end > start) return line;
    }
    x += width;
    line.to = index + 1;
    if (width > 0) line.end = x;
    if (word.type === "line-break") break;
    const spaces = word.spaces * word.spaceWidth * squeeze;
    x += spaces;
    shrink += spaces * shrinkShare;
    if (word.breaks) lastBreak = { to: line.to, end: line.end };
  }
  return line;
}
