import AxeBuilder from "@axe-core/playwright";
import { buildIdml } from "../src/builders/idml.ts";
import { expect, test } from "./explorer.ts";

const notice = {
  name: "notice.idml",
  bytes: buildIdml({
    colours: { Moss: [70, 30, 90, 20], Idle: [0, 0, 100, 0] },
    fonts: [
      { family: "Alder", style: "Regular", status: "Installed" },
      { family: "Birch", style: "Regular", status: "NotAvailable" },
    ],
    paragraphStyles: [
      { name: "Body", values: { AppliedFont: "Alder", FillColor: "Color/Moss" } },
      { name: "Aside", values: { AppliedFont: "Birch" } },
    ],
    stories: [
      {
        paragraphs: [
          { style: "Body", runs: ["Closed on ", { text: "Monday", values: { AppliedFont: "Birch" } }] },
          { style: "Aside", runs: ["Ring twice"] },
        ],
      },
    ],
  }),
};

test("a font shows its status and what asks for it, and steps through its text", async ({ explorer, page }) => {
  await explorer.open(notice);
  await explorer.findings.getByRole("button", { name: /^Fonts/ }).click();
  const entries = (list: string) => explorer.findings.getByRole("list", { name: list }).getByRole("listitem");
  await expect(entries("Fonts")).toHaveText([/Birch Regular.*Missing.*2 runs/, /Alder Regular.*Installed.*1 run/]);
  await expect(entries("Swatches").first()).toContainText("Moss");
  await expect(explorer.findings).not.toContainText("Idle");

  const title = explorer.provenance.locator(".selection-title");
  await explorer.findings.getByRole("button", { name: /^Birch Regular/ }).click();
  await expect(title).toContainText("Monday");
  await expect(explorer.findings).toContainText("not installed on the machine that exported the file");
  await page.keyboard.press("n");
  await expect(title).toContainText("Ring twice");
  await explorer.findings.getByRole("button", { name: /^Set by hand/ }).click();
  await expect(title).toContainText("Monday");
  expect((await new AxeBuilder({ page }).include(".resources").analyze()).violations).toEqual([]);

  await explorer.button("What if").click();
  await explorer.button("Clear override").click();
  await explorer.findings.getByRole("button", { name: /^Fonts/ }).click();
  await expect(entries("Fonts").first()).toHaveText(/Birch Regular.*1 run/);
});
