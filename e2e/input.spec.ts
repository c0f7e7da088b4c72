import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Page } from "@playwright/test";
import { pageText } from "../src/builders/css.ts";
import { entriesOf, writeZip } from "../src/container/testing/zip-writer.ts";
import { EXTREMES, SIZE } from "../src/testing/extremes.ts";
import { DOCX, HTML, ICML, IDML, REFUSED, TEXT, withPart } from "../src/testing/inputs.ts";
import { Explorer, expect, serve, test } from "./explorer.ts";

function writeFolder(folder: string, entries: { name: string; data: string }[]) {
  for (const { name, data } of entries) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), data);
  }
  return folder;
}

/** Through the browser itself: a script can't make up a folder. */
async function dropFromDisk(page: Page, path: string) {
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"] as const)
    await browser.send("Input.dispatchDragEvent", { type, x: 400, y: 300, data });
}

test("files open by their content, however they were saved and packed", async ({ explorer }) => {
  const utf16 = (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
  const rezipped = (zip: Uint8Array) => [
    { name: "__MACOSX/._Job", data: "" },
    ...entriesOf(zip).map(({ name, data }) => ({ name: `Job/${name}`.replaceAll("/", "\\"), data: utf16(data) })),
  ];
  const legacy = String(Buffer.from(HTML)).replace("utf-8", "windows-1252").replace(TEXT, "Café \x93crème\x94 \x805");
  for (const [name, bytes] of Object.entries({
    "BOOK.DOCX": IDML,
    "rezipped.zip": writeZip(rezipped(IDML), { zip64: true }),
    "word.zip": writeZip(rezipped(DOCX)),
    "mail.zip": writeZip([{ name: "Final.docx", data: DOCX }]),
    "story.txt": utf16(String(Buffer.from(ICML))),
    "old.htm": Buffer.from(legacy, "latin1"),
  })) {
    await explorer.open({ name, bytes });
    await expect(explorer.run(TEXT), name).toBeVisible();
  }
});

test("a refusal gives its cause and the way out, and the open document stays", async ({ explorer }) => {
  await explorer.open({ name: "a.idml", bytes: IDML });
  const tooLarge = withPart(IDML, "Stories/Story_u3.xml", () => ({ declared: { size: 2 ** 31 } }));
  // A PDF is laid beside the open document, and has refusals of its own.
  const refused = REFUSED.filter(([name]) => !name.endsWith(".pdf"));
  for (const [name, bytes, message] of [...refused, ["large.idml", tooLarge, /limit is 2 GiB/] as const]) {
    await explorer.offer({ name, bytes });
    await expect(explorer.alert).toContainText(new RegExp(`^${name} can’t be opened.*${message.source}`));
  }
  await explorer.selectRun(TEXT);
  await expect(explorer.row("PointSize")).toHaveAttribute("data-value", "9.5");
});

test("a damaged part is a finding, and the rest is shown", async ({ explorer }) => {
  const bytes = withPart(IDML, "Stories/Story_u2.xml", () => ({ damage: (packed) => packed.fill(0xff) }));
  await explorer.open({ name: "a.idml", bytes });
  await expect(explorer.findings).toContainText("Story_u2.xml");
  await expect(explorer.run("Last story")).toBeVisible();
});

test("a dropped folder opens as the package that it was", async ({ explorer, page }, { outputDir }) => {
  const pictures = Array.from({ length: 150 }, (_, at) => ({ name: `Stories/Picture ${at}.jpg`, data: "" }));
  const folder = writeFolder(join(outputDir, "Unzipped"), [...pictures, ...entriesOf(IDML)]);
  await explorer.opening(() => dropFromDisk(page, folder));
  await expect(explorer.run(TEXT)).toBeVisible();
});

test("a pasted file opens", async ({ explorer, page }) => {
  await expect(page.locator("input[type=file]")).toBeAttached();
  const paste = (bytes: number[]) => {
    const clipboardData = new DataTransfer();
    clipboardData.items.add(new File([new Uint8Array(bytes)], "pasted.docx"));
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  };
  await explorer.opening(() => page.evaluate(paste, [...DOCX]));
  await expect(explorer.run(TEXT)).toBeVisible();
});

test("when the worker dies, the page says so and opens the next file", async ({ explorer, page }) => {
  await explorer.open({ name: "a.idml", bytes: IDML });
  await expect(explorer.run(TEXT)).toBeVisible();
  const [reading] = page.workers();
  reading.evaluate(() => close()).catch(() => {});
  await expect(explorer.alert).toContainText("reading a.idml stopped");
  await explorer.open({ name: "b.docx", bytes: DOCX });
  await expect(explorer.run("Running head")).toBeVisible();
  await expect(explorer.alert).toHaveCount(0);
});

test("a report of progress that comes after the end does not bring the progress back", async ({ explorer, page }) => {
  // Reports have a channel of their own, which a browser may serve after the worker's.
  await page.evaluate(() => {
    const listen = MessagePort.prototype.addEventListener;
    window.late = [];
    MessagePort.prototype.addEventListener = function (type, listener) {
      listen.call(this, type, (event) => window.late.push(() => listener(event)));
    };
  });
  await explorer.open({ name: "page.html", bytes: pageText({ body: "<p>First</p><p>Second</p>" }) });
  await page.waitForFunction(() => window.late.length > 0);
  await page.evaluate(() => window.late.map((deliver) => deliver()));
  await explorer.selectRun("Second");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
});

test("the command line opens the page with its file loaded", async ({ page }, { outputDir }) => {
  const folder = writeFolder(outputDir, [
    { name: "page.html", data: pageText({ links: ["css/site.css"], body: "<p>Served</p>" }) },
    { name: "css/site.css", data: "@media print { p { font-size: 9px } }" },
  ]);
  const { url, server } = await serve(join(folder, "page.html"), "--media", "print");
  try {
    const explorer = new Explorer(page);
    await page.goto(url);
    await explorer.run("Served").click();
    await expect(explorer.row("font-size")).toHaveAttribute("data-value", "9px");
  } finally {
    server.kill();
  }
});

for (const [title, documents] of Object.entries(EXTREMES)) {
  for (const format of ["idml", "docx"]) {
    test(`${title} opens and is explained as ${format}`, async ({ explorer }) => {
      test.slow();
      const patient = expect.configure({ timeout: 120_000 });
      await explorer.offer({ name: `extreme.${format}`, bytes: documents()[format]() });
      await patient(explorer.run("Farthest")).toBeVisible();
      await explorer.run("Farthest").click({ position: { x: 4, y: 4 } });
      await patient(explorer.row(SIZE[format].name)).toHaveAttribute("data-value", SIZE[format].value);
      await explorer.page.waitForFunction(() => performance.getEntriesByName("cascade:indexed").length > 0);
    });
  }
}
