import { describe, expect, it } from "vitest";
import { FIELD_END, fieldStart, run, word } from "../../testing/word.ts";

const FONT = "rPr.rFonts.ascii";
const [BEFORE, AFTER] = ["pPr.spacing.before", "pPr.spacing.after"];

async function seen(spec, settings) {
  const resolved = await word(spec, settings);
  const appears = (text, name) => resolved.run(text)[name]?.used ?? resolved.value(text, name);
  return { ...resolved, appears };
}

/** One run, set by hand. */
const one = (values, text = "text", more = {}) => seen({ body: [{ runs: [{ text, values }] }], ...more });
const paragraph = (values) => seen({ body: [{ values, runs: ["text"] }] });

describe("the space between paragraphs", () => {
  const styles = [{ id: "Item", values: { "pPr.contextualSpacing": true, [BEFORE]: 140, [AFTER]: 240 } }];
  const item = (text) => ({ style: "Item", runs: [text] });

  it("is dropped only towards a neighbour of the same style", async () => {
    const { appears, row } = await seen({
      styles,
      body: [item("one"), item("two"), { rows: [[{ body: [item("cell")] }]] }, item("three"), "plain"],
    });
    expect(["one", "two", "cell", "three"].map((text) => `${appears(text, BEFORE)} ${appears(text, AFTER)}`)).toEqual([
      "140 0",
      "0 240",
      "140 240",
      "140 240",
    ]);
    expect(await row("one", AFTER)).toMatchObject({
      why: expect.stringMatching(/is 0 pt, not 12 pt, because the paragraph below has the same style, and Item/),
      advice: expect.stringMatching(/^Switch off .* in Item/),
      used: { rows: [{ name: "pPr.contextualSpacing" }], links: [{ label: "The paragraph below" }] },
    });
  });

  it.each([
    ["the neighbour gets another style", { op: "apply", owner: { type: "paragraph", index: 1 }, style: "Normal" }],
    [
      "the remedy is followed",
      { op: "set", owner: { type: "style", id: "Item" }, name: "pPr.contextualSpacing", value: "false" },
    ],
  ])("comes back when %s", async (_, edit) => {
    const { appears } = await seen({ styles, body: [item("one"), item("two")] }, { edits: [edit] });
    expect(appears("one", AFTER)).toBe("240");
  });

  it("is the larger of two, unless the document adds them up", async () => {
    const body = [
      { values: { [AFTER]: 100 }, runs: ["upper"] },
      { values: { [BEFORE]: 300 }, runs: ["lower"] },
    ];
    const { row } = await seen({ body });
    expect((await row("upper", AFTER)).why).toMatch(/^The gap below is 15 pt, and this 5 pt adds nothing/);
    expect((await row("lower", BEFORE)).used).toBeUndefined();
    const adding = await seen({
      body,
      parts: { settings: "<w:compat><w:doNotUseHTMLParagraphAutoSpacing/></w:compat>" },
    });
    expect((await adding.row("upper", AFTER)).used).toBeUndefined();
  });

  it("is 14 pt where it is automatic, but none between the items of a list", async () => {
    const values = { [`${AFTER}Autospacing`]: true, [AFTER]: 100, "pPr.numPr.numId": 1 };
    const { appears } = await seen({
      lists: [[{}]],
      body: [{ values, runs: ["one"] }, { values, runs: ["two"] }, "plain"],
    });
    expect([appears("one", AFTER), appears("two", AFTER)]).toEqual(["0", "280"]);
  });
});

describe("the font", () => {
  const defaults = {
    [FONT]: "Georgia",
    "rPr.rFonts.hAnsi": "Calibri",
    "rPr.rFonts.eastAsia": "SimSun",
    "rPr.rFonts.cs": "David",
  };

  it.each([
    ["plain", {}, "Georgia"],
    ["ČĆŽa", {}, "Calibri"],
    ["café", {}, "Georgia"],
    ["Привет", {}, "Calibri"],
    ["潮汐 a", {}, "SimSun"],
    ["“…”", {}, "Calibri"],
    ["“…”", { "rPr.rFonts.hint": "eastAsia" }, "SimSun"],
    ["é", { "rPr.rFonts.hint": "eastAsia" }, "Calibri"],
    ["é", { "rPr.rFonts.hint": "eastAsia", "rPr.lang.eastAsia": "zh-CN" }, "SimSun"],
    ["潮汐", { "rPr.rFonts.eastAsia": "Times New Roman", "rPr.rFonts.hAnsi": "Georgia" }, "Georgia"],
    ["שלום", {}, "Georgia"],
    ["שלום é", { "rPr.rtl": true }, "David"],
  ])("of %s with %o is %s", async (text, values, font) =>
    expect((await one(values, text, { defaults })).appears(text, FONT)).toBe(font),
  );

  it("names the other fonts of a run, and has no cause where they are all one", async () => {
    expect((await one({}, "café", { defaults })).run("café")[FONT].usedBecause.join()).toMatch(
      /accented letters.* get Calibri/,
    );
    expect(
      (await one({ "rPr.rFonts.hAnsi": "Georgia" }, "café", { defaults })).run("café")[FONT].usedBecause,
    ).toBeUndefined();
  });

  it("of a symbol is the one that it brings", async () => {
    const xml = '<w:r><w:sym w:font="Wingdings" w:char="F0FC"/></w:r>';
    const { appears } = await seen({ defaults, body: [{ runs: ["before", { xml }] }] });
    expect([appears("before", FONT), appears("\uF0FC", FONT)]).toEqual(["Georgia", "Wingdings"]);
  });
});

