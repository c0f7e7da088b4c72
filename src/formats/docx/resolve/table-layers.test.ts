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

  it("take the look's switches, else its number, else Word's default", async () => {
    const style = naming("firstRow lastRow");
    expect(await regionsOf(style, { ...ALL_ON, "tblPr.tblLook.lastRow": 1 }, grid(2, 1))).toEqual(["-", "lastRow"]);
    expect(await regionsOf(style, ALL_ON, grid(2, 1))).toEqual(["firstRow", "lastRow"]);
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
});

describe("Normal in a table", () => {
  const size = (value) => ({ "rPr.sz": value });
  const spaced = { "pPr.spacing.after": 0 };
  const compatibility = (settings) =>
    `<w:compat>${Object.entries(settings)
      .map(([name, value]) => `<w:compatSetting w:name="${name}" w:val="${value}"/>`)
      .join("")}</w:compat>`;
  const inCell = (settings, table, normal = size(24), defaults = size(22)) =>
    word({
      defaults,
      parts: { settings: compatibility(settings) },
      styles: [
        { id: "Normal", values: normal },
        { id: "Child", basedOn: "Normal" },
        { id: "T", kind: "table", values: table },
      ],
      body: [{ style: "T", rows: [[{ body: [{ style: "Child", runs: ["text"] }] }]] }],
    });
  const MODE_14 = { compatibilityMode: 14 };

  it.each([
    ["beats the table style in mode 15", { compatibilityMode: 15 }, size(18), "24"],
    [
      "beats it where the setting says so",
      { ...MODE_14, overrideTableStyleFontSizeAndJustification: 1 },
      size(18),
      "24",
    ],
    ["yields to it in mode 14", MODE_14, size(18), "18"],
    ["yields to it with no mode", {}, size(18), "18"],
    ["yields to the defaults where the style formats text", MODE_14, spaced, "22"],
    ["yields where only another region formats text", MODE_14, { "tblStylePr.lastRow.rPr.b": true }, "22"],
    ["yields in a region that is only shaded", MODE_14, { "tblStylePr.firstRow.tcPr.shd": "solid" }, "22"],
    ["stays where the style formats no text", MODE_14, { "tblPr.jc": "center" }, "24"],
    ["stays against 10 pt", MODE_14, size(20), "24"],
  ])("%s", async (_, settings, table, expected) => {
    const { raw, assumed } = await (await inCell(settings, table)).row("text", "rPr.sz");
    expect([raw, assumed]).toEqual([expected, []]);
  });

  it("yields only its 12 pt and its left alignment, and says why", async () => {
    const { value, row } = await inCell(
      MODE_14,
      { ...size(18), "pPr.jc": "center" },
      { ...size(26), "pPr.jc": "left" },
    );
    expect(value("text", "rPr.sz")).toBe("26");
    expect((await row("text", "pPr.jc")).why).toMatch(/Centred because .* Word 2010 .* to the table style T/);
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
