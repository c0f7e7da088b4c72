import { NOTHING } from "../kinds.ts";
import {
  EMPTY_LIST,
  type Entry,
  entriesOf,
  GREP_STYLES,
  LINE_STYLES,
  NESTED_STYLES,
  parseStructure,
  type Structure,
} from "../read/lists.ts";
import { lineCountWords, nestedWords } from "../resolve/text-rules/rule-words.ts";
import { inWords, keywordsOf } from "./terms.ts";
import type { ValueType } from "./value-type.ts";

export const TAB_LIST = "TabList";

/** Words a value of the named attribute. */
type Show = (name: string, value: string) => string;

const styleOf = (entry: Entry, show: Show): string =>
  show("BulletsCharacterStyle", entry.AppliedCharacterStyle ?? NOTHING);

const ENTRY_WORDS: Record<string, (entry: Entry, show: Show) => string> = {
  [NESTED_STYLES]: (entry, show) =>
    entry.Delimiter === "Repeat" ? nestedWords(entry) : `${styleOf(entry, show)} ${nestedWords(entry)}`,
  [GREP_STYLES]: (entry, show) => `${styleOf(entry, show)} to ${entry.GrepExpression ?? ""}`,
  [LINE_STYLES]: (entry, show) => `${styleOf(entry, show)} ${lineCountWords(entry)}`,
  [TAB_LIST]: ({ Alignment = "LeftAlign", Position = "0", Leader }, show) => {
    const alignment = keywordsOf("TabAlignment").find(({ value }) => value === Alignment)?.words[0] ?? Alignment;
    return `${alignment} at ${show("LeftIndent", Position)}${Leader ? `, leader “${Leader}”` : ""}`;
  },
};

/** A list can be typed only as None, or as one that the document has. Others are made in its form. */
export function listType(show: Show): ValueType {
  return {
    show(value, { name }) {
      if (!Array.isArray(parseStructure(value))) return undefined;
      const entries = entriesOf(value).map((entry) => ENTRY_WORDS[name]?.(entry, show));
      return entries.join("; ") || "None";
    },
    choices: () => [EMPTY_LIST],
    expects: ({ name }) =>
      `It is a list, and each entry has ${name === TAB_LIST ? "an alignment and a position" : "a character style"}. Choose Edit list.`,
  };
}

/** For a value with parts that nothing more is known of. */
export function partsInWords(structure: Structure, show: (value: string) => string): string {
  if (typeof structure !== "object" || structure === null) return show(String(structure));
  if (Array.isArray(structure)) return structure.map((item) => partsInWords(item, show)).join(", ");
  return Object.entries(structure)
    .map(([field, value]) => `${inWords(field)} ${partsInWords(value, show)}`)
    .join(", ");
}
