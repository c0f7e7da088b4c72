import type { Finder } from "../../../cascade/finding.ts";
import type { Markup } from "../../../cascade/markup.ts";
import { fold, type Stack } from "../../../cascade/stack.ts";
import { memoised } from "../../../lib/maps.ts";
import { counted, listed } from "../../../lib/wording.ts";
import { sameValue } from "../read/numbers.ts";
import { isBlank } from "../resolve/used/lines.ts";
import { type FindingInput, isEverSet } from "./input.ts";
import { Reach } from "./scan.ts";

/** What makes one bullet or number stand out from the others. Tracking and language do not. */
const VISIBLE = [
  "FillColor",
  "FillTint",
  "AppliedFont",
  "FontStyle",
  "PointSize",
  "Position",
  "BaselineShift",
  "Skew",
  "Underline",
  "StrikeThru",
];

/** What the marker has from the first character's overrides, and would not have without them. */
function takenBy(stack: Stack): { name: string; value: string }[] {
  return VISIBLE.flatMap((name) => {
    const { winner, declarations } = fold(stack, name);
    const beneath = declarations.find(({ state }) => state === "overridden");
    const isTaken = winner?.layer.id === "local" && !(beneath && sameValue(beneath.value, winner.value));
    return isTaken ? [{ name, value: winner.value }] : [];
  });
}

export const markerTakesOverride: Finder<FindingInput> = (input) => {
  if (!isEverSet(input, "BulletsAndNumberingListType", "NoList")) return [];
  const { text, textStacks, overlay, visibility } = input;
  const { content } = input.document;
  const isListed = memoised(
    (markup: Markup) => (textStacks.settingsOf(markup)("BulletsAndNumberingListType") ?? "NoList") !== "NoList",
  );
  const taken = memoised(takenBy);
  const names = new Set<string>();
  const nouns = new Set<string>();
  const reach = new Reach();
  let count = 0;
  for (const paragraph of content.paragraphs) {
    if (!isListed(overlay.markup(paragraph))) continue;
    const [marker] = text.markers(paragraph);
    const stack = marker?.kind === "list" ? text.stackOfMarker(marker) : undefined;
    if (!marker || !stack || stack.hidden || taken(stack).length === 0) continue;
    const letters = text
      .textPieces(paragraph)
      .filter(({ run, markup }) => !isBlank(content.runs.text(run)) && !visibility.of(markup).hidden);
    // Where the whole paragraph is formatted by hand, its marker is meant to match.
    const stray = taken(stack).filter(({ name, value }) =>
      letters.some(({ declared }) => !sameValue(declared(name) ?? "", value)),
    );
    if (stray.length === 0) continue;
    for (const { name } of stray) names.add(name);
    nouns.add(marker.noun.toLowerCase());
    reach.add(marker.run, { type: "marker", paragraph, index: 0 });
    count += 1;
  }
  if (count === 0) return [];
  const [noun = ""] = nouns;
  const markers = nouns.size === 1 ? counted(count, noun) : `${count} bullets and list numbers`;
  const labels = [...names].map((name) => text.vocabulary.describe(name).label.toLowerCase());
  return [
    {
      code: "marker-takes-override",
      subjects: [],
      attribute: [...names][0],
      fault: `${markers} ${count === 1 ? "takes its" : "take their"} ${listed(labels)} from an override on the first word.`,
      consequence:
        "A bullet or number is formatted like its paragraph’s first character, so it stands out with that word.",
      remedy: "Format the first word with a character style, or give the list a character style that sets these.",
      ...reach.fields,
    },
  ];
};
