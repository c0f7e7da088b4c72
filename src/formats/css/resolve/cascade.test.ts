import { describe, expect, test } from "vitest";
import { DRAFT, PARAGRAPH, page } from "../testing/page.ts";

describe("the step at which a declaration loses", () => {
  test.each([
    ["p { order: 1 !important } #it { order: 2 }", "weight: author loses to author !important"],
    ["p { order: 1 } @layer a { #it { order: 2 } }", "layer: layer a loses to no layer"],
    ["@layer b, a; @layer a { p { order: 1 } } @layer b { #it { order: 2 } }", "layer: layer b loses to layer a"],
    [
      "@layer a { p { order: 1 !important } } #it { order: 2 !important }",
      "layer: no layer loses to layer a, as !important reverses their order",
    ],
    ["#it { order: 1 } div p.a { order: 2 }", "specificity: (0,1,2) loses to (1,0,0)"],
    [".a { order: 2 } .a { order: 1 }", "order: both have specificity (0,1,0), and the later rule wins"],
    ["p { order: 2; order: 1 }", "order: it is declared again later in the same rule"],
  ])("%s", async (css, lost) => {
    const order = (await page(css)).get("order");
    expect(order.value).toBe("1");
    expect(order.shadowed[0]).toMatchObject({ value: "2", lost });
  });

  test("a style attribute beats any selector, but not an important one", async () => {
    const { get } = await page("#it { order: 2; widows: 3 !important }", '<p id="it" style="order: 1; widows: 4">text');
    expect(get("order").shadowed[0].lost).toMatch(/^style attribute/);
    expect(get("widows").value).toBe("3");
  });

  test("the user's rules lose to the author's unless they are important", async () => {
    const options = { "user-css": "#it { order: 1; widows: 1 !important }" };
    const { get } = await page("p { order: 2; widows: 2 !important }", PARAGRAPH, { options });
    expect([get("order").layer, get("widows").layer]).toEqual(["author", "user"]);
  });
});

test("a declaration's source is its sheet, its own line and its selector", async () => {
  expect((await page("\n.b, .a {\n  order: 1 }")).get("order").source).toBe("page.html:5 .a");
});

test("an inherited value is traced to the ancestor and the rule that set it", async () => {
  const { get, row } = await page("body { font-size: 1.5em }");
  expect(get("font-size")).toMatchObject({ value: "24px", layer: "inherited", source: "page.html:3 body on body" });
  expect((await row("text", "font-size")).why).toBe(
    "font-size is 24px because no rule sets it here, so it is inherited from body, where the rule body (page.html:3) sets it to 1.5em.",
  );
});

test.each([
  ["div { order: 3 } p { order: inherit }", "order", "3"],
  ["div { widows: 3 } p { widows: initial }", "widows", "2"],
  ["div { widows: 3 } p { widows: 5 } #it { widows: unset }", "widows", "3"],
  ["p { display: flex } #it { display: revert }", "display", "block"],
  ["@layer a { p { order: 1 } } p { order: 2 } #it { order: revert-layer }", "order", "1"],
  ["p { all: initial }", "display", "inline"],
])("%s gives %s: %s", async (css, name, value) => {
  expect((await page(css)).get(name).value).toBe(value);
});

describe("what does not count stays, with the reason", () => {
  test("an invalid value", async () => {
    const { get, findings } = await page("p { z-index: 1; z-index: blue; colour: red; width: calc(1px+2px) }");
    expect(get("z-index").value).toBe("1");
    expect(get("z-index").shadowed[0].inactive).toBe("it is not a valid value of z-index");
    expect(findings.map(({ code }) => code)).toEqual(Array(3).fill("invalid-declaration"));
  });

  test("but what is meant for other browsers is no finding", async () => {
    const { get, codes } = await page(
      "p { display: -ms-flexbox; -moz-appearance: none; *zoom: 1 } ::-moz-focus-inner { top: 0 }",
    );
    expect([get("display").value, codes]).toEqual(["block", []]);
  });

  test("a media query that does not hold", async () => {
    const css = "@media (max-width: 600px) { p { order: 1 } }";
    expect((await page(css)).get("order").shadowed[0].inactive).toBe(
      "it is for (max-width: 600px), and this is screen at 1280 × 720",
    );
    expect((await page(css, PARAGRAPH, { options: { viewport: "600x400" } })).get("order").value).toBe("1");
  });

  test("a container query is not guessed, here or on the way down", async () => {
    const { get, codes } = await page("@container (width > 1px) { div { color: red } }");
    expect(get("color")).toMatchObject({ computed: "rgb(0, 0, 0)", assumed: [expect.stringContaining("@container")] });
    expect(codes).toEqual(["unsupported"]);
  });
});

