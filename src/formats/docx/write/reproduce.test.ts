import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { buildDocx } from "../../../builders/docx.ts";
import { sample } from "../../../builders/samples/manuscript.ts";
import { resolve } from "../../../testing/resolve.ts";
import { FIELD_END, fieldStart, grid } from "../testing/word.ts";

async function reproduced(bytes, text, redact = false) {
  const original = await resolve(bytes);
  const { document, cascade } = original.resolution;
  const written = await document.model.reproduce(original.place(text).paragraph.firstRun, { cascade, redact });
  const files = unzipSync(written.bytes);
  const xml = Object.values(files)
    .map((file) => strFromU8(file))
    .join();
  return { original, copy: await resolve(written.bytes), paths: Object.keys(files), xml };
}

describe("a reproduction", () => {
  it.each([
    "falling",
    "half an hour",
    "before low water",
    "Watch the edges",
    "Never let",
    "Lower shore",
    "Bladder wrack",
    "The lowest tides",
    "Drawings by",
  ])("resolves “%s” as the sample does, with the same explanation", async (text) => {
    const { original, copy } = await reproduced(sample.bytes(), text);
    expect(copy.run(text)).toEqual(original.run(text));
    const texts = ({ place, resolution }) => resolution.content.textOf(place(text).paragraph);
    expect(texts(copy)).toBe(texts(original));
    expect(
      copy.runs
        .map((run) => run.text)
        .join("")
        .trim(),
    ).toBe(texts(original).replace("\u0004", "").trim());
  });

  it("holds only the styles and parts that it needs", async () => {
    const { copy, paths } = await reproduced(sample.bytes(), "A white tub");
    expect(copy.resolution.cascade.graph.styles.map(({ id }) => id)).toEqual(["Normal", "BodyText", "Opening", "Note"]);
    expect(paths.join()).not.toMatch(/numbering|header|footnotes/);
  });

  it("keeps a cell's regions in the smallest table", async () => {
    const values = {
      "tblPr.tblStyleRowBandSize": 1,
      "tblStylePr.band2Horz.rPr.b": true,
      "tblStylePr.firstCol.rPr.i": true,
    };
    const bytes = buildDocx({
      styles: [{ id: "T", kind: "table", values }],
      body: [{ style: "T", rows: grid(20, 5) }],
    });
    const { original, copy } = await reproduced(bytes, "r17c3");
    expect(copy.run("r17c3")).toEqual(original.run("r17c3"));
    expect(copy.lines.filter(({ type }) => type === "cell")).toHaveLength(4);
  });

  it("stays inside a table of contents", async () => {
    const styles = [{ id: "Hyperlink", kind: "character", values: { "rPr.u": "single" } }];
    const body = [
      { runs: [{ xml: fieldStart("TOC") }] },
      { runs: [{ style: "Hyperlink", text: "entry" }] },
      { runs: [{ xml: FIELD_END }] },
    ];
    const { original, copy } = await reproduced(buildDocx({ styles, body }), "entry");
    expect(copy.run("entry")).toEqual(original.run("entry"));
  });

  it("keeps the number of a list item, and the neighbours that take its spaces away", async () => {
    const styles = [
      { id: "Item", values: { "pPr.contextualSpacing": true, "pPr.spacing.after": 100, "pPr.numPr.numId": 1 } },
    ];
    const body = [0, 0, 1, 1, 1].map((level, index) => ({
      style: "Item",
      values: { "pPr.numPr.ilvl": level },
      runs: [`item ${index}`],
    }));
    const lists = [[{ format: "upperRoman" }, { text: "%1.%2" }]];
    const { original, copy } = await reproduced(buildDocx({ styles, lists, body }), "item 3");
    expect(copy.markers.map(({ text }) => text)).toEqual(["II.2"]);
    expect(copy.run("item 3")["pPr.spacing.after"].used).toBe("0");
    expect(copy.run("item 3")).toEqual(original.run("item 3"));
  });

  it("keeps a symbol's font, a page number's field and the grid", async () => {
    const symbol = { xml: '<w:r><w:t>a</w:t><w:sym w:font="Wingdings" w:char="F0FC"/><w:t>b</w:t></w:r>' };
    const field = [{ xml: fieldStart("PAGE") }, { text: "7", values: { "rPr.sz": 40 } }, { xml: FIELD_END }];
    const section = '<w:docGrid w:type="lines" w:linePitch="360"/>';
    const { original, copy } = await reproduced(
      buildDocx({ section, body: [{ runs: ["start", symbol, ...field] }] }),
      "start",
    );
    for (const text of ["a\uF0FCb", "7"]) expect(copy.run(text)).toEqual(original.run(text));
    expect(copy.run("7")["rPr.sz"].used).toBe("20");
  });

  it("is written even where properties stand in the wrong place", async () => {
    const xml =
      '<w:p><w:pPr><w:tab w:val="left" w:pos="20"/><w:jc w:val="right"/></w:pPr><w:r><w:t>text</w:t></w:r></w:p>';
    const { copy } = await reproduced(buildDocx({ body: [{ xml }] }), "text");
    expect(copy.run("text")["pPr.jc"].value).toBe("right");
  });

  it("holds no text or author when redacted", async () => {
    const body = [{ values: { "pPr.numPr.numId": 1 }, runs: [{ text: "Secret 42", tracked: "inserted" }] }];
    const { copy, xml } = await reproduced(buildDocx({ lists: [[{ text: "Merger %1" }]], body }), "Secret", true);
    expect(copy.runs[0].text).toBe("Xxxxxx 00");
    expect(xml).not.toMatch(/Secret|Editor|Merger/);
  });
});
