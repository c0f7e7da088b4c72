import { NOTICE_IDML, noticePdf, UNRELATED_PDF } from "../src/testing/printed.ts";
import { violations } from "./axe.ts";
import { type Explorer, expect, test } from "./explorer.ts";
import { exportedCard, flip } from "./ticket.ts";

const notice = { name: "notice.idml", bytes: NOTICE_IDML };
const wrong = { name: "notice.pdf", bytes: noticePdf(10) };
const DROPPED = /The PDF has 10.pt, which is what Body gives: the override was dropped/;

const word = ({ text }: Explorer, name: string) => text.locator(".pdf-words span", { hasText: name });

test.use({ viewport: { width: 1280, height: 720 } });

test("a click on a word of the PDF gives its provenance, and the ticket says what the PDF lost", async ({
  explorer,
}) => {
  await explorer.open(notice, wrong);
  await expect(explorer.text.locator("[data-pdf-page] canvas")).toBeVisible();
  await word(explorer, "harbour").click();
  await expect(explorer.provenance.locator(".selection-title")).toContainText("harbour office");
  await expect(explorer.row("PointSize")).toContainText(/✓ PDF: 10.pt/);

  await word(explorer, "sandbank").click();
  await expect(explorer.row("PointSize")).toHaveAttribute("data-value", "14");
  await expect(explorer.provenance).toContainText(DROPPED);
  await expect(explorer.findings).toContainText(DROPPED);
  const [outline, box] = await Promise.all(
    [explorer.text.locator(".pdf-outline"), word(explorer, "sandbank")].map((each) => each.boundingBox()),
  );
  expect([outline.x, outline.width]).toEqual([expect.closeTo(box.x, -1), expect.closeTo(box.width, -1)]);
  const card = await exportedCard(explorer);
  expect(card.text).toMatch(DROPPED);
  expect(card.html).toMatch(/pdf-crop.*<canvas/);
});

test("a PDF alone asks for its document, and then lies beside it; its script is not run", async ({
  explorer,
  page,
}) => {
  const dialogs: string[] = [];
  page.on("dialog", (dialog) => dialogs.push(dialog.message()));
  await explorer.offer({
    name: "notice.pdf",
    bytes: noticePdf(14, "/OpenAction << /S /JavaScript /JS (app.alert(1)) >>"),
  });
  await expect(explorer.alert).toContainText("notice.pdf needs its document");
  await explorer.open(notice);
  await word(explorer, "sandbank").click();
  await expect(explorer.row("PointSize")).toContainText(/✓ PDF: 14.pt/);
  expect(dialogs).toEqual([]);
});

test("an unrelated or damaged PDF gets its cause, and the document stays", async ({ explorer }) => {
  await explorer.open(notice);
  await explorer.offer({ name: "minutes.pdf", bytes: UNRELATED_PDF });
  await expect(explorer.alert).toContainText(/minutes\.pdf.*of another document/);
  await explorer.offer({ name: "cut.pdf", bytes: wrong.bytes.slice(0, 40) });
  await expect(explorer.alert).toContainText(/cut\.pdf.*damaged/);
  await explorer.selectRun("sandbank");
});

test("with Redact on, no word or picture of the PDF shows or leaves", async ({ explorer, page }) => {
  await explorer.open(notice, wrong);
  await word(explorer, "sandbank").click();
  await expect(explorer.provenance).toContainText(DROPPED);
  await flip(explorer, "Redact");
  await expect(explorer.text).toContainText("only the places of the words show");
  await expect(explorer.text.locator("canvas")).toHaveCount(0);
  await expect.poll(() => page.content()).not.toMatch(/sandbank|harbour|notice\./);
  const card = await exportedCard(explorer);
  expect(card.text).toMatch(DROPPED);
  expect(card.html).not.toMatch(/sandbank|harbour|<canvas/);
});

for (const colorScheme of ["light", "dark"] as const)
  test(`the PDF and its differences have no axe violation, ${colorScheme}`, async ({ explorer, page }) => {
    await page.emulateMedia({ colorScheme });
    await explorer.open(notice, wrong);
    await word(explorer, "sandbank").click();
    await expect(explorer.provenance).toContainText(DROPPED);
    expect(await violations(page)).toEqual([]);
  });
