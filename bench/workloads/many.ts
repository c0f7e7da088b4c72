import { buildDocx } from "../../src/builders/docx.ts";
import { buildIdml } from "../../src/builders/idml.ts";
import { Random, times } from "./random.ts";

/** The text that starts the first paragraph of each of these documents. */
export const FIRST_WORDS = "Opening words";

const textOf = (random: Random, index: number): string =>
  `${index === 0 ? FIRST_WORDS : "Item"} n${index}x ${random.words(12)}`;

/** Each paragraph has a style of its own, with a pattern of its own. */
export function manyPatterns(count: number): Uint8Array {
  const random = new Random(1);
  return buildIdml({
    characterStyles: [{ name: "Match", values: { FontStyle: "Bold" } }],
    paragraphStyles: times(count, (index) => ({
      name: `Paragraph ${index}`,
      grep: [{ style: "Match", pattern: `\\bn${index}\\w+` }],
    })),
    stories: [
      { paragraphs: times(count, (index) => ({ style: `Paragraph ${index}`, runs: [textOf(random, index)] })) },
    ],
  });
}

/** One paragraph style has all the GREP styles, each with a character style of its own. */
export function manyGrepStyles(count: number): Uint8Array {
  const random = new Random(1);
  const grep = times(count, (index) => ({ style: `Match ${index}`, pattern: `\\bn${index}\\w+` }));
  return buildIdml({
    characterStyles: grep.map(({ style }, index) => ({ name: style, values: { Tracking: index } })),
    paragraphStyles: [{ name: "Body", grep }],
    stories: [{ paragraphs: times(10, (index) => ({ style: "Body", runs: [textOf(random, index)] })) }],
  });
}

/** Each list has nine levels, as Word writes it, and one item. */
export function manyLists(count: number): Uint8Array {
  const random = new Random(1);
  return buildDocx({
    lists: times(count, () => times(9, (level) => ({ values: { "pPr.ind.left": 360 * (level + 1) } }))),
    body: times(count, (index) => ({
      runs: [textOf(random, index)],
      values: { "pPr.numPr.numId": index + 1, "pPr.numPr.ilvl": 0 },
    })),
  });
}
