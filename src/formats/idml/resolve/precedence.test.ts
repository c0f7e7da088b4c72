import { describe, expect, test } from "vitest";
import { type CellSpec, type IdmlSpec, idmlParts, type Values } from "../../../builders/idml.ts";
import { resolve } from "../../../testing/resolve.ts";
import { open, p } from "../testing/documents.ts";

describe("in a table", () => {
  const cellStyles = ["Left", "Right", "Body"].map((name) => ({ name, values: { FillColor: name } }));
  const columns = {
    LeftColumnRegionCellStyle: "Left",
    LeftColumnRegionSameAsBodyRegion: false,
    RightColumnRegionCellStyle: "Right",
    RightColumnRegionSameAsBodyRegion: false,
    BodyRegionCellStyle: "Body",
  };
  const rowFills = { StartRowFillCount: 1, StartRowFillColor: "Row" };
  async function firstCell(values: Values, row: CellSpec[], more: IdmlSpec = {}) {
    const spec = { cellStyles, tableStyles: [{ name: "Grid", values }], ...more };
    return (await open(spec, [p(undefined, { table: { id: "t", style: "Grid", rows: [row] } })])).item("t-0-0");
  }

  test("the left column beats the right, where a cell is in both", async () => {
    expect((await firstCell(columns, [{}])).FillColor.value).toBe("Left");
  });

  test("a cell that spans into the last column is in the right column", async () => {
    const values = { ...columns, LeftColumnRegionSameAsBodyRegion: true };
    const parts = idmlParts({
      cellStyles,
      tableStyles: [{ name: "Grid", values }],
      stories: [{ paragraphs: [p(undefined, { table: { id: "t", style: "Grid", rows: [[{}, {}]] } })] }],
    });
    const story = "Stories/Story_u1.xml";
    const { item } = await resolve({ ...parts, [story]: parts[story].replace('ColumnSpan="1"', 'ColumnSpan="2"') });
    expect(item("t-0-0").FillColor.value).toBe("Right");
  });

  test("alternating rows beat alternating columns", async () => {
    const values = { ...rowFills, StartColumnFillCount: 1, StartColumnFillColor: "Column" };
    expect((await firstCell(values, [{}])).FillColor.value).toBe("Row");
  });

  test("an alternating fill beats the fill that the table gives all its cells", async () => {
    expect((await firstCell({ ...rowFills, FillColor: "All" }, [{}])).FillColor.value).toBe("Row");
  });

  test("the region's cell style beats what [None] sets", async () => {
    const more = { cellStyles: [...cellStyles, { name: "[None]", values: { FillColor: "Root" } }] };
    expect((await firstCell(columns, [{}], more)).FillColor.value).toBe("Left");
  });

  test("an inset's newer name beats its older", async () => {
    expect((await firstCell({}, [{ values: { TopInset: 1, TextTopInset: 2 } }])).TextTopInset.value).toBe("2");
  });
});

test("a GREP style beats what is set by hand on the whole paragraph", async () => {
  const spec = {
    characterStyles: [{ name: "Figures", values: { PointSize: 8 } }],
    paragraphStyles: [{ name: "Body", grep: [{ style: "Figures", pattern: "\\d+" }] }],
  };
  const { run } = await open(spec, [{ ...p("Body", "page 12"), values: { PointSize: 9 } }]);
  expect([run("page").PointSize.value, run("12").PointSize.value]).toEqual(["9", "8"]);
});

describe("in a file written by hand", () => {
  const sizeUnder = async (styles: string) => {
    const story = `<Story Self="s"><ParagraphStyleRange AppliedParagraphStyle="Body"><Content>text</Content></ParagraphStyleRange></Story>`;
    return (await resolve(`<Document DOMVersion="8.0">${styles}${story}</Document>`)).run("text").PointSize.value;
  };

  test("a child of Properties beats an attribute of the same name", async () => {
    const style = `<ParagraphStyle Self="a" Name="Body" PointSize="8"><Properties><PointSize>9</PointSize></Properties></ParagraphStyle>`;
    expect(await sizeUnder(style)).toBe("9");
  });

  test("a name finds the first style that has it", async () => {
    const styles = `<ParagraphStyle Self="a" Name="Body" PointSize="8"/><ParagraphStyle Self="b" Name="Body" PointSize="9"/>`;
    expect(await sizeUnder(styles)).toBe("8");
  });
});
