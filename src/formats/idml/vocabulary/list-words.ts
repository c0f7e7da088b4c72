import {
  type Entry,
  entriesOf,
  GREP_STYLES,
  LINE_STYLES,
  NESTED_STYLES,
  parseStructure,
  type Structure,
} from "../read/lists.ts";
import { lineCountWords, nestedWords } from "../resolve/text-rules/rule-words.ts";
import { inWords } from "./terms.ts";

/** Words a plain value of the named attribute. */
type Show = (name: string, value: string) => string;

const styleOf = (entry: Entry, show: Show): string => show("AppliedCharacterStyle", entry.AppliedCharacterStyle ?? "n");

const ENTRY_WORDS = new Map<string, (entry: Entry, show: Show) => string>([
  [
    NESTED_STYLES,
    (entry, show) =>
      entry.Delimiter === "Repeat" ? nestedWords(entry) : `${styleOf(entry, show)} ${nestedWords(entry)}`,
  ],
  [GREP_STYLES, (entry, show) => `${styleOf(entry, show)} to ${entry.GrepExpression ?? ""}`],
  [LINE_STYLES, (entry, show) => `${styleOf(entry, show)} ${lineCountWords(entry)}`],
  [
    "TabList",
    ({ Alignment = "LeftAlign", Position = "0", Leader }, show) =>
      `${show("Justification", Alignment)} at ${show("LeftIndent", Position)}${Leader ? `, leader “${Leader}”` : ""}`,
  ],
]);

function partsInWords(name: string, structure: Structure, show: Show): string {
  if (typeof structure !== "object" || structure === null) return show(name, String(structure));
  if (Array.isArray(structure)) return structure.map((item) => partsInWords(name, item, show)).join(", ");
  return Object.entries(structure)
    .map(([field, value]) => `${inWords(field)} ${partsInWords(name, value, show)}`)
    .join(", ");
}

function bulletOf(value: string): string | undefined {
  const [{ BulletCharacterType, BulletCharacterValue } = {}] = entriesOf(`[${value}]`);
  const code = Number(BulletCharacterValue);
  if (BulletCharacterType === "GlyphWithFont") return `Glyph ${code}`;
  return Number.isInteger(code) && code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** A value with parts, in words; undefined for a plain one. */
export function structureInWords(name: string, value: string, show: Show): string | undefined {
  const structure = parseStructure(value);
  if (!structure) return undefined;
  const entryWords = ENTRY_WORDS.get(name);
  if (entryWords)
    return (
      entriesOf(value)
        .map((entry) => entryWords(entry, show))
        .join("; ") || "None"
    );
  return (name === "BulletChar" && bulletOf(value)) || partsInWords(name, structure, show) || "None";
}
