import { SPECIAL_CHARACTER } from "../../../../cascade/special-characters.ts";
import type { Entry } from "../../read/lists.ts";
import { ANY_PARAGRAPH_END, escaped, LINE_BREAK, SPECIAL_CHARACTERS } from "./character-codes.ts";
import { repetitionOf } from "./rule-words.ts";

const ENDS = escaped(ANY_PARAGRAPH_END);
const NO_BREAK_SPACES = "\u00A0\u202F";
const SPACE = `\\t\\n \\u2000-\\u200A\\u3000${escaped(SPECIAL_CHARACTER.rightIndentTab)}${ENDS}`;
const NO_WIDTH = escaped(`${SPECIAL_CHARACTER.endNestedStyle}${SPECIAL_CHARACTER.indentToHere}\u200B\u200C\u200D`);

const anyOf = (characters: string): string => `[${escaped(characters)}]`;

const DELIMITERS = new Map<string | undefined, string>(
  Object.entries({
    // For these two the delimiter is all the white space after them, so "up to" still takes a sentence's full stop.
    Sentence: `(?<=[.?!]["'”’“‘»«›‹]{0,3})[${SPACE}]+`,
    AnyWord: `(?<=[^${SPACE}])[${SPACE}]+`,
    AnyCharacter: `[^${NO_WIDTH}]`,
    Letters: "\\p{L}",
    Digits: "[0-9]",
    Tabs: "\\t",
    ForcedLineBreak: anyOf(LINE_BREAK),
    IndentHereTab: anyOf(SPECIAL_CHARACTER.indentToHere),
    NonbreakingSpace: anyOf(NO_BREAK_SPACES),
    EmSpace: "\\u2003",
    EnSpace: "\\u2002",
    InlineGraphic: anyOf(SPECIAL_CHARACTER.anchor),
    AutoPageNumber: anyOf(SPECIAL_CHARACTER.pageNumber),
    SectionMarker: anyOf(SPECIAL_CHARACTER.sectionMarker),
    EndNestedStyle: anyOf(SPECIAL_CHARACTER.endNestedStyle),
  }),
);

const CARET_CODES = new Map([
  ["t", "\t"],
  ["n", LINE_BREAK],
  ["p", ANY_PARAGRAPH_END],
  ["^", "^"],
]);

const compiled = new WeakMap<Entry, RegExp>();

function delimiterOf(entry: Entry): RegExp {
  let delimiter = compiled.get(entry);
  if (!delimiter) {
    const typed = (entry.DelimiterCharacters ?? entry.Delimiter ?? "").replace(
      /\^(.)/gs,
      (whole, code: string) => CARET_CODES.get(code) ?? SPECIAL_CHARACTERS.get(code) ?? whole,
    );
    delimiter = new RegExp(DELIMITERS.get(entry.Delimiter) ?? anyOf(typed), "gu");
    compiled.set(entry, delimiter);
  }
  return delimiter;
}

/** How much of `rest` the entry styles: all of it, where its delimiter does not come often enough. */
function lengthIn(rest: string, entry: Entry): number {
  const delimiter = delimiterOf(entry);
  delimiter.lastIndex = 0;
  for (let left = repetitionOf(entry); ; left -= 1) {
    const match = delimiter.exec(rest);
    if (!match) return rest.length;
    // A mark left to the next entry would end that one at once.
    if (left === 1)
      return entry.Inclusive === "false" && match[0] !== SPECIAL_CHARACTER.endNestedStyle
        ? match.index
        : delimiter.lastIndex;
  }
}

/** For each entry, the start and end offsets of what it styles. `text` is a `SearchText`'s. */
export function nestedOffsets(text: string, entries: Entry[], dropCap: number): number[][] {
  const offsets = entries.map((): number[] => []);
  const dropCapEnd = dropCap > 0 ? lengthIn(text, { Delimiter: "AnyCharacter", Repetition: String(dropCap) }) : 0;
  let position = 0;
  let lastRepeat = -1;
  /** Just past the next mark that ends a nested style early. */
  let limit = 0;
  for (let index = 0; index < entries.length && position < text.length; index += 1) {
    const entry = entries[index] as Entry;
    if (entry.Delimiter === "Repeat") {
      if (position === lastRepeat) break;
      lastRepeat = position;
      index = Math.max(0, index - repetitionOf(entry)) - 1;
      continue;
    }
    if (limit <= position) limit = text.indexOf(SPECIAL_CHARACTER.endNestedStyle, position) + 1 || text.length;
    const rest = text.slice(position, entry.Delimiter === "EndNestedStyle" ? undefined : limit);
    const end = entry.Delimiter === "Dropcap" ? Math.max(position, dropCapEnd) : position + lengthIn(rest, entry);
    if (end > position) offsets[index]?.push(position, end);
    position = end;
  }
  return offsets;
}
