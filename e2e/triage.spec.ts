import { strFromU8, unzipSync } from "fflate";
import { idml, LEAFLET, leaflet } from "./documents.ts";
import { expect, test } from "./explorer.ts";

test.beforeEach(async ({ explorer }) => {
  await explorer.open(leaflet);
  await explorer.selectRun("promptly");
});

test("Export PNG downloads a drawn card at twice the resolution", async ({ explorer, page }) => {
  const { name, bytes } = await explorer.download("Export PNG");
  expect(name).toBe("leaflet-cascade.png");
  expect(bytes.readUInt32BE(16)).toBe(1720);
  const colours = await page.evaluate(
    async (data) => {
      const picture = await createImageBitmap(new Blob([new Uint8Array(data)]));
      const canvas = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
      canvas.drawImage(picture, 0, 0);
      const pixels = new Uint32Array(canvas.getImageData(0, 0, picture.width, picture.height).data.buffer);
      return [...new Set(pixels)].map((pixel) => pixel.toString(16));
    },
    [...bytes],
  );
  // The winners' fills, as ABGR: by hand, character style and paragraph style.
  expect(colours).toEqual(expect.arrayContaining(["ff0045a3", "ffc43c6a", "ffc45c1a"]));
});

test("the picture and the table go to the clipboard", async ({ explorer, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await explorer.button("Other exports").click();
  await explorer.button("Copy the picture").click();
  await expect(page.getByText("The picture is on the clipboard.")).toBeVisible();
  expect(await page.evaluate(async () => (await navigator.clipboard.read())[0].types)).toEqual(["image/png"]);
  await explorer.button("Other exports").click();
  await explorer.button("Copy the table as Markdown").click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain("| Size | **14 pt** | By hand | ~~11 pt~~ in Emphasis;");
});

test("the graph downloads as an SVG that stands alone, and findings as CSV", async ({ explorer, page }) => {
  const svg = String((await explorer.download("Graph as SVG")).bytes);
  const parsed = await page.evaluate((text) => {
    const drawing = new DOMParser().parseFromString(text, "image/svg+xml");
    return {
      root: drawing.documentElement.localName,
      fill: drawing.querySelector(".applied .box").getAttribute("fill"),
    };
  }, svg);
  expect(parsed).toEqual({ root: "svg", fill: "rgb(26, 92, 196)" });
  expect(svg).toContain(">Indented<");
  expect(svg).not.toMatch(/var\(|color\(/);

  await explorer.open(idml({ paragraphStyles: [{ name: "Own", basedOn: "Own" }] }, "loop.idml"));
  const [head, first] = String((await explorer.download("Findings as CSV")).bytes).split("\r\n");
  expect(head).toContain('"file","severity","code","subjects","message"');
  expect(first).toContain('"loop.idml","error","cycle","ParagraphStyle/Own","Own is based on itself.');
});

test("a reproduction opens, and resolves as the original does", async ({ explorer }) => {
  await explorer.open(await explorer.download("Minimal reproduction"));
  await explorer.selectRun("promptly");
  await expect(explorer.row("PointSize").locator(".value")).toHaveText([/14/, /14/, /11/, /10/, /12/]);
  await expect(explorer.node("Heading")).toHaveCount(0);
});

test("redaction keeps the text and the name out of the page, the source and every export", async ({
  explorer,
  page,
}) => {
  const secret = /promptly|Doors|Harvest|guests|leaflet/i;
  await explorer.button("Other exports").click();
  await page.getByRole("switch", { name: /Redact/ }).check();
  await page.keyboard.press("Escape");
  await expect(page.getByText("Style names, values and patterns stay.")).toBeVisible();
  await explorer.button("Details").click();
  await explorer.button("Source").first().click();
  await expect(page.getByRole("dialog")).toContainText('PointSize="14"');
  await expect.poll(() => page.content()).not.toMatch(secret);
  await explorer.button("Close").click();

  for (const what of ["Table as Markdown", "Graph as SVG", "Findings as CSV", "Minimal reproduction"]) {
    const { name, bytes } = await explorer.download(what);
    const text = name.endsWith(".idml")
      ? Object.values(unzipSync(bytes))
          .map((part) => strFromU8(part))
          .join()
      : String(bytes);
    expect(name + text).not.toMatch(secret);
    if (!name.endsWith(".csv")) expect(text).toContain("Indented");
  }
  expect((await explorer.download("Export PNG")).name).toBe("redacted-cascade.png");
});

test("find steps through text, and filters by value and layer", async ({ explorer }) => {
  const title = explorer.provenance.locator(".selection-title");
  const hits = explorer.text.getByLabel("Hits", { exact: true });
  await explorer.find("do");
  await expect(hits).toHaveText("1 of 2");
  await explorer.button("Next hit").click();
  await expect(title).toContainText("Dogs");
  await explorer.find("size set by hand");
  await expect(title).toContainText("promptly");
  await expect(hits).toHaveText("1 of 1");
  await explorer.find("colour is Red");
  await expect(title).toContainText("Harvest");
  await explorer.find("Emphasis");
  await expect(title).toHaveText("Emphasis");

  await explorer.button("Overrides").click();
  await expect(explorer.findings.locator(".count")).toHaveText(["Size1 run", "Indented1 run"]);
});

test("two runs show only the rows that differ, each with its cause", async ({ explorer }) => {
  await explorer.selectRun("Bring");
  await explorer.button("Pin to compare").click();
  await explorer.selectRun("Dogs");
  await expect(explorer.provenance.locator("[data-attribute]")).toHaveCount(1);
  await expect(explorer.row("PointSize")).toContainText(
    /10.pt because the paragraph style Body sets it.*8.pt because the paragraph style Note sets it/,
  );
  expect(String((await explorer.download("Table as Markdown")).bytes)).toContain("| Size | Size is 10 pt because");
});

test("two documents show what changed in the styles, on the graph, with the text that it reaches", async ({
  explorer,
}) => {
  const [root, body, indented, note] = LEAFLET.paragraphStyles;
  const paragraphStyles = [
    root,
    { ...body, values: { PointSize: 9 } },
    indented,
    { ...note, basedOn: "Indented" },
    { name: "Old" },
  ];
  await explorer.button("More").click();
  await explorer.choosing(idml({ ...LEAFLET, paragraphStyles }, "older.idml"), () =>
    explorer.button("Compare with an older version…").click(),
  );
  await expect(explorer.findings).toContainText("4 styles differ from older.idml");
  await expect(explorer.findings.getByRole("button", { name: /Body \(paragraph\)/ })).toContainText(
    /9 pt → 10 pt.*Reaches 3 runs: “Doors open/,
  );
  await expect(explorer.node("Note")).toContainText("re-parented");
  await expect(explorer.node("Heading")).toContainText("added");
  await expect(explorer.graph.getByRole("treeitem", { name: /^Old.*removed/ })).toBeVisible();
});
