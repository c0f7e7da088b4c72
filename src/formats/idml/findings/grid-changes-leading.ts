import type { Finder } from "../../../cascade/finding.ts";
import { declaredOf, type Stack, usedOf } from "../../../cascade/stack.ts";
import { memoised } from "../../../lib/maps.ts";
import { listed } from "../../../lib/wording.ts";
import type { TextContext } from "../resolve/used/context.ts";
import { isBlank } from "../resolve/used/lines.ts";
import { GRID_NOUN } from "../resolve/used/steps/leading.ts";
import { type FindingInput, isEverSet } from "./input.ts";
import { Reach, styleNameOf } from "./scan.ts";

/** In points. A leading that was rounded when it was typed is meant to be the grid's. */
const NOTICEABLE = 0.25;

/** One finding for the document: there is one grid, and its designer wants to see at a glance what misses it. */
export const gridChangesLeading: Finder<FindingInput> = (input) => {
  if (!isEverSet(input, "GridAlignment", "None")) return [];
  const { document, text, overlay, textStacks } = input;
  const { content } = document;
  const changeIn = memoised((stack: Stack): string | undefined => {
    const context: TextContext | undefined = stack.used?.context;
    // Its line is spaced by other text, which is judged for itself.
    if (stack.hidden || context?.line || context?.dropCap?.whole) return undefined;
    const causes = usedOf(stack, "Leading")?.causes ?? [];
    const at = causes.findIndex(({ noun }) => noun === GRID_NOUN);
    const [from, to] = [causes[at - 1]?.value ?? declaredOf(stack, "Leading"), causes[at]?.value];
    if (!from || !to || Number(to) - Number(from) < NOTICEABLE) return undefined;
    return [from, to].map((value) => text.vocabulary.show("Leading", value).text).join(" becomes ");
  });
  const changes = new Map<string, string>();
  const reach = new Reach();
  for (const paragraph of content.paragraphs) {
    if ((textStacks.settingsOf(overlay.markup(paragraph))("GridAlignment") ?? "None") === "None") continue;
    for (const piece of text.textPieces(paragraph)) {
      const change = !isBlank(content.runs.text(piece.run)) && changeIn(text.stackOfPiece(paragraph, piece));
      if (!change) continue;
      const style = styleNameOf(input, paragraph);
      if (!changes.has(style)) changes.set(style, `${style} (${change})`);
      reach.add(piece.run);
    }
  }
  if (changes.size === 0) return [];
  return [
    {
      code: "grid-changes-leading",
      subjects: [],
      attribute: "Leading",
      fault: `The baseline grid widens the leading of ${listed([...changes.values()], 3)}.`,
      consequence:
        "Lines lie whole steps of the grid apart, so a small change of leading does nothing, or adds a whole step.",
      remedy: "Make the leading a multiple of the grid’s step, or align only the first line to the grid.",
      ...reach.fields,
    },
  ];
};
