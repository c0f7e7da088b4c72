import { expect, type Page, test } from "@playwright/test";
import { pageText } from "../src/builders/css.ts";
import type { Settings } from "../src/document/resolution.ts";
import { REAL_PAGES, SLIPS, slipPage } from "../src/formats/css/testing/real-pages.ts";
import { compareWithChromium, resolved } from "./css-comparison.ts";
import { DEFAULTED, EVERY_ELEMENT } from "./css-elements.ts";
import { COMPARED, randomPages } from "./css-pages.ts";

const SEED = Number(process.env.CSS_SEED ?? 1);
const PAGES = Number(process.env.CSS_PAGES ?? 30);

/** Collects the addresses that the page asks for, and lets no request out. */
async function blockRequests(page: Page): Promise<string[]> {
  const requests: string[] = [];
  await page.route("**", (route) => {
    requests.push(route.request().url());
    return route.abort();
  });
  return requests;
}

test("generated pages have the computed values that Chromium gives them", async ({ page }) => {
  test.slow();
  await blockRequests(page);
  for (const html of randomPages(SEED, PAGES)) {
    const { compared, differences } = await compareWithChromium(page, html, COMPARED);
    expect(compared).toBeGreaterThan(COMPARED.length);
    expect(differences, html).toEqual([]);
  }
});

test("old formatting attributes and a page with no doctype agree with Chromium", async ({ page }) => {
  const html = `<style>P.Note { padding-left: 12; color: ff0000 }</style><body text=navy bgcolor=chucknorris>
    <p class=note align=center><font face=Arial size=+2 color=#0a3>a<table border=2 cellpadding=5><tr><td nowrap>b<th>c</table>
    <center><ol type=A><li><tt>d<big>e</big></tt></ol></center><div align=right><table><tr><td>f</table></div>`;
  const names = COMPARED.filter((name) => name !== "border-top-color");
  expect((await compareWithChromium(page, html, names)).differences).toEqual([]);
});

test("what real pages and books hold has the values that the unit tests expect", async ({ page }) => {
  test.slow();
  await blockRequests(page);
  const slips = SLIPS.map(([css]) => [slipPage(css), "color", "rgb(0, 0, 0)"] as const);
  for (const [html, name, expected] of [...REAL_PAGES, ...slips]) {
    await page.goto("about:blank");
    await page.setContent(html);
    const computed = page.locator("#it").evaluate((it, asked) => getComputedStyle(it).getPropertyValue(asked), name);
    expect.soft(await computed, html).toBe(expected);
  }
});

for (const [title, html] of Object.entries(EVERY_ELEMENT)) {
  test(`every element has Chromium's values ${title}`, async ({ page }) => {
    await blockRequests(page);
    expect((await compareWithChromium(page, html, DEFAULTED)).differences).toEqual([]);
  });
}

async function layOut(page: Page, html: string, settings: Settings = {}): Promise<string> {
  const { cascade, content } = await resolved(html, settings);
  const item = content.items.find(({ id }) => id === "it");
  const request = item && cascade.layout?.(item);
  if (!request || "unavailable" in request) throw new Error("The element has no layout.");
  // Without its policy, so that the test shows that there is nothing for the policy to stop.
  await page.setContent(request.html.replace(/<meta http-equiv[^>]*>/, ""));
  return page.locator(request.selector).evaluate((element) => getComputedStyle(element).width);
}

test("the page for layout has the resolver's values, under the draft, a user sheet and a what-if", async ({ page }) => {
  const css = 'div { width: 442.75px } #it { width: 80% } @media all "Narrow" { #it { width: 100px } }';
  const html = pageText({ css, body: "<div><p id=it>text</p></div>" });
  expect(Number.parseFloat(await layOut(page, html))).toBeCloseTo(354.2, 1);
  expect(await layOut(page, html, { ruleSet: "css3-draft" })).toBe("100px");
  expect(await layOut(page, html, { options: { "user-css": "p { width: 5em !important }" } })).toBe("80px");
  const owner = { type: "block", id: "page.html#style-1@0" } as const;
  expect(await layOut(page, html, { edits: [{ op: "set", owner, name: "width", value: "50px" }] })).toBe("40px");
});

test("the page for layout runs no script and makes no request", async ({ page }) => {
  const requests = await blockRequests(page);
  const away = "http://127.0.0.1:9/";
  const html = pageText({
    links: [`${away}a.css`],
    css: `@import "${away}b.css"; @font-face { font-family: X; src: url(${away}c) } :root { --v: url(${away}d) }
      p { width: 10px; font-family: X, "<\\/style><img src=${away}e>"; background: var(--v); cursor: \\75rl(${away}f), auto }
      p::before { content: image-set("${away}g" 1x) }`,
    body: `<p id=it style="list-style: url(${away}h)">text</p><script>document.title = "ran"</script>
      <img src=${away}i srcset=${away}j onerror="document.title = 'ran'"><iframe src=${away}k></iframe><object data=${away}l></object>
      <video poster=${away}m></video><input type=image src=${away}n><table background=${away}o></table><a href=${away}p>a</a>
      <svg onload="document.title = 'ran'"><image href="${away}q"/></svg><meta http-equiv=refresh content="0;url=${away}r">`,
  });
  expect(await layOut(page, html)).toBe("10px");
  expect(
    await page.locator("script, link, iframe, object, meta[http-equiv], [src], [href], [onerror], [onload]").count(),
  ).toBe(0);
  expect(await page.title()).toBe("");
  expect(requests).toEqual([]);
});
