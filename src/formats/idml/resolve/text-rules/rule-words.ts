import { counted } from "../../../../lib/wording.ts";
import type { Entry } from "../../read/lists.ts";

const NOUNS = new Map(
  Object.entries({
    Sentence: "sentence",
    AnyWord: "word",
    AnyCharacter: "character",
    Letters: "letter",
    Digits: "digit",
    Tabs: "tab",
    ForcedLineBreak: "forced line break",
    IndentHereTab: "indent-to-here mark",
    NonbreakingSpace: "nonbreaking space",
    EmSpace: "em space",
    EnSpace: "en space",
    InlineGraphic: "anchored object",
    AutoPageNumber: "page number",
    SectionMarker: "section marker",
    EndNestedStyle: "end-nested-style mark",
  }),
);

export function repetitionOf({ Repetition = "" }: Entry): number {
  return Math.max(1, Number.parseInt(Repetition, 10) || 1);
}

/** Several typed characters are a choice, not a sequence. A caret code is one character. */
function typedWords(typed: string, count: number): string {
  const words = /^\^?.?$/su.test(typed) ? `“${typed}”` : `any of “${typed}”`;
  return count === 1 ? words : `${count} × ${words}`;
}

/** How far a nested style reaches, as InDesign's dialog puts it: "through 3 words". */
export function nestedWords(entry: Entry): string {
  const { Delimiter = "", DelimiterCharacters = Delimiter, Inclusive } = entry;
  const count = repetitionOf(entry);
  if (Delimiter === "Dropcap") return "for the drop cap";
  if (Delimiter === "Repeat") return `repeat the last ${counted(count, "style")}`;
  const noun = DelimiterCharacters === " " ? "space" : NOUNS.get(Delimiter);
  const extent = noun ? counted(count, noun) : typedWords(DelimiterCharacters, count);
  return `${Inclusive === "false" ? "up to" : "through"} ${extent}`;
}

export function lineCountWords({ LineCount = "" }: Entry): string {
  return `for ${counted(Number.parseInt(LineCount, 10) || 1, "line")}`;
}
