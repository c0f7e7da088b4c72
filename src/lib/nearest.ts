import leven from "leven";
import { spellingKey } from "./spelling.ts";

/** Longer text is no slip of the hand, and would be slow to compare. */
const LONGEST = 60;

const sortedLetters = (text: string): string => [...text].sort().join("");

/** How unlike two keys are: a few slips, or failing that one within the other. Infinity if they are unrelated. */
function distance(typed: string, known: string): number {
  // Two letters that changed places count as one slip.
  const edits = leven(typed, known);
  const slips = edits === 2 && sortedLetters(typed) === sortedLetters(known) ? 1 : edits;
  if (slips <= Math.min(typed.length, known.length) * 0.4) return slips;
  const [shorter = "", longer = ""] = [typed, known].sort((a, b) => a.length - b.length);
  return shorter.length >= 3 && longer.includes(shorter) ? LONGEST + slips : Number.POSITIVE_INFINITY;
}

/** The item that was most likely meant, if any comes close. Of equals, the first. */
export function nearest<Item>(typed: string, items: Item[], wordsOf: (item: Item) => string[]): Item | undefined {
  const key = spellingKey(typed);
  if (key.length > LONGEST) return undefined;
  const distances = items.map((item) =>
    Math.min(...wordsOf(item).map((word) => distance(key, spellingKey(word).slice(0, LONGEST)))),
  );
  const least = distances.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  return Number.isFinite(least) ? items[distances.indexOf(least)] : undefined;
}
