import type { Content, Paragraph } from "../../../cascade/content.ts";
import type { Finder } from "../../../cascade/finding.ts";
import { withoutSpecialCharacters } from "../../../cascade/special-characters.ts";
import { counted, listed } from "../../../lib/wording.ts";
import type { TextPiece } from "../../used-values.ts";
import type { LeadingSource } from "../resolve/used/context.ts";
import { onGrid, written } from "../resolve/used/lengths.ts";
import { betweenForcedBreaks, isBlank, type LineItem, sourceOf, tallestIn } from "../resolve/used/lines.ts";
import { DEFAULT_GRID } from "../resolve/used/settings.ts";
import type { FindingInput } from "./input.ts";
import { Reach, styleNameOf } from "./scan.ts";

/** In points. */
const NOTICEABLE = 0.25;
/** No character between these is blank. */
const SPACE = 0x20;
const NO_BREAK_SPACE = 0xa0;

interface Culprit {
  run: number;
  source: LeadingSource;
  leading: number;
  /** The largest of the text that can be seen beside it. */
  visible: number;
}

function hasBlankRun({ runs }: Content, { firstRun, lastRun }: Paragraph): boolean {
  if (firstRun === lastRun) return false;
  for (let run = firstRun; run >= 0; run = runs.next(run)) {
    const first = runs.firstCode(run);
    if (!(first > SPACE && first < NO_BREAK_SPACE) && isBlank(runs.text(run))) return true;
  }
  return false;
}

function culpritsIn({ text, contexts, settings, frames }: FindingInput, paragraph: Paragraph): Culprit[] {
  const pieces = text.textPieces(paragraph);
  const items = contexts.lineItems(paragraph, pieces);
  const around = frames.around(paragraph.story);
  if (!items || around?.hidden) return [];
  const { declared } = pieces[0] as TextPiece;
  const isAligned = (declared("GridAlignment") ?? "None") !== "None" && declared("GridAlignFirstLineOnly") !== "true";
  const seen = (leading: number): number =>
    isAligned ? onGrid(leading, around?.frames?.[0]?.grid ?? settings.grid ?? DEFAULT_GRID) : leading;
  const at = (index: number): LineItem => items[index] as LineItem;
  const stretches = betweenForcedBreaks(items);
  return (settings.paragraphLeading ? [stretches.flat()] : stretches).flatMap((stretch) => {
    // A line with no letters, as around a table or a picture, is spaced by its invisible characters on purpose.
    const letters = stretch.filter((index) => !isBlank(withoutSpecialCharacters(at(index).text)));
    if (letters.length === 0) return [];
    const tallest = tallestIn(items, stretch);
    const [{ leading = 0 }, { leading: visible = 0 }] = [at(tallest), at(tallestIn(items, letters))];
    if (!isBlank(at(tallest).text) || seen(leading) - seen(visible) < NOTICEABLE) return [];
    return { run: (pieces[tallest - 1] as TextPiece).run, source: sourceOf(at(tallest)), leading, visible };
  });
}

export const hiddenLeading: Finder<FindingInput> = (input) => {
  const { content } = input.document;
  const culprits: Culprit[] = [];
  const styles = new Set<string>();
  let paragraphs = 0;
  for (const paragraph of content.paragraphs) {
    const found = hasBlankRun(content, paragraph) ? culpritsIn(input, paragraph) : [];
    if (found.length === 0) continue;
    for (const culprit of found) culprits.push(culprit);
    styles.add(styleNameOf(input, paragraph));
    paragraphs += 1;
  }
  const [first] = culprits;
  if (!first) return [];
  const reach = new Reach();
  for (const { run } of culprits) reach.add(run);
  const shown = (leading: number): string => input.text.vocabulary.show("Leading", written(leading)).text;
  const what = culprits.every(({ source }) => source === "end") ? "the paragraph’s end" : "an invisible character";
  return [
    {
      code: "hidden-leading",
      subjects: [],
      attribute: "Leading",
      fault: `In ${counted(paragraphs, "paragraph")} of ${listed([...styles])}, ${what} has more leading than the text: ${shown(first.leading)} against ${shown(first.visible)}${culprits.length > 1 ? " in the first" : ""}.`,
      consequence: input.settings.paragraphLeading
        ? "The whole paragraph takes that leading, for no reason that can be seen."
        : "Its line takes that leading, and lies further from the line above, for no reason that can be seen.",
      remedy: "Select the whole paragraph, its end included, and give it one size and leading.",
      ...reach.fields,
    },
  ];
};
