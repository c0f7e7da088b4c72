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

test("the crop of the page shows the selection, marked, and a wide table widens the picture", async ({ tab }) => {
  const paragraphStyles = ["A", "B", "C"].map((name, index, all) => ({
    name,
    basedOn: all[index - 1],
    values: { AppliedFont: `${name}_font_of_a_very_long_name` },
  }));
  const runs = [{ text: "Marked", values: { AppliedFont: "Another_font_of_a_very_long_name" } }];
  await tab.open(await saved(idml({ paragraphStyles, stories: [{ paragraphs: [{ style: "C", runs }] }] })));
  await tab.selectRun("Marked");
  const { card, shareOf } = await exportCheckedPicture(tab);
  expect(card.width).toBeGreaterThan(860);
  const [word] = card.selected;
  const highlight = [255, 243, 178];
  expect(shareOf(word, highlight, 8)).toBeGreaterThan(0.35);
  expect(shareOf(word, word.colour, 60)).toBeGreaterThan(0.03);
  expect(shareOf(card.crop, highlight, 8)).toBeLessThan(0.02);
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
