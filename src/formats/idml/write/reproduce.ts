import type { Paragraph } from "../../../cascade/content.ts";
import { Overlay } from "../../../cascade/overlay.ts";
import { SPECIAL_CHARACTER } from "../../../cascade/special-characters.ts";
import { declaredOf } from "../../../cascade/stack.ts";
import { copyOf, element, type NewElement } from "../../../container/xml-node.ts";
import type { Cascade } from "../../format.ts";
import { conditionIds } from "../read/conditions.ts";
import type { IdmlDocument } from "../read/document.ts";
import { TRAIT } from "../read/marks.ts";
import { Visibility } from "../resolve/visibility.ts";
import { resourcesNeeded, styleGroups, stylesNeeded } from "./needs.ts";
import { DOM_VERSION, IdmlParts, packIdml } from "./pack.ts";
import { ParagraphWriter, plainParagraph } from "./paragraph.ts";
import { redactorOf } from "./redact.ts";
import { fontsNeeded, preferencesNeeded } from "./settings.ts";
import { spreadFor } from "./spread.ts";

const IN_THE_DESIGN_MAP = /^(NumberingList|KinsokuTable|MojikumiTable)$/;
const STORY = "story";

/** Each as the chosen condition set leaves it, since the sets stay behind. */
function conditionsNeeded(
  { content, conditions }: IdmlDocument,
  paragraph: Paragraph,
  visibility: Visibility,
): NewElement[] {
  const ids = content
    .runsOf(paragraph)
    .flatMap((run) => conditionIds(content.markupOf(run).traits.get(TRAIT.conditions)));
  return [...new Set(ids)].flatMap((id) => {
    const original = conditions.byId.get(id)?.element;
    if (!original) return [];
    return copyOf({ ...original, attributes: { ...original.attributes, Visible: String(visibility.shows(id)) } });
  });
}

/** InDesign drops the space before the first paragraph of a frame, so one that has it needs another above it. */
function needsParagraphAbove({ content }: IdmlDocument, paragraph: Paragraph, cascade: Cascade): boolean {
  const { ordinal, parent, markup, story } = paragraph;
  const isFirst = parent?.type === "cell" ? parent.lines?.[0] === paragraph : ordinal === 0 && story.thread.length > 0;
  const stack = cascade.stack(content.markups.join(markup, undefined), []);
  return !isFirst && paragraph.label === undefined && Number(declaredOf(stack, "SpaceBefore")) > 0;
}

/** A package with the paragraph of `run` and only what it needs. Styles are copied as they are, faults included. */
export function reproduce(
  document: IdmlDocument,
  run: number,
  cascade: Cascade,
  redact: boolean,
  whatIf: Overlay = new Overlay(document.content),
): Uint8Array {
  const paragraph = document.content.paragraphOf(run);
  const options = Object.fromEntries(
    cascade.controls.flatMap((control) => ("value" in control ? [[control.id, control.value]] : [])),
  );
  const visibility = new Visibility(document.conditions, options, true);
  const writer = new ParagraphWriter(document, visibility, redact);
  const cleaned = redact ? redactorOf(document) : (each: NewElement): NewElement => each;
  const above = needsParagraphAbove(document, paragraph, cascade) && plainParagraph(element("Br"));
  const story = cleaned(element("Story", { Self: STORY }, [above, writer.write(paragraph)]));
  const hasNotes = document.content.textOf(paragraph).includes(SPECIAL_CHARACTER.noteReference);
  const givenPreferences = preferencesNeeded(document, hasNotes);
  const preferences = givenPreferences.map(copyOf).map(cleaned);
  const needed = stylesNeeded(document, paragraph, givenPreferences, whatIf);
  const styles = styleGroups(needed.styles).map(cleaned);
  const referrers = [...styles, story, ...needed.values.map((values) => element("WhatIf", Object.fromEntries(values)))];
  const resources = resourcesNeeded(document, [...referrers, ...preferences]).map(cleaned);
  const fonts = fontsNeeded(document, referrers);

  const version = document.resources.trees[0].root.attributes.DOMVersion ?? DOM_VERSION;
  const parts = new IdmlParts(version, { lineBreaks: true });
  const graphics = resources.filter(({ name }) => !IN_THE_DESIGN_MAP.test(name));
  const children = [
    parts.add("Graphic", "Resources/Graphic.xml", graphics),
    fonts.length > 0 && parts.add("Fonts", "Resources/Fonts.xml", fonts),
    parts.add("Styles", "Resources/Styles.xml", styles),
    preferences.length > 0 && parts.add("Preferences", "Resources/Preferences.xml", preferences),
    ...resources.filter(({ name }) => IN_THE_DESIGN_MAP.test(name)),
    ...conditionsNeeded(document, paragraph, visibility).map(cleaned),
    ...writer.variables,
    parts.add("Spread", "Spreads/Spread_spread.xml", [spreadFor(document, paragraph.story, STORY)]),
    parts.add("Story", `Stories/Story_${STORY}.xml`, [story]),
  ];
  return packIdml(parts.withDesignMap({ StoryList: STORY }, children));
}