describe("the size", () => {
  it("of right-to-left text is that for complex scripts, as are bold and italic", async () => {
    const { appears, row } = await one({
      "rPr.rtl": true,
      "rPr.sz": 40,
      "rPr.szCs": 28,
      "rPr.b": true,
      "rPr.iCs": true,
    });
    expect(["rPr.sz", "rPr.b", "rPr.i"].map((name) => appears("text", name))).toEqual(["28", "false", "true"]);
    expect((await row("text", "rPr.sz")).advice).toMatch(/^Set “Size \(complex scripts\)” on this text/);
  });

  it("of a superscript is two thirds, and is drawn smaller only once", async () => {
    const { appears, resolution } = await one({ "rPr.sz": 24, "rPr.vertAlign": "superscript" });
    expect(appears("text", "rPr.sz")).toBe("16");
    expect(resolution.vocabulary.look((name) => appears("text", name)).points).toBe(12);
  });

  it("of small caps is told", async () =>
    expect((await one({ "rPr.sz": 20, "rPr.smallCaps": true })).run("text")["rPr.sz"].usedBecause.join()).toMatch(
      /about 8 pt/,
    ));
});

describe("line spacing", () => {
  const LINE = "pPr.spacing.line";

  it.each([
    ["exact", /exactly 6 pt apart, which can cut the top off this 10 pt text/],
    ["atLeast", /more than 6 pt apart/],
  ])("that is too small for the text leads with the rule %s", async (rule, sentence) =>
    expect((await (await paragraph({ [LINE]: 120, [`${LINE}Rule`]: rule })).row("text", LINE)).why).toMatch(sentence),
  );

  it("says where its unit comes from, if that is another layer", async () => {
    const styles = [{ id: "Normal", values: { [LINE]: 280, [`${LINE}Rule`]: "exact" } }];
    const { row } = await seen({ styles, body: [{ values: { [`${LINE}Rule`]: "auto" }, runs: ["text"] }] });
    expect(await row("text", LINE)).toMatchObject({
      text: "1.17 lines",
      notes: [expect.stringMatching(/counts lines here/)],
    });
  });

  it("snaps to the section's grid, unless that is switched off", async () => {
    const body = ["snaps", { values: { [LINE]: 240, "pPr.snapToGrid": false }, runs: ["free"] }];
    const { row } = await seen({ body, section: '<w:docGrid w:type="lines" w:linePitch="360"/>' });
    expect((await row("snaps", LINE)).why).toMatch(/at least 18 pt apart/);
    expect((await row("free", LINE)).used).toBeUndefined();
  });
});

