import { violations } from "./axe.ts";
import { idml } from "./documents.ts";
import { type Explorer, expect, test } from "./explorer.ts";
import { booklet, boxOnPage } from "./pages.ts";
import { flip } from "./ticket.ts";

test.use({ viewport: { width: 1280, height: 720 } });

const sheet = ({ text }: Explorer, index: number) => text.locator(`[data-page="${index}"]`);
const selected = ({ text }: Explorer) => text.locator("[data-run-id][aria-current]");
const title = ({ provenance }: Explorer) => provenance.locator(".selection-title");

test("a layout opens on its pages, where a click selects a run, a marker, a cell or a frame", async ({
  explorer,
  page,
}) => {
  await explorer.open(booklet);
  await expect(explorer.text).toContainText("Line breaks and fonts are not InDesign’s.");
  await explorer.selectRun("rise");
  const { left, top } = await page.evaluate(boxOnPage, "Tides");
  expect([left, top]).toEqual([expect.closeTo(42, 0), expect.closeTo(58, -1)]);

  await explorer.text.locator("[data-marker-id]").click({ position: { x: 2, y: 5 } });
  await expect(title(explorer)).toContainText("1.");
  const trim = await sheet(explorer, 0).boundingBox();
  const clickAt = (x: number, y: number) =>
    page.mouse.click(trim.x + (x * trim.width) / 420, trim.y + (y * trim.width) / 420);
  const low = await page.evaluate(boxOnPage, "Low");
  await clickAt(low.right + 30, (low.top + low.bottom) / 2);
  await expect(title(explorer)).toContainText(/cell/i);
  await clickAt(150, 380);
  await expect(title(explorer)).toContainText("Rectangle");
  await expect(explorer.text.locator("path[aria-current]")).toHaveCount(1);

  await explorer.selectRun("fall");
  await explorer.text.getByText("Stories", { exact: true }).click();
  await expect(sheet(explorer, 0)).toHaveCount(0);
  await expect(selected(explorer)).toHaveText(/fall/);
});

test("keys, thumbnails, go-to-page and Find turn the pages, and only those near the view are drawn", async ({
  explorer,
  page,
}) => {
  await explorer.open(booklet);
  await expect(selected(explorer)).toHaveText("Tides ");
  await expect(sheet(explorer, 6)).toHaveCount(0);
  await explorer.text.getByRole("application").press("ArrowRight");
  await expect(selected(explorer)).toHaveText("rise");
  await page.keyboard.press("End");
  await expect(sheet(explorer, 6)).toBeInViewport();
  await expect(sheet(explorer, 6)).toContainText("Folio 7");
  await expect(selected(explorer)).toHaveText("Chapter five");
  await page.keyboard.press("ArrowDown");
  await expect(explorer.provenance).toContainText("About page 6");

  const goTo = page.getByLabel("Go to page");
  await goTo.fill("3");
  await goTo.press("Enter");
  await expect(explorer.run("Chapter two")).toBeInViewport();
  await page.getByRole("navigation", { name: "Thumbnails" }).getByRole("button", { name: "Page 1" }).click();
  await expect(explorer.run("Tides")).toBeInViewport();

  await page.getByLabel("Zoom", { exact: true }).selectOption("0.75");
  await explorer.text.getByRole("application").press("+");
  await expect(page.getByLabel("Zoom", { exact: true })).toHaveValue("1");
  await explorer.find("part six");
  await expect(explorer.text.locator(".hit", { hasText: "part six" })).toBeInViewport();
  expect((await sheet(explorer, 6).boundingBox()).width).toBeCloseTo(420);
});

test("the page is marked by what decides it, by style and by reach, and a what-if redraws it", async ({
  explorer,
  page,
}) => {
  await explorer.open(booklet);
  const markOf = (text: string) =>
    explorer
      .run(text)
      .locator("> span")
      .first()
      .evaluate((span) => getComputedStyle(span).background);
  const marks = async (...texts: string[]) => new Set(await Promise.all(texts.map(markOf))).size;
  expect(await marks("Tides", "rise", "fall")).toBe(3);
  await page.getByLabel("Mark", { exact: true }).selectOption("style");
  expect([await marks("Tides", "rise", "fall"), await marks("Tides", "Chapter one")]).toEqual([1, 2]);

  await page.getByLabel("Mark", { exact: true }).selectOption("reach");
  await explorer.selectRun("Tides");
  const widthOfRun = async () => {
    const { left, right } = await page.evaluate(boxOnPage, "Tides");
    return right - left;
  };
  const before = await widthOfRun();
  await explorer.row("PointSize").click();
  await explorer.button("What if").click();
  await explorer.tryValue("Body", "21");
  await expect.poll(widthOfRun).toBeCloseTo(before * 1.5, 0);
  await expect(explorer.run("Moor")).toHaveClass(/\bhit\b/);
  await expect(explorer.run("Chapter one")).not.toHaveClass(/\bhit\b/);
});

test("Redact hides the words of the pages, and keeps their layout", async ({ explorer }) => {
  await explorer.open(booklet);
  await expect(sheet(explorer, 1)).toContainText("Chapter one");
  await flip(explorer, "Redact");
  await expect(sheet(explorer, 1)).toContainText(/x{7} xxx/i);
  await expect.poll(() => explorer.text.innerHTML()).not.toMatch(/Tides|Moor|High|גאות|Upright|Folio|Words/);
});

test("broken geometry gives a note, and its text can be read", async ({ explorer }) => {
  const stories = ["Sound", "Flattened"].map((id) => ({ id, paragraphs: [{ runs: [`${id} text`] }] }));
  const flat = { id: "flat", story: "Flattened", transform: [0, 0, 0, 0, 50, 50] };
  await explorer.open(idml({ stories, pages: [[{ id: "sound", story: "Sound" }, flat]] }));
  await explorer.text.getByRole("note").getByRole("button", { name: "Select its text" }).click();
  await expect(explorer.text.getByLabel("Not on a page")).toContainText("Flattened text");

  await explorer.open(idml({ stories, pages: [[flat]] }));
  await expect(explorer.text.getByRole("note")).toContainText("shown as stories");
  await explorer.selectRun("Flattened text");
});

for (const colorScheme of ["light", "dark"])
  test(`text that does not fit is a click away, and axe finds nothing (${colorScheme})`, async ({ explorer, page }) => {
    await page.emulateMedia({ colorScheme });
    await explorer.open(booklet);
    await page.getByLabel("Mark", { exact: true }).selectOption("style");
    await explorer.button("Text that does not fit").click();
    await expect(explorer.text.getByLabel("Not on a page")).toContainText("Spills");
    expect(await violations(page)).toEqual([]);
    await explorer.button("Show in its story").click();
    await expect(explorer.run("Spills further")).toBeInViewport();
  });
