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
  defaultGrid: "The file does not state its baseline grid, so InDesign’s default of 12 pt is assumed.",
  emBoxGrid: "Aligning the em box to the grid is assumed to space lines as aligning the baseline does.",
  gridInScaledFrame: "In a scaled frame, the scaled leading is assumed to be what the grid rounds up.",
  capHeight: "The size of a drop cap depends on the font: its capitals are assumed to be 70% of its size.",
  markerIgnoresStyles:
    "A bullet or number is assumed to ignore a character, nested or GREP style on the first character. That is reported for character styles, but Adobe’s manual does not say.",
  listAcrossStories:
    "Its list continues across stories, and each story is assumed to count whole at the page where it starts. The file does not say which page a paragraph is on.",
  emptyListLevel: "It shows a level that has had no paragraph yet, which is assumed to count 1.",
} as const;

export function assume(row: Row, sentence: string): void {
  if (!row.assumed?.includes(sentence)) row.assumed = [...(row.assumed ?? []), sentence];
}
