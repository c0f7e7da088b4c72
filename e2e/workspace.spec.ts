import { gzipSync } from "node:zlib";
import type { Locator } from "@playwright/test";
import { idml, leaflet } from "./documents.ts";
import { expect, test } from "./explorer.ts";

test.use({ viewport: { width: 1280, height: 720 } });

const SETTINGS = "cascade-explorer:settings";
const heightOf = async (element: Locator) => (await element.boundingBox()).height;
const widthOf = async (element: Locator) => (await element.boundingBox()).width;

for (const sample of ["Spring catalogue", "Manuscript", "Garden page"]) {
  test(`with What if open on ${sample}, the document is 420 px high and five rows are in view`, async ({
    explorer,
    page,
  }) => {
    await explorer.openSample(sample);
    await explorer.provenance.getByRole("button", { name: /^All \d/ }).click();
    await explorer.button("What if").click();
    await expect(explorer.provenance.getByLabel("Value", { exact: true })).toBeVisible();
    await expect.poll(() => heightOf(explorer.text.locator("[data-entry]"))).toBeGreaterThanOrEqual(420);
    const rowsInView = () =>
      explorer.provenance.locator("[data-attribute]").evaluateAll(
        (rows) =>
          rows.filter((row) => {
            const { left, top, bottom } = row.querySelector("th, td").getBoundingClientRect();
            return [top + 3, bottom - 3].every((y) => row.contains(document.elementFromPoint(left + 20, y)));
          }).length,
      );
    await expect.poll(rowsInView).toBeGreaterThanOrEqual(5);
    expect(await heightOf(page.locator(".top-bar"))).toBeLessThanOrEqual(50);
  });
}

test("the graph takes the room that it needs, until its divider is moved", async ({ explorer, page }) => {
  await explorer.open(idml({ stories: [{ paragraphs: [{ runs: ["Two styles"] }] }] }));
  await expect.poll(() => heightOf(explorer.graph)).toBeLessThan(160);
  await explorer.open(leaflet);
  await expect.poll(() => heightOf(explorer.graph)).toBeGreaterThan(190);
  const needed = await heightOf(explorer.graph);

  const divider = page.getByRole("separator", { name: "Resize the graph" });
  for (let presses = 0; presses < 4; presses += 1) await divider.press("ArrowDown");
  await page.reload();
  await explorer.open(leaflet);
  await expect.poll(() => heightOf(explorer.graph)).toBeGreaterThan(needed + 80);
  await divider.dblclick();
  await expect.poll(() => heightOf(explorer.graph)).toBeCloseTo(needed, -1);
});

for (const width of [1280, 600]) {
  test(`any panel fills a window ${width} wide, by its button or by key`, async ({ explorer, page }) => {
    await page.setViewportSize({ width, height: 720 });
    await explorer.open(leaflet);
    const panels = [explorer.graph, explorer.text, explorer.provenance, explorer.findings];
    const expectAlone = async (panel: Locator) => {
      await expect(panel).toBeInViewport({ ratio: 0.99 });
      expect(await widthOf(panel)).toBeGreaterThan(width - 40);
      expect(await heightOf(panel)).toBeGreaterThan(540);
      for (const other of panels) if (other !== panel) await expect(other).toBeHidden();
    };
    for (const panel of panels) {
      await panel.getByRole("button", { name: "Fill the window" }).click();
      await expectAlone(panel);
      await page.keyboard.press("Escape");
    }
    await page.keyboard.press("3");
    await page.keyboard.press("f");
    await expectAlone(explorer.provenance);
    await page.keyboard.press("1");
    await expectAlone(explorer.graph);
    await expect(explorer.graph.getByRole("tree")).toBeFocused();
    await page.keyboard.press("f");
    for (const panel of panels) await expect(panel).toBeVisible();
  });
}

test("stored settings of version 1 keep the theme, and each divider that was moved", async ({ explorer, page }) => {
  const layouts = {
    columns: { "columns-first": 25, "columns-second": 75 },
    right: { "right-first": 36, "right-second": 64 },
  };
  const stored = JSON.stringify({ state: { theme: "dark", layouts }, version: 1 });
  await page.evaluate(([key, value]) => localStorage.setItem(key, value), [SETTINGS, stored]);
  await page.reload();
  await explorer.open(leaflet);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  expect(await widthOf(explorer.provenance)).toBeCloseTo(942, -1);
  expect(JSON.parse(await page.evaluate((key) => localStorage.getItem(key), SETTINGS))).toEqual({
    state: { theme: "dark", dividers: { columns: 25 } },
    version: 2,
  });
});

test.describe("with nothing cached", () => {
  test.use({ serviceWorkers: "block" });

  test("the start screen loads under 200 kB of script, and no panel", async ({ context, page, url }) => {
    const scripts = new Set<string>();
    context.on("request", (request) => request.url().endsWith(".js") && scripts.add(request.url()));
    await page.goto(url, { waitUntil: "networkidle" });
    const bodies = await Promise.all([...scripts].map(async (address) => (await fetch(address)).text()));
    expect(bodies.reduce((sum, body) => sum + gzipSync(body).length, 0)).toBeLessThan(200_000);
    expect(bodies.join("")).toContain("Or open a sample");
    expect(bodies.join("")).not.toContain("Filter the graph");
  });

  test("panels that can't be loaded give a message, and the start screen stays", async ({ page, url }) => {
    await page.route("**/document-views-*.js", (route) => route.abort());
    await page.goto(url);
    await page.getByRole("button", { name: "Manuscript" }).click();
    await expect(page.getByRole("alert")).toContainText("The panels could not be loaded");
    await expect(page.getByRole("button", { name: "Manuscript" })).toBeVisible();
  });
});
