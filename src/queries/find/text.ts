import type { Content, Paragraph } from "../../cascade/content.ts";
import { SPECIAL_CHARACTER } from "../../cascade/special-characters.ts";
import type { TextPlace } from "../../document/places.ts";
import { forEachInSlices } from "../../lib/time-slices.ts";

export interface TextHit extends TextPlace {
  length: number;
}

/** `text` is that of the whole paragraph. */
type OnHit = (hit: TextHit, text: string) => void;

const ANY_INVISIBLES = `[${Object.values(SPECIAL_CHARACTER).join("")}\u00AD\u200B]*`;
const QUOTES = ["'‘’", '"“”'];
/** Longer text is found by its start, which keeps the pattern within what regex engines compile. */
const MAX_CHARACTERS = 500;

/** Matches text as someone would type it: any space for a space, straight quotes for curly, invisible marks aside. */
function patternFor(text: string, flags: string): RegExp {
  const steps = [...text.replace(/\s+/g, " ")].slice(0, MAX_CHARACTERS).map((character) => {
    if (character === " ") return "\\s+";
    const quotes = QUOTES.find((kind) => kind.includes(character));
    if (quotes) return `[${quotes}]`;
    const decomposed = character.normalize("NFD");
    return decomposed === character
      ? character.replace(/[\\^$.*+?()[\]{}|/]/, "\\$&")
      : `(?:${character}|${decomposed})`;
  });
  return new RegExp(steps.join(ANY_INVISIBLES), flags);
}

export function finderOf(
  content: Content,
  text: string,
  anyCase: boolean,
  found: OnHit,
): (paragraph: Paragraph) => void {
  if (text.trim() === "") return () => {};
  const pattern = patternFor(text.trim().normalize("NFC"), anyCase ? "gi" : "g");
  return (paragraph) => {
    const whole = content.textOf(paragraph);
    for (let match = pattern.exec(whole); match; match = pattern.exec(whole))
      found({ type: "text", paragraph, offset: match.index, length: match[0].length }, whole);
  };
}

/** Scripts without spaces have no words to be inside of. */
const WORD_CHARACTER = /[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{N}]/u;

export function isWholeWords({ offset, length }: TextHit, text: string): boolean {
  return !WORD_CHARACTER.test(text.charAt(offset - 1) + text.charAt(offset + length));
}

/** Within paragraphs, across runs. */
export function findText(content: Content, text: string, anyCase = false): TextHit[] {
  const hits: TextHit[] = [];
  content.paragraphs.forEach(finderOf(content, text, anyCase, (hit) => hits.push(hit)));
  return hits;
}

/** The same in any case, sharing its thread. Ends with `Superseded` once it is `unwanted`. */
export function scanText(content: Content, text: string, found: OnHit, unwanted: () => boolean): Promise<void> {
  return forEachInSlices(content.paragraphs, finderOf(content, text, true, found), unwanted);
}
