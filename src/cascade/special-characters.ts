/** Things that take a place in a paragraph but are not text. Runs hold them as these characters. */
export const SPECIAL_CHARACTER = {
  endNestedStyle: "\u0003",
  noteReference: "\u0004",
  indentToHere: "\u0007",
  rightIndentTab: "\u0008",
  pageNumber: "\u0018",
  sectionMarker: "\u0019",
  table: "\u0016",
  anchor: "\uFFFC",
} as const;

const ANY_SPECIAL = new RegExp(`[${Object.values(SPECIAL_CHARACTER).join("")}]`, "g");

export function withoutSpecialCharacters(text: string): string {
  return text.replace(ANY_SPECIAL, "");
}
