import { SPECIAL_CHARACTER } from "../cascade/special-characters.ts";
import { type Child, element, type NewElement, raw } from "../container/xml-node.ts";
import { CELL, CHARACTER, PARAGRAPH, TABLE } from "../formats/idml/kinds.ts";
import { specialCharacter } from "../formats/idml/write/elements.ts";
import { itemElement } from "./idml-layout.ts";
import type { ParagraphSpec, RunSpec, TableSpec } from "./idml-spec.ts";
import { formatted, styleId } from "./idml-xml.ts";

const INSTRUCTION = new RegExp(
  `([${SPECIAL_CHARACTER.endNestedStyle}-${SPECIAL_CHARACTER.rightIndentTab}${SPECIAL_CHARACTER.pageNumber}${SPECIAL_CHARACTER.sectionMarker}])`,
);
const NOTE_NUMBER: RunSpec = { text: `${SPECIAL_CHARACTER.noteReference}\t` };

export const conditionId = (name: string): string => `Condition/${name}`;

function textElements(text: string): Child[] {
  return text.split("\n").flatMap((line, index) => {
    const pieces = line.split(INSTRUCTION).map((piece, at) => (at % 2 === 1 ? specialCharacter(piece) : piece));
    return [index > 0 && element("Br"), line && element("Content", {}, pieces)];
  });
}

function tableElement(table: TableSpec): NewElement {
  const { id = "table", style = "[Basic Table]", values, headerRows = 0, footerRows = 0, rows } = table;
  const columns = rows[0] ?? [];
  const lines = [
    ...rows.map((_, row) => element("Row", { Self: `${id}Row${row}`, Name: row })),
    ...columns.map((_, column) =>
      element("Column", {
        Self: `${id}Column${column}`,
        Name: column,
        SingleColumnWidth: table.widths?.[column] ?? 90,
      }),
    ),
  ];
  const cells = rows.flatMap((cellsOfRow, row) =>
    cellsOfRow.map((cell, column) => {
      const own = { Self: cell.id ?? `${id}-${column}-${row}`, Name: `${column}:${row}`, RowSpan: 1, ColumnSpan: 1 };
      const inner = paragraphElements(cell.paragraphs ?? [{ runs: [] }]);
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
  return formatted("Table", own, { values }, [...lines, ...cells]);
}

function footnoteElement(paragraphs: ParagraphSpec[]): NewElement {
  const numbered = paragraphs.map((each, index) =>
    index === 0 ? { ...each, runs: [NOTE_NUMBER, ...each.runs] } : each,
  );
  return element("Footnote", {}, paragraphElements(numbered));
}

function runElement(run: RunSpec, paragraph: ParagraphSpec, endsParagraph: boolean): NewElement {
  const { text = "", style, conditions, aside, variable, footnote, note, table, anchored, xml } = run;
  const end = endsParagraph && element("Br");
  if (aside) {
    const inner = [paragraphElement({ ...paragraph, runs: [{ ...run, aside: undefined }] }, false)];
    const wrapped =
      aside === "deleted" ? element("Change", { ChangeType: "DeletedText" }, inner) : element("HiddenText", {}, inner);
    return element("CharacterStyleRange", { AppliedCharacterStyle: styleId(CHARACTER) }, [wrapped, end]);
  }
  const own = {
    AppliedCharacterStyle: styleId(CHARACTER, style),
    AppliedConditions: conditions?.map((name) => conditionId(name).replaceAll(" ", "%20")).join(" "),
  };
  return formatted("CharacterStyleRange", own, run, [
    ...textElements(text),
    variable && element("TextVariableInstance", { ResultText: variable }),
    footnote && footnoteElement(footnote),
    note && element("Note", {}, paragraphElements(note)),
    table && tableElement(table),
    anchored && itemElement(anchored),
    raw(xml),
    end,
  ]);
}

function paragraphElement(paragraph: ParagraphSpec, hasEnd: boolean): NewElement {
  const runs = (paragraph.runs.length > 0 ? paragraph.runs : [""]).map((run) =>
    typeof run === "string" ? { text: run } : run,
  );
  const inner = runs.map((run, index) => runElement(run, paragraph, hasEnd && index === runs.length - 1));
  const own = { AppliedParagraphStyle: styleId(PARAGRAPH, paragraph.style ?? "[Basic Paragraph]") };
  return formatted("ParagraphStyleRange", own, paragraph, inner);
}

/** As in InDesign, the last paragraph has no end of its own. */
export function paragraphElements(paragraphs: ParagraphSpec[]): NewElement[] {
  return paragraphs.map((paragraph, index) => paragraphElement(paragraph, index < paragraphs.length - 1));
}
