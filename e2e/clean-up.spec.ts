import { readFile } from "node:fs/promises";
import { fixDocument } from "../src/index.ts";
import { BY_HAND } from "../src/testing/by-hand.ts";
import { violations } from "./axe.ts";
import { type Explorer, expect, test } from "./explorer.ts";
import { flip } from "./ticket.ts";

const notes = { name: "notes.idml", bytes: BY_HAND };

/** With the dialog of Save a copy open. */
async function download(explorer: Explorer, button: string) {
  const [file] = await Promise.all([explorer.page.waitForEvent("download"), explorer.button(button).click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

async function cleanUp(explorer: Explorer) {
  await explorer.button("Clean up…").click();
  await explorer.button("Try these changes").click();
  await expect(explorer.page.getByRole("dialog")).toBeHidden();
}

test.use({ viewport: { width: 1280, height: 720 } });

test("a clean-up is ticked, named, saved, and opens again with its new style", async ({ explorer, page }) => {
  await explorer.open(notes);
  await explorer.button("Clean up…").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("They remove 10 of 10 overrides");
  await expect(dialog.getByRole("checkbox", { name: /Delete the unused .* Spare/ })).not.toBeChecked();
  await dialog.getByRole("checkbox", { name: /^Base Note on/ }).uncheck();
  await dialog.getByLabel("Name of Italic").fill("Plant name");
  await explorer.button("Try these changes").click();
  await explorer.button("Save a copy…").click();
  await expect(dialog).toContainText("not in InDesign or Word");
  const copy = await download(explorer, "Download the copy");
  expect(copy.name).toBe("notes (mended).idml");
  await page.keyboard.press("Escape");

  await explorer.open(copy);
  await explorer.selectRun("variety3");
  await expect(explorer.row("FontStyle")).toHaveAttribute("data-value", "Italic");
  await expect(explorer.provenance).toContainText("Plant name");
  await expect(explorer.findings).toContainText("Missing parent");
  await expect(explorer.findings).not.toContainText("Repeated override");
});

test("Fix on a finding is a what-if, which undo takes back", async ({ explorer, page }) => {
  await explorer.open(notes);
  const finding = explorer.findings.getByRole("listitem").filter({ hasText: "Missing parent" });
  await finding.getByRole("button", { name: /^Fix/ }).click();
  await expect(page.locator(".banner")).toContainText("What if: 1 change");
  await expect(explorer.graph.locator("[data-problem]")).toHaveCount(0);
  await page.keyboard.press("Control+z");
  await expect(explorer.graph.locator("[data-problem]").first()).toBeVisible();
});

test("a style is renamed, and an override is cleared on all hits", async ({ explorer, page }) => {
  await explorer.open(notes);
  await explorer.node("Body").click();
  await explorer.button("What if").click();
  await explorer.button("More edits…").click();
  await page.getByLabel("New name", { exact: true }).fill("Running text");
  await page.getByRole("button", { name: /^Rename/ }).click();
  await expect(explorer.node("Running text")).toBeVisible();

  await explorer.find("variety");
  await expect(explorer.row("FontStyle")).toHaveAttribute("data-value", "Italic");
  await explorer.button("More edits…").click();
  await page.getByLabel("Override to clear on all hits").selectOption({ label: "All overrides" });
  await page.getByRole("button", { name: /^Clear: / }).click();
  await expect(explorer.findings).toContainText(/It changes.*10 runs/);
});

test("the list of changes is Markdown with pages, and JSON that fix takes", async ({ explorer }) => {
  await explorer.open(notes);
  await cleanUp(explorer);
  await explorer.button("Save a copy…").click();
  expect(String((await download(explorer, "As Markdown")).bytes)).toMatch(/character style Italic.*page 1/is);
  const edits = String((await download(explorer, "As JSON")).bytes);
  expect((await fixDocument(BY_HAND, { edits })).overrides).toEqual({ before: 10, after: 0 });
});

test("with Redact on, only the Markdown list leaves, without a word of the document", async ({ explorer, page }) => {
  await explorer.open(notes);
  await flip(explorer, "Redact");
  await cleanUp(explorer);
  await explorer.button("Save a copy…").click();
  for (const button of ["Download the copy", "As JSON"]) {
    const { name, bytes } = await download(explorer, "As Markdown");
    expect(`${name} ${bytes}`).not.toMatch(/variety|spring|notes/);
    await explorer.button(button).click();
    await expect(page.getByRole("dialog")).toContainText("can’t be made while Redact is on");
  }
});

test("leaving asks first while there are unsaved edits", async ({ explorer, page }) => {
  const wouldAsk = () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  await explorer.open(notes);
  expect(await wouldAsk()).toBe(false);
  await cleanUp(explorer);
  await expect.poll(wouldAsk).toBe(true);
  await explorer.button("Save a copy…").click();
  await download(explorer, "Download the copy");
  await expect.poll(wouldAsk).toBe(false);
});

for (const colorScheme of ["light", "dark"] as const)
  test(`the dialogs of a clean-up have no axe violation, ${colorScheme}`, async ({ explorer, page }) => {
    await page.emulateMedia({ colorScheme });
    await explorer.open(notes);
    await explorer.button("Clean up…").click();
    await expect(page.getByRole("dialog")).toContainText("They remove");
    expect(await violations(page)).toEqual([]);
    await explorer.button("Try these changes").click();
    await explorer.button("What if").click();
    for (const name of ["Save a copy…", "More edits…"]) {
      await explorer.button(name).click();
      await expect(page.getByRole("dialog")).toBeVisible();
      expect(await violations(page)).toEqual([]);
      await page.keyboard.press("Escape");
    }
  });
