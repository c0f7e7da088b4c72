import { describe, expect, test } from "vitest";
import { buildEpub, buildSite, pageText } from "../../../../builders/css.ts";
import { sample } from "../../../../builders/samples/garden-page.ts";
import { DRAFT, PARAGRAPH, page, site } from "../../testing/page.ts";

const linking = (...links) => pageText({ links, body: PARAGRAPH });
const order = (value: number) => `p { order: ${value} }`;

describe("imports", () => {
  test("come before the importing sheet's rules, and are ignored after them", async () => {
    const { get, codes } = await site({
      "a.html": linking("css/a.css"),
      "css/a.css": `@import "b.css"; ${order(1)} @import "c.css";`,
      "css/b.css": order(2),
      "css/c.css": order(3),
    });
    expect([get("order").value, get("order").shadowed.map(({ value }) => value)]).toEqual(["1", ["3", "2", "0"]]);
    expect(get("order").shadowed[0].inactive).toBe("its @import comes after other rules, where it is ignored");
    expect(codes).toEqual(["invalid-declaration"]);
  });

  test("a loop is one finding and a loop in the graph; a missing sheet is a ghost", async () => {
    const { findings, resolution, get } = await site({
      "a.html": linking("a.css", "gone.css"),
      "a.css": '@import "b.css";',
      "b.css": `@import "a.css"; ${order(1)}`,
    });
    const { graph } = resolution.cascade;
    expect(findings.map(({ code, subjects }) => [code, subjects])).toEqual([
      ["import-cycle", ["a.css", "b.css"]],
      ["missing-import", ["gone.css"]],
    ]);
    expect([graph.cycles.length, graph.get("gone.css")?.absent, get("order").value]).toEqual([1, true, "1"]);
  });

  test("stop 32 deep, even where each sheet imports the next twice", async () => {
    const sheets = Array.from({ length: 40 }, (_, at) => [
      `${at}.css`,
      at < 39 ? `@import "${at + 1}.css";`.repeat(2) : order(1),
    ]);
    const { get, codes } = await site({ "a.html": linking("0.css"), ...Object.fromEntries(sheets) });
    expect([get("order").value, new Set(codes)]).toEqual(["0", new Set(["unsupported"])]);
  });

  test("loose files are found by name, and the table says so", async () => {
    const { get, table } = await site({ "a.html": linking("css/a.css"), "a.css": order(1) });
    expect([get("order").value, (await table("text")).notes]).toEqual([
      "1",
      [expect.stringContaining("without their folders")],
    ]);
  });

  test("an address from the top is found in a dropped folder", async () => {
    expect((await site({ "site/news/a.html": linking("/a.css?v=2"), "site/a.css": order(1) })).get("order").value).toBe(
      "1",
    );
  });
});

describe("alternative sheets", () => {
  const files = {
    "a.html": linking(
      { href: "big.css", title: "Big", rel: "alternate stylesheet" },
      { href: "plain.css", title: "Plain" },
    ),
    "big.css": order(1),
    "plain.css": order(2),
  };
  const orderWith = async (settings) => (await site(files, settings)).get("order").value;

  test("the first that is no alternate is the default", async () => {
    expect([await orderWith({}), await orderWith({ options: { sheet: "Big" } })]).toEqual(["2", "1"]);
  });

  test("only the draft takes a name in any case", async () => {
    const options = { sheet: "BIG" };
    expect([await orderWith({ options }), await orderWith({ ...DRAFT, options })]).toEqual(["0", "1"]);
  });

  test("the draft gathers no names through a named import", async () => {
    const { resolution } = await site(
      {
        "a.html": pageText({ css: '@import "a.css" "One"; @media all "Two" {}', body: "" }),
        "a.css": '@media all "Inner" {}',
      },
      DRAFT,
    );
    expect(resolution.cascade.controls[0]).toMatchObject({
      choices: [{ value: "" }, { value: "One" }, { value: "Two" }],
    });
  });

  test("a sheet can be switched off", async () => {
    const { get, resolution } = await site(files, { options: { "sheets-off": '["plain.css"]' } });
    expect(get("order").shadowed[0].inactive).toBe("plain.css is switched off");
    expect(resolution.cascade.graph.get("plain.css")?.badge).toBe("off");
  });

  test.each([{ sheet: "Fancy" }, { viewport: "wide" }, { media: "paper" }, { "sheets-off": "{" }])(
    "%o is refused",
    async (options) => {
      await expect(site(files, { options })).rejects.toMatchObject({ name: "Refusal" });
    },
  );
});

describe("pages", () => {
  const xhtml = (body: string) =>
    `<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops"><head><title/><link rel="stylesheet" href="a.css"/></head><body>${body}</body></html>`;

  test("an EPUB is read in the order of its spine, as XML", async () => {
    const files = {
      "a.html": xhtml('<p id="it" epub:type="note"/><p>second&nbsp;page</p>'),
      "b.html": xhtml("<p>first</p>"),
      "a.css": '@namespace e "http://www.idpf.org/2007/ops"; [e|type~="note"]:empty { order: 1 }',
    };
    const { runs, get, codes } = await site(buildEpub(files, ["b.html", "a.html", "gone.html"]));
    expect([runs.map(({ text }) => text), get("order").value, codes]).toEqual([
      ["first", "second\u00a0page"],
      "1",
      ["missing-part"],
    ]);
  });

  test("XHTML that is not well formed is read as HTML, and reported", async () => {
    const { runs, codes } = await site({ "a.xhtml": xhtml("<p>text<br></p>").replace("<title/>", ""), "a.css": "" });
    expect([runs[0].text, codes]).toEqual(["text", ["damaged-part"]]);
  });

  test("a folder's index comes first, then pages by number", async () => {
    const { resolution } = await site(buildSite({ "10.html": "<p>a", "2.html": "<p>b", "index.html": "<p>c" }));
    expect(resolution.content.stories.map(({ part }) => part)).toEqual(["index.html", "2.html", "10.html"]);
  });

  const latin = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
  test.each([
    ["undeclared UTF-8", new TextEncoder().encode("<p>“é”")],
    ["undeclared windows-1252", latin("<p>\x93\xe9\x94")],
    ["a declared encoding", latin('<meta charset="macintosh"><p>\xd2\x8e\xd3')],
    ["UTF-16", new Uint8Array(Buffer.from("\ufeff<p>“é”", "utf16le"))],
  ])("%s", async (_, bytes) => {
    expect((await site(bytes)).runs[0].text).toBe("“é”");
  });

  test("text is kept in order, and scripts and titles stay out of it and of labels", async () => {
    const { runs, lines } = await page("", '<p title="secret">one <b>two</b> three<script>four</script></p>');
    expect(runs.map(({ text }) => text)).toEqual(["one ", "two", " three"]);
    expect(JSON.stringify(lines)).not.toContain("secret");
  });

  test("a page that nests too deep is shown as far as the limit", async () => {
    const { codes, computed } = await page(
      "body { color: red } * { order: inherit }",
      `${"<div>".repeat(990)}<p id="it">${"<b>".repeat(50)}`,
    );
    expect([codes, computed("color"), computed("order")]).toEqual([["damaged-part"], "rgb(255, 0, 0)", "0"]);
  });

  test("the sample has the two faults that it was given", async () => {
    expect((await site(sample.bytes())).codes).toEqual(["missing-import", "invalid-declaration"]);
  });
});
