import { SPECIAL_CHARACTER } from "../../../cascade/special-characters.ts";
import type { Attributes } from "../../../container/xml.ts";

const LINE_BREAK = "\u2028";
export const PAGE_BREAK = "\f";

/** Elements of a run that stand for one character. Where several give the same, the first is written back. */
export const CHARACTER_ELEMENTS: ReadonlyMap<string, string> = new Map([
  ["w:tab", "\t"],
  ["w:ptab", "\t"],
  ["w:br", LINE_BREAK],
  ["w:cr", LINE_BREAK],
  ["w:noBreakHyphen", "\u2011"],
  ["w:softHyphen", "\u00AD"],
  ["w:pgNum", SPECIAL_CHARACTER.pageNumber],
  ["w:footnoteReference", SPECIAL_CHARACTER.noteReference],
  ["w:endnoteReference", SPECIAL_CHARACTER.noteReference],
  ["w:commentReference", SPECIAL_CHARACTER.noteReference],
  ["w:footnoteRef", SPECIAL_CHARACTER.noteReference],
  ["w:endnoteRef", SPECIAL_CHARACTER.noteReference],
  ["w:annotationRef", SPECIAL_CHARACTER.noteReference],
  ["w:pict", SPECIAL_CHARACTER.anchor],
  ["w:drawing", SPECIAL_CHARACTER.anchor],
  ["w:object", SPECIAL_CHARACTER.anchor],
]);

export function characterOf(name: string, attributes: Attributes): string | undefined {
  if (name === "w:br" && /^(page|column)$/.test(attributes["w:type"] ?? "")) return PAGE_BREAK;
  if (name !== "w:sym") return CHARACTER_ELEMENTS.get(name);
  const code = Number.parseInt(attributes["w:char"] ?? "", 16);
  const printable = (code >= 0x20 && code < 0xd800) || (code >= 0xe000 && code < 0xfffc);
  return printable ? String.fromCharCode(code) : "\uFFFD";
}

const isSpace = (code: number): boolean => code <= 0x20;

/** As Word reads a `w:t`: line ends are spaces, and spaces at its ends count only where it asks for that. */
export function textAsRead(text: string, preserve: boolean): string {
  let [start, end] = [0, text.length];
  if (!preserve) {
    while (start < end && isSpace(text.charCodeAt(start))) start += 1;
    while (start < end && isSpace(text.charCodeAt(end - 1))) end -= 1;
  }
  const kept = text.slice(start, end);
  return kept.includes("\n") ? kept.replaceAll("\n", " ") : kept;
}
