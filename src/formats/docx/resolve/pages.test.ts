import { expect, it } from "vitest";
import { whereIs } from "../../../document/where.ts";
import { word } from "../testing/word.ts";

const SAVED = { xml: "<w:r><w:lastRenderedPageBreak/></w:r>" };
const TYPED = { xml: '<w:r><w:br w:type="page"/></w:r>' };
const sectionEnd = (text, more = "") => ({
  xml: `<w:p><w:pPr><w:sectPr>${more}</w:sectPr></w:pPr><w:r><w:t>${text}</w:t></w:r></w:p>`,
});

/** The pages of these words: "~2" is an estimate, and "?" unknown. */
async function pagesOf(spec, words) {
  const { resolution, place } = await word(spec);
  const pageOf = (text) => {
    const where = whereIs(resolution.content, place(text));
    return where.type === "page" ? `${where.estimated ? "~" : ""}${where.name}` : "?";
  };
  return words.split(" ").map(pageOf).join(" ");
}

it("turns the page at each saved break, also within a paragraph", async () =>
  expect(await pagesOf({ body: [{ runs: ["one ", SAVED, "two"] }, { runs: [SAVED, "three"] }] }, "one two three")).toBe(
    "1 2 3",
  ));

it("counts a typed break and the saved one after it as one", async () => {
  const body = [
    { runs: ["one", TYPED] },
    { runs: [SAVED, "two"] },
    { values: { "pPr.pageBreakBefore": true }, runs: [SAVED, "three"] },
    { runs: [TYPED, "four"] },
  ];
  expect(await pagesOf({ body }, "one two three four")).toBe("1 2 3 4");
});

it("takes a break before a paragraph from its style or its list, unless it turns that off", async () => {
  const values = { "pPr.pageBreakBefore": true };
  const styles = [{ id: "Chapter", values }];
  const body = [
    "one",
    { style: "Chapter", runs: ["two"] },
    { style: "Chapter", values: { "pPr.pageBreakBefore": false }, runs: ["three"] },
    { values: { "pPr.numPr.numId": 1, "pPr.numPr.ilvl": 0 }, runs: ["four"] },
  ];
  expect(await pagesOf({ styles, body, lists: [[{}]] }, "one two three four")).toBe("~1 ~2 ~2 ~2");
  expect(await pagesOf({ styles, body, lists: [[{ values }]] }, "one two three four")).toBe("~1 ~2 ~2 ~3");
});

it("counts the break of a split row once", async () => {
  const cell = (...runs) => ({ body: [{ runs }] });
  const rows = [
    [cell("aa ", SAVED, "bb"), cell("cc ", SAVED, "dd"), cell("ee")],
    [cell(SAVED, "ff"), cell("gg"), cell(SAVED, "hh")],
  ];
  expect(await pagesOf({ body: [{ rows }, "ii"] }, "aa bb cc dd ee ff gg hh ii")).toBe("1 2 1 2 1 3 3 3 3");
});

it("numbers pages as their sections do", async () => {
  const body = [
    sectionEnd("front", '<w:pgNumType w:fmt="lowerRoman"/>'),
    sectionEnd("main", '<w:pgNumType w:start="1"/>'),
    sectionEnd("same", '<w:type w:val="continuous"/>'),
    { runs: [SAVED, "odd"] },
  ];
  expect(await pagesOf({ body, section: '<w:type w:val="oddPage"/>' }, "front main same odd")).toBe("i 1 1 3");
});

it("gives an estimate with no saved breaks, and nothing once a page is overfull", async () => {
  const body = [{ runs: ["one", TYPED] }, "two", "long ".repeat(2000), "lost"];
  expect(await pagesOf({ body }, "one two lost")).toBe("~1 ~2 ?");
});

it("puts a footnote on the page of its reference", async () =>
  expect(await pagesOf({ body: ["one", { runs: [SAVED, "two", { footnote: ["note"] }] }] }, "note")).toBe("2"));
