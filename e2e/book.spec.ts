import { mkdirSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { buildPdf } from "../src/builders/pdf.ts";
import { writeZip } from "../src/container/testing/zip-writer.ts";
import { HTML, ICML, TEXT } from "../src/testing/inputs.ts";
import { violations } from "./axe.ts";
import { BOOK, chapter } from "./book.ts";
import { Explorer, expect, serve, test } from "./explorer.ts";
import { flip } from "./ticket.ts";

const CUT = { name: "chapter 4.idml", bytes: BOOK[0].bytes.subarray(0, 200) };
const menuOf = (page) => page.getByRole("button", { name: /and what was opened with it/ });
const bookOf = (page) => page.getByRole("dialog", { name: /^Book of/ });
const cellOf = (page, name: string) => page.getByRole("gridcell", { name });
const showBook = (page) => page.getByRole("button", { name: /in the book$/ }).click();

test("a zipped Package opens on its layout with its PDF, and lists the rest", async ({ explorer, page }) => {
  const files = {
    "Job/Links/a story.icml": ICML,
    "Job/Document fonts/Licence.html": HTML,
    "Job/Bulbs.idml": chapter("Crocuses"),
    "Job/Bulbs.pdf": buildPdf({ size: 10, pages: [["About Crocuses", "Crocuses need water"]] }),
  };
  const bytes = writeZip(Object.entries(files).map(([name, data]) => ({ name, data })));
  await explorer.open({ name: "Job.zip", bytes });
  await expect(page).toHaveTitle(/^Bulbs\.idml/);
  await expect(explorer.text.getByRole("button", { name: "PDF", exact: true })).toBeVisible();
  await menuOf(page).click();
  await expect(page.locator(":popover-open")).toContainText("Licence.htmlIt goes with a font.");
  await explorer.opening(() => explorer.button("a story.icml").click());
  await expect(explorer.run(TEXT)).toBeVisible();
});

test("a cell leads to its cause and its text, and synchronising is a what-if that is saved", async ({
  explorer,
  page,
}) => {
  await explorer.open(...BOOK, CUT);
  await expect(explorer.run("Crocuses need water")).toBeVisible();
  await showBook(page);
  const book = bookOf(page);
  await expect(book).toContainText(/chapter 4\.idml: .*truncated/);
  await expect(book.getByRole("row", { name: /^Body/ })).toContainText("A in 3 of 4");
  await expect(cellOf(page, "Note in chapter 10.idml: absent")).toBeVisible();
  await expect(cellOf(page, "Red in chapter 10.idml: reading B")).toBeVisible();
  await cellOf(page, "Head in chapter 2.idml: reading B, 1 attribute differs").click();
  const details = book.getByRole("region", { name: "Details" });
  await expect(details).toContainText("Body sets another value.");
  await expect(details.getByRole("row", { name: /^Size/ })).toHaveText(/11.pt10.pt/);
  await expect(details).toContainText(/would change 2 styles and 2 runs.*About Snowdrops/);

  await explorer.opening(() => explorer.button("Synchronise as a what-if").click());
  await explorer.selectRun("Snowdrops need water");
  await expect(explorer.row("PointSize")).toHaveAttribute("data-value", "10");

  // The what-if waits while another chapter is in view, and the table counts it in.
  await menuOf(page).click();
  await explorer.opening(() => explorer.button("chapter 3.idml").click());
  await showBook(page);
  await explorer.button("Open this document").waitFor();
  await expect(details).toContainText("It resolves as in the template.");
  await explorer.opening(() => explorer.button("Open this document").click());
  await expect(explorer.provenance.locator(".selection-title")).toContainText("Snowdrops need water");
  await explorer.button("Save a copy…").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("dialog").locator(".primary").click(),
  ]);
  await page.keyboard.press("Escape");

  await explorer.open(BOOK[1], { name: "saved.idml", bytes: await readFile(await download.path()) });
  await showBook(page);
  await expect(book).toContainText("all namesakes resolve alike");
});

test("any document can be the template, and the keyboard walks the table", async ({ explorer, page }) => {
  await explorer.open(...BOOK);
  await showBook(page);
  await bookOf(page).getByRole("combobox", { name: "Template" }).selectOption({ label: "chapter 2.idml" });
  await expect(cellOf(page, "Body in chapter 1.idml: reading A, 1 attribute differs")).toBeVisible();
  await page.getByRole("grid").focus();
  for (const key of ["ArrowDown", "End", "ArrowUp"]) await page.keyboard.press(key);
  await expect(bookOf(page)).toContainText("3 differ here and 1 is absent");
});

