import { idml, leaflet } from "../documents.ts";
import { expect, saved, test } from "./fixtures.ts";
import { exportCheckedPicture } from "./picture.ts";

test.beforeEach(async ({ tab }) => {
  await tab.open(await saved(leaflet));
  await tab.selectRun("promptly");
});

test("the picture has each cell in its place, at twice the resolution", async ({ tab }) => {
  const { name, width, card } = await exportCheckedPicture(tab);
  expect([name, width]).toEqual(["leaflet-cascade.png", 2 * card.width]);
  expect(card.filled.map(({ text }) => text)).toContainEqual(expect.stringMatching(/14\spt/));
  expect(card.written.map(({ text }) => text)).toContainEqual(expect.stringMatching(/11\spt/));
});

test("a picture of very many rows stays within 16 million pixels, and is whole", async ({ tab }) => {
  const values = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`Setting${index}`, index]));
  await tab.open(await saved(idml({ stories: [{ paragraphs: [{ runs: [{ text: "Laden", values }] }] }] })));
  await tab.selectRun("Laden");
  await tab.button(/^All \d+/);
  const { width, height, card } = await exportCheckedPicture(tab);
  expect(4 * card.width * card.height).toBeGreaterThan(16_000_000);
  expect(width * height).toBeLessThanOrEqual(16_000_000);
});

test("the table, the graph and the findings download", async ({ tab }) => {
  expect(String((await tab.download("Table as Markdown")).bytes)).toContain("| Size | **14 pt** | By hand |");
  const svg = String((await tab.download("Graph as SVG")).bytes);
  const fill = await tab.browser.evaluate(
    (text) =>
      new DOMParser().parseFromString(text, "image/svg+xml").querySelector(".applied .box").getAttribute("fill"),
    svg,
  );
  expect(fill).toBe("rgb(26, 92, 196)");
  expect(svg).not.toMatch(/var\(|color\(/);
  expect(String((await tab.download("Findings as CSV")).bytes)).toContain('"file","severity","code"');
});

test("a reproduction downloads, and opens", async ({ tab }) => {
  await tab.open(await saved(await tab.download("Minimal reproduction")));
  await tab.selectRun("promptly");
  await tab.expectValue("PointSize", "14");
});

test("the picture and the table are copied", async ({ tab }) => {
  for (const [item, what] of [
    [/^Copy the picture/, "The picture"],
    [/^Copy the table/, "The table"],
  ]) {
    await tab.button(/^Other exports$/);
    await tab.button(item);
    await tab.expectText("[role=status], [role=alert]", `${what} is on the clipboard.`);
  }
});
