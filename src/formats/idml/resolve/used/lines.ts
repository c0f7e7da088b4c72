import { SPECIAL_CHARACTER } from "../../../../cascade/special-characters.ts";
import type { LeadingSource, LineNeighbours } from "./context.ts";
import { TOLERANCE } from "./lengths.ts";

/** Something that is set in a line: a piece of text, or the bullet before it. */
export interface LineItem {
  text: string;
  /** Undefined where it has no say in the line's leading: it is hidden, or a drop cap, or its size is unknown. */
  leading: number | undefined;
  isMarker?: boolean;
}

const FORCED_BREAK = "\u2028";
const { endNestedStyle, indentToHere, rightIndentTab } = SPECIAL_CHARACTER;
const BLANK = new RegExp(`^[\\s\\u200B-\\u200D\\u00AD${endNestedStyle}${indentToHere}${rightIndentTab}]*$`);
/** A line may end at a space or a dash, and nearly anywhere in East Asian text. */
const BREAKABLE = /[^\S\n\u00A0\u202F]|[-/\u00AD\u200B\u2013\u2014\u2E80-\uD7AF\uFF00-\uFFEF]/;
/** More than these would only fill a sentence, and multiply the stacks of a book. */
const MOST_CHOICES = 3;

export const isBlank = (text: string): boolean => BLANK.test(text);

export function sourceOf({ text, isMarker }: LineItem): LeadingSource {
  if (isMarker) return "marker";
  if (!isBlank(text)) return "text";
  return text.endsWith("\n") ? "end" : "space";
}

/** The indexes of the items that have a say, in stretches that end wherever `ends` is true of an item's text. */
function stretchesOf(items: readonly LineItem[], ends: (text: string) => boolean): number[][] {
  const stretches: number[][] = [[]];
  for (const [index, { text, leading }] of items.entries()) {
    if (leading === undefined) continue;
    stretches.at(-1)?.push(index);
    // An item with text after its break is in the next stretch as well.
    if (ends(text)) stretches.push(ends(text.slice(-1)) ? [] : [index]);
  }
  return stretches;
}

/** The indexes of the items between one forced line break and the next. Only those can share a line. */
export const betweenForcedBreaks = (items: readonly LineItem[]): number[][] =>
  stretchesOf(items, (text) => text.includes(FORCED_BREAK));

/** The item of a stretch with the largest leading. Of several, one that can be seen is the better explanation. */
export function tallestIn(items: readonly LineItem[], stretch: readonly number[]): number {
  const rank = (index: number): number => {
    const item = items[index] as LineItem;
    return (item.leading ?? 0) + (isBlank(item.text) ? 0 : TOLERANCE);
  };
  return stretch.reduce((best, index) => (rank(index) > rank(best) ? index : best), stretch[0] ?? -1);
}

/** For each item, the leading that it has at least. Text that no line can end in has that of its whole word. */
function leastLeadings(items: readonly LineItem[]): number[] {
  const least = items.map(({ leading = 0 }) => leading);
  for (const word of stretchesOf(items, (text) => BREAKABLE.test(text))) {
    const largest = items[tallestIn(items, word)]?.leading ?? 0;
    for (const index of word) if (!BREAKABLE.test((items[index] as LineItem).text.slice(0, -1))) least[index] = largest;
  }
  return least;
}

/**
 * A line takes the largest leading in it, and the file does not record where lines break. So for each item: the
 * larger leadings that may share its line, if there are any. With `wholeParagraph`, the largest counts for all.
 */
export function lineNeighbours(items: readonly LineItem[], wholeParagraph: boolean): (LineNeighbours | undefined)[] {
  const found: (LineNeighbours | undefined)[] = items.map(() => undefined);
  const floors = wholeParagraph ? undefined : leastLeadings(items);
  for (const stretch of wholeParagraph ? stretchesOf(items, () => false) : betweenForcedBreaks(items)) {
    const tallest = items[tallestIn(items, stretch)];
    if (tallest?.leading === undefined) continue;
    const all = [...new Set(stretch.map((index) => items[index]?.leading ?? 0))].sort((a, b) => a - b);
    const largest = all.slice(-MOST_CHOICES);
    const source = sourceOf(tallest);
    for (const index of stretch) {
      const before = found[index];
      if (tallest.leading <= (before?.larger.at(-1) ?? items[index]?.leading ?? 0) + TOLERANCE) continue;
      const least = floors?.[index] ?? tallest.leading;
      found[index] = { least, larger: largest.filter((leading) => leading > least + TOLERANCE), source };
    }
  }
  return found;
}
