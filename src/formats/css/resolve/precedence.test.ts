import { expect, test } from "vitest";
import { pageText } from "../../../builders/css.ts";
import { PARAGRAPH, page, site } from "../testing/page.ts";

// In every case `order: 1` must win over `order: 2`.
const PADDING = "b { top: 0 } ".repeat(5);

test.each([
  [
    "a later sheet beats a rule further down an earlier one",
    { "a.css": `${PADDING} p { order: 2 }`, "b.css": "p { order: 1 }" },
  ],
  [
    "an importer beats a rule further down the sheet that it imports",
    { "a.css": '@import "c.css"; p { order: 1 }', "b.css": "", "c.css": `${PADDING} p { order: 2 }` },
  ],
  [
    "a later import beats an earlier one",
    { "a.css": '@import "c.css"; @import "d.css";', "b.css": "", "c.css": "p { order: 2 }", "d.css": "p { order: 1 }" },
  ],
  [
    "a sheet that is loaded twice counts at its later place",
    { "a.css": '@import "c.css"; p { order: 2 }', "b.css": '@import "c.css";', "c.css": "p { order: 1 }" },
  ],
  ["specificity beats the order of sheets", { "a.css": ".a { order: 1 }", "b.css": "p { order: 2 }" }],
  [
    "a later sheet wins among important declarations too",
    { "a.css": "p { order: 2 !important }", "b.css": "p { order: 1 !important }" },
  ],
  [
    "layers keep the order in which an earlier sheet named them",
    { "a.css": "@layer x, y; @layer y { p { order: 1 } }", "b.css": "@layer x { #it { order: 2 } }" },
  ],
  [
    "a sheet that is imported into a layer loses to rules in none",
    { "a.css": "p { order: 1 }", "b.css": '@import "c.css" layer(x);', "c.css": "#it { order: 2 }" },
  ],
])("%s", async (_, sheets) => {
  const { computed } = await site({ "a.html": pageText({ links: ["a.css", "b.css"], body: PARAGRAPH }), ...sheets });
  expect(computed("order")).toBe("1");
});

test.each([
  ["a class beats any number of types", ".a { order: 1 } html body div p { order: 2 }"],
  ["more types beat fewer", "div p { order: 1 } p { order: 2 }"],
  ["a rule counts by its most specific selector that matches", "#it, .a, p { order: 1 } div .a { order: 2 }"],
  ["and not by one that does not match", "#other, p { order: 2 } .a { order: 1 }"],
  ["a layer's own rules beat the layers in it", "@layer x { p { order: 1 } @layer y { #it { order: 2 } } }"],
  ["two layers with no name are two", "@layer { #it { order: 2 } } @layer { p { order: 1 } }"],
  [
    "a later rule beats an earlier one, even by a declaration that it repeats",
    "p { order: 2 } p { order: 1; order: x }",
  ],
  ["an important declaration beats a later one in its rule", "p { order: 1 !important; order: 2 }"],
])("%s", async (_, css) => {
  expect((await page(css)).computed("order")).toBe("1");
});

test("an important style attribute beats an important rule in a layer", async () => {
  const css = "@layer x { #it { order: 2 !important } }";
  expect((await page(css, '<p id="it" style="order: 1 !important">text')).computed("order")).toBe("1");
});

test("a formatting attribute loses to the weakest rule, and beats the browser's", async () => {
  const body = '<table><tr><td id="it" align="right">a<th id="head" align="right">b</table>';
  const { computed } = await page("@layer x { :where(td) { text-align: left } }", body);
  expect([computed("text-align"), computed("text-align", "head")]).toEqual(["left", "-webkit-right"]);
});

test("the user's rules beat the browser's, and revert goes back to them", async () => {
  const options = { "user-css": ":where(*) { display: flex; order: 1 }" };
  const { computed } = await page("p { order: 2 } #it { order: revert }", PARAGRAPH, { options });
  expect([computed("display"), computed("order")]).toEqual(["flex", "1"]);
});