test("Findings and Find cover the book, and lead to the chapter", async ({ explorer, page }) => {
  await explorer.open(...BOOK);
  await showBook(page);
  const book = bookOf(page);
  await book.getByRole("button", { name: "Findings", exact: true }).click();
  const missing = book.getByRole("listitem").filter({ hasText: "Missing parent" });
  await expect(missing).toContainText("In 3 of 4 documents.");
  await explorer.opening(() => missing.getByRole("button", { name: "chapter 3.idml" }).click());
  await expect(explorer.provenance.locator(".selection-title")).toHaveText("Note");

  await showBook(page);
  await book.getByRole("button", { name: "Find", exact: true }).click();
  await book.getByRole("textbox").fill("11pt");
  await page.keyboard.press("Enter");
  await expect(book).toContainText("Found in 1 of 4 documents.");
  await explorer.opening(() => book.getByRole("button", { name: /Snowdrops need water/ }).click());
  await expect(explorer.provenance.locator(".selection-title")).toContainText("Snowdrops need water");
});

test("Redact hides the names of the files and their text in every view of a book", async ({ explorer, page }) => {
  const secret = /chapter \d|Crocuses|Snowdrops|Bluebells|Tulips/;
  const expectNoSecret = async () => expect(page.url() + (await page.content())).not.toMatch(secret);
  await explorer.open(...BOOK, CUT, { name: "chapter 5.indd", bytes: "native" });
  await showBook(page);
  await cellOf(page, "Head in chapter 2.idml").click();
  await expect(bookOf(page)).toContainText("About Snowdrops");
  await page.keyboard.press("Escape");
  await flip(explorer, "Redact");
  await menuOf(page).click();
  await expect(page.locator(":popover-open")).toContainText("redacted-6.indd");
  await expectNoSecret();
  await page.getByRole("button", { name: /^Book view/ }).click();
  const book = bookOf(page);
  await expect(book).toContainText(/Head in redacted-2\.idml.*would change/);
  await expectNoSecret();
  await book.getByRole("button", { name: "Findings", exact: true }).click();
  await expect(book).toContainText("1 error");
  await expectNoSecret();
  await book.getByRole("button", { name: "Find", exact: true }).click();
  await book.getByRole("textbox").fill("10pt");
  await page.keyboard.press("Enter");
  await expect(book).toContainText("Found in 3 of 4");
  await expectNoSecret();
});

for (const colorScheme of ["light", "dark"] as const)
  test(`the views of a book have no axe violation, ${colorScheme}`, async ({ explorer, page }) => {
    await page.emulateMedia({ colorScheme });
    await explorer.open(...BOOK, CUT);
    await menuOf(page).click();
    expect(await violations(page)).toEqual([]);
    await page.getByRole("button", { name: /^Book view/ }).click();
    await cellOf(page, "Head in chapter 2.idml").click();
    await explorer.button("Synchronise as a what-if").waitFor();
    expect(await violations(page)).toEqual([]);
    const book = bookOf(page);
    await book.getByRole("button", { name: "Findings", exact: true }).click();
    await expect(book).toContainText("1 error");
    expect(await violations(page)).toEqual([]);
    await book.getByRole("button", { name: "Find", exact: true }).click();
    await book.getByRole("textbox").fill("water");
    await page.keyboard.press("Enter");
    await expect(book).toContainText("Found in 4 of 4");
    expect(await violations(page)).toEqual([]);
  });

test("a served chapter that is saved again is offered, and reloads on the same words", async ({ page }, {
  outputDir,
}) => {
  mkdirSync(outputDir, { recursive: true });
  for (const { name, bytes } of BOOK) writeFileSync(join(outputDir, name), bytes);
  const save = (bytes) => writeFileSync(join(outputDir, "chapter 3.idml"), bytes);
  const { url, server } = await serve(outputDir);
  try {
    const explorer = new Explorer(page);
    await page.goto(`${url}&chapter=3`);
    await explorer.selectRun("Bluebells need water");

    save("half written");
    await explorer.button("Reload").click();
    await expect(explorer.alert).toContainText("can’t be");
    await expect(explorer.run("Bluebells need water")).toBeVisible();

    save(chapter("Bluebells", { size: 14, magenta: 20, before: ["A new first paragraph"] }));
    await explorer.button("Reload").click();
    await expect(page.getByRole("status").filter({ hasText: "Reloaded" })).toContainText("Size 10 pt → 14 pt");
    await expect(explorer.provenance.locator(".selection-title")).toContainText("Bluebells need water");
    await expect(explorer.findings).toContainText("1 style and 1 swatch differ");
    await expect(explorer.button("Reload")).toBeHidden();
    expect(await violations(page)).toEqual([]);
  } finally {
    server.kill();
  }
});
