import { describe, expect, test } from "vitest";
import { buildDocx, type DocxBlock, type DocxSpec, type DocxStyle, type DocxValues } from "../../builders/docx.ts";
import { mended, partOf, times } from "./testing/mended.ts";

const BODY = { id: "Body", basedOn: "Normal", values: { "rPr.sz": 20 } };
const docx = (styles: DocxStyle[], body: DocxBlock[], more: Partial<DocxSpec> = {}) =>
  buildDocx({ defaults: { "rPr.sz": 22 }, styles, body, ...more });
const centred = (count: number, style = "Body", values: DocxValues = {}) =>
  times(count, (index) => ({ style, values: { "pPr.jc": "center", ...values }, runs: [`Line ${index}.`] }));
const words = (count: number, values: DocxValues, style = "Body", text = "word") =>
  times(count, () => ({ style, runs: ["Plain ", { text, values }, "."] }));
const field = (code: string) => ({
  runs: [
    { xml: '<w:r><w:fldChar w:fldCharType="begin"/></w:r>' },
    // Word cuts a field's code anywhere.
    ...[code.slice(0, 5), code.slice(5)].map((piece) => ({
      xml: `<w:r><w:instrText xml:space="preserve">${piece}</w:instrText></w:r>`,
    })),
    { xml: '<w:r><w:fldChar w:fldCharType="end"/></w:r>' },
  ],
});

test("loops, missing parents, parents of another kind and missing styles are mended", async () => {
  const styles: DocxStyle[] = [
    { id: "A", basedOn: "B", values: { "rPr.sz": 18 } },
    { id: "B", basedOn: "A", values: { "pPr.jc": "right" } },
    { id: "Orphan", basedOn: "Gone", values: { "rPr.sz": 30 } },
    { id: "Mark", kind: "character", basedOn: "A", values: { "rPr.spacing": 5 } },
  ];
  const body = ["A", "B", "Orphan", "Lost"].map((style) => ({ style, runs: ["one ", { text: "two", style: "Mark" }] }));
  const { copy } = await mended(docx(styles, body));
  expect(copy.findings.filter(({ severity }) => severity !== "info")).toEqual([]);
});

describe("overrides", () => {
  test("a new style is written in the schema's order, and offered in the gallery", async () => {
    const { bytes } = await mended(docx([BODY], centred(10, "Body", { "pPr.keepNext": true })));
    expect(partOf(bytes, "word/styles.xml").replace(/>\s+</g, "><")).toContain(
      '<w:name w:val="Body Centred"/><w:basedOn w:val="Body"/><w:qFormat/><w:pPr><w:keepNext/><w:jc w:val="center"/></w:pPr>',
    );
  });

  test.each([
    ["text", [], "BodyCentred"],
    ["a style", [{ id: "Orphan", basedOn: "BodyCentred" }], "Orphan"],
  ])("a new style does not stand in for a missing one that %s names", async (_, styles, style) => {
    const bytes = docx([BODY, ...styles], [...centred(10), { style, runs: ["Lost"] }]);
    const { paragraphStyleAt } = await mended(bytes, { only: ["repeated-override"] });
    expect(paragraphStyleAt("Line 0")).toBe("Body Centred");
  });

  test("nor for a missing character style, where no other text changes", async () => {
    const lost = { style: "Body", runs: [{ text: "Lost", style: "Italic" }] };
    const bytes = docx([BODY], [...words(10, { "rPr.i": true }), lost]);
    const { characterStyleAt } = await mended(bytes, { only: ["repeated-override"] });
    expect(characterStyleAt("word")).toBe("Italic 2");
  });

  test("a paragraph's mark does not count as a place of its own", async () => {
    const values = { "rPr.sz": 30 };
    const paragraphs = (count: number) =>
      times(count, () => ({ style: "Body", mark: values, runs: [{ text: "Big", values }] }));
    expect((await mended(docx([BODY], paragraphs(9)))).done).toEqual([]);
    expect((await mended(docx([BODY], paragraphs(10)))).paragraphStyleAt("Big")).toBe("Body 15 pt");
  });

  test("a mark that is not formatted like its text keeps its size", async () => {
    const paragraphs = times(10, () => ({ style: "Body", runs: [{ text: "Big", values: { "rPr.sz": 30 } }] }));
    const { paragraphStyleAt, characterStyleAt } = await mended(docx([BODY], paragraphs));
    expect([paragraphStyleAt("Big"), characterStyleAt("Big")]).toEqual(["Body", "15 pt"]);
  });

  test("bold stays by hand where a bold character style would switch it off", async () => {
    const styles = [BODY, { id: "Heavy", values: { "rPr.b": true } }];
    const values = { "rPr.b": true, "rPr.color": "C00000" };
    const bytes = docx(styles, [...words(10, values), ...words(3, values, "Heavy", "toggled")]);
    const { characterStyleAt, copy, left } = await mended(bytes, { only: ["repeated-override"] });
    expect(characterStyleAt("word")).toBe("Bold Red");
    expect(copy.run("toggled")["rPr.b"]).toMatchObject({ value: "true", source: null });
    expect(left).toContain("Overrides on runs stay in 3 paragraphs, where Bold would change.");
  });

  test("a language and a highlight stay on the text", async () => {
    const { style } = await mended(
      docx([BODY], words(10, { "rPr.i": true, "rPr.lang": "fr-FR", "rPr.highlight": "yellow" })),
    );
    expect([...(style("Italic")?.values.keys() ?? [])]).toEqual(["rPr.i"]);
  });

  test("an indent stays by hand where the list's would win over a style's", async () => {
    const body = centred(10, "Body", { "pPr.numPr.numId": 1, "pPr.ind.left": 2000 });
    const { copy } = await mended(docx([BODY], body, { lists: [[{ values: { "pPr.ind.left": 720 } }]] }));
    expect(copy.run("Line 3")["pPr.ind.left"]).toMatchObject({ value: "2000", source: null });
  });

  test("no style gets the name of one of Word's own", async () => {
    const { names } = await mended(docx([{ ...BODY, name: "Body" }], words(10, { "rPr.vertAlign": "superscript" })));
    expect(names).toEqual(["Body", "Superscript"]);
    const list = { id: "List", name: "List" };
    expect((await mended(docx([list], centred(10, "List")))).names).toContain("List Centred");
  });
});

