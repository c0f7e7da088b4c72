import type { Paragraph } from "../../cascade/content.ts";
import { type Place, placeOf, stackAt, targetOf } from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";
import { differingRows } from "./selections.ts";
import { versionsOf } from "./versions.ts";

/** The one with the same text. Stories may have new ids after an export, so the whole document is searched. */
function twinIn(newer: Resolution, older: Resolution, paragraph: Paragraph): Paragraph | undefined {
  const text = older.content.textOf(paragraph);
  const withText = ({ content }: Resolution): Paragraph[] =>
    content.paragraphs.filter((each) => content.textOf(each) === text);
  const twins = withText(newer);
  return twins[withText(older).indexOf(paragraph)] ?? twins.at(-1);
}

/** For a paragraph that was retyped: as far after the last unchanged one before it as it was. */
function successorIn(newer: Resolution, older: Resolution, { story, ordinal }: Paragraph): Paragraph | undefined {
  const texts = new Set(newer.content.paragraphs.map((each) => newer.content.textOf(each)));
  const kept = story.paragraphs.slice(0, ordinal).findLast((each) => texts.has(older.content.textOf(each)));
  const twin = kept && twinIn(newer, older, kept);
  if (kept && twin) return twin.story.paragraphs[twin.ordinal + ordinal - kept.ordinal];
  return newer.content.storyWithId(story.id)?.paragraphs[ordinal];
}

async function placeIn(newer: Resolution, older: Resolution, place: Place): Promise<Place | undefined> {
  if (place.type === "text") {
    const paragraph = twinIn(newer, older, place.paragraph) ?? successorIn(newer, older, place.paragraph);
    return paragraph && { ...place, paragraph };
  }
  const same = placeOf(newer, targetOf(place));
  if (same || place.type === "item" || !newer.document.format.abilities.comparison) return same;
  const renamed = newer.cascade.graph.get((await versionsOf(older, newer)).newerId(place.style.id));
  return renamed && { type: "style", style: renamed };
}

/** Finds a place of an older version in the newer one, with the values that differ there. Both must be read whole. */
export async function followPlace(
  older: Resolution,
  newer: Resolution,
  former: Place,
): Promise<{ place: Place; values: { label: string; before: string; after: string }[] } | undefined> {
  const place = await placeIn(newer, older, former);
  if (!place) return undefined;
  const rows = differingRows(
    [await stackAt(older, former), await stackAt(newer, place)],
    [older.vocabulary, newer.vocabulary],
  );
  const values = rows.map((pair) => {
    const [before = "", after = ""] = pair.map(({ text, used }) => (used?.differs ? used.text : text));
    return { label: pair[1].label, before, after };
  });
  return { place, values: values.filter(({ before, after }) => before !== after) };
}
