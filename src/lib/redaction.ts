import { entryOf } from "./maps.ts";
import { redactNumberPattern } from "./redact-text.ts";

export type Replacement = readonly [original: string, standIn: string];

/** What is private in a document apart from its text, and can turn up in sentences, labels and links. */
export interface Redaction {
  /** Replaced wherever they stand as whole words. No two share a stand-in, so they can be turned back. */
  names: Replacement[];
  /** Replaced only where they are the whole string, as they may well be ordinary words. */
  wholeStrings?: Replacement[];
  /** Masks the private words within values, in a string that is shown. It cannot be turned back. */
  maskValues?(shown: string): string;
}

export const STAND_IN = "redacted";

/** `redacted-1`, `redacted-2` and so on, in the order of the names, leaving out any that is itself one of them. */
export function standInsFor(names: Iterable<string>): Map<string, string> {
  const distinct = new Set(names);
  const standIns = new Map<string, string>();
  let number = 0;
  for (const name of distinct) {
    do number += 1;
    while (distinct.has(`${STAND_IN}-${number}`));
    standIns.set(name, `${STAND_IN}-${number}`);
  }
  return standIns;
}

/** The ending stays, as it tells what kind of file it is. */
export function splitEnding(name: string): [stem: string, ending: string] {
  const ending = /\.([a-z]{2,4}|xhtml)$/i.exec(name)?.[0] ?? "";
  return [name.slice(0, name.length - ending.length), ending];
}

const WORD_CHARACTER = /[\p{L}\p{N}_-]/u;
const isInsideWord = (text: string, at: number): boolean =>
  WORD_CHARACTER.test(text[at - 1] ?? "") && WORD_CHARACTER.test(text[at] ?? "");

/** Replaces whole words and phrases, the longest first. Its time does not grow with their number: a page has many ids. */
export function replacerOf(replacements: Iterable<Replacement>): (text: string) => string {
  const standIns = new Map<string, string>();
  const lengthsByStart = new Map<string, number[]>();
  for (const [original, standIn] of replacements) {
    if (original === "" || standIns.has(original)) continue;
    standIns.set(original, standIn);
    const lengths = entryOf(lengthsByStart, original.charAt(0), () => []);
    if (!lengths.includes(original.length)) lengths.push(original.length);
  }
  for (const lengths of lengthsByStart.values()) lengths.sort((a, b) => b - a);

  return (text) => {
    let replaced = "";
    let copied = 0;
    for (let at = 0; at < text.length; at += 1) {
      const lengths = lengthsByStart.get(text.charAt(at));
      if (!lengths || isInsideWord(text, at)) continue;
      const length = lengths.find(
        (each) => at + each <= text.length && standIns.has(text.slice(at, at + each)) && !isInsideWord(text, at + each),
      );
      if (length === undefined) continue;
      replaced += text.slice(copied, at) + standIns.get(text.slice(at, at + length));
      copied = at + length;
      at = copied - 1;
    }
    return replaced + text.slice(copied);
  };
}

/** Masks the words in the patterns of list numbers, in each of the spellings in which a pattern is shown. */
export function numberPatternMask(
  patterns: Iterable<string>,
  spellings: ((pattern: string) => string)[],
): (shown: string) => string {
  return replacerOf(
    [...new Set(patterns)].flatMap((pattern) => {
      const masked = redactNumberPattern(pattern);
      return masked === pattern
        ? []
        : spellings.map((spelt): Replacement => [spelt(pattern).trim(), spelt(masked).trim()]);
    }),
  );
}
