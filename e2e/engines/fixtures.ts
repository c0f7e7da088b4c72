import { writeFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";
import { type File, serve } from "../explorer.ts";
import type { Browser } from "./browser.ts";
import { startFirefox } from "./firefox.ts";
import { Tab } from "./tab.ts";
import { startWebKit } from "./webkit.ts";

const ENGINES = { webkit: startWebKit, firefox: startFirefox };

/** Writes a document where the browser can pick it, and gives its path. */
export async function saved({ name, bytes }: File): Promise<string> {
  const path = base.info().outputPath(name);
  await writeFile(path, bytes);
  return path;
}

/** One browser serves all of a project's tests, as it is slow to start. Every test also fails on an error in the page. */
export const test = base.extend<{ tab: Tab }, { engine: Browser; url: string }>({
  engine: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use, { project }) => {
      const browser = await ENGINES[project.name]();
      await use(browser);
      await browser.close();
    },
    { scope: "worker", timeout: 120_000 },
  ],
  url: [
    // biome-ignore lint/correctness/noEmptyPattern: as above
    async ({}, use) => {
      const { url, server } = await serve();
      await use(url);
      server.kill();
    },
    { scope: "worker" },
  ],
  tab: async ({ engine, url }, use, info) => {
    const tab = new Tab(engine);
    await tab.goto(url);
    await use(tab);
    if (info.status !== info.expectedStatus) await saved({ name: "failure.png", bytes: await engine.screenshot() });
    expect(await tab.faults()).toEqual([]);
  },
});

export { expect };
