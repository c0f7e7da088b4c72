import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import sirv from "sirv";
import { Explorer, expect, test } from "./explorer.ts";

const SUB_PATH = "/tools/cascade";
const PAGE = { name: "page.html", bytes: "<!doctype html><style>body{margin:0}p{width:25%}</style><p>Quarter</p>" };

test("the page works from a sub-path of a plain static host", async ({ page }) => {
  const files = sirv(join(dirname(process.env.CASCADE_CLI ?? "dist/node/cli.js"), "../page"));
  const missed: string[] = [];
  const host = createServer((request, response) => {
    const path = request.url ?? "";
    const miss = () => {
      missed.push(path);
      response.writeHead(404).end();
    };
    if (!path.startsWith(`${SUB_PATH}/`)) return miss();
    request.url = path.slice(SUB_PATH.length);
    files(request, response, miss);
  });
  await once(host.listen(0, "127.0.0.1"), "listening");
  try {
    const explorer = new Explorer(page);
    await page.goto(`http://127.0.0.1:${(host.address() as AddressInfo).port}${SUB_PATH}/`);
    await explorer.openSample("Spring catalogue");
    await expect(explorer.row("PointSize")).toBeVisible();
    await explorer.open(PAGE);
    await expect(explorer.text).toContainText("Quarter");
    expect(missed).toEqual([]);
  } finally {
    host.closeAllConnections();
    host.close();
  }
});

test("the page's own policy stops an inline script and a request to another origin", async ({ page, url }) => {
  await page.route(url, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ body: await response.body(), contentType: "text/html" });
  });
  await page.goto(url);
  const stopped = await page.evaluate(
    async (sameServerByAnotherName) => {
      const violation = () =>
        new Promise((seen) =>
          addEventListener("securitypolicyviolation", (event) => seen(event.effectiveDirective), { once: true }),
        );
      const script = violation();
      document.head.append(Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }));
      await script;
      const request = violation();
      fetch(sameServerByAnotherName).catch(() => {});
      return [await script, await request];
    },
    url.replace("127.0.0.1", "localhost"),
  );
  expect(stopped).toEqual(["script-src-elem", "connect-src"]);
  await expect(page).toHaveTitle("Cascade Explorer");
});

test("the layout probe and Export PNG work under the policy", async ({ explorer, page }) => {
  await explorer.open(PAGE);
  await explorer.run("Quarter").click();
  await explorer.row("width").click();
  await explorer.button("Details").click();
  await expect(explorer.provenance.locator("[data-stage=used]")).toHaveText("320px");
  const [download] = await Promise.all([page.waitForEvent("download"), explorer.button("Export PNG").click()]);
  expect(download.suggestedFilename()).toMatch(/\.png$/);
});
