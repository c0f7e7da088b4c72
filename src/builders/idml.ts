import { strToU8 } from "fflate";
import { type Child, element, type NewElement, raw } from "../container/xml-node.ts";
import { writeXml } from "../container/xml-writer.ts";
import { CELL, CHARACTER, type Kind, OBJECT, PARAGRAPH, TABLE } from "../formats/idml/kinds.ts";
import { DOM_VERSION, IdmlParts, packIdml } from "../formats/idml/write/pack.ts";
import { groupBy } from "../lib/maps.ts";
import { conditionId, paragraphElements } from "./idml-content.ts";
import { parentSpreadElement, spreadElements } from "./idml-layout.ts";
import type { IdmlSpec, StorySpec, StyleSpec } from "./idml-spec.ts";
import { declaredName, formatted, styleId, typed } from "./idml-xml.ts";

export type * from "./idml-spec.ts";

const PLAIN_TEXT = {
  AppliedFont: "Minion Pro",
  FontStyle: "Regular",
  PointSize: 12,
  Leading: "Auto",
  FillColor: "Color/Black",
};

/** What every document has, unless the spec gives a style of the same name. */
const BUILT_IN = new Map<Kind, StyleSpec[]>([
  [CHARACTER, [{ name: "[No character style]" }]],
  [PARAGRAPH, [{ name: "[No paragraph style]", values: PLAIN_TEXT }, { name: "[Basic Paragraph]" }]],
  [CELL, [{ name: "[None]" }]],
  [TABLE, [{ name: "[No table style]" }, { name: "[Basic Table]" }]],
  [OBJECT, [{ name: "[None]", values: { FillColor: "Swatch/None", StrokeColor: "Swatch/None", StrokeWeight: 0 } }]],
]);

function styleElement(kind: Kind, style: StyleSpec): NewElement {
  const [root] = kind.roots;
  const { name, basedOn = name === root ? null : root, basedOnAsAttribute, next } = style;
  const own = {
    Self: styleId(kind, name),
    Name: declaredName(name),
    NextStyle: next && styleId(kind, next),
    BasedOn: basedOnAsAttribute && basedOn !== null ? styleId(kind, basedOn) : undefined,
  };
  if (basedOn === null || basedOnAsAttribute) return formatted(kind.element, own, style);
  const parent =
    basedOn === root
      ? typed("BasedOn", "string", declaredName(root))
      : typed("BasedOn", "object", styleId(kind, basedOn));
  return formatted(kind.element, own, style, [], [parent]);
}

function styleGroups(spec: IdmlSpec): Child[] {
  const kinds = [...BUILT_IN].map(([kind, builtIn]) => {
    const given = spec[`${kind.id}Styles` as "paragraphStyles"] ?? [];
    const styles = [...builtIn.filter(({ name }) => !given.some((style) => style.name === name)), ...given];
    const groups = [...groupBy(styles, ({ name }) => name.slice(0, Math.max(0, name.lastIndexOf(":"))))].flatMap(
      ([group, members]) => {
        const inner = members.map((style) => styleElement(kind, style));
        const own = { Self: `${kind.element}Group/$ID/${group}`, Name: `$ID/${group}` };
        return group === "" ? inner : element(`${kind.element}Group`, own, inner);
      },
    );
    return element(`Root${kind.element}Group`, { Self: `root-${kind.id}` }, groups);
  });
  return [...kinds, raw(spec.xml?.styles)];
}

function swatches({ colours, xml }: IdmlSpec): Child[] {
  const all = Object.entries({ Black: [0, 0, 0, 100], Paper: [0, 0, 0, 0], ...colours }).map(([Name, values]) => {
    const Space = values.length === 4 ? "CMYK" : "RGB";
    return element("Color", { Self: `Color/${Name}`, Model: "Process", Space, ColorValue: values.join(" "), Name });
  });
  return [...all, element("Swatch", { Self: "Swatch/None", Name: "None" }), raw(xml?.graphic)];
}

