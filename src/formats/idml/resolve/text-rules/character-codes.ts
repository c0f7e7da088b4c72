import { SPECIAL_CHARACTER } from "../../../../cascade/special-characters.ts";

/** Rules match against text as InDesign holds it, with these control characters. A run's own text has none of them. */
export const PARAGRAPH_END = "\r";
export const LINE_BREAK = "\n";
export const VARIABLE = "\u001F";

/** The end of a paragraph, by its `ParagraphBreakType`. */
export const BREAKS = {
  NextColumn: "\u001A",
  NextFrame: "\u001B",
  NextPage: "\u001C",
  NextOddPage: "\u001D",
  NextEvenPage: "\u001E",
} as const;

export const ANY_PARAGRAPH_END = PARAGRAPH_END + Object.values(BREAKS).join("");

/** The character for each code, which follows `~` in GREP and `^` in a nested style. */
export const SPECIAL_CHARACTERS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    m: "\u2003",
    ">": "\u2002",
    3: "\u2004",
    4: "\u2005",
    "%": "\u2006",
    "/": "\u2007",
    ".": "\u2008",
    "<": "\u2009",
    "|": "\u200A",
    f: "\u2001",
    S: "\u00A0",
    s: "\u202F",
    "(": "\u3000",
    _: "—",
    "=": "–",
    "-": "\u00AD",
    "~": "\u2011",
    8: "•",
    2: "©",
    r: "®",
    d: "™",
    e: "…",
    7: "¶",
    6: "§",
    '"': '"',
    "'": "'",
    "{": "“",
    "}": "”",
    "[": "‘",
    "]": "’",
    k: "\u200B",
    j: "\u200C",
    b: PARAGRAPH_END,
    h: SPECIAL_CHARACTER.endNestedStyle,
    F: SPECIAL_CHARACTER.noteReference,
    i: SPECIAL_CHARACTER.indentToHere,
    y: SPECIAL_CHARACTER.rightIndentTab,
    "#": SPECIAL_CHARACTER.pageNumber,
    N: SPECIAL_CHARACTER.pageNumber,
    x: SPECIAL_CHARACTER.sectionMarker,
    a: SPECIAL_CHARACTER.anchor,
    v: VARIABLE,
    M: BREAKS.NextColumn,
    R: BREAKS.NextFrame,
    P: BREAKS.NextPage,
    L: BREAKS.NextOddPage,
    E: BREAKS.NextEvenPage,
  }),
);

/** Characters as they must be written in a regular expression with the `u` flag, in or out of brackets. */
export function escaped(characters: string): string {
  return characters.replace(/[^A-Za-z0-9]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
}
