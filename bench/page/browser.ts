import { spawn } from "node:child_process";
import { once } from "node:events";
import { type Browser, chromium, type Locator, type Page } from "@playwright/test";
import { findChromium } from "../../scripts/chromium.ts";
import { CLI } from "../cli.ts";
import { pathOf, type Workload } from "../workloads/index.ts";

const TIMEOUT_MS = 120_000;
/** Someone takes longer than this to pick a file. The page starts its worker meanwhile. */
const PAUSE_BEFORE_OPENING_MS = 500;

/** Gives `use` a way to visit the built page, each time with nothing cached. */
export type Visit = <T>(use: (page: Page) => Promise<T>, before?: (page: Page) => void) => Promise<T>;

export async function withBrowser(use: (visit: Visit, browser: Browser) => Promise<void>, cli = CLI): Promise<void> {
  const server = spawn(process.execPath, [cli, "--port", "0", "--no-open"], { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const url = String(await once(server.stdout, "data")).trim();
    const browser = await chromium.launch({ executablePath: findChromium() });
    const visit: Visit = async (act, before) => {
      // The service worker would fetch every script in the background, to have it offline.
      const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
      context.setDefaultTimeout(TIMEOUT_MS);
      // tsx wraps named functions in this helper, and so those that are sent to the page too.
      await context.addInitScript("globalThis.__name = (named) => named");
      const page = await context.newPage();
      before?.(page);
      await page.goto(url);
      await page.waitForTimeout(PAUSE_BEFORE_OPENING_MS);
      return act(page).finally(() => context.close());
    };
    await use(visit, browser).finally(() => browser.close());
  } finally {
    server.kill();
  }
}

export const region = (page: Page, name: string): Locator => page.getByRole("region", { name, exact: true });

/** A layout opens on its pages. */
export const showStories = (page: Page): Promise<void> =>
  region(page, "Text").getByRole("button", { name: "Stories", exact: true }).click();

/** Opens a file, and gives the milliseconds from its receipt to one of the page's marks. */
export async function open(page: Page, workload: Workload, mark: "first-view" | "indexed"): Promise<number> {
  const path = pathOf(workload);
  await page.evaluate(() => performance.clearMarks());
  await page.locator("input[type=file]").setInputFiles(path);
  return timeTo(page, mark);
}

export function timeTo(page: Page, mark: "first-view" | "indexed" | "book"): Promise<number> {
  return page.evaluate(
    ([name, timeout]) =>
      new Promise<number>((resolve, reject) => {
        setTimeout(() => reject(new Error(`The page never marked ${name}.`)), timeout);
        new PerformanceObserver(() => {
          if (performance.getEntriesByName(name).length > 0)
            resolve(performance.measure(`to ${name}`, "cascade:open", name).duration);
        }).observe({ type: "mark", buffered: true });
      }),
    [`cascade:${mark}`, TIMEOUT_MS] as const,
  );
}

/** Clicks, and gives the milliseconds until the frame after `selector` first holds `text` has been painted. */
export function clickToPaint(clicked: Locator, selector: string, text: string): Promise<number> {
  return clicked.evaluate(
    (element: HTMLElement, [watched, wanted, timeout]) =>
      new Promise<number>((resolve, reject) => {
        setTimeout(() => reject(new Error(`${watched} never showed “${wanted}”.`)), timeout);
        const started = performance.now();
        const observer = new MutationObserver(() => {
          if (!document.querySelector(watched)?.textContent.includes(wanted)) return;
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - started)));
        });
        observer.observe(document.body, { subtree: true, childList: true, characterData: true });
        element.click();
      }),
    [selector, text, TIMEOUT_MS] as const,
  );
}
