import { violations } from "./axe.ts";
import { leaflet } from "./documents.ts";
import { expect, test } from "./explorer.ts";

for (const colorScheme of ["light", "dark"]) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme });

    test("the start screen, a what-if and a dialog have no axe violation", async ({ explorer, page }) => {
      expect(await violations(page)).toEqual([]);
      await explorer.openSample("Spring catalogue");
      await explorer.selectRun("very quickly");
      await explorer.button("What if").click();
      await explorer.tryValue("Body", "12");
      await explorer.button("Details").click();
      await expect(explorer.findings).toContainText("It changes");
      await page.getByRole("combobox", { name: /Find/ }).fill("size");
      await expect(page.getByRole("listbox")).toBeVisible();
      expect(await violations(page)).toEqual([]);
      await page.keyboard.press("Escape");
      await explorer.button("Source").first().click();
      await expect(page.getByRole("dialog")).toBeVisible();
      expect(await violations(page)).toEqual([]);
    });

    test("an outline that fills the window, and the help, have no axe violation", async ({ explorer, page }) => {
      await explorer.openSample("Broken styles");
      await explorer.button("Outline").click();
      await explorer.graph.getByRole("button", { name: "Fill the window" }).click();
      expect(await violations(page)).toEqual([]);
      await explorer.button("More").click();
      await explorer.button("Keys and terms").click();
      await expect(page.getByRole("dialog")).toContainText("Style graph, Text, Provenance, Findings");
      expect(await violations(page)).toEqual([]);
    });

    for (const sample of ["Broken styles", "Manuscript", "Garden page"]) {
      test(`${sample} has no axe violation`, async ({ explorer, page }) => {
        await explorer.openSample(sample);
        expect(await violations(page)).toEqual([]);
      });
    }
  });
}

test("the keyboard walks the text, the table and the graph", async ({ explorer, page }) => {
  await explorer.open(leaflet);
  const title = explorer.provenance.locator(".selection-title");
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("2", "ArrowDown", "ArrowRight");
  await expect(title).toHaveText("“promptly”");
  await press("3", "ArrowUp");
  await expect(explorer.provenance).toContainText("Font style is Italic");

  await press("1", "ArrowDown");
  await expect(title).toHaveText("Note");
  const focused = await explorer.graph.getByRole("tree").getAttribute("aria-activedescendant");
  await expect(page.locator(`[id="${focused}"]`)).toHaveAccessibleName(
    "Note, applied to 1 run, based on Body, in the selection’s chain",
  );
  await press("ArrowLeft");
  await expect(title).toHaveText("Body");
  await press("ArrowLeft");
  await expect(explorer.node("Body")).toHaveAttribute("aria-expanded", "false");
  await press("/");
  await expect(page.getByRole("combobox", { name: /Find/ })).toBeFocused();
});

// 512 by 320 is what 1024 by 640 leaves at 200% zoom.
for (const [width, height] of [
  [1024, 640],
  [512, 320],
]) {
  test(`every panel can be used at ${width} by ${height}`, async ({ explorer, page }) => {
    await page.setViewportSize({ width, height });
    await explorer.open(leaflet);
    await explorer.selectRun("promptly");
    await explorer.row("FontStyle").getByRole("button").click();
    await expect(explorer.provenance).toContainText("Font style is Italic");
    await explorer.node("Body").click();
    await explorer.button("Overrides").click();
    await expect(explorer.findings).toContainText("By attribute");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  });
}

test("nothing is animated for someone who asks for reduced motion", async ({ explorer, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await explorer.open(leaflet);
  const moving = await page.evaluate(
    () =>
      [...document.querySelectorAll("*")]
        .map((element) => getComputedStyle(element))
        .filter((style) => style.transitionDuration !== "0s" || style.animationName !== "none").length,
  );
  expect(moving).toBe(0);
});
