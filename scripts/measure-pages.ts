import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { timeTo, withBrowser } from "../bench/page/browser.ts";
import { openFile } from "../src/cli/open-file.ts";
import { loadLibrary } from "../src/cli/pdf/library.ts";
import { readPdf } from "../src/pdf/read.ts";
import { boxOf, type PdfPage } from "../src/pdf/text.ts";
import { compareWithPdf } from "../src/queries/verify/comparison.ts";
import { spanAt } from "../src/queries/verify/pair/document-letters.ts";
import { pageOfGlyph } from "../src/queries/verify/pair/pdf-letters.ts";

// Holds the drawn pages of IDML files against the PDFs beside them: where does each paragraph begin?

/** `x` and `y` are shares of the page's width and height. */
interface Start {
  page: number;
  x: number;
  y: number;
}

const NEAR = 0.1;

/** By `ORDINAL:STORY`. Running heads are left out, and so are paragraphs whose first letter is not paired. */
async function printedStarts(path: string): Promise<Map<string, Start & { text: string }>> {
  const pdf = await readPdf(await loadLibrary(), new Uint8Array(readFileSync(path.replace(/\.\w+$/, ".pdf"))));
  const { drawn, written, partners } = (await compareWithPdf(await openFile(path, {}), pdf)).pairing;
  const firstSpans = new Map(
    written.spans
      .filter(({ run }) => run !== undefined)
      .map((span) => [span.place.paragraph, span] as const)
      .reverse(),
  );
  const starts = new Map<string, Start & { text: string }>();
  for (const [letter, partner] of partners.entries()) {
    const span = partner < 0 ? undefined : spanAt(written, partner);
    if (!span || span.repeats || span.start !== partner || firstSpans.get(span.place.paragraph) !== span) continue;
    const glyph = drawn.sources[letter] as number;
    const page = pageOfGlyph(drawn, glyph);
    const sheet = pdf.pages[page] as PdfPage;
    const { left, top, right, bottom } = boxOf(pdf, sheet, glyph - (drawn.pageStarts[page] as number));
    const { ordinal, story } = span.place.paragraph;
    const [x, y] = [(left + right) / 2 / sheet.width, (top + bottom) / 2 / sheet.height];
    starts.set(`${ordinal}:${story.id}`, { page, x, y, text: span.text.trim().slice(0, 40) });
  }
  return starts;
}

/** Runs in the browser: the first letter of each run on the pages that are drawn now. */
function runStarts(): (Start & { target: string })[] {
  return [...document.querySelectorAll<HTMLElement>("[data-page] [data-run-id]")].flatMap((run) => {
    const walker = document.createTreeWalker(run, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const at = walker.currentNode.textContent?.search(/\S/) ?? -1;
      if (at < 0) continue;
      const range = new Range();
      range.setStart(walker.currentNode, at);
      range.setEnd(walker.currentNode, at + 1);
      const page = run.closest("[data-page]") as HTMLElement;
      const [letter, trim] = [range.getBoundingClientRect(), page.getBoundingClientRect()];
      return {
        target: run.dataset.target as string,
        page: Number(page.dataset.page),
        x: (letter.left + letter.width / 2 - trim.left) / trim.width,
        y: (letter.top + letter.height / 2 - trim.top) / trim.height,
      };
    }
    return [];
  });
}

async function drawnStarts(page: Page, path: string): Promise<Map<string, Start & { offset: number }>> {
  await page.locator("input[type=file]").setInputFiles(path);
  await timeTo(page, "indexed");
  await page.locator("[data-page]").first().waitFor();
  const starts = new Map<string, Start & { offset: number }>();
  for (let index = 0; (await page.locator(`[data-spread="${index}"]`).count()) > 0; index += 1) {
    const spread = page.locator(`[data-spread="${index}"]`);
    await spread.evaluate((element) => element.scrollIntoView());
    await spread.locator('[aria-busy="false"]').waitFor();
    await page.waitForTimeout(200);
    for (const { target, ...start } of await page.evaluate(runStarts)) {
      const [, ordinal, offset, story] = /^text:(\d+):(\d+):(.*)$/.exec(target) ?? [];
      const key = `${ordinal}:${story}`;
      if (Number(offset) < (starts.get(key)?.offset ?? Number.POSITIVE_INFINITY))
        starts.set(key, { ...start, offset: Number(offset) });
    }
  }
  return starts;
}

const place = ({ page, x, y }: Start): string => `page ${page + 1} at ${x.toFixed(2)}, ${y.toFixed(2)}`;

async function measure(page: Page, path: string, listsMisses: boolean): Promise<void> {
  const [printed, drawn] = [await printedStarts(path), await drawnStarts(page, path)];
  let [onPage, near] = [0, 0];
  for (const [key, wanted] of printed) {
    const found = drawn.get(key);
    const isOnPage = found?.page === wanted.page;
    const isNear = isOnPage && Math.hypot(found.x - wanted.x, found.y - wanted.y) <= NEAR;
    [onPage, near] = [onPage + Number(isOnPage), near + Number(isNear)];
    if (listsMisses && !isNear)
      console.log(`  ${JSON.stringify(wanted.text)}: ${place(wanted)}; drawn ${found ? place(found) : "nowhere"}`);
  }
  const share = (count: number): string => `${((100 * count) / printed.size).toFixed(1)}%`;
  console.log(`${path}: ${printed.size} paragraphs, ${share(onPage)} on their page, ${share(near)} within a tenth`);
}

const paths = process.argv.slice(2).filter((each) => each !== "--misses");
await withBrowser(async (visit) => {
  for (const path of paths) await visit((page) => measure(page, path, process.argv.includes("--misses")));
});
