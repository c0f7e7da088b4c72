import { describe, expect, it } from "vitest";
import { FIELD_END, fieldStart, word } from "../testing/word.ts";

describe("layers", () => {
  it("stand in Word's order", async () => {
    const size = (value) => ({ "rPr.sz": value });
    const paragraph = { runs: [{ style: "C", values: size(50), text: "text" }] };
    const { run } = await word({
      defaults: size(22),
      styles: [
        { id: "Normal", values: size(30) },
        { id: "C", kind: "character", values: size(40) },
        { id: "T", kind: "table", values: size(26) },
      ],
      body: [{ style: "T", rows: [[{ body: [paragraph] }]] }],
    });
    const { layer, shadowed } = run("text")["rPr.sz"];
    expect([layer, ...shadowed.map((each) => each.layer)].join(" ")).toBe(
      "local character-style paragraph-style table-style document-defaults default",
    );
  });

  it("keep the paragraph mark's formatting off the text", async () => {
    const { value } = await word({ body: [{ mark: { "rPr.b": true }, runs: ["text"] }] });
    expect([value("text", "rPr.b"), value("\n", "rPr.b")]).toEqual([undefined, "true"]);
  });

  it("fall back to the default style where the named one is missing or of another kind", async () => {
    const { value, codes } = await word({
      styles: [
        { id: "Normal", values: { "rPr.sz": 30 } },
        { id: "C", kind: "character" },
      ],
      body: [
        { style: "Gone", runs: ["gone"] },
        { style: "C", runs: ["other"] },
      ],
    });
    expect([value("gone", "rPr.sz"), value("other", "rPr.sz")]).toEqual(["30", "30"]);
    expect(codes.filter((code) => code === "missing-style")).toHaveLength(2);
  });

  it("take only the font from the Hyperlink style in a table of contents, across paragraphs and nested fields", async () => {
    const link = (text) => ({ style: "Hyperlink", text });
    const { value } = await word({
      styles: [{ id: "Hyperlink", kind: "character", values: { "rPr.u": "single", "rPr.rFonts.ascii": "Arial" } }],
      body: [
        { runs: [{ xml: fieldStart(" TOC \\h") }, link("first"), { xml: fieldStart("PAGEREF a") + FIELD_END }] },
        { runs: [link("second"), { xml: FIELD_END }, link("after")] },
      ],
    });
    expect(["first", "second", "after"].map((text) => value(text, "rPr.u"))).toEqual([undefined, undefined, "single"]);
    expect(value("second", "rPr.rFonts.ascii")).toBe("Arial");
  });
});

describe("lists", () => {
  const left = (value) => ({ "pPr.ind.left": value });
  const list = { "pPr.numPr.numId": 1 };
  const lists = [[{ values: { ...left(360), "rPr.b": true } }, { style: "Second", values: left(720) }]];
  const styles = [
    { id: "Base", values: left(10) },
    { id: "Item", basedOn: "Base", values: list },
    { id: "Own", values: { ...list, ...left(20) } },
    { id: "Second", basedOn: "Item" },
  ];

  it.each([
    ["beat the style when applied by hand", "Base", list, "360"],
    ["yield to the style that applies them", "Own", {}, "20"],
    ["beat the styles which that style is based on", "Item", {}, "360"],
    ["take the level apart from the list", "Item", { "pPr.numPr.ilvl": 1 }, "720"],
    ["take the level that is tied to the style", "Second", {}, "720"],
    ["are switched off by list 0", "Item", { "pPr.numPr.numId": 0 }, "10"],
  ])("%s", async (_, style, values, indent) => {
    const { value } = await word({ lists, styles, body: [{ style, values, runs: ["text"] }] });
    expect(value("text", "pPr.ind.left")).toBe(indent);
    expect(value("text", "rPr.b")).toBeUndefined();
  });

  it("say that beating the ancestors of the style that applies them is assumed", async () => {
    const { run } = await word({ styles, lists, body: [{ style: "Item", runs: ["text"] }] });
    expect(run("text")["pPr.ind.left"]).toMatchObject({
      layer: "numbering",
      assumed: [expect.stringContaining("Base")],
    });
  });

  it("follow a list style and a level's override", async () => {
    const level = (indent) => `<w:lvl w:ilvl="0"><w:pPr><w:ind w:left="${indent}"/></w:pPr></w:lvl>`;
    const num = (id, definition, more = "") =>
      `<w:num w:numId="${id}"><w:abstractNumId w:val="${definition}"/>${more}</w:num>`;
    const numbering = `<w:abstractNum w:abstractNumId="0"><w:styleLink w:val="Outline"/>${level(100)}</w:abstractNum>
      <w:abstractNum w:abstractNumId="1"><w:numStyleLink w:val="Outline"/></w:abstractNum>
      ${num(1, 0)}${num(2, 1)}${num(3, 0, `<w:lvlOverride w:ilvl="0">${level(300)}</w:lvlOverride>`)}`;
    const { value, codes } = await word({
      parts: { numbering },
      styles: [{ id: "Outline", kind: "numbering", values: list }],
      body: [2, 3, 4].map((id) => ({ values: { "pPr.numPr.numId": id }, runs: [`list ${id}`] })),
    });
    expect([2, 3, 4].map((id) => value(`list ${id}`, "pPr.ind.left"))).toEqual(["100", "300", undefined]);
    expect(codes).toEqual(["unknown-value"]);
  });
});

describe("findings", () => {
  it("name loops, and parents that are missing or of another kind", async () => {
    const styles = [
      { id: "A", basedOn: "B" },
      { id: "B", basedOn: "A" },
      { id: "Lost", basedOn: "Gone" },
      { id: "C", kind: "character", basedOn: "Normal" },
    ];
    expect((await word({ styles, body: ["text"] })).codes).toEqual(
      expect.arrayContaining(["cycle", "missing-parent", "wrong-kind-parent"]),
    );
  });

  it("spare built-in styles, linked twins, and what Word writes by itself", async () => {
    const values = { "rPr.i": true };
    const { codes } = await word({
      styles: [
        { id: "H2", name: "heading 2", values },
        { id: "Aside", link: "AsideChar", values },
        { id: "AsideChar", kind: "character", link: "Aside", values },
        { id: "Emphasis", kind: "character", values },
      ],
      body: Array(12).fill({
        style: "Aside",
        mark: values,
        runs: [{ text: "text", values: { "rPr.lang": "de-DE", "rPr.szCs": 22 } }],
      }),
    });
    expect(codes).toEqual([]);
  });

  it("accept Normal as a parent where the file leaves it to Word", async () => {
    const styles = '<w:style w:styleId="Title"><w:basedOn w:val="Normal"/></w:style>';
    expect((await word({ parts: { styles }, body: [{ style: "Normal", runs: ["text"] }] })).codes).toEqual([]);
  });

  it("report a value that is none", async () => {
    const { findings } = await word({ body: [{ runs: [{ text: "text", values: { "rPr.sz": "large" } }] }] });
    expect(findings).toMatchObject([{ code: "unknown-value", message: expect.stringContaining("Size is “large”") }]);
  });
});