describe("automatic colour", () => {
  const shaded = (group, fill, pattern = "clear") => ({ [`${group}.shd`]: pattern, [`${group}.shd.fill`]: fill });
  const inCell = (cell, runs) => seen({ body: [{ rows: [[{ values: cell, body: [{ runs }] }]] }] });

  it.each([
    [shaded("rPr", "1F3864"), "FFFFFF"],
    [shaded("rPr", "4472C4"), undefined],
    [shaded("rPr", "auto", "solid"), "FFFFFF"],
    [shaded("rPr", "auto", "pct20"), undefined],
    [shaded("rPr", "000000", "nil"), undefined],
    [{ ...shaded("rPr", "000000"), "rPr.color": "000000" }, "000000"],
    [{ "rPr.highlight": "black", "rPr.color": "auto" }, "auto"],
  ])("with %o is %s", async (values, colour) => expect((await one(values)).appears("text", "rPr.color")).toBe(colour));

  it("goes by the nearest shading, and links to the cell", async () => {
    const { appears, row } = await inCell(shaded("tcPr", "101010"), [
      "dark",
      { text: "light", values: shaded("rPr", "FFFF00") },
    ]);
    expect([appears("dark", "rPr.color"), appears("light", "rPr.color")]).toEqual(["FFFFFF", undefined]);
    expect((await row("dark", "rPr.color")).used.links).toMatchObject([{ label: "The cell" }]);
    expect((await paragraph(shaded("pPr", "000080"))).appears("text", "rPr.color")).toBe("FFFFFF");
  });

  it("sees a table style's shading through an inner table", async () => {
    const styles = [{ id: "T", kind: "table", values: shaded("tblStylePr.firstRow.tcPr", "000000") }];
    const { appears } = await seen({
      styles,
      body: [{ style: "T", rows: [[{ body: [{ rows: [["inner"]] }, "head"] }], ["lower"]] }],
    });
    expect(["inner", "head", "lower"].map((text) => appears(text, "rPr.color"))).toEqual([
      "FFFFFF",
      "FFFFFF",
      undefined,
    ]);
  });

  it("in a shape is that of its style, or else goes by its fill", async () => {
    const shape = (properties, text) => ({
      xml: `<w:r><w:drawing><s:wsp xmlns:s="http://schemas.microsoft.com/office/word/2010/wordprocessingShape" xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main">${properties}<s:txbx><w:txbxContent><w:p>${run(text)}</w:p></w:txbxContent></s:txbx></s:wsp></w:drawing></w:r>`,
    });
    const styled = shape(
      '<s:style><a:fontRef idx="minor"><a:schemeClr val="accent1"/></a:fontRef></s:style>',
      "styled",
    );
    const filled = shape('<s:spPr><a:solidFill><a:srgbClr val="202020"/></a:solidFill></s:spPr>', "filled");
    const theme = { headings: "A", body: "B", colours: { accent1: "4F81BD" } };
    const { appears } = await seen({ theme, body: [{ runs: [styled, filled, "outside"] }] });
    expect(["styled", "filled", "outside"].map((text) => appears(text, "rPr.color"))).toEqual([
      "4F81BD",
      "FFFFFF",
      undefined,
    ]);
  });
});

it.each([
  ["PAGE", "20 false"],
  ["NUMPAGES", "20 false"],
  [" page \\* Arabic", "20 false"],
  ["PAGE \\* MERGEFORMAT", "40 true"],
  ["PAGEREF a", "40 true"],
])("the saved result of the field %s appears as %s", async (code, expected) => {
  const result = { text: "7", values: { "rPr.sz": 40, "rPr.b": true } };
  const { appears, value } = await seen({ body: [{ runs: [{ xml: fieldStart(code) }, result, { xml: FIELD_END }] }] });
  expect([`${appears("7", "rPr.sz")} ${appears("7", "rPr.b")}`, value("7", "rPr.sz")]).toEqual([expected, "40"]);
});

it.each([
  ["rPr.u.color", { "rPr.u": "none", "rPr.u.color": "FF0000" }, { "rPr.u": "single" }],
  ["rPr.smallCaps", { "rPr.caps": true, "rPr.smallCaps": true }, { "rPr.caps": false }],
  ["rPr.szCs", { "rPr.szCs": 30 }, { "rPr.cs": true }],
  [
    "rPr.shd.fill",
    { "rPr.shd": "clear", "rPr.shd.fill": "00FF00", "rPr.highlight": "yellow" },
    { "rPr.highlight": "none" },
  ],
  ["pPr.shd.color", { "pPr.shd": "clear", "pPr.shd.color": "FF0000" }, { "pPr.shd": "pct10" }],
  ["pPr.pBdr.top.sz", { "pPr.pBdr.top": "nil", "pPr.pBdr.top.sz": 8 }, { "pPr.pBdr.top": "single" }],
  ["pPr.ind.left", { "pPr.ind.left": 100, "pPr.ind.leftChars": 200 }, { "pPr.ind.leftChars": 0 }],
  [BEFORE, { [BEFORE]: 100, [`${BEFORE}Lines`]: 50 }, { [`${BEFORE}Lines`]: 0 }],
])("%s has no effect until another setting allows it", async (name, values, allowing) => {
  const usedWith = async (all) =>
    (await seen({ styles: [{ id: "Normal", values: all }], body: ["text"] })).run("text")[name].used;
  expect([await usedWith(values), await usedWith({ ...values, ...allowing })]).toEqual(["none", undefined]);
});
