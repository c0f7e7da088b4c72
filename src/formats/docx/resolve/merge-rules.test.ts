import { describe, expect, it } from "vitest";
import { word } from "../testing/word.ts";

const derived = (parent, child, local = {}) =>
  word({
    styles: [
      { id: "Parent", values: parent },
      { id: "Child", basedOn: "Parent", values: child },
    ],
    body: [{ style: "Child", values: local, runs: ["text"] }],
  });

const THEME = { headings: "Cambria", body: "Calibri", colours: { dk1: "000000", accent1: "4F81BD" } };

describe("rolling up a chain", () => {
  it("inherits a child element that the derived style lacks", async () => {
    const { run, row } = await derived({ "pPr.pBdr.top": "single" }, { "pPr.pBdr.bottom": "double" });
    expect(run("text")["pPr.pBdr.top"]).toMatchObject({ value: "single", source: "Parent" });
    expect((await row("text", "pPr.pBdr.top")).details[0]).toMatch(/^Merge children/);
  });

  it("merges the attributes of spacing", async () => {
    const { run, row } = await derived(
      { "pPr.spacing.before": 200, "pPr.spacing.after": 0 },
      { "pPr.spacing.after": 80 },
    );
    expect(run("text")["pPr.spacing.before"].source).toBe("Parent");
    expect(run("text")["pPr.spacing.after"]).toMatchObject({ value: "80", shadowed: [{ value: "0" }] });
    expect((await row("text", "pPr.spacing.before")).details[0]).toMatch(/^Merge attributes/);
  });

  it("replaces a border whole, and says why its colour is lost", async () => {
    const { row } = await derived(
      { "pPr.pBdr.top": "single", "pPr.pBdr.top.color": "FF0000" },
      { "pPr.pBdr.top": "single" },
    );
    const colour = await row("text", "pPr.pBdr.top.color");
    expect(colour.raw).toBeUndefined();
    expect(colour.cells).toMatchObject([
      { state: "inactive", reason: expect.stringMatching(/Child replaces the whole top border/) },
    ]);
    expect(colour.details[0]).toMatch(/^Replace whole/);
  });

  it("lets direct formatting replace an element whole too", async () => {
    const { value } = await derived({}, { "pPr.shd": "clear", "pPr.shd.fill": "FFFF00" }, { "pPr.shd": "nil" });
    expect(value("text", "pPr.shd.fill")).toBeUndefined();
  });

  it("keeps first line and hanging indents in one slot", async () => {
    const { value } = await derived({ "pPr.ind.hanging": 360, "pPr.ind.left": 720 }, { "pPr.ind.firstLine": 100 });
    expect(["left", "firstLine", "hanging"].map((side) => value("text", `pPr.ind.${side}`))).toEqual([
      "720",
      "100",
      undefined,
    ]);
    const both = await derived({}, { "pPr.ind.firstLine": 100, "pPr.ind.hanging": 360 });
    expect(both.value("text", "pPr.ind.firstLine")).toBeUndefined();
  });

  it("merges tabs by position, and clears one with its leader", async () => {
    const parent = { "pPr.tabs.720": "left", "pPr.tabs.4000": "right", "pPr.tabs.4000.leader": "dot" };
    const { value } = await derived(parent, { "pPr.tabs.4000": "clear" });
    expect(Object.keys(parent).map((name) => value("text", name))).toEqual(["left", "clear", undefined]);
  });

  it("writes a style out with all that it inherits and nothing that it lost", async () => {
    const parent = { "rPr.b": true, "pPr.pBdr.top": "single", "pPr.pBdr.top.color": "FF0000" };
    const { cascade } = (await derived(parent, { "pPr.pBdr.top": "double" })).resolution;
    const { text } = cascade.rolledUp(cascade.graph.get("Child"));
    expect(text).toContain("<w:b/>");
    expect(text).toContain('<w:top w:val="double"/>');
    expect(text).not.toContain("basedOn");
  });

  it("walks a chain of 20,000 styles", async () => {
    const styles = Array.from({ length: 20_000 }, (_, n) => ({
      id: `S${n}`,
      basedOn: n ? `S${n - 1}` : undefined,
      values: n ? {} : { "rPr.sz": 30 },
    }));
    const { run } = await word({ styles, body: [{ style: "S19999", runs: ["deep"] }] });
    expect(run("deep")["rPr.sz"].source).toBe("S0");
  }, 30_000);
});

