import { once } from "node:events";
import { createServer } from "node:http";
import { expect, test } from "./explorer.ts";

const page = (head, body) => ({
  name: "page.html",
  bytes: `<!doctype html><meta charset="utf-8">${head}<body>${body}`,
});

test("a page with its sheet shows where each loser lost, and the four stages", async ({ explorer }) => {
  const sheet = { name: "site.css", bytes: "div { width: 442.75px }\n#a { width: 80% }\np { width: 10px }" };
  await explorer.open(page('<link rel="stylesheet" href="site.css">', '<div><p id="a">Measured</p></div>'), sheet);
  await expect(explorer.node("site.css")).toHaveAttribute("data-in-chain");
  await explorer.row("width").click();
  await explorer.button("Details").click();
  await expect(explorer.provenance.getByRole("list", { name: /Declarations/ })).toContainText(
    /site\.css:3.*loses on specificity/,
  );
  await expect(explorer.provenance.locator("[data-stage]")).toHaveText(["80%", "80%", /^354\.(18|2)\d*px$/, "354px"]);
});

test("the medium, a user sheet and the sheet switches change the result", async ({ explorer, page: tab }) => {
  await explorer.open(page("<style>p { color: red } @media print { p { color: blue } }</style>", "<p>Ink</p>"));
  const colour = explorer.row("color");
  await tab.getByLabel("Medium").selectOption("print");
  await expect(colour).toHaveAttribute("data-value", "blue");
  await explorer.choosing({ name: "user.css", bytes: "p { color: green }" }, () =>
    explorer.button("Add user sheet…").click(),
  );
  await expect(colour).toContainText("green");
  await tab.getByRole("button", { name: /^Sheets.*▾/ }).click();
  await tab.getByRole("checkbox").first().uncheck();
  await expect(colour).toHaveAttribute("data-value", "green");
});

test("two sheets that are switched off before the worker answers both stay off", async ({ explorer, page: tab }) => {
  await explorer.open(page("<style>p { color: red }</style><style>p { color: blue }</style>", "<p>Ink</p>"));
  await tab.getByRole("button", { name: /^Sheets.*▾/ }).click();
  await tab.getByRole("checkbox").evaluateAll(async (boxes: HTMLElement[]) => {
    for (const box of boxes.slice(-2)) {
      box.click();
      await Promise.resolve();
    }
  });
  await expect(explorer.row("color")).not.toHaveAttribute("data-value", /red|blue/);
  await expect(tab.getByRole("button", { name: "Sheets: 2 off ▾" })).toBeVisible();
});

test("a dropped page runs no script and makes no request", async ({ explorer, page: tab }) => {
  let connections = 0;
  const listener = createServer((_, response) => response.end()).on("connection", () => (connections += 1));
  await once(listener.listen(0, "127.0.0.1"), "listening");
  const away = `http://127.0.0.1:${listener.address().port}`;
  const head = `<link rel="stylesheet" href="${away}/a.css"><link rel="preconnect" href="${away}">
    <meta http-equiv="refresh" content="0;url=${away}"><script>top.ran = true</script><script src="${away}/a.js"></script>
    <style>@import "${away}/b.css"; @font-face { font-family: F; src: url(${away}/f) } p { font-family: F; width: 50%; background: url(${away}/b.png) }</style>`;
  const body = `<p>Inert</p><img src="${away}/i.png" onerror="top.ran = true"><iframe src="${away}"></iframe>
    <video poster="${away}/p"></video><svg onload="top.ran = true"><image href="${away}/s"/></svg><object data="${away}/o"></object>`;
  await explorer.open(page(head, body));
  await expect(explorer.findings).toContainText("Remote sheet");
  await explorer.row("width").click();
  await explorer.button("Details").click();
  await expect(explorer.provenance.locator("[data-stage=used]")).toHaveText("632px");
  await explorer.download("Export PNG");
  listener.close();
  expect(await tab.evaluate(() => window.ran)).toBeUndefined();
  expect(connections).toBe(0);
});

test("a redacted page gives away neither its text nor its name", async ({ explorer, page: tab }) => {
  const bytes =
    '<!doctype html><link rel="stylesheet" href="gone.css"><style>p { color: red }</style><p title="Merger" style="width: 5px">Merger';
  await explorer.open({ name: "takeover.html", bytes });
  await explorer.button("Other exports").click();
  await tab.getByRole("switch", { name: /Redact/ }).check();
  await tab.keyboard.press("Escape");
  await explorer.row("width").click();
  await explorer.button("Details").click();
  await explorer.button("Source").first().click();
  await expect(tab.getByRole("dialog")).toContainText("width: 5px");
  await expect(tab.locator("body")).not.toContainText(/Merger|takeover/);
  await explorer.button("Close").click();
  for (const what of ["Table as Markdown", "Graph as SVG", "Findings as CSV"])
    expect(String((await explorer.download(what)).bytes)).not.toMatch(/Merger|takeover/);
});
