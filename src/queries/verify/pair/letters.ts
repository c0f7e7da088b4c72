import { memoised } from "../../../lib/maps.ts";
import { UNREADABLE } from "../../../pdf/text.ts";

// Both texts are reduced to letters that survive typesetting: no case, accents, ligatures, hyphens or white space.

/** What lies before a letter. A `block` is a paragraph, a cell or a line of the PDF; no match passes a `wall`. */
export const EDGE = { none: 0, word: 1, block: 2, wall: 3 } as const;

const SAME_AS = new Map<string, string>(
  Object.entries({
    "'": "‘’‚‛′ʼ",
    '"': "“”„‟″",
    "-": "‐‑‒–—―−",
    // Right-to-left text mirrors these.
    "(": ")",
    "[": "]",
    "{": "}",
    "«": "»",
    "/": "⁄∕",
    "•": "·∙◦‣⁃",
    σ: "ς",
    i: "ı",
    ي: "یى",
    ك: "ک",
    ه: "ھہ",
  }).flatMap(([letter, others]) => [...others].map((other) => [other, letter] as const)),
);
/** Symbol fonts have their own codes for these, so one stands for all. */
const SYMBOL = /[\p{So}\p{Co}\u25A0-\u25FF]/u;
const LEFT_OUT = /[\p{M}\p{Cf}\s\u0640]/gu;
const HYPHEN = /^[-‐‑\xAD]$/;
const ALPHANUMERIC = /[\p{L}\p{N}]/u;
/** Scripts with no spaces between their words. */
const UNSPACED = /[\u0E00-\u0EFF\u1000-\u109F\u1780-\u17FF\u2E80-\u9FFF\uF900-\uFAFF]/;
export const INDIC = /[\u0900-\u0DFF]/;

const lettersIn = memoised((text: string): string => {
  if (text === UNREADABLE) return text;
  const plain = text.normalize("NFKD").toUpperCase().toLowerCase().replace(LEFT_OUT, "");
  return Array.from(plain, (letter) => SAME_AS.get(letter) ?? (SYMBOL.test(letter) ? "•" : letter)).join("");
});

export interface Letters {
  text: string;
  /** One for each letter, and one for the end. */
  edges: Uint8Array;
  /** The number that came with the letter's character. */
  sources: Int32Array;
}

export class LetterWriter {
  private readonly parts: string[] = [];
  private readonly edges: number[] = [];
  private readonly sources: number[] = [];
  private edge: number = EDGE.wall;

  get length(): number {
    return this.edges.length;
  }

  part(edge: number): void {
    this.edge = Math.max(this.edge, edge);
  }

  /** False where the character has no letter of its own, and goes with the one before. */
  add(character: string, source: number): boolean {
    const last = this.edge === EDGE.none ? (this.parts.at(-1) ?? "") : "";
    if (HYPHEN.test(character) && ALPHANUMERIC.test(last)) return false;
    // In these scripts it is mostly a vowel sign, which is left out on the other side too.
    if (character === UNREADABLE && INDIC.test(last)) return false;
    const letters = character === "\xAD" ? "-" : lettersIn(character);
    if (letters === "") return false;
    const isUnspaced = UNSPACED.test(letters);
    if (isUnspaced) this.part(EDGE.word);
    this.parts.push(letters);
    for (let index = 0; index < letters.length; index++) {
      this.edges.push(index === 0 ? this.edge : EDGE.none);
      this.sources.push(source);
    }
    this.edge = isUnspaced ? EDGE.word : EDGE.none;
    return true;
  }

  finish(): Letters {
    this.edges.push(EDGE.wall);
    return { text: this.parts.join(""), edges: Uint8Array.from(this.edges), sources: Int32Array.from(this.sources) };
  }
}
