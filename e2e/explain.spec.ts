import { mkdir, writeFile } from "node:fs/promises";
import { buildDocx } from "../src/builders/docx.ts";
import { idml, LEAFLET, leaflet } from "./documents.ts";
import { expect, test } from "./explorer.ts";

test("a dropped file opens, and a click on a run says why it looks as it does", async ({ explorer, context, page }, {
  outputDir,
}) => {
  await mkdir(outputDir, { recursive: true });
  await writeFile(`${outputDir}/${leaflet.name}`, leaflet.bytes);
  // The browser's own drag and drop, as from a file manager.
  const browser = await context.newCDPSession(page);
  const data = { items: [], files: [`${outputDir}/${leaflet.name}`], dragOperationsMask: 1 };
  await explorer.opening(async () => {
    for (const type of ["dragEnter", "dragOver", "drop"])
      await browser.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
  });
  await expect(explorer.provenance).toContainText("Harvest supper");

  await explorer.selectRun("promptly");
  await expect(explorer.row("PointSize")).toHaveAttribute("data-value", "14");
  await expect(explorer.row("PointSize").locator(".overridden")).toHaveText([/11.pt/, /10.pt/, /12.pt/]);
  await expect(explorer.provenance).toContainText("Size is 14 pt because it was set by hand on this text.");
  await expect(explorer.provenance).toContainText(
    "Clear the override and Emphasis gives 11 pt. Editing Body will not change it.",
  );
  for (const id of ["ParagraphStyle/Indented", "ParagraphStyle/Body", "CharacterStyle/Emphasis"])
    await expect(explorer.graph.locator(`[data-style-id="${id}"]`)).toHaveAttribute("data-in-chain");
  await expect(explorer.node("Note")).not.toHaveAttribute("data-in-chain");

  await explorer.button("Details").click();
  await explorer.button("Source").nth(1).click();
  await expect(page.getByRole("dialog").locator("mark")).toContainText('PointSize="11"');
  const marks = await page.evaluate(() => performance.getEntriesByType("mark").map(({ name }) => name));
  expect(marks).toEqual(["cascade:open", "cascade:first-view", "cascade:indexed"]);
});

test("faults are marked and in view on opening, and a finding selects its cause", async ({ explorer }) => {
  await explorer.openSample("Broken styles");
  await expect(explorer.graph.locator('[data-problem="cycle"]')).toHaveCount(3);
  for (const problem of ["cycle", "missing-parent", "depth-cap"])
    await expect(explorer.graph.locator(`[data-problem="${problem}"]`).first()).toBeInViewport();
  await explorer.findings.getByRole("button", { name: /Caption is based on/ }).click();
  await expect(explorer.node("Caption")).toHaveAttribute("aria-selected", "true");
  await expect(explorer.text.getByLabel("Hits", { exact: true })).toHaveText("1 of 2");
});

test("a GREP style splits its run, names its rule, and differs under the other rule set", async ({ explorer }) => {
  await explorer.open(leaflet);
  await explorer.selectRun("120");
  await expect(explorer.provenance).toContainText("GREP style 1 of Body, \\d+, applies Figures");
  await expect(explorer.row("Tracking")).toContainText("≠ Paged");
  await explorer.button("Rule sets").click();
  await expect(explorer.findings).toContainText("Tracking is 50 here, and 0 under Paged.");
  await explorer.button("Paged").click();
  await expect(explorer.row("Tracking")).toHaveAttribute("data-value", "0");
});

test("a runaway pattern is stopped, and the other rules still show", async ({ explorer }) => {
  const grep = [
    { style: "Emphasis", pattern: "(a+)+b" },
    { style: "Figures", pattern: "\\d+" },
  ];
  const stories = [{ paragraphs: [{ style: "Body", runs: [`${"a".repeat(60)} 77`] }] }];
  await explorer.open(idml({ ...LEAFLET, paragraphStyles: [{ name: "Body", grep }], stories }));
  await expect(explorer.findings).toContainText("Slow GREP");
  await explorer.selectRun("77");
  await expect(explorer.row("Tracking")).toHaveAttribute("data-value", "50");
});

