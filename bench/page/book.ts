import { readFileSync } from "node:fs";
import type { Browser, Page } from "@playwright/test";
import { figure, inTurn, target } from "../report.ts";
import { pathOf } from "../workloads/index.ts";
import { times } from "../workloads/random.ts";
import { open, timeTo, type Visit } from "./browser.ts";
import { rendererMegabytes } from "./opening.ts";

const CHAPTERS = 50;
const VISITS = { settled: 5, all: 25 };

async function openBook(page: Page): Promise<void> {
  const files = times(CHAPTERS, (index) => ({
    name: `chapter ${index + 1}.idml`,
    mimeType: "application/octet-stream",
    buffer: readFileSync(pathOf(index % 2 === 0 ? "2k.idml" : "2k-drifted.idml")),
  }));
  await page.locator("input[type=file]").setInputFiles(files);
}

/** From the receipt of the files, so the first chapter's first view counts too. */
async function timeToTable(page: Page): Promise<number> {
  await openBook(page);
  await page.getByRole("button", { name: /in the book$/ }).click();
  return timeTo(page, "book");
}

export async function book(visit: Visit, browser: Browser): Promise<void> {
  const of = await inTurn(["chapter", "book"], (what) =>
    visit((page) => (what === "book" ? timeToTable(page) : open(page, "2k.idml", "first-view"))),
  );
  figure(`the table of ${CHAPTERS} chapters`, of("book", Number), "ms");
  target("that against one chapter's first view", of("book", Number) / of("chapter", Number), "×", 5);
  if (process.platform !== "linux") return;
  await visit(async (page) => {
    await openBook(page);
    const taken: number[] = [];
    for (let count = 1; count <= VISITS.all; count += 1) {
      await page.getByRole("button", { name: /and what was opened with it/ }).click();
      await page.evaluate(() => performance.clearMarks());
      await page.getByRole("button", { name: `chapter ${count + 1}.idml`, exact: true }).click();
      await timeTo(page, "indexed");
      if (count === VISITS.settled || count === VISITS.all) taken.push(await rendererMegabytes(browser, page));
    }
    const [earlier = 0, later = 0] = taken;
    figure(`resident memory after visiting ${VISITS.all} chapters`, later, "MB");
    target(`that against after ${VISITS.settled}`, later / earlier, "×", 1.1);
  });
}
