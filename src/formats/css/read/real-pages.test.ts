import { describe, expect, test } from "vitest";
import { buildEpub, pageText } from "../../../builders/css.ts";
import { PARAGRAPH, page, site } from "../testing/page.ts";
import { REAL_PAGES, SLIPS, slipPage } from "../testing/real-pages.ts";

// e2e/css-agreement.spec.ts holds both tables against Chromium.
test.each(REAL_PAGES)("%s gives %s: %s", async (html, name, computed) => {
  expect((await site({ "a.html": html })).computed(name)).toBe(computed);
});

describe("a rule that a mistake costs", () => {
  test.each(SLIPS)("is inactive with its cause, and a finding: %j", async (css, cause) => {
    const { get, codes } = await site({ "a.html": slipPage(css) });
    const { computed, shadowed } = get("color");
    expect(computed).toBe("rgb(0, 0, 0)");
    expect(shadowed.filter(({ inactive }) => inactive).map(({ inactive }) => inactive)).toEqual([
      expect.stringMatching(cause),
    ]);
    expect(codes).toContain(css.includes("@meida") ? "unsupported" : "invalid-declaration");
  });

  test("is named in the row's notes, at its own line, also where it was meant for an ancestor", async () => {
    const { row, findings } = await page("h1 { top: 0 };\nbody { color: green }");
    expect((await row("text", "color")).notes).toEqual([
      "The rule body (page.html:4) would set it to green, but a stray ; stands before it, and is read as part of its selector. Remove what stands before it.",
    ]);
    expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining("“body” is not applied")]);
  });

  test("gets no note where it would have lost anyway", async () => {
    const { row } = await page("#it { color: red }; p { color: green }");
    expect((await row("text", "color")).notes).toEqual([]);
  });

  test("names no layer, and is not counted among the sheet's rules", async () => {
    const { computed, resolution } = await page(
      "; @layer b { p { top: 0 } } @layer a { p { order: 2 } } @layer b { p { order: 1 } }",
    );
    expect([computed("order"), resolution.cascade.graph.get("page.html#style-1")?.badge]).toEqual(["1", "2 rules"]);
  });

  test("a late import of a missing sheet is no error, nor is what such a sheet imports", async () => {
    const css = 'p { top: 0 } @import "gone.css"; @import "b.css";';
    const { codes } = await site({
      "a.html": pageText({ css, body: PARAGRAPH }),
      "b.css": '@import "b.css"; @import "lost.css"; p { colour: red }',
    });
    expect(new Set(codes)).toEqual(new Set(["invalid-declaration"]));
    expect(codes).toHaveLength(2);
  });
});

test("sound nesting, a last rule with no } and what Chromium alone has are no findings", async () => {
  const { codes } = await page(`div { p { order: 1 } } [title="a\u00A0b"] { content: "a: b"; background: url(a:b) }
    p { color-rendering: optimizeSpeed; speak: none; appearance: base-select; -webkit-mask-composite: xor;
      filter: progid:DXImageTransform.Microsoft.gradient(a=1) progid:Other(b=2); filter: alpha(opacity=50); top: 0\\9`);
  expect(codes).toEqual([]);
});

test("in XHTML a prefix is a namespace, and no part of an attribute's name", async () => {
  const css =
    '[epub\\:type] { order: 1 } :lang(ja) { widows: 5 } [*|type="note"] { orphans: 5 } [epub|type] { top: 0 }';
  const text = `<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops" xml:lang="ja">
    <head><style>${css}</style></head><body><p id="it" epub:type="note">text</p></body></html>`;
  const { computed, get } = await site(buildEpub({ "a.html": text }, ["a.html"]));
  expect(["order", "widows", "orphans"].map((name) => computed(name))).toEqual(["0", "5", "5"]);
  expect(get("top").shadowed[0].inactive).toMatch(/no @namespace/);
});

test("a sheet on another host is a warning, and is not drawn as missing", async () => {
  const links = ["https://fonts.example/css?family=Harbour", "//cdn.example/a.css", "file:///a.css"];
  const { findings, resolution } = await site({ "a.html": pageText({ links, body: PARAGRAPH }) });
  expect(findings.map(({ code, severity }) => `${severity} ${code}`)).toEqual([
    "error missing-import",
    "warning remote-sheet",
    "warning remote-sheet",
  ]);
  expect(links.map((id) => resolution.cascade.graph.get(id)?.absent)).toEqual([undefined, undefined, true]);
});

test("an attribute of an ancestor is traced to that ancestor's line", async () => {
  const { get } = await site({ "a.html": '<!doctype html>\n<body link="red">\n<a id="it" href="a">text</a>' });
  expect(get("color").source).toBe("a.html:2 link attribute");
});
