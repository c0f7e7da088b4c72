import type { Row } from "../../../cascade/stack.ts";

/** Every rule that no source confirms. Each is shown on the rows that it decides. */
export const ASSUMED = {
  rootAfterCycle: "InDesign is assumed to read each style of a cycle once, and then the root style.",
  rootAfterMissingParent: "InDesign is assumed to go on at the root style when a parent is missing.",
  textRuleOrder:
    "A GREP style is assumed to beat a nested style, and both to beat a line style. Adobe says so, but a script reads the reverse back from InDesign 20.",
  outsideAnyRange: "Text with no paragraph style at all is assumed to be in [Basic Paragraph].",
  unknownValue: "InDesign is assumed to skip a value that it does not know.",
  missingItemStyle: "An object, table or cell whose style is missing is assumed to take the root style.",
  headerAsBody:
    "A header or footer that is the same as the body rows is assumed not to take the left or right column’s style.",
} as const;

export function assume(row: Row, sentence: string): void {
  if (!row.assumed?.includes(sentence)) row.assumed = [...(row.assumed ?? []), sentence];
}