test("a slow document shows progress, and cancelling it brings the one before back", async ({ explorer, page }) => {
  await explorer.open(leaflet);
  await explorer.selectRun("promptly");
  const grep = Array.from({ length: 60 }, (_, index) => ({ style: "Emphasis", pattern: `(a+)+b${index}` }));
  const stories = [{ paragraphs: [{ style: "Body", runs: ["a".repeat(60)] }] }];
  await explorer.offer(idml({ ...LEAFLET, paragraphStyles: [{ name: "Body", grep }], stories }, "slow.idml"));
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect(page).toHaveTitle(/slow\.idml/);
  await explorer.button("Cancel").click();
  await expect(explorer.provenance).toContainText("“promptly”");
  await explorer.selectRun("Dogs");
});

test("a run leads to its cell, table and frame, and a condition set hides text", async ({ explorer, page }) => {
  await explorer.openSample("Spring catalogue");
  await explorer.find("Per 25");
  // A row that was chosen for text says nothing about a cell.
  await explorer.row("PointSize").click();
  await explorer.provenance.getByRole("button", { name: "Cell D1" }).click();
  await expect(explorer.provenance).toContainText("gives its header rows the cell style Head Cell");
  await explorer.provenance.getByRole("button", { name: "Table", exact: true }).click();
  await expect(explorer.node("Price List")).toHaveAttribute("data-in-chain");
  await explorer.provenance.getByRole("button", { name: "Text frame" }).click();
  await expect(explorer.graph.getByRole("button", { name: /^Object/ })).toHaveAttribute("aria-pressed", "true");

  await explorer.find("£6.20");
  await expect(explorer.run("£6.20")).toHaveClass(/hidden/);
  await page.getByLabel("Condition set").selectOption({ label: "Trade" });
  await expect(explorer.run("£6.20")).not.toHaveClass(/hidden/);
});

test("a hit far into a book stays in view as the long paragraphs above it arrive", async ({ explorer, page }) => {
  const paragraphs = Array.from({ length: 1000 }, (_, index) => ({
    runs: ["Some words to fill the lines. ".repeat(14), { text: index % 211 === 210 ? "needle" : "hay" }],
  }));
  await explorer.open(idml({ stories: [{ paragraphs }] }));
  await explorer.button("Stories").click();
  await explorer.find("needle");
  for (const hit of [1, 2, 3, 4]) {
    await expect(explorer.text.getByLabel("Hits", { exact: true })).toHaveText(`${hit} of 4`);
    const selected = explorer.text.locator(`[data-index="${hit * 211}"] [aria-current]`);
    await selected.waitFor();
    await page.waitForTimeout(300);
    await expect(selected).toBeInViewport();
    await explorer.button("Next hit").click();
  }
});

test("a link holds the selection, the row and the rule set", async ({ explorer, page }) => {
  await explorer.openSample("Spring catalogue");
  await explorer.selectRun("very quickly");
  await explorer.row("Tracking").click();
  await explorer.button("Paged").click();
  await expect(page).toHaveURL(
    /#sample=spring-catalogue\.idml&at=text%3A\d+%3A\d+%3A.+&attribute=Tracking&rules=paged$/,
  );
  await page.reload();
  await expect(explorer.provenance).toContainText("“very quickly”");
  await expect(explorer.provenance).toContainText("Tracking is 10");
  await expect(explorer.button("Paged")).toHaveAttribute("aria-pressed", "true");
});

test("a Word document explains its toggles, and shows a style's rolled-up XML", async ({ explorer, page }) => {
  const bytes = buildDocx({
    styles: [
      { id: "Base", values: { "rPr.sz": 22 } },
      { id: "Loud", basedOn: "Base", values: { "rPr.b": true } },
      { id: "Strong", kind: "character", values: { "rPr.b": true } },
    ],
    body: [{ style: "Loud", runs: ["Plain, then ", { text: "twice", style: "Strong" }] }],
  });
  await explorer.open({ name: "letter.docx", bytes });
  await explorer.selectRun("twice");
  await expect(explorer.row("rPr.b")).toHaveAttribute("data-value", "false");
  await expect(explorer.provenance).toContainText("cancels out");
  await expect(explorer.row("rPr.sz")).toContainText(/Size.*11.pt/);
  await explorer.node("Loud").click();
  await explorer.button("Rolled-up XML").click();
  await expect(page.getByRole("dialog")).toContainText('<w:sz w:val="22"/>');
});
