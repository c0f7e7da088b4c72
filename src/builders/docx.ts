import { type Child, element, type NewElement, raw } from "../container/xml-node.ts";
import { TABLE_SIZE_SETTING } from "../formats/docx/read/settings.ts";
import { numberingElement } from "../formats/docx/write/numbering.ts";
import { type PartType, zipDocument } from "../formats/docx/write/package.ts";
import { settingsElement } from "../formats/docx/write/settings.ts";
import { type StyleFields, stylesElement } from "../formats/docx/write/styles.ts";
import { themeElement } from "../formats/docx/write/theme.ts";
import { BodyWriter, mapOf } from "./docx-body.ts";
import type { DocxLevel, DocxSpec, DocxStyle } from "./docx-spec.ts";

export type * from "./docx-spec.ts";

const ROOT_NAMES: Partial<Record<PartType, string>> = { header: "w:hdr", footer: "w:ftr", fontTable: "w:fonts" };

const rootOf = (type: PartType, children: Child[]): NewElement =>
  element(ROOT_NAMES[type] ?? `w:${type}`, {}, children);

function stylesOf({ defaults, styles = [] }: DocxSpec): NewElement {
  const all = styles.some(({ id }) => id === "Normal") ? styles : [{ id: "Normal" }, ...styles];
  const fields = ({ id, kind = "paragraph", name = id, basedOn, values, ...rest }: DocxStyle): StyleFields => ({
    isDefault: id === "Normal",
    ...rest,
    id,
    kind,
    name,
    parent: basedOn ?? null,
    values: mapOf(values),
  });
  return stylesElement(mapOf(defaults), all.map(fields));
}

function numberingOf(lists: DocxLevel[][]): NewElement {
  return numberingElement(
    lists.map((levels, list) => [
      String(list + 1),
      levels.map(({ format = "decimal", text, values, ...rest }, index) => ({
        ...rest,
        index,
        format,
        text: text ?? `%${index + 1}.`,
        values: mapOf(values),
      })),
    ]),
  );
}

function settingsOf({ word2007, compatibilityMode = 15, settings }: DocxSpec): NewElement {
  const compatibility = mapOf(word2007 ? {} : { compatibilityMode, [TABLE_SIZE_SETTING]: 1 });
  return rootOf("settings", [raw(settings), ...settingsElement({ compatibility, colourMapping: undefined }).children]);
}

export function buildDocx(spec: DocxSpec): Uint8Array {
  const { lists, theme } = spec;
  const writer = new BodyWriter();
  const parts = new Map<PartType, NewElement>();
  const references: NewElement[] = [];
  for (const type of ["header", "footer"] as const) {
    const blocks = spec[type];
    if (!blocks) continue;
    parts.set(type, rootOf(type, writer.blocks(blocks)));
    references.push(element(`w:${type}Reference`, { "w:type": "default", "r:id": type }));
  }
  const body = [...writer.blocks(spec.body), element("w:sectPr", {}, [...references, raw(spec.section)])];
  parts.set("document", rootOf("document", [element("w:body", {}, body)]));
  parts.set("styles", stylesOf(spec));
  if (writer.footnotes.length > 0) parts.set("footnotes", rootOf("footnotes", writer.footnotes));
  if (lists) parts.set("numbering", numberingOf(lists));
  if (theme)
    parts.set(
      "theme",
      themeElement(mapOf(theme.colours), mapOf({ majorHAnsi: theme.headings, minorHAnsi: theme.body })),
    );
  if (!spec.word2007 || spec.settings) parts.set("settings", settingsOf(spec));
  for (const [type, xml] of Object.entries(spec.parts ?? {}) as [PartType, string | null][]) {
    if (xml === null) parts.delete(type);
    else parts.set(type, rootOf(type, [raw(xml)]));
  }
  return zipDocument(parts);
}
