import { strToU8 } from "fflate";
import { CELL, CHARACTER, type Kind, OBJECT, PARAGRAPH, TABLE } from "../formats/idml/kinds.ts";
import {
  DOCUMENT_INSTRUCTION,
  DOM_VERSION,
  PACKAGING_NAMESPACE,
  packIdml,
  XML_DECLARATION,
} from "../formats/idml/write/pack.ts";
import { groupBy } from "../lib/maps.ts";
import { conditionId, itemXml, paragraphsXml } from "./idml-content.ts";
import type { IdmlSpec, ItemSpec, StorySpec, StyleSpec } from "./idml-spec.ts";
import { declaredName, formatted, styleId, tag, typed } from "./idml-xml.ts";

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

function styleXml(kind: Kind, style: StyleSpec): string {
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
  return formatted(kind.element, own, style, "", parent);
}

function stylesXml(spec: IdmlSpec): string {
  const kinds = [...BUILT_IN].map(([kind, builtIn]) => {
    const given = spec[`${kind.id}Styles` as "paragraphStyles"] ?? [];
    const styles = [...builtIn.filter(({ name }) => !given.some((style) => style.name === name)), ...given];
    const groups = [...groupBy(styles, ({ name }) => name.slice(0, Math.max(0, name.lastIndexOf(":"))))].map(
      ([group, members]) => {
        const inner = members.map((style) => styleXml(kind, style)).join("\n");
        const own = { Self: `${kind.element}Group/$ID/${group}`, Name: `$ID/${group}` };
        return group === "" ? inner : tag(`${kind.element}Group`, own, inner);
      },
    );
    return tag(`Root${kind.element}Group`, { Self: `root-${kind.id}` }, groups.join("\n"));
  });
  return kinds.join("\n");
}

function swatchesXml({ colours }: IdmlSpec): string {
  const all = Object.entries({ Black: [0, 0, 0, 100], Paper: [0, 0, 0, 0], ...colours }).map(([Name, values]) => {
    const Space = values.length === 4 ? "CMYK" : "RGB";
    return tag("Color", { Self: `Color/${Name}`, Model: "Process", Space, ColorValue: values.join(" "), Name });
  });
  return [...all, tag("Swatch", { Self: "Swatch/None", Name: "None" })].join("\n");
}

function settingsXml({ conditions = {}, conditionSets = {}, footnoteStyle }: IdmlSpec): string {
  const sets = Object.entries(conditionSets).map(([Name, members]) => {
    const pairs = Object.entries(members).map(([name, Visibility]) =>
      tag("VisibilityPair", { Condition: conditionId(name), Visibility }),
    );
    return tag(
      "ConditionSet",
      { Self: `ConditionSet/${Name}`, Name },
      tag("Properties", {}, tag("SetConditions", {}, pairs.join(""))),
    );
  });
  return [
    ...Object.entries(conditions).map(([Name, Visible]) =>
      tag("Condition", { Self: conditionId(Name), Name, Visible }),
    ),
    ...sets,
    footnoteStyle && tag("FootnoteOption", { FootnoteTextStyle: styleId(PARAGRAPH, footnoteStyle) }),
  ].join("");
}

function storiesOf({ stories = [] }: IdmlSpec): (StorySpec & { id: string })[] {
  return stories.map((story, index) => ({ ...story, id: story.id ?? `u${index + 1}` }));
}

function storyXml({ id, paragraphs = [], xml = "" }: StorySpec): string {
  return tag("Story", { Self: id }, paragraphsXml(paragraphs) + xml);
}

function pageXml(Name: string, items: ItemSpec[]): string {
  const page = tag("Page", {
    Self: `page-${Name}`,
    Name,
    GeometricBounds: "0 0 595 420",
    ItemTransform: "1 0 0 1 0 0",
  });
  return [page, ...items.map(itemXml)].join("\n");
}

/** The parts of the package by path, for a test that damages or drops one. */
export function idmlParts(spec: IdmlSpec): Record<string, string> {
  const stories = storiesOf(spec);
  const { parentPage, pages = [stories.map(({ id }) => ({ id: `frame-${id}`, story: id }))] } = spec;
  const parts: Record<string, string> = {};
  const listed: string[] = [];
  const wrapper = { "xmlns:idPkg": PACKAGING_NAMESPACE, DOMVersion: DOM_VERSION };
  const add = (type: string, src: string, inner: string): void => {
    parts[src] = XML_DECLARATION + tag(`idPkg:${type}`, wrapper, inner);
    listed.push(tag(`idPkg:${type}`, { src }));
  };
  add("Graphic", "Resources/Graphic.xml", swatchesXml(spec));
  add("Styles", "Resources/Styles.xml", stylesXml(spec));
  listed.push(settingsXml(spec));
  if (parentPage) {
    const master = tag("MasterSpread", { Self: "parent", Name: "A-Parent", NamePrefix: "A" }, pageXml("A", parentPage));
    add("MasterSpread", "MasterSpreads/MasterSpread_parent.xml", master);
  }
  for (const [index, items] of pages.entries()) {
    const Self = `s${index + 1}`;
    add(
      "Spread",
      `Spreads/Spread_${Self}.xml`,
      tag("Spread", { Self, PageCount: 1 }, pageXml(String(index + 1), items)),
    );
  }
  for (const story of stories) add("Story", `Stories/Story_${story.id}.xml`, storyXml(story));
  const map = tag(
    "Document",
    { ...wrapper, Self: "d", StoryList: stories.map(({ id }) => id).join(" ") },
    listed.join("\n"),
  );
  return { "designmap.xml": XML_DECLARATION + DOCUMENT_INSTRUCTION + map, ...parts };
}

export function buildIdml(spec: IdmlSpec): Uint8Array {
  return packIdml(Object.entries(idmlParts(spec)));
}

/** The same styles and stories in one InCopy file, which has no pages. */
export function buildIcml(spec: IdmlSpec): Uint8Array {
  const inner = [swatchesXml(spec), stylesXml(spec), settingsXml(spec), ...storiesOf(spec).map(storyXml)].join("\n");
  const instructions =
    '<?aid style="50" type="snippet" readerVersion="6.0" featureSet="513"?>\n<?aid SnippetType="InCopyInterchange"?>\n';
  return strToU8(XML_DECLARATION + instructions + tag("Document", { DOMVersion: DOM_VERSION, Self: "d" }, inner));
}
