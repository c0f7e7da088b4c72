import { entryOf } from "../../../../lib/maps.ts";
import type { Pattern } from "../../../host.ts";
import { WORD, WORD_EDGE } from "./characters.ts";

const BLOCK_BITS = 7;
const BLOCK_SIZE = 2 ** BLOCK_BITS;
const WORD_BEYOND_ASCII = new RegExp(`(?![\\0-\\x7F])${WORD}`, "u");
/** The translator escapes every bracket that stands for itself. */
const BRACKETS = /\[[^\]]*\]/g;
const PROPERTY = /\\p\{[^}]*\}/g;

const escapedCode = (code: number): string => `\\u{${code.toString(16)}}`;
const isSurrogates = (block: number): boolean => block >= 0xd800 >> BLOCK_BITS && block < 0xe000 >> BLOCK_BITS;

/** Those characters of a block that have the property, written to go in brackets. */
function membersIn(block: number, property: string): string {
  const first = block * BLOCK_SIZE;
  const characters = String.fromCharCode(...Array.from({ length: BLOCK_SIZE }, (_, step) => first + step));
  return [...characters.matchAll(new RegExp(`${property}+`, "gu"))]
    .map(({ index, 0: { length } }) => `${escapedCode(first + index)}-${escapedCode(first + index + length - 1)}`)
    .join("");
}

/**
 * The blocks of characters that a document's text draws on. An engine takes a millisecond to compile a class of all
 * of Unicode's letters, and `\b` has four. One that is cut down to these blocks matches the same, for next to nothing.
 */
export class Repertoire {
  private readonly blocks = new Set([0]);
  private readonly members = new Map<string, string>();
  private hasSurrogates = false;
  private hasWordsBeyondAscii = false;

  add(text: string): void {
    this.hasWordsBeyondAscii ||= WORD_BEYOND_ASCII.test(text);
    for (let at = 0, last = 0; at < text.length; at += 1) {
      const block = text.charCodeAt(at) >> BLOCK_BITS;
      if (block === 0 || block === last) continue;
      last = block;
      if (this.blocks.has(block)) continue;
      this.blocks.add(block);
      this.members.clear();
      this.hasSurrogates ||= isSurrogates(block);
    }
  }

  /** A pattern that finds the same as this one in every text that has been added. */
  narrowed(pattern: Pattern): Pattern {
    // Where case is ignored, a character also matches through its other case, which may lie in any block.
    if (this.hasSurrogates || pattern.flags.includes("i")) return pattern;
    const membersOf = (property: string): string =>
      entryOf(this.members, property, () => [...this.blocks].map((block) => membersIn(block, property)).join(""));
    // The engine's own word edge is several times quicker, but knows only ASCII.
    const source = this.hasWordsBeyondAscii ? pattern.source : pattern.source.replaceAll(WORD_EDGE, "\\b");
    return { ...pattern, source: source.replace(BRACKETS, (set) => set.replace(PROPERTY, membersOf)) };
  }
}
