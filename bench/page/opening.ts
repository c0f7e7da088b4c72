import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Browser, Page } from "@playwright/test";
import { figure, inTurn, target } from "../report.ts";
import type { Workload } from "../workloads/index.ts";
import { open, timeTo, type Visit } from "./browser.ts";

const DOCUMENTS_IN_A_ROW = 20;
/** By then the compiler and the caches have taken what they keep. */
const SETTLED_AFTER = 5;
/** Each against the small book with the same styles. */
const BOOKS: [large: Workload, small: Workload][] = [
  ["100k.idml", "1k.idml"],
  ["100k-one-story.idml", "1k.idml"],
  ["100k-thread.idml", "1k-thread.idml"],
  ["100k-grep.idml", "1k-grep.idml"],
  ["100k-image-parts.idml", "1k.idml"],
  ["100k-embedded-images.idml", "1k.idml"],
  ["100k.docx", "1k.docx"],
];
const STATIC_IMPORT = /\b(?:from|import)"(\.\/[^"]+)"/g;
const WITHOUT_TARGET: Workload[] = ["1m.idml", "10k-elements.html"];

export async function script(visit: Visit): Promise<void> {
  const urls = new Set<string>();
  await visit(
    async (page) => {
      const worker = page.workers()[0] ?? (await page.waitForEvent("worker"));
      urls.add(worker.url());
      await page.waitForLoadState("networkidle");
    },
    (page) => page.context().on("request", (request) => urls.add(request.url())),
  );
  let total = 0;
  for (const url of urls) {
    if (!url.endsWith(".js")) continue;
    const source = await (await fetch(url)).text();
    total += gzipSync(source).length;
    // The browser does not report what a worker imports.
    for (const [, path] of source.matchAll(STATIC_IMPORT)) urls.add(new URL(path as string, url).href);
  }
  target("script that the start screen loads, its worker too, gzipped", total / 1000, "kB", 200);
}

export async function firstView(visit: Visit): Promise<void> {
  const workloads = [...new Set([...BOOKS.flat(), ...WITHOUT_TARGET])];
  const of = await inTurn(workloads, (workload) => visit((page) => open(page, workload, "first-view")));
  for (const workload of workloads) figure(`first view, ${workload}`, of(workload, Number), "ms");
  for (const [large, small] of BOOKS)
    target(`${large} against ${small}`, of(large, Number) / of(small, Number), "×", 1.5);
}

export async function indexing(visit: Visit): Promise<void> {
  const workloads: Workload[] = ["100k.idml", "100k-grep.idml", "100k.docx", "10k-elements.html"];
  const of = await inTurn(workloads, (workload) =>
    visit((page) => open(page, workload, "first-view").then(() => timeTo(page, "indexed"))),
  );
  for (const workload of workloads) figure(`all read, findings complete, ${workload}`, of(workload, Number), "ms");
}

/** Resident, of the processes that run pages and their workers. Linux only. */
export async function rendererMegabytes(browser: Browser, page: Page): Promise<number> {
  await page.waitForTimeout(2500);
  await page.requestGC();
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  let total = 0;
  for (const { id } of processInfo.filter(({ type }) => type === "renderer"))
    total += Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]);
  return (total * 1024) / 1e6;
}

export async function memory(visit: Visit, browser: Browser): Promise<void> {
  if (process.platform !== "linux") return console.log("  Left out: it reads /proc, which only Linux has.");
  await visit(async (page) => {
    const taken: number[] = [];
    for (let count = 1; count <= DOCUMENTS_IN_A_ROW; count += 1) {
      await open(page, "100k.idml", "indexed");
      if (count !== SETTLED_AFTER && count !== DOCUMENTS_IN_A_ROW) continue;
      taken.push(await rendererMegabytes(browser, page));
      figure(`resident memory after opening 100k.idml ${count} times`, taken.at(-1) as number, "MB");
    }
    target("the later against the earlier", (taken[1] as number) / (taken[0] as number), "×", 1.1);
  });
}
