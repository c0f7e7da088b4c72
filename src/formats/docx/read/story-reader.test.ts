import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { buildDocx } from "../../../builders/docx.ts";
import { resolve } from "../../../testing/resolve.ts";
import { FIELD_END, fieldStart, run, word } from "../testing/word.ts";
import { NAMESPACES } from "./namespaces.ts";

const filesOf = (spec) =>
  Object.fromEntries(Object.entries(unzipSync(buildDocx(spec))).map(([path, bytes]) => [path, strFromU8(bytes)]));
const textOf = ({ runs }) => runs.map(({ text }) => text).join("");
const paragraph = (xml) => word({ body: [{ xml: `<w:p>${xml}</w:p>` }] });

describe("text", () => {
  it("is read from the body, notes, headers and footers", async () => {
    const read = await word({ body: [{ runs: ["body", { footnote: ["note"] }] }], header: ["head"], footer: ["foot"] });
    expect(textOf(read)).toBe("body\nnote\nhead\nfoot\n");
    expect(read.resolution.content.stories.map(({ title }) => title)).toEqual([
      "Body",
      "Footnotes",
      "Header",
      "Footer",
    ]);
  });

  it("is read through wrappers, without field codes", async () => {
    const control = `<w:sdt><w:sdtPr><w:rPr><w:b/></w:rPr></w:sdtPr><w:sdtContent>${run("b")}</w:sdtContent></w:sdt>`;
    const read = await paragraph(
      `<w:hyperlink>${run("a")}</w:hyperlink>${control}${fieldStart("PAGE")}${run("c")}${FIELD_END}`,
    );
    expect(textOf(read)).toBe("abc\n");
    expect(read.value("b", "rPr.b")).toBeUndefined();
  });

  it("of a text box is read once, and its anchor keeps its formatting", async () => {
    const box = (text) => `<w:drawing><w:txbxContent><w:p>${run(text)}</w:p></w:txbxContent></w:drawing>`;
    const choices = `<mc:Choice Requires="future">${box("no")}</mc:Choice><mc:Choice Requires="wps">${box("box")}</mc:Choice><mc:Fallback>${box("no")}</mc:Fallback>`;
    const read = await paragraph(
      `<w:r><w:rPr><w:i/></w:rPr><mc:AlternateContent>${choices}</mc:AlternateContent><w:t>after</w:t></w:r>`,
    );
    expect(read.resolution.content.paragraphs.map((each) => read.resolution.content.textOf(each))).toEqual([
      "\uFFFCafter\n",
      "box\n",
    ]);
    expect([read.value("box", "rPr.i"), read.value("after", "rPr.i")]).toEqual([undefined, "true"]);
  });

  it("keeps tracked changes, marked, and leaves former formatting out", async () => {
    const former =
      '<w:r><w:rPr><w:rPrChange w:author="Someone"><w:rPr><w:b/></w:rPr></w:rPrChange></w:rPr><w:t>now</w:t></w:r>';
    const { resolution, value } = await word({
      body: [{ runs: [{ text: "old", tracked: "deleted" }, { text: "new", tracked: "inserted" }, { xml: former }] }],
    });
    const { content, document } = resolution;
    expect([0, 1, 2].map((index) => content.markupOf(index).mark)).toEqual(["deleted", "inserted", "reformatted"]);
    expect(value("now", "rPr.b")).toBeUndefined();
    expect(document.model.source({ part: "word/document.xml", at: content.runs.at(2) }).text).toBe(
      "<w:r>\n  <w:rPr/>\n</w:r>",
    );
  });
});

describe("the package", () => {
  const spec = { styles: [{ id: "Normal", values: { "rPr.sz": "10.5pt", "pPr.ind.start": "0.5in" } }], body: ["text"] };

  it("is read in Strict, under any prefix and any path", async () => {
    const files = Object.entries(filesOf(spec)).map(([path, xml]) => [
      path.replace("word/", "content/").replace("styles.xml", "look.xml"),
      xml
        .replaceAll(NAMESPACES.w, "http://purl.oclc.org/ooxml/wordprocessingml/main")
        .replace(/\bw(?=[:=])/g, "x")
        .replace('"word/', '"content/')
        .replace('"styles.xml', '"/content/look.xml'),
    ]);
    const attributes = (await resolve(Object.fromEntries(files))).run("text");
    expect([attributes["rPr.sz"].value, attributes["pPr.ind.left"].value]).toEqual(["21", "720"]);
  });

  it("shows the rest when a part is missing or damaged", async () => {
    const { "word/footer.xml": _, ...files } = filesOf({ body: ["body"], header: ["head"], footer: ["foot"] });
    const read = await resolve({
      ...files,
      "word/header.xml": files["word/header.xml"].replace("</w:p>", "<w:r><w:rPr>"),
    });
    expect(textOf(read)).toBe("body\nhead\n");
    expect(read.codes.toSorted()).toEqual(["damaged-part", "missing-part"]);
  });

  it("is refused when its styles are damaged", async () => {
    await expect(resolve({ ...filesOf(spec), "word/styles.xml": "<w:styles" })).rejects.toThrow(
      /styles.xml is damaged/,
    );
  });
});

it("keeps spaces where any ancestor asks for that, and no further", async () => {
  const text = (words, space = "") => `<w:r><w:t${space}> ${words} </w:t></w:r>`;
  const xml = `<w:p xml:space="preserve">${text("a")}${text("b", ' xml:space="default"')}${text("c")}</w:p><w:p>${text("d")}</w:p>`;
  const { runs } = await word({ body: [{ xml }] });
  expect(runs.map((each) => each.text).join("")).toBe(" a b c \nd\n");
});
