import { describe, expect, it } from "vitest";
import { grid, word } from "../testing/word.ts";

const BANDS = { "tblPr.tblStyleRowBandSize": 1, "tblPr.tblStyleColBandSize": 1 };
const ALL_ON = { "tblPr.tblLook": "01E0" };

/** Each region sets the font to its own name. */
const naming = (regions) =>
  Object.fromEntries(regions.split(" ").map((region) => [`tblStylePr.${region}.rPr.rFonts.ascii`, region]));

async function regionsOf(style, table, rows, settings) {
  const { value } = await word(
    {
      styles: [{ id: "T", kind: "table", values: { "rPr.rFonts.ascii": "-", ...style } }],
      body: [{ style: "T", values: table, rows }],
    },
    settings,
  );
  return rows.map((row) => row.map((cell) => value(cell, "rPr.rFonts.ascii")).join(" "));
}

describe("table regions", () => {
  it("go from bands over columns and rows to corners", async () => {
    const style = { ...BANDS, ...naming("band1Horz band2Horz band1Vert firstCol firstRow seCell") };
    expect(await regionsOf(style, ALL_ON, grid(4, 4))).toEqual([
      "firstRow firstRow firstRow firstRow",
      "firstCol band1Vert band1Horz band1Vert",
      "firstCol band1Vert band2Horz band1Vert",
      "firstCol band1Vert band1Horz seCell",
    ]);
  });

  it("have no bands without a band size, and ignore the whole-table region", async () => {
    expect(await regionsOf(naming("band1Horz wholeTable"), ALL_ON, grid(3, 1))).toEqual(["-", "-", "-"]);
  });

  it("count bands from the very first column where the style does not format it", async () => {
    expect(await regionsOf({ ...BANDS, ...naming("band2Vert") }, ALL_ON, grid(1, 4))).toEqual([
      "- band2Vert - band2Vert",
    ]);
  });

  it("put first before last in a single row", async () => {
    expect(await regionsOf(naming("firstRow lastRow"), ALL_ON, grid(1, 1))).toEqual(["firstRow"]);
  });

  it("take the look's switches before its number, and Word's default without either", async () => {
    const style = naming("firstRow lastRow");
    expect(await regionsOf(style, { ...ALL_ON, "tblPr.tblLook.firstRow": 0 }, grid(2, 1))).toEqual(["-", "lastRow"]);
    expect(await regionsOf(style, {}, grid(2, 1))).toEqual(["firstRow", "-"]);
  });

  it.each([1, 2, 3, 5])("keep bands of %i in step down a long table", async (size) => {
    const style = { "tblPr.tblStyleRowBandSize": size, ...naming("firstRow band1Horz band2Horz") };
    const [, ...bands] = await regionsOf(style, {}, grid(30, 1));
    expect(bands).toEqual(bands.map((_, row) => `band${(Math.floor(row / size) % 2) + 1}Horz`));
  });

  it("follow a what-if on the table's look", async () => {
    const edits = [{ op: "set", owner: { type: "item", index: 0 }, name: "tblPr.tblLook.firstRow", value: "false" }];
    const style = { ...BANDS, ...naming("firstRow band1Horz") };
    expect(await regionsOf(style, {}, grid(2, 1), { edits })).toEqual(["band1Horz", "-"]);
  });

  it("come from the innermost table alone", async () => {
    const { value } = await word({
      styles: [{ id: "T", kind: "table", values: { "rPr.b": true } }],
      body: [{ style: "T", rows: [[{ body: [{ rows: [["inner"]] }, "outer"] }]] }],
    });
    expect([value("inner", "rPr.b"), value("outer", "rPr.b")]).toEqual([undefined, "true"]);
  });

  it.each([
    [true, "18", 1],
    [false, "24", 0],
  ])("beat Normal's 12 pt only in Word 2007's layout (%s)", async (word2007, size, assumptions) => {
    const styles = [
      { id: "Normal", values: { "rPr.sz": 24 } },
      { id: "T", kind: "table", values: { "rPr.sz": 18 } },
    ];
    const { row } = await word({ word2007, styles, body: [{ style: "T", rows: [["text"]] }] });
    const { raw, assumed } = await row("text", "rPr.sz");
    expect([raw, assumed.length]).toEqual([size, assumptions]);
  });
});

describe("cells", () => {
  it("are placed on the grid, with spans and vertical merges", async () => {
    const cell = (values) => ({ values, body: [{ runs: [] }] });
    const rows = [
      [cell({ "tcPr.gridSpan": 2 }), cell({ "tcPr.vMerge": "restart" })],
      ["a", "b", cell({ "tcPr.vMerge": "continue" })],
    ];
    const { items } = (await word({ body: [{ rows }] })).resolution.content;
    expect(items.slice(1).map(({ label, position }) => `${label} ${position.rowSpan}×${position.columnSpan}`)).toEqual([
      "Cell A1 1×2",
      "Cell C1 2×1",
      "Cell A2 1×1",
      "Cell B2 1×1",
    ]);
  });

  it("take their shading from their region, unless it is set by hand", async () => {
    const shading = (prefix, fill) => ({ [`${prefix}tcPr.shd`]: "clear", [`${prefix}tcPr.shd.fill`]: fill });
    const { lines } = await word({
      styles: [{ id: "T", kind: "table", values: shading("tblStylePr.firstRow.", "111111") }],
      body: [{ style: "T", rows: [["a", { values: shading("", "222222"), body: ["b"] }]] }],
    });
    expect(
      lines.filter(({ type }) => type === "cell").map(({ attributes }) => attributes["tcPr.shd.fill"]),
    ).toMatchObject([
      { value: "111111", layer: "table-style" },
      { value: "222222", layer: "local" },
    ]);
  });
});
