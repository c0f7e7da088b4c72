import { idml, LEAFLET } from "./documents.ts";
import { expect, test } from "./explorer.ts";

const p = (style: string, ...runs) => ({ style, runs });
const booklet = idml({
  ...LEAFLET,
  stories: [
    { paragraphs: [p("Note", "Last small print")] },
    { paragraphs: [p("Heading", "Harvest supper"), p("Note", "First small print"), p("Body", "A bold plan.")] },
    { paragraphs: [p("Body", { text: "Strong words", values: { FontStyle: "Bold" } })] },
  ],
  pages: [[{ id: "a", story: "u2" }], [{ id: "b", story: "u3" }], [], [], [], [], [], [{ id: "c", story: "u1" }]],
});

const partsOf = (explorer) => ({
  box: explorer.page.getByRole("combobox", { name: /^Find/ }),
  list: explorer.page.getByRole("listbox", { name: "Found" }),
  hits: explorer.text.getByLabel("Hits", { exact: true }),
  title: explorer.provenance.locator(".selection-title"),
});

test.beforeEach(({ explorer }) => explorer.open(booklet));

test("hits are listed by page; Enter goes to the first, and n steps on without typing", async ({ explorer, page }) => {
  const { box, list, hits, title } = partsOf(explorer);
  await box.fill("8pt");
  await expect(list.getByRole("group").first()).toContainText("Size is 8pt 2 runs · pages 1, 8");
  await expect(list.getByRole("option")).toHaveText([/First small print.*8 pt.*Page 1/, /Last small print.*Page 8/]);
  await box.press("Enter");
  await expect(title).toContainText("First small print");
  await expect(explorer.row("PointSize")).toHaveAttribute("data-value", "8");
  await page.keyboard.press("n");
  await expect(hits).toHaveText("2 of 2");
  await expect(explorer.run("Last small print")).toBeInViewport();
  await expect(box).toHaveValue("8pt");
});

test("Enter straight after typing brings a far hit into view", async ({ explorer }) => {
  await explorer.find("page 8");
  await expect(partsOf(explorer).title).toContainText("Last small print");
  await expect(explorer.run("Last small print")).toBeInViewport();
});

test("a word of the text comes first, and its other meaning is a key away", async ({ explorer }) => {
  const { box, list, title } = partsOf(explorer);
  await box.fill("bold");
  await expect(list.getByRole("option")).toHaveText([/bold plan/, /Strong words/]);
  await box.press("ArrowDown");
  await box.press("Enter");
  await expect(title).toContainText("Strong words");
});

test("a phrase that is not understood says so, offers the nearest, and never answers none", async ({
  explorer,
  page,
}) => {
  const { box, hits, title } = partsOf(explorer);
  const status = page.locator(".search").getByRole("status");
  await explorer.find("size > 99");
  await expect(hits).toHaveText("none in the document");
  await explorer.find("size is enormous");
  await expect(status).toContainText("does not understand “enormous”");
  await expect(hits).toBeHidden();
  await expect(box).toBeFocused();
  await explorer.find("sise > 12");
  await expect(status).toContainText("no attribute “sise”");
  await page.getByRole("option", { name: "size > 12" }).click();
  await expect(box).toHaveValue("size > 12");
  await box.press("Enter");
  await expect(title).toContainText("Harvest supper");
});

test("unused steps through the styles that nothing needs", async ({ explorer, page }) => {
  const { hits, title } = partsOf(explorer);
  await explorer.find("unused");
  await expect(hits).toHaveText("1 of 2");
  await expect(title).toHaveText("Indented");
  await page.keyboard.press("n");
  await expect(title).toHaveText("Emphasis");
});
