import { buildPage } from "../../src/builders/css.ts";
import { buildDocx } from "../../src/builders/docx.ts";
import { idml, leaflet } from "../documents.ts";
import { saved, test } from "./fixtures.ts";
import { region, row } from "./tab.ts";

test("every sample opens", async ({ tab, url }) => {
  for (const title of ["Spring catalogue", "Broken styles", "Manuscript", "Garden page"]) {
    await tab.goto(url);
    await tab.openSample(title);
    await tab.expectText(`${region("Provenance")} [data-attribute]`, /\w/);
  }
});

test("IDML: an override and a GREP style are explained", async ({ tab }) => {
  await tab.open(await saved(leaflet));
  await tab.selectRun("promptly");
  await tab.expectValue("PointSize", "14");
  await tab.expectText(region("Provenance"), "set by hand");
  await tab.selectRun("120");
  await tab.expectValue("Tracking", "50");
  await tab.expectText(region("Provenance"), "Figures");
});

test("IDML: a GREP pattern that runs away does not hold up the next one", async ({ tab }) => {
  const grep = [
    { style: "Wide", pattern: "(a+)+b" },
    { style: "Wide", pattern: "\\d+" },
  ];
  const spec = {
    paragraphStyles: [{ name: "Body", grep }],
    characterStyles: [{ name: "Wide", values: { Tracking: 50 } }],
    stories: [{ paragraphs: [{ style: "Body", runs: [`Room 42 ${"a".repeat(40)}`] }] }],
  };
  await tab.open(await saved(idml(spec)));
  await tab.selectRun("42");
  await tab.expectValue("Tracking", "50");
});

test("Word: bold in two styles cancels out", async ({ tab }) => {
  const bytes = buildDocx({
    styles: [
      { id: "Heading", values: { "rPr.b": true, "rPr.sz": 32 } },
      { id: "Strong", kind: "character", values: { "rPr.b": true } },
    ],
    body: [{ style: "Heading", runs: ["High ", { text: "water", style: "Strong" }] }],
  });
  await tab.open(await saved({ name: "tides.docx", bytes }));
  await tab.selectRun("water");
  await tab.expectValue("rPr.sz", "32");
  await tab.expectText(`${row("rPr.b")} .result`, /off/i);
});

test("CSS: the more specific rule wins, and this browser measures a used value", async ({ tab }) => {
  const css = "body { margin: 0 } .note { color: green; width: 25% } p { color: red }";
  await tab.open(await saved({ name: "page.html", bytes: buildPage({ css, body: '<p class="note">Quarter</p>' }) }));
  await tab.selectRun("Quarter");
  await tab.expectValue("color", "green");
  await tab.click(`${row("width")} button`);
  await tab.button(/^Details$/);
  await tab.expectText("[data-stage=used]", "320px");
});

test("Find selects its first hit", async ({ tab }) => {
  await tab.open(await saved(leaflet));
  await tab.fill(/^Find/, "Dogs");
  await tab.browser.press("Enter");
  await tab.expectValue("PointSize", "8");
});

test("a what-if shows its reach, and is undone", async ({ tab }) => {
  await tab.open(await saved(leaflet));
  await tab.selectRun("Dogs");
  await tab.click(`${row("PointSize")} button`);
  await tab.button(/^What if$/);
  await tab.fill(/^Value$/, "13 pt");
  await tab.button(/^Try it$/);
  await tab.expectValue("PointSize", "13");
  await tab.expectText(region("Findings"), /It changes .*1 run/);
  await tab.button(/^Undo$/);
  await tab.expectValue("PointSize", "8");
});

test("a lesson judges a prediction", async ({ tab, url }) => {
  await tab.goto(`${url}#lesson=nested-and-grep`);
  await tab.button(/^Plum$/);
  await tab.expectText("[role=status]", "It is not “Plum”");
  await tab.button(/^Rust$/);
  await tab.expectText("[role=status]", "Right: Rust");
  await tab.expectValue("FillColor", "Color/Rust");
});
