import type { Paragraph } from "../../../cascade/content.ts";
import type { Markup } from "../../../cascade/markup.ts";
import { Overlay } from "../../../cascade/overlay.ts";
import type { Style } from "../../../cascade/style.ts";
import type { StyleGraph } from "../../../cascade/style-graph.ts";
import { element, type NewElement } from "../../../container/xml-node.ts";
import { redactText } from "../../../lib/redact-text.ts";
import type { WordDocument } from "../document.ts";
import type { StyleSheet } from "../read/styles.ts";
import { themedAttribute } from "../read/theme.ts";
import { WordCascade } from "../resolve/cascade.ts";
import { inUnnumberedList, levelsFor, UNNUMBERED_LEVEL } from "./list.ts";
import { type LevelFields, numberingElement } from "./numbering.ts";
import { type PartType, zipDocument } from "./package.ts";
import { footnotesElement, ParagraphWriter, type WrittenRun } from "./paragraph.ts";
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

/** What the what-if makes of the paragraph: its markups, its styles with their ancestors, and its list. */
function underWhatIf(
  file: WordDocument,
  paragraph: Paragraph,
  whatIf: Overlay,
): { markups: Markup[]; styles: Style[]; list: ReturnType<WordCascade["paragraphs"]["of"]>["list"] } {
  const cascade = new WordCascade(file, whatIf);
  const { markup, outer: cell } = whatIf.formatting(paragraph);
  const runs = file.content.runsOf(paragraph).map((run) => whatIf.runMarkup(run));
  const markups = [markup, ...runs, ...[cell, cell?.outer].flatMap((holder) => holder?.markup ?? [])];
  const applied = markups.map((each) => cascade.applied(each).style);
  return { markups, styles: withAncestors(cascade.graph, applied), list: cascade.paragraphs.of(markup).list };
}

function styleFields(style: Style, { writtenNames, defaults }: StyleSheet): StyleFields {
  return { ...style, name: writtenNames.get(style.id) ?? style.name, isDefault: defaults.get(style.kind) === style.id };
}

function writtenRun({ content, records }: WordDocument, run: number, redact: boolean): WrittenRun {
  const text = content.runs.text(run);
  const start = content.runs.start(run);
  return {
    markup: content.markupOf(run),
    text: redact ? redactText(text) : text,
    symbols: new Map([...(records.symbols.get(run) ?? [])].map(([offset, font]) => [offset - start, font])),
    pageNumberCode: records.pageNumbers.get(run),
  };
}

function sectionWithGrid(pitch: number): NewElement {
  return element("w:sectPr", {}, [element("w:docGrid", { "w:type": "lines", "w:linePitch": pitch })]);
}

/** Written afresh from what was read, never copied: so nothing comes along that the explanation does not show. */
export function reproduce(file: WordDocument, run: number, redact: boolean, whatIf?: Overlay): Uint8Array {
  const { content } = file;
  const { sheet, theme, settings } = file.definitions;
  const overlay = new Overlay(content);
  const cascade = new WordCascade(file, overlay);
  const paragraph = content.paragraphOf(run);
  const cell = overlay.formatting(paragraph).outer;
  const runs = content.runsOf(paragraph).map((each) => writtenRun(file, each, redact));
  const contexts = cascade.contexts.paragraphs;
  const [above, below] = (["above", "below"] as const).map((side) => contexts.decidingNeighbour(paragraph, side));
  const markups = [
    ...[paragraph, above, below, ...runs, cell, cell?.outer].flatMap((holder) => holder?.markup ?? []),
    ...runs.flatMap(({ pageNumberCode }) => pageNumberCode ?? []),
  ];
  const edited = whatIf && underWhatIf(file, paragraph, whatIf);
  const styles = withAncestors(cascade.graph, [
    // Of two styles with one name, the last stands in for both.
    ...markups.flatMap((markup) => [cascade.applied(markup).style, cascade.graph.get(markup.style)]),
    ...(edited?.styles ?? []).map(({ id }) => cascade.graph.get(id)),
  ]);
  const { list } = cascade.paragraphs.of(paragraph.markup);

  const writer = new ParagraphWriter();
  const lists: [numId: string, levels: LevelFields[]][] = [];
  if (list?.level)
    lists.push([list.numId, levelsFor(list.level, cascade.numbers.lists.numberOf(paragraph), styles, redact)]);
  if (edited?.list?.level && edited.list.numId !== list?.numId)
    lists.push([edited.list.numId, levelsFor(edited.list.level, undefined, styles, redact)]);
  const spareList = String(Math.max(Number(list?.numId) || 0, Number(edited?.list?.numId) || 0) + 1);
  const isListItem = (neighbour: Paragraph | undefined): boolean =>
    neighbour !== undefined && cascade.paragraphs.of(neighbour.markup).list !== undefined;
  if ([above, below].some(isListItem)) lists.push([spareList, [UNNUMBERED_LEVEL]]);
  const emptied = (neighbour: Paragraph | undefined): NewElement[] =>
    neighbour
      ? [writer.write(isListItem(neighbour) ? inUnnumberedList(neighbour.markup, spareList) : neighbour.markup, [])]
      : [];
  const written = [...emptied(above), writer.write(paragraph.markup, runs), ...emptied(below)];
  const body = cell ? [tableAround(written, cell, cascade.tables.regionsOf(cell)), element("w:p")] : written;
  const gridPitch = contexts.of(paragraph)?.gridPitch;
  if (gridPitch) body.push(sectionWithGrid(gridPitch));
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
  if (lists.length > 0) parts.set("numbering", numberingElement(lists));
  if (writer.notes > 0) parts.set("footnotes", footnotesElement(writer.notes));
  const holders = [
    sheet.documentDefaults,
    list?.level,
    ...styles,
    ...markups,
    edited?.list?.level,
    ...(edited?.styles ?? []),
    ...(edited?.markups ?? []),
  ];
  const themed = theme.exists && holders.some((holder) => [...(holder?.values.keys() ?? [])].some(themedAttribute));
  if (themed) parts.set("theme", themeElement(theme.colours, theme.fonts));
  const colourMapping = themed ? settings.colourMapping : undefined;
  if (colourMapping || settings.addsSpaces || settings.compatibility.size > 0)
    parts.set("settings", settingsElement({ ...settings, colourMapping }));
  return zipDocument(parts);
}
