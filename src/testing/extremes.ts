import { buildDocx } from "../builders/docx.ts";
import { buildIdml, type ParagraphSpec, type StyleSpec } from "../builders/idml.ts";

const CHAIN = 50_000;
const LOOP = 10_000;
const LONG_TEXT = "Ten megabytes of it. ".repeat(500_000);

const range = (count: number) => Array.from({ length: count }, (_, at) => at);
const chainParent = (at: number) => (at === 0 ? undefined : `S${at - 1}`);
const loopParent = (at: number) => `S${(at + 1) % LOOP}`;

/** Every style is in use. Only S0 sets the size, to 7 points; each sets an indent of its own. */
function styled(count: number, parentOf: (at: number) => string | undefined) {
  const paragraphs = range(count).map((at) => ({ style: `S${count - 1 - at}`, runs: [at === 0 ? "Farthest" : "x"] }));
  const paragraphStyles = range(count).map(
    (at): StyleSpec => ({
      name: `S${at}`,
      basedOn: parentOf(at),
      values: { LeftIndent: at, ...(at === 0 && { PointSize: 7 }) },
    }),
  );
  const styles = range(count).map((at) => ({
    id: `S${at}`,
    basedOn: parentOf(at),
    values: { "pPr.ind.left": at, ...(at === 0 && { "rPr.sz": 14 }) },
  }));
  return {
    idml: () => buildIdml({ paragraphStyles, stories: [{ paragraphs }] }),
    docx: () => buildDocx({ styles, body: paragraphs }),
  };
}

function longParagraph() {
  const paragraphs: ParagraphSpec[] = [{ style: "S0", runs: [`Farthest ${LONG_TEXT}`] }];
  return {
    idml: () => buildIdml({ paragraphStyles: [{ name: "S0", values: { PointSize: 7 } }], stories: [{ paragraphs }] }),
    docx: () =>
      buildDocx({
        styles: [{ id: "S0", values: { "rPr.sz": 14 } }],
        body: [{ style: "S0", runs: [`Farthest ${LONG_TEXT}`] }],
      }),
  };
}

function absurdTable() {
  const cell = (name: string, span: number | string, text: string) =>
    `<Cell Self="c${name}" Name="${name}" RowSpan="${span}" ColumnSpan="${span}"><ParagraphStyleRange AppliedParagraphStyle="ParagraphStyle/S0"><CharacterStyleRange><Content>${text}</Content></CharacterStyleRange></ParagraphStyleRange></Cell>`;
  const cells = [cell("2000000000:2000000000", 1e6, "Farthest"), cell("0:0", 2e9, "x"), cell("-5:1e999", "NaN", "x")];
  const xml = `<Table Self="t" HeaderRowCount="1000000000" BodyRowCount="4000000000" ColumnCount="4000000000">${cells.join("")}</Table>`;
  const body = (text: string) => [
    { style: "S0", runs: [text], values: { "pPr.numPr.numId": 1, "pPr.numPr.ilvl": text === "x" ? 2e9 : 0 } },
  ];
  const wide = { "tcPr.gridSpan": 2e9, "trPr.gridBefore": 2e9, "trPr.gridAfter": 1e6 };
  const level =
    '<w:lvl w:ilvl="0"><w:start w:val="2000000000"/><w:numFmt w:val="upperRoman"/><w:lvlText w:val="%1"/></w:lvl><w:lvl w:ilvl="2000000000"/>';
  return {
    idml: () =>
      buildIdml({
        paragraphStyles: [{ name: "S0", values: { PointSize: 7 } }],
        stories: [{ paragraphs: [{ runs: [{ xml }] }] }],
      }),
    docx: () =>
      buildDocx({
        styles: [{ id: "S0", values: { "rPr.sz": 14 } }],
        body: [
          {
            values: { "tblPr.tblStyleRowBandSize": 2e9 },
            rows: [
              [
                { values: wide, body: body("Farthest") },
                { values: wide, body: body("x") },
              ],
            ],
          },
        ],
        lists: [[{}]],
        parts: {
          numbering: `<w:abstractNum w:abstractNumId="1">${level}</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="1"/></w:num>`,
        },
      }),
  };
}

/** Documents at the far end of what is allowed. In each, the text “Farthest” gets its size from the style S0. */
export const EXTREMES = {
  "a chain of 50,000 styles": () => styled(CHAIN, chainParent),
  "a loop of 10,000 styles": () => styled(LOOP, loopParent),
  "a paragraph of 10 MB": longParagraph,
  "a table with absurd numbers": absurdTable,
};

export const SIZE = { idml: { name: "PointSize", value: "7" }, docx: { name: "rPr.sz", value: "14" } };
