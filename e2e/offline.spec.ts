import { once } from "node:events";
import { cp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import { expect, type Page, test } from "@playwright/test";
import sirv from "sirv";
import { buildPage } from "../src/builders/css.ts";
import { Explorer, serve } from "./explorer.ts";
import { Learner } from "./lessons.ts";

const BUILT = join(dirname(process.env.CASCADE_CLI ?? "dist/node/cli.js"), "../page");
const SUB_PATH = "tools/cascade/";

const stored = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");

const storedUrls = (page: Page) =>
  page.evaluate(async () => {
    const keys = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return keys.flat().map(({ url }) => url);
  });

/** A static host with the page under a sub-path. Nothing that it sends stays in the browser's ordinary cache. */
async function host() {
  const root = test.info().outputPath("site");
  const folder = join(root, SUB_PATH);
  await cp(BUILT, folder, { recursive: true });
  const server = createServer(sirv(root, { dev: true })).listen(0, "127.0.0.1");
  await once(server, "listening");
  server.unref();
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${SUB_PATH}`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
    /** As a new release does: every script gets another name, and the old ones are gone. */
    async release() {
      const scripts = (await readdir(join(folder, "assets"))).filter((name) => name.endsWith(".js"));
      const renamed = (text: string) => scripts.reduce((all, name) => all.replaceAll(name, `next-${name}`), text);
      for (const path of [...scripts.map((name) => `assets/${name}`), "index.html", "service-worker.js"]) {
        const text = renamed(await readFile(join(folder, path), "utf8"));
        await rm(join(folder, path));
        await writeFile(
          join(folder, renamed(path)),
          text.replace(/("revision":")(\w+","url":"index\.html")/, "$1next$2"),
        );
      }
    },
  };
}

const runsNextVersion = async (page: Page) =>
  (await page.locator("script[type=module]").getAttribute("src"))?.includes("next-");

/** The page looks for a new version whenever its tab is shown. */
const comeBackTo = (page: Page) => page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));

test("after one visit, every format, a lesson and an export work with the server stopped", async ({ page }) => {
  const explorer = new Explorer(page);
  const site = await host();
  await page.goto(site.url);
  await stored(page);
  site.stop();
  await expect(fetch(site.url)).rejects.toThrow();

  // In the tab of the first visit, whose worker was started before anything was stored.
  await explorer.openSample("Manuscript");
  await page.goto("about:blank");
  await page.goto(site.url);
  await explorer.open({ name: "page.html", bytes: buildPage({ css: "p { color: red }", body: "<p>Far away</p>" }) });
  await expect(explorer.row("color")).toHaveAttribute("data-value", "red");
  expect((await explorer.download("Export PNG")).bytes.subarray(1, 4).toString()).toBe("PNG");

  const learner = new Learner(explorer);
  await learner.start("nested-and-grep");
  expect(await learner.choose("Rust")).toBe(true);
});

test("the page can be installed from a sub-path", async ({ page, context }) => {
  const site = await host();
  await page.goto(site.url);
  await stored(page);
  const session = await context.newCDPSession(page);
  const { errors, manifest } = await session.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  expect([manifest.startUrl, manifest.scope, manifest.display]).toEqual([site.url, site.url, "kStandalone"]);
  site.stop();
  const widths = await page.evaluate(async () => {
    const { icons } = await (await fetch("manifest.webmanifest")).json();
    const widthOf = async ({ src }: { src: string }) =>
      (await createImageBitmap(await (await fetch(src)).blob())).width;
    return Promise.all(icons.map(widthOf));
  });
  expect(widths).toEqual([192, 512, 512]);
});

test("a new version leaves the open document alone, and the old tab goes on loading its own code", async ({
  page,
  context,
}) => {
  const explorer = new Explorer(page);
  const site = await host();
  await page.goto(site.url);
  await stored(page);
  await explorer.openSample("Spring catalogue");
  await explorer.button("What if").click();
  await explorer.row("PointSize").click();
  await explorer.tryValue("By hand, on this text", "31");

  await site.release();
  await comeBackTo(page);
  const opened = context.waitForEvent("page");
  await page.getByRole("link", { name: "Open it in a new tab" }).click();
  const next = await opened;
  await new Explorer(next).openSample("Broken styles");
  expect([await runsNextVersion(page), await runsNextVersion(next)]).toEqual([false, true]);
  await comeBackTo(next);

  await page.bringToFront();
  await expect(explorer.row("PointSize")).toHaveAttribute("data-value", "31");
  await explorer.download("Export PNG");
  await explorer.button("More").click();
  await explorer.button("Close the document").click();
  await explorer.openSample("Manuscript");
  // The spare worker is used up, so this one is loaded afresh.
  await explorer.open({ name: "page.html", bytes: buildPage({ body: "<p>Still here</p>" }) });
  await expect(next.getByText("A new version")).toHaveCount(0);

  // With the last old tab gone, the new version takes over, and is the one kept for offline use.
  await page.close();
  await expect
    .poll(async () => {
      await comeBackTo(next);
      return (await storedUrls(next)).filter((url) => /assets\/(?!next-).*\.js$/.test(url));
    })
    .toEqual([]);
  site.stop();
  await next.reload();
  await expect(new Explorer(next).run("High water")).toBeVisible();
  expect(await runsNextVersion(next)).toBe(true);
});

test("the first visit after an upgrade gets the new page", async ({ page }) => {
  const site = await host();
  await page.goto(site.url);
  await stored(page);
  await site.release();
  await page.reload();
  expect(await runsNextVersion(page)).toBe(true);
  await new Explorer(page).openSample("Manuscript");
  site.stop();
});

test("the command line's document is never stored", async ({ page }) => {
  const file = test.info().outputPath("private.html");
  await writeFile(file, buildPage({ body: "<p>For my eyes</p>" }));
  const { url, server } = await serve(file);
  try {
    await page.goto(url);
    await stored(page);
    await page.reload();
    await expect(new Explorer(page).run("For my eyes")).toBeVisible();
  } finally {
    server.kill();
  }
  await once(server, "exit");
  expect((await storedUrls(page)).filter((each) => each.includes("/document/"))).toEqual([]);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("Check that the server is running");
});
