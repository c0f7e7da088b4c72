import { buildIdml } from "../../src/builders/idml.ts";
import { paragraphsOf, stylesOf } from "./book.ts";
import { Random, times } from "./random.ts";

/** A little more than fits, so that the last page has text. */
const RUNS_PER_PAGE = 50;

/** One story that is threaded through facing pages. */
export function threadedBook(runs: number): Uint8Array {
  const random = new Random(1);
  const character = { FontStyle: ["Regular", "Italic", "Bold"], Tracking: [-10, 0, 10] };
  const paragraph = { PointSize: [10, 11], FirstLineIndent: [0, 12], Justification: ["LeftAlign", "LeftJustified"] };
  const styles = {
    paragraph: stylesOf(random, "Paragraph ", 40, paragraph),
    character: stylesOf(random, "Character ", 10, character),
  };
  return buildIdml({
    paragraphStyles: styles.paragraph,
    characterStyles: styles.character,
    stories: [{ id: "u1", paragraphs: paragraphsOf(random, runs, styles, character) }],
    pages: times(runs / RUNS_PER_PAGE, (index) => ({
      facing: index % 2 === 0,
      items: [{ id: `frame${index}`, story: "u1" }],
    })),
  });
}
