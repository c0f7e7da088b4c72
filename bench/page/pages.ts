import type { Page } from "@playwright/test";
import { figure, inTurn, target } from "../report.ts";
import { pathOf } from "../workloads/index.ts";
import { open, region, type Visit } from "./browser.ts";
import { longestTask } from "./smoothness.ts";

const LAST_PAGE = 1999;

async function timed(page: Page, act: () => Promise<unknown>): Promise<{ ms: number; longest: number }> {
  let ms = 0;
  const longest = await longestTask(page, async () => {
    const started = performance.now();
    await act();
    ms = performance.now() - started;
  });
  return { ms, longest };
}

export async function farPage(visit: Visit): Promise<void> {
  const of = await inTurn(["jump"], () =>
    visit(async (page) => {
      await open(page, "100k-thread.idml", "indexed");
      return timed(page, async () => {
        await region(page, "Text").getByRole("application").press("End");
        await region(page, "Text").getByRole("progressbar").first().waitFor();
        await page.locator(`[data-page="${LAST_PAGE}"] [data-run-id]`).first().waitFor();
      });
    }),
  );
  figure(
    "jump to the last of 2,000 threaded pages, with progress",
    of("jump", ({ ms }) => ms),
    "ms",
  );
  target(
    "its longest task",
    of("jump", ({ longest }) => longest, 1),
    "ms",
    100,
  );
}

export async function pdfBeside(visit: Visit): Promise<void> {
  const pdf = pathOf("10k-print.pdf");
  const of = await inTurn(["pdf"], () =>
    visit(async (page) => {
      await open(page, "10k-print.idml", "indexed");
      return timed(page, async () => {
        await page.locator("input[type=file]").setInputFiles(pdf);
        await page.locator("[data-pdf-page] canvas").first().waitFor();
        await page.locator(".pdf-words [data-target]").first().waitFor();
      });
    }),
  );
  figure(
    "a PDF of 200 pages, until it is paired and drawn",
    of("pdf", ({ ms }) => ms),
    "ms",
  );
  figure(
    "its longest task",
    of("pdf", ({ longest }) => longest, 1),
    "ms",
  );
}
