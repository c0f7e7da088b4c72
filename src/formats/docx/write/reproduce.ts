import { Overlay } from "../../../cascade/overlay.ts";
import type { Style } from "../../../cascade/style.ts";
import type { StyleGraph } from "../../../cascade/style-graph.ts";
import { element, type NewElement } from "../../../container/xml-node.ts";
import { redactNumberPattern, redactText } from "../../../lib/redact-text.ts";
import type { WordDocument } from "../document.ts";
import { childValue } from "../read/namespaces.ts";
import type { Level } from "../read/numbering.ts";
import type { StyleSheet } from "../read/styles.ts";
import { themedAttribute } from "../read/theme.ts";
import { WordCascade } from "../resolve/cascade.ts";
import { type LevelFields, numberingElement } from "./numbering.ts";
import { type PartType, zipDocument } from "./package.ts";
import { footnotesElement, ParagraphWriter } from "./paragraph.ts";
import { settingsElement } from "./settings.ts";
import { type StyleFields, stylesElement } from "./styles.ts";
import { tableAround } from "./table.ts";
import { themeElement } from "./theme.ts";

/** The styles and all above them, in the file's order. A parent of the wrong kind is kept, so that its fault is too. */
function withAncestors(graph: StyleGraph, used: (Style | undefined)[]): Style[] {
  const kept = new Set(used);
  for (const style of kept) kept.add(graph.get(style?.parent));
  return graph.styles.filter((style) => kept.has(style));
}

function styleFields(style: Style, { writtenNames, defaults }: StyleSheet): StyleFields {
  return { ...style, name: writtenNames.get(style.id) ?? style.name, isDefault: defaults.get(style.kind) === style.id };
}

function levelFields({ index, style, values, element: level }: Level, kept: Style[], redact: boolean): LevelFields {
  const text = childValue(level, "w:lvlText");
  return {
    index,
    values,
    text: redact && text !== undefined ? redactNumberPattern(text) : text,
    style: kept.find(({ id }) => id === style)?.id,
    format: childValue(level, "w:numFmt"),
    start: childValue(level, "w:start"),
    suffix: childValue(level, "w:suff"),
    alignment: childValue(level, "w:lvlJc"),
  };
}

/** Written afresh from what was read, never copied: so nothing comes along that the explanation does not show. */
export function reproduce(file: WordDocument, run: number, redact: boolean): Uint8Array {
  const { content } = file;
  const { sheet, theme, settings } = file.definitions;
  const overlay = new Overlay(content);
  const cascade = new WordCascade(file, overlay);
  const paragraph = content.paragraphOf(run);
  const cell = overlay.formatting(paragraph).outer;
  const runs = content.runsOf(paragraph).map((each) => {
    const text = content.runs.text(each);
    return { markup: content.markupOf(each), text: redact ? redactText(text) : text };
  });
  const markups = [paragraph, ...runs, cell, cell?.outer].flatMap((holder) => holder?.markup ?? []);
  const styles = withAncestors(
    cascade.graph,
    // Of two styles with one name, the last stands in for both.
    markups.flatMap((markup) => [cascade.applied(markup).style, cascade.graph.get(markup.style)]),
  );
  const { list } = cascade.paragraphs.of(paragraph.markup);

  const writer = new ParagraphWriter();
  const written = writer.write(paragraph.markup, runs);
  const body = cell ? [tableAround(written, cell, cascade.tables.regionsOf(cell)), element("w:p")] : [written];
  const parts = new Map<PartType, NewElement>([
    ["document", element("w:document", {}, [element("w:body", {}, body)])],
    [
      "styles",
      stylesElement(
        sheet.documentDefaults.values,
        styles.map((style) => styleFields(style, sheet)),
      ),
    ],
  ]);
  // Without the part, Word uses defaults of its own.
  if (!sheet.exists) parts.delete("styles");
  if (list?.level) parts.set("numbering", numberingElement([[list.numId, [levelFields(list.level, styles, redact)]]]));
  if (writer.notes > 0) parts.set("footnotes", footnotesElement(writer.notes));
  const holders = [sheet.documentDefaults, list?.level, ...styles, ...markups];
  const themed = theme.exists && holders.some((holder) => [...(holder?.values.keys() ?? [])].some(themedAttribute));
  if (themed) parts.set("theme", themeElement(theme.colours, theme.fonts));
  const colourMapping = themed ? settings.colourMapping : undefined;
  if (colourMapping || settings.compatibility.size > 0)
    parts.set("settings", settingsElement({ ...settings, colourMapping }));
  return zipDocument(parts);
}
