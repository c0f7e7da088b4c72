import type { Paragraph } from "../../../cascade/content.ts";
import type { Finder, Finding } from "../../../cascade/finding.ts";
import { fold, type Stack } from "../../../cascade/stack.ts";
import { entryOf, memoised } from "../../../lib/maps.ts";
import { counted } from "../../../lib/wording.ts";
import { FROM_PARAGRAPH_MARK } from "../resolve/markers/number-layers.ts";
import { attributeOf } from "../vocabulary/attributes.ts";
import { show } from "../vocabulary/show.ts";
import type { FindingInput } from "./input.ts";

/** What can be seen on a bullet or number, each with what it is where nothing sets it. */
const VISIBLE = new Map(
  Object.entries({
    "rPr.color": "auto",
    "rPr.b": "false",
    "rPr.i": "false",
    "rPr.sz": "",
    "rPr.rFonts.ascii": "",
    "rPr.highlight": "none",
  }),
);

/** Black and Automatic look the same. */
const appearance = (name: string, value = VISIBLE.get(name)): string | undefined =>
  name === "rPr.color" && value === "000000" ? "auto" : value?.toLowerCase();

/** What a paragraph mark's override changes on the marker. */
function overridesIn(stack: Stack): [name: string, value: string][] {
  return [...VISIBLE.keys()].flatMap((name): [string, string][] => {
    const { winner, declarations } = fold(stack, name);
    if (winner?.layer.caption !== FROM_PARAGRAPH_MARK) return [];
    const beneath = declarations.find(({ state }) => state === "overridden");
    return appearance(name, winner.value) === appearance(name, beneath?.value) ? [] : [[name, winner.value]];
  });
}

/** Formatting on the paragraph mark that the marker shows and none of the text has. */
export const markerTakesOverride: Finder<FindingInput> = ({ content, text }) => {
  const overridesOf = memoised(overridesIn);
  const found = new Map<string, { name: string; value: string; paragraphs: Paragraph[] }>();
  for (const paragraph of content.paragraphs) {
    if (paragraph.lastRun < 0 || content.markupOf(paragraph.lastRun).values.size === 0) continue;
    const [marker] = text.markers(paragraph);
    if (marker?.kind !== "list") continue;
    for (const [name, value] of overridesOf(text.stackOfMarker(marker))) {
      const words = text.textPieces(paragraph).filter(({ run }) => /\S/.test(content.runs.text(run)));
      if (
        words.length === 0 ||
        words.some(({ declared }) => appearance(name, declared(name)) === appearance(name, value))
      )
        continue;
      entryOf(found, `${name} ${value}`, () => ({ name, value, paragraphs: [] })).paragraphs.push(paragraph);
    }
  }
  return [...found.values()].map(
    ({ name, value, paragraphs }): Finding => ({
      code: "marker-takes-override",
      subjects: [],
      attribute: name,
      fault: `${attributeOf(name).label} is ${show(name, value).text} on ${counted(paragraphs.length, "bullet or number", "bullets or numbers")}, but not on the text that follows.`,
      consequence: "A bullet or number follows the paragraph mark (¶), where this was set by hand.",
      remedy: "Select only the ¶ and clear its formatting (Ctrl+Space), or set it in the list level.",
      place: { type: "marker", paragraph: paragraphs[0] as Paragraph, index: 0 },
      runs: paragraphs.map(({ lastRun }) => lastRun),
    }),
  );
};
