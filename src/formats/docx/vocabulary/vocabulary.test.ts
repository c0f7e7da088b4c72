import { describe, expect, it } from "vitest";
import { word } from "../testing/word.ts";
import { alsoSets } from "./parse.ts";

const { vocabulary } = (await word({ body: [] })).resolution;

describe("the vocabulary", () => {
  it.each([
    ["rPr.sz", "21", "Size", "10.5 pt"],
    ["pPr.ind.left", "720", "Left indent", "36 pt"],
    ["pPr.pBdr.top.sz", "4", "Top border width", "0.5 pt"],
    ["pPr.jc", "both", "Alignment", "Justified"],
    ["pPr.outlineLvl", "0", "Outline level", "Level 1"],
    ["pPr.spacing.line", "360", "Line spacing", "1.5 lines"],
    ["tblStylePr.firstRow.rPr.color", "FF0000", "Font colour (header row)", "#FF0000"],
  ])("shows and reads back %s %s", async (name, value, label, text) => {
    expect([vocabulary.describe(name).label, vocabulary.show(name, value, () => undefined).text]).toEqual([
      label,
      text,
    ]);
    expect(vocabulary.parse(name, text)).toBe(value);
  });

  it("words one line spacing by the rule that wins in each paragraph, also after a what-if", async () => {
    const name = "pPr.spacing.line";
    const body = [{ values: { [`${name}Rule`]: "exact" }, runs: ["fixed"] }, "relative"];
    const edits = [{ op: "set", owner: { type: "style", id: "Normal" }, name, value: "360" }];
    const { row } = await word({ body }, { edits });
    expect([(await row("fixed", name)).text, (await row("relative", name)).text]).toEqual(["18 pt", "1.5 lines"]);
  });

  it("names built-in styles as Word does", async () => {
    const names = ["heading 1", "toc 2", "annotation text", "table of figures", "my style"];
    const { graph } = (await word({ styles: names.map((name) => ({ id: name, name })), body: [] })).resolution.cascade;
    expect(names.map((id) => graph.nameOf(id))).toEqual([
      "Heading 1",
      "TOC 2",
      "Comment Text",
      "Table of Figures",
      "my style",
    ]);
  });
});

describe("what is typed in a what-if", () => {
  it.each([
    ["rPr.sz", "10,5", "21"],
    ["pPr.jc", "Center", "center"],
    ["pPr.jc", "justify", "both"],
    ["pPr.ind.left", "-1 cm", "-567"],
    ["pPr.ind.left", '0.5"', "720"],
    ["pPr.spacing.line", "Double", "480"],
    ["pPr.spacing.line", "at least 14 pt", "280"],
    ["rPr.color", "Dark Red", "C00000"],
    ["rPr.highlight", "Green", "darkGreen"],
    ["rPr.u", "on", "single"],
    ["tcPr.tcW.w", "50%", "2500"],
  ])("is taken: %s %s", (name, typed, value) => expect(vocabulary.parse(name, typed)).toBe(value));

  it.each([
    ["rPr.sz", "-5", /1 pt to 1,638 pt/],
    ["rPr.sz", "10.3", /half points/],
    ["rPr.sz", "12 pt bold", /1 pt to/],
    ["rPr.sz", "double", /1 pt to/],
    ["pPr.spacing.before", "-6", /from 0 pt/],
    ["pPr.spacing.line", "0", /lines/],
    ["rPr.w", "700%", /1 to 600/],
    ["rPr.lang", "English please", /en-GB/],
    ["rPr.color", "reddish", /#RRGGBB/],
  ])("is refused with the reason: %s %s", (name, typed, reason) => {
    expect(vocabulary.parse(name, typed)).toBeUndefined();
    expect(vocabulary.whyRefused(name, typed)).toMatch(reason);
  });

  it("reads back every choice as it is shown", () => {
    for (const name of vocabulary.names())
      for (const value of vocabulary.choices(name))
        expect(vocabulary.parse(name, vocabulary.show(name, value).text), name).toBe(value);
  });

  it.each([
    ["1.5", "auto"],
    ["18 pt", "exact"],
    ["At least 18", "atLeast"],
  ])("brings its rule with a line spacing of %s", (typed, rule) =>
    expect(alsoSets("pPr.spacing.line", typed)).toEqual({ "pPr.spacing.lineRule": rule }),
  );

  it("goes only where Word can hold it", () => {
    expect(vocabulary.whyNotIn("pPr.jc", { type: "style", kind: "character" })).toMatch(/belongs to a paragraph/);
    expect(vocabulary.whyNotIn("pPr.jc", { type: "content", role: "run" })).toMatch(/by hand on text/);
    expect(vocabulary.whyNotIn("tcPr.vAlign", { type: "block", id: "document-defaults" })).toMatch(/table style/);
    expect(vocabulary.whyNotIn("rPr.b", { type: "style", kind: "table" })).toBeUndefined();
  });

  it("names a tab stop by its position", () =>
    expect(["Tab stop at 1 in", "Tab at noon"].map(vocabulary.unlistedName)).toEqual(["pPr.tabs.1440", undefined]));
});

it("tells embedded fonts, theme fonts and theme colours from the rest", async () => {
  const fontTable = '<w:font w:name="Carried"><w:embedRegular/></w:font><w:font w:name="Arial"/>';
  const { resolution } = await word({
    theme: { headings: "Cambria", body: "Calibri" },
    parts: { fontTable },
    body: [],
  });
  const statuses = (values) =>
    resolution.vocabulary.resources((name) => values[name], "run").map(({ status }) => status);
  expect(statuses({ "rPr.rFonts.ascii": "Carried", "rPr.color": "auto" })).toEqual(["Embedded"]);
  expect(statuses({ "rPr.rFonts.ascii": "Arial", "rPr.color": "112233" })).toEqual(["Not embedded", "Custom"]);
  expect(statuses({ "rPr.rFonts.ascii": "Cambria", "rPr.color": "112233", "rPr.color.themeColor": "accent1" })).toEqual(
    ["Theme font", "Theme colour"],
  );
});