describe("toggles", () => {
  const bold = (paragraph, character, local, defaults) => {
    const values = (value) => (value === undefined ? {} : { "rPr.b": value });
    return word({
      defaults: values(defaults),
      styles: [
        { id: "Base", values: values(paragraph) },
        { id: "Head", basedOn: "Base", values: values(paragraph) },
        { id: "Strong", kind: "character", values: values(character) },
      ],
      body: [{ style: "Head", runs: [{ style: "Strong", values: values(local), text: "text" }] }],
    }).then(({ row }) => row("text", "rPr.b"));
  };

  it("does not flip within one chain", async () => expect((await bold(true)).raw).toBe("true"));

  it("cancels bold in bold, and says so", async () => {
    const row = await bold(true, true);
    expect(row.raw).toBe("false");
    expect(row.why).toMatch(/bold twice cancels out/);
    expect(row.advice).toMatch(/To have it on, take the setting out of Strong or Head/);
  });

  it("is not switched off by a character style", async () => {
    const row = await bold(true, false);
    expect(row.raw).toBe("true");
    expect(row.cells.map(({ state }) => state)).toEqual(["inactive", "winning", "overridden"]);
  });

  it("takes direct formatting as final, and tells what clearing it gives", async () => {
    const row = await bold(true, true, true);
    expect(row.raw).toBe("true");
    expect(row.advice).toMatch(/styles have it off/);
  });

  it("flips from the document's default, as an assumption", async () => {
    const row = await bold(false, true, undefined, true);
    expect(row.raw).toBe("false");
    expect(row.assumed).toHaveLength(1);
  });
});

describe("the theme", () => {
  it("beats a plain name beside it, and loses to one in a stronger layer", async () => {
    const { row, value } = await word({
      theme: THEME,
      defaults: { "rPr.rFonts.ascii": "Arial", "rPr.rFonts.asciiTheme": "minorHAnsi" },
      body: [{ runs: ["themed", { text: "plain", values: { "rPr.rFonts.ascii": "Georgia" } }] }],
    });
    const font = await row("themed", "rPr.rFonts.ascii");
    expect(font.raw).toBe("Calibri");
    expect(font.notes.join(" ")).toMatch(/theme font “Body”.*“Arial”/);
    expect(value("plain", "rPr.rFonts.ascii")).toBe("Georgia");
  });

  it.each([
    [{ "rPr.color.themeColor": "accent1" }, "4F81BD"],
    [{ "rPr.color.themeColor": "accent1", "rPr.color.themeShade": "BF" }, "376092"],
    [{ "rPr.color.themeColor": "text1", "rPr.color.themeTint": "BF" }, "404040"],
  ])("gives the colour for %o", async (values, colour) => {
    const { value } = await word({ theme: THEME, defaults: { "rPr.color": "FF0000", ...values }, body: ["text"] });
    expect(value("text", "rPr.color")).toBe(colour);
  });

  it("gives way to a colour set in a what-if", async () => {
    const spec = {
      theme: THEME,
      styles: [{ id: "Normal", values: { "rPr.color.themeColor": "accent1" } }],
      body: ["text"],
    };
    const edits = [{ op: "set", owner: { type: "style", id: "Normal" }, name: "rPr.color", value: "112233" }];
    const colour = await (await word(spec, { edits })).row("text", "rPr.color");
    expect(colour.raw).toBe("112233");
    expect(colour.notes.join()).not.toMatch(/theme/);
  });
});
