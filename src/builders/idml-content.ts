import { SPECIAL_CHARACTER } from "../cascade/special-characters.ts";
import { escapeXml } from "../container/xml-excerpt.ts";
import { CELL, CHARACTER, OBJECT, PARAGRAPH, TABLE } from "../formats/idml/kinds.ts";
import type { ItemSpec, ParagraphSpec, RunSpec, TableSpec } from "./idml-spec.ts";
import { formatted, styleId, tag } from "./idml-xml.ts";

const INSTRUCTION = new RegExp(
  `[${SPECIAL_CHARACTER.endNestedStyle}-${SPECIAL_CHARACTER.rightIndentTab}${SPECIAL_CHARACTER.pageNumber}${SPECIAL_CHARACTER.sectionMarker}]`,
  "g",
);
const NOTE_NUMBER: RunSpec = { text: `${SPECIAL_CHARACTER.noteReference}\t` };

export const conditionId = (name: string): string => `Condition/${name}`;

function textXml(text: string): string {
  return text
    .split("\n")
    .map((line) => escapeXml(line).replace(INSTRUCTION, (marker) => `<?ACE ${marker.charCodeAt(0).toString(16)}?>`))
    .map((line) => line && `<Content>${line}</Content>`)
    .join("<Br/>");
}

function tableXml({
  id = "table",
  style = "[Basic Table]",
  values,
  headerRows = 0,
  footerRows = 0,
  rows,
}: TableSpec): string {
  const columns = rows[0] ?? [];
  const lines = [
    ...rows.map((_, row) => tag("Row", { Self: `${id}Row${row}`, Name: row })),
    ...columns.map((_, column) => tag("Column", { Self: `${id}Column${column}`, Name: column, SingleColumnWidth: 90 })),
  ];
  const cells = rows.flatMap((cellsOfRow, row) =>
    cellsOfRow.map((cell, column) => {
      const own = { Self: cell.id ?? `${id}-${column}-${row}`, Name: `${column}:${row}`, RowSpan: 1, ColumnSpan: 1 };
      const inner = paragraphsXml(cell.paragraphs ?? [{ runs: [] }]);
      return formatted("Cell", { ...own, AppliedCellStyle: styleId(CELL, cell.style) }, cell, inner);
    }),
  );
  const own = {
    Self: id,
    HeaderRowCount: headerRows,
    FooterRowCount: footerRows,
    BodyRowCount: rows.length - headerRows - footerRows,
    ColumnCount: columns.length,
    AppliedTableStyle: styleId(TABLE, style),
  };
  return formatted("Table", own, { values }, [...lines, ...cells].join(""));
}

function footnoteXml(paragraphs: ParagraphSpec[]): string {
  const numbered = paragraphs.map((each, index) =>
    index === 0 ? { ...each, runs: [NOTE_NUMBER, ...each.runs] } : each,
  );
  return tag("Footnote", {}, paragraphsXml(numbered));
}

function runXml(run: RunSpec, paragraph: ParagraphSpec, end: string): string {
  const { text = "", style, conditions, aside, variable, footnote, note, table, anchored, xml } = run;
  if (aside) {
    const inner = paragraphXml({ ...paragraph, runs: [{ ...run, aside: undefined }] }, "");
    const wrapped =
      aside === "deleted" ? tag("Change", { ChangeType: "DeletedText" }, inner) : tag("HiddenText", {}, inner);
    return runXml({ xml: wrapped }, paragraph, end);
  }
  const own = {
    AppliedCharacterStyle: styleId(CHARACTER, style),
    AppliedConditions: conditions?.map((name) => conditionId(name).replaceAll(" ", "%20")).join(" "),
  };
  const inner = [
    textXml(text),
    variable && tag("TextVariableInstance", { ResultText: variable }),
    footnote && footnoteXml(footnote),
    note && tag("Note", {}, paragraphsXml(note)),
    table && tableXml(table),
    anchored && itemXml(anchored),
    xml,
    end,
  ];
  return formatted("CharacterStyleRange", own, run, inner.join(""));
}

function paragraphXml(paragraph: ParagraphSpec, end: string): string {
  const runs = (paragraph.runs.length > 0 ? paragraph.runs : [""]).map((run) =>
    typeof run === "string" ? { text: run } : run,
  );
  const inner = runs.map((run, index) => runXml(run, paragraph, index === runs.length - 1 ? end : "")).join("");
  const own = { AppliedParagraphStyle: styleId(PARAGRAPH, paragraph.style ?? "[Basic Paragraph]") };
  return formatted("ParagraphStyleRange", own, paragraph, inner);
}

/** As in InDesign, the last paragraph has no end of its own. */
export function paragraphsXml(paragraphs: ParagraphSpec[]): string {
  return paragraphs
    .map((paragraph, index) => paragraphXml(paragraph, index < paragraphs.length - 1 ? "<Br/>" : ""))
    .join("\n");
}

export function itemXml(item: ItemSpec): string {
  const {
    id,
    story,
    type = story ? "TextFrame" : "Rectangle",
    style,
    bounds = [36, 36, 559, 384],
    children = [],
  } = item;
  const [top, left, bottom, right] = bounds;
  const points = [`${left} ${top}`, `${left} ${bottom}`, `${right} ${bottom}`, `${right} ${top}`]
    .map((point) => tag("PathPointType", { Anchor: point, LeftDirection: point, RightDirection: point }))
    .join("");
  const path = tag("PathGeometry", {}, tag("GeometryPathType", { PathOpen: false }, tag("PathPointArray", {}, points)));
  const own = {
    Self: id,
    ParentStory: story,
    AppliedObjectStyle: styleId(OBJECT, style),
    ItemTransform: "1 0 0 1 0 0",
  };
  return formatted(type, own, item, children.map(itemXml).join(""), type === "Group" ? "" : path);
}