describe("the draft", () => {
  test("has no layers, no later keywords and no sixth weight", async () => {
    const css = "p { order: 1; widows: 5; widows: unset } @layer a { #it { order: 2 } } input { display: block }";
    const body = `${PARAGRAPH}<input id="field" type="hidden">`;
    const values = ({ get }) => [get("order").value, get("widows").value, get("display", "field").value];
    expect(values(await page(css, body))).toEqual(["1", "2", "none"]);
    expect(values(await page(css, body, DRAFT))).toEqual(["2", "5", "block"]);
  });

  test("puts a formatting attribute below the user's sheet", async () => {
    const [body, options] = ['<font id="it" color="red">text</font>', { "user-css": "font { color: blue }" }];
    expect((await page("", body, { options })).get("color").value).toBe("red");
    const { disagreement, raw } = await (await page("", body, { ...DRAFT, options })).row("text", "color");
    expect([raw, disagreement?.cause]).toEqual(["blue", expect.stringContaining("formatting attributes")]);
  });
});

describe("selectors", () => {
  test.each([
    ["div { p { order: 1 } }", true],
    ["p { .box & { order: 1 } }", true],
    ["p { @media screen { order: 1 } }", true],
    ["div { color: red; p:first-child { order: 1 } }", true],
    [":is(p, :unknown) { order: 1 }", true],
    ["p, :unknown { order: 1 }", false],
    ["p:hover { order: 1 }", false],
    ["p:not(:focus-visible):nth-child(1 of .a) { order: 1 }", true],
    [":has(> .a) > p { order: 1 }", true],
    ["div:has(.box p) p { order: 1 }", false],
    ["p, [epub|type] { order: 1 }", false],
    ["p, a::before:hover { order: 1 }", false],
    ["@layer a, b { p { order: 1 } }", false],
    ["@media (width > calc([ { p { order: 1 } }", false],
    ["a { top: 0 }; p { order: 1 }", false],
    ["/* } */ p { content: '}'; order: /* ; */ 1", true],
  ])("%s", async (css, matches) => {
    expect((await page(css)).get("order").value).toBe(matches ? "1" : "0");
  });

  test("a pseudo-element is listed where it can exist, and inherits from its element", async () => {
    const { computed, resolution } = await page(
      "*::before, *::after { top: 0 } p { color: red } p::after { content: '!' }",
    );
    expect(resolution.content.items.map(({ label }) => label).filter((label) => label.startsWith("::"))).toEqual([
      "::after",
    ]);
    expect(computed("color", "it::after")).toBe("rgb(255, 0, 0)");
  });
});

test("elements with the same rules and ancestors share a stack", async () => {
  const { resolution } = await page("p { order: 1 } p:last-child { order: 2 }", "<p>a<p>b<p>c</p>");
  const stacks = resolution.content.items
    .filter(({ label }) => label === "p")
    .map((item) => resolution.stack(resolution.stackKeyOf(item)));
  expect([stacks[0] === stacks[1], stacks[1] === stacks[2]]).toEqual([true, false]);
});

test("what an ancestor's shorthand only resets is traced when asked for, but not listed", async () => {
  const { item, get } = await page("body { font: 12px serif }");
  expect([item("it")["font-kerning"], get("font-kerning").source]).toEqual([undefined, "page.html:3 body on body"]);
});
