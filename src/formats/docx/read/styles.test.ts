import { describe, expect, it } from "vitest";
import { word } from "../testing/word.ts";

const size = (value) => ({ "rPr.sz": value });

describe("the styles that Word fixes", () => {
  it("are not missing, whatever other default the file has", async () => {
    const { codes, value } = await word({
      styles: [
        { id: "Table", kind: "table", isDefault: true, basedOn: "TableNormal", values: size(30) },
        { id: "Plain", kind: "character", isDefault: true, basedOn: "DefaultParagraphFont" },
      ],
      body: [{ style: "TableNormal", rows: [["text"]] }],
    });
    expect([codes, value("text", "rPr.sz")]).toEqual([[], "20"]);
  });

  it("give no formatting, under any id", async () => {
    const margins = { "tblPr.tblCellMar.left.w": 108, "tblPr.tblCellMar.right.w": 500 };
    const { row, lines } = await word({
      styles: [
        { id: "Police", name: "Default Paragraph Font", kind: "character", isDefault: true, values: size(40) },
        { id: "Tableau", name: "Normal Table", kind: "table", isDefault: true, values: { ...size(30), ...margins } },
        { id: "Grid", kind: "table", basedOn: "Tableau" },
      ],
      body: [{ style: "Grid", rows: [["text"]] }],
    });
    const { raw, cells } = await row("text", "rPr.sz");
    expect([raw, ...cells.map(({ state }) => state)]).toEqual(["20", "inactive", "inactive", "winning"]);
    const { attributes } = lines.find(({ type }) => type === "table");
    expect(Object.keys(margins).map((name) => attributes[name]?.value)).toEqual(["108", undefined]);
  });
});

describe("styles with one name", () => {
  const styles = [
    { id: "First", name: "heading 1", values: size(32) },
    { id: "Child", basedOn: "First" },
    { id: "Last", name: "Heading 1", values: size(48) },
    { id: "Other", name: "Heading 1", kind: "character", values: size(60) },
  ];
  const body = ["First", "Child"].map((style) => ({ style, runs: [style] }));

  it("are all served by the last of their kind, as parents too", async () => {
    const { value, findings, table } = await word({ styles, body });
    expect([value("First", "rPr.sz"), value("Child", "rPr.sz")]).toEqual(["48", "48"]);
    expect(findings).toMatchObject([{ code: "duplicate-id", subjects: ["First", "Last"] }]);
    expect((await table("First")).notes.join()).toMatch(/uses the last one, “Last”/);
  });

  it("make no loop where the last is based on the first", async () => {
    const { codes } = await word({ styles: [styles[0], styles[1], { ...styles[2], basedOn: "Child" }], body });
    expect(codes).not.toContain("cycle");
  });

  it("are served by the last under one id too", async () => {
    const { value, codes } = await word({ styles: [styles[0], { ...styles[0], values: size(50) }], body: [body[0]] });
    expect([value("First", "rPr.sz"), codes]).toEqual(["50", ["duplicate-id"]]);
  });
});

it("takes the last of two styles on a paragraph", async () => {
  const xml = '<w:p><w:pPr><w:pStyle w:val="A"/><w:pStyle w:val="B"/></w:pPr><w:r><w:t>text</w:t></w:r></w:p>';
  const styles = [
    { id: "A", values: size(30) },
    { id: "B", values: size(40) },
  ];
  expect((await word({ styles, body: [{ xml }] })).value("text", "rPr.sz")).toBe("40");
});

it("shows a file with no styles part in Aptos 12 pt, as an assumption", async () => {
  const { run } = await word({ parts: { styles: null }, body: ["text"] });
  expect(run("text")).toMatchObject({
    "rPr.sz": { value: "24", assumed: [expect.stringContaining("Earlier versions")] },
    "rPr.rFonts.ascii": { value: "Aptos" },
  });
});

it("says so where a style's name stands in place of its id", async () => {
  const styles = [
    { id: "Heading1", name: "heading 1" },
    { id: "Child", basedOn: "heading 1" },
  ];
  const { findings } = await word({
    styles,
    body: [
      { style: "Heading 1", runs: ["text"] },
      { style: "Child", runs: ["more"] },
    ],
  });
  const message = expect.stringMatching(/name of a style.*id, “Heading1”/);
  expect(findings).toMatchObject([
    { code: "missing-parent", message },
    { code: "missing-style", message },
  ]);
});