describe("what hangs on a style", () => {
  test.each([
    ["Word’s headings", { id: "Body", name: "heading 1" }, [], {}],
    ["the table of contents lists its text", BODY, [field(' TOC \\t "Other,2,Body,1" ')], {}],
    ["a STYLEREF field", BODY, [], { header: [field(" STYLEREF body ")] }],
    ["a list is tied to it", BODY, [], { lists: [[{ style: "Body" }]] }],
  ])("its text keeps it: %s", async (reason, style, body, more) => {
    const { done, left } = await mended(docx([style], [...centred(10), ...body], more));
    expect(done).toEqual([]);
    expect(left).toContain(reason);
  });

  test("paragraphs that are spaced as one style are not parted", async () => {
    const styles = [{ id: "Body", values: { "pPr.spacing.after": 200, "pPr.contextualSpacing": true } }];
    const body = centred(10).flatMap((paragraph) => [paragraph, { style: "Body", runs: ["Between"] }]);
    const { done, left } = await mended(docx(styles, body));
    expect(done).toEqual([]);
    expect(left).toContain("Space after would change");
  });

  test("a style that rejecting a tracked change would bring back is neither merged nor deleted", async () => {
    const xml = `<w:p><w:pPr><w:pStyle w:val="Body"/><w:pPrChange w:id="1" w:author="A"><w:pPr><w:pStyle w:val="Former"/></w:pPr></w:pPrChange></w:pPr>
      <w:r><w:t>one</w:t></w:r></w:p>`;
    const styles = [BODY, { id: "Former", values: { "rPr.sz": 40 } }, { id: "Spare", values: { "rPr.sz": 50 } }];
    const { names, left } = await mended(docx(styles, [{ xml }]), { only: ["unused-style", "duplicate-style"] });
    expect(names).toEqual(["Body", "Former"]);
    expect(left).toContain("Former is not deleted: the file also names it where there is no text");
  });

  test("a text box's second form, for older programs, is merged along with the first", async () => {
    const box =
      '<w:txbxContent><w:p><w:pPr><w:pStyle w:val="Twin"/></w:pPr><w:r><w:t>boxed</w:t></w:r></w:p></w:txbxContent>';
    const xml = `<w:r><mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006">
      <mc:Choice Requires="w"><w:drawing>${box}</w:drawing></mc:Choice><mc:Fallback><w:pict>${box}</w:pict></mc:Fallback></mc:AlternateContent></w:r>`;
    const body = [{ style: "Body", runs: ["one", { xml }] }, ...centred(2)];
    const { done, bytes } = await mended(docx([BODY, { ...BODY, id: "Twin" }], body));
    expect(done).toEqual(["Merge Twin into Body"]);
    expect(partOf(bytes, "word/document.xml")).not.toContain("Twin");
  });
});
