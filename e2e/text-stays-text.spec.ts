import { idml } from "./documents.ts";
import { expect, test } from "./explorer.ts";

const MARKUP = '<img src=x onerror="top.ran=1">';
const NAMES = [MARKUP, "=1+1", "__proto__", "constructor", "[a](b) | **c**"];

test("markup, formulas and __proto__ in names and text are harmless in every panel and export", async ({
  explorer,
  page,
}) => {
  const paragraphStyles = NAMES.map((name, index) => ({
    name,
    basedOn: NAMES[index + 1] ?? "</svg>",
    values: { Tracking: index, constructor: name },
  }));
  const paragraphs = NAMES.map((name) => ({ style: name, runs: [`say ${name}`] }));
  await explorer.open(idml({ paragraphStyles, stories: [{ paragraphs }] }, "=odd <b>.idml"));
  for (const name of NAMES.toReversed()) {
    await explorer.selectRun(`say ${name}`);
    await expect(explorer.row("constructor")).toHaveAttribute("data-value", name);
  }
  await expect(explorer.findings).toContainText("</svg>");
  await explorer.find("__proto__");
  await explorer.selectRun(`say ${MARKUP}`);

  const markdown = String((await explorer.download("Table as Markdown")).bytes);
  expect(markdown).toContain("&lt;img");
  expect(markdown).not.toMatch(/<img|(?<!\\)\[a|(?<!\\)\*\*c/);
  const csv = String((await explorer.download("Findings as CSV")).bytes);
  expect(csv).toContain(`"'=odd <b>.idml"`);
  expect(csv).not.toMatch(/(^|,)"[=+@-]/m);
  const svg = String((await explorer.download("Graph as SVG")).bytes);
  const strays = await page.evaluate(
    (text) => new DOMParser().parseFromString(text, "image/svg+xml").querySelectorAll("img, parsererror").length,
    svg,
  );
  expect(strays).toBe(0);
  await explorer.download("Export PNG");

  await expect(page.locator("img")).toHaveCount(0);
  expect(await page.evaluate(() => [window.ran, Object.keys(Object.prototype)])).toEqual([undefined, []]);
});