function fontFamilies({ fonts = [] }: IdmlSpec): NewElement[] {
  return [...groupBy(fonts, ({ family }) => family)].map(([family, faces], index) =>
    element(
      "FontFamily",
      { Self: `font${index}`, Name: family },
      faces.map(({ style = "Regular", status = "Installed" }) =>
        element("Font", {
          Self: `font${index}Fontn${family} ${style}`,
          FontFamily: family,
          Name: `${family} ${style}`,
          PostScriptName: `${family}-${style}`.replaceAll(" ", ""),
          Status: status,
          FontStyleName: style,
        }),
      ),
    ),
  );
}

function preferenceElements({ preferences, xml }: IdmlSpec): Child[] {
  return [...formatted("Preferences", {}, { values: preferences }).children, raw(xml?.preferences)];
}

function documentSettings({ conditions = {}, conditionSets = {}, footnoteStyle, xml }: IdmlSpec): Child[] {
  const sets = Object.entries(conditionSets).map(([Name, members]) => {
    const pairs = Object.entries(members).map(([name, Visibility]) =>
      element("VisibilityPair", { Condition: conditionId(name), Visibility }),
    );
    const properties = element("Properties", {}, [element("SetConditions", {}, pairs)]);
    return element("ConditionSet", { Self: `ConditionSet/${Name}`, Name }, [properties]);
  });
  return [
    ...Object.entries(conditions).map(([Name, Visible]) =>
      element("Condition", { Self: conditionId(Name), Name, Visible }),
    ),
    ...sets,
    footnoteStyle && element("FootnoteOption", { FootnoteTextStyle: styleId(PARAGRAPH, footnoteStyle) }),
    raw(xml?.designMap),
  ];
}

function storiesOf({ stories = [] }: IdmlSpec): (StorySpec & { id: string })[] {
  return stories.map((story, index) => ({ ...story, id: story.id ?? `u${index + 1}` }));
}

function storyElement({ id, values, paragraphs = [], xml }: StorySpec): NewElement {
  return formatted("Story", { Self: id }, { values }, [...paragraphElements(paragraphs), raw(xml)]);
}

/** The parts of the package by path, for a test that damages or drops one. */
export function idmlParts(spec: IdmlSpec): Record<string, string> {
  const stories = storiesOf(spec);
  const { parentPage, pages = [stories.map(({ id }) => ({ id: `frame-${id}`, story: id }))] } = spec;
  const parts = new IdmlParts(DOM_VERSION);
  const preferences = preferenceElements(spec);
  const listed = [
    parts.add("Graphic", "Resources/Graphic.xml", swatches(spec)),
    spec.fonts && parts.add("Fonts", "Resources/Fonts.xml", fontFamilies(spec)),
    parts.add("Styles", "Resources/Styles.xml", styleGroups(spec)),
    preferences.some(Boolean) && parts.add("Preferences", "Resources/Preferences.xml", preferences),
    ...documentSettings(spec),
    parentPage && parts.add("MasterSpread", "MasterSpreads/MasterSpread_parent.xml", [parentSpreadElement(parentPage)]),
    ...spreadElements(pages, parentPage !== undefined).map((spread) =>
      parts.add("Spread", `Spreads/Spread_${spread.attributes.Self}.xml`, [spread]),
    ),
    ...stories.map((story) => parts.add("Story", `Stories/Story_${story.id}.xml`, [storyElement(story)])),
  ];
  return Object.fromEntries(parts.withDesignMap({ StoryList: stories.map(({ id }) => id).join(" ") }, listed));
}

export function buildIdml(spec: IdmlSpec): Uint8Array {
  return packIdml(Object.entries(idmlParts(spec)));
}

/** The same styles and stories in one InCopy file, which has no pages. */
export function buildIcml(spec: IdmlSpec): Uint8Array {
  const root = element("Document", { DOMVersion: DOM_VERSION, Self: "d" }, [
    ...swatches(spec),
    ...fontFamilies(spec),
    ...styleGroups(spec),
    ...preferenceElements(spec),
    ...documentSettings(spec),
    ...storiesOf(spec).map(storyElement),
  ]);
  const instructions = [
    { target: "aid", data: 'style="50" type="snippet" readerVersion="6.0" featureSet="513"' },
    { target: "aid", data: 'SnippetType="InCopyInterchange"' },
  ];
  return strToU8(writeXml(root, { instructions }));
}
