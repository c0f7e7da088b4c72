import { idml, leaflet } from "./documents.ts";
import { type Explorer, expect, test } from "./explorer.ts";

test.use({ viewport: { width: 1280, height: 720 } });

async function expectLegible(explorer: Explorer, names: string[]) {
  for (const name of names) {
    await expect(explorer.node(name)).toBeInViewport({ ratio: 0.95 });
    expect((await explorer.node(name).locator(".name").boundingBox()).height).toBeGreaterThan(10);
  }
}

/** One chain, each style of it last among a dozen siblings, and text in its last style. */
function family(depth: number) {
  const chain = Array.from({ length: depth }, (_, level) => `Level ${level}`);
  const paragraphStyles = chain.flatMap((name, level) =>
    [...Array.from({ length: 12 }, (_, index) => `A sibling with a long name ${level}.${index}`), name].map((each) => ({
      name: each,
      basedOn: chain[level - 1],
    })),
  );
  const paragraphs = [{ style: chain.at(-1), runs: ["Deep down"] }];
  return { chain, file: idml({ paragraphStyles, stories: [{ paragraphs }] }) };
}

test("the graph folds, filters, zooms and shows links apart from inheritance", async ({ explorer }) => {
  await explorer.open(leaflet);
  await explorer.node("Body").locator("[data-fold]").click();
  await expect(explorer.node("Note")).toHaveCount(0);
  await explorer.selectRun("Dogs");
  await expect(explorer.node("Note")).toBeVisible();

  const width = async () => (await explorer.node("Note").boundingBox()).width;
  const before = await width();
  await explorer.button("Zoom in").click();
  await expect.poll(width).toBeGreaterThan(before);

  await explorer.node("Body").click();
  await explorer.graph.getByRole("button", { name: /^Links/ }).click();
  await expect(explorer.graph.getByRole("tree", { name: "Links" })).toContainText(/next style.*GREP style 1/);
  await explorer.graph.getByLabel("Filter the graph").fill("head");
  await expect(explorer.graph.locator(".node[data-style-id]")).toHaveCount(2);
});

test("with 500 styles under one root, the selection and its root are both legible", async ({ explorer }) => {
  const paragraphStyles = Array.from({ length: 500 }, (_, index) => ({
    name: `Style ${index}`,
    values: { Tracking: index },
  }));
  await explorer.open(
    idml({ paragraphStyles, stories: [{ paragraphs: [{ style: "Style 480", runs: ["Far down"] }] }] }),
  );
  for (const name of ["Style 480", "[No paragraph style]"])
    await expect(explorer.node(name)).toBeInViewport({ ratio: 0.9 });
  expect((await explorer.node("Style 480").boundingBox()).height).toBeGreaterThan(20);
});

test("thousands of styles are laid out in a hidden tab too, and the last filter is the one shown", async ({
  explorer,
  page,
}) => {
  await page.evaluate(() => {
    Object.defineProperty(document, "hidden", { value: true });
    window.requestAnimationFrame = () => 0;
  });
  const paragraphStyles = Array.from({ length: 3000 }, (_, index) => ({ name: `Style ${index}` }));
  await explorer.open(idml({ paragraphStyles, stories: [{ paragraphs: [{ style: "Style 7", runs: ["Text"] }] }] }));
  await expect(explorer.node("Style 7")).toBeInViewport();
  await explorer.graph.getByLabel("Filter the graph").pressSequentially("Style 2999");
  await expect(explorer.graph.locator(".node[data-style-id]")).toHaveCount(2);
  await expect(explorer.node("Style 2999")).toBeInViewport();
});

for (const depth of [2, 4, 10]) {
  test(`a chain of ${depth} among many siblings is in view whole, also above the what-if editor`, async ({
    explorer,
  }) => {
    const { chain, file } = family(depth);
    await explorer.open(file);
    const expectChain = async () => {
      await expectLegible(explorer, chain);
      await expect(explorer.graph.getByRole("treeitem", { level: 1 })).toBeInViewport({ ratio: 0.95 });
    };
    await expectChain();
    await explorer.button("What if").click();
    await expectChain();
  });
}

test("siblings that were folded away are counted, and come back by a click or the keys", async ({ explorer, page }) => {
  await explorer.open(family(4).file);
  const siblings = explorer.graph.getByRole("treeitem", { name: /^A sibling/ });
  await expect(explorer.node("Level 2").locator("[data-fold]")).toHaveText("12");
  await expect(siblings).toHaveCount(0);
  await explorer.node("Level 2").locator("[data-fold] text").click();
  await expect(siblings).toHaveCount(48);
  await page.keyboard.press("ArrowLeft");
  await expect(explorer.provenance.locator(".selection-title")).toHaveText("Level 2");
  await page.keyboard.press("ArrowDown");
  await expect(explorer.provenance.locator(".selection-title")).toHaveText(/sibling.* 3\./);
  await expectLegible(explorer, ["Level 0", "Level 2"]);
});

test("Fit shows 74 styles with their names, as an outline that selects like the tree", async ({ explorer }) => {
  const names = Array.from({ length: 72 }, (_, index) => `Style ${index}`);
  const paragraphStyles = names.map((name, index) => ({
    name,
    basedOn: index % 6 ? names[index - (index % 6)] : undefined,
  }));
  await explorer.open(idml({ paragraphStyles, stories: [{ paragraphs: [{ style: "Style 70", runs: ["Text"] }] }] }));
  await explorer.button("Fit").click();
  await expect(explorer.button("Outline")).toHaveAttribute("aria-pressed", "true");
  await expectLegible(explorer, names);
  await explorer.node("Style 8").click();
  await expect(explorer.node("Style 6")).toHaveAttribute("data-in-chain");
  await explorer.button("Outline").click();
  await expectLegible(explorer, ["Style 6", "Style 8"]);
});

test("after b, Escape leaves the list of parents, and Down moves on without changing one", async ({
  explorer,
  page,
}) => {
  await explorer.open(leaflet);
  await explorer.node("Indented").click();
  await page.keyboard.press("b");
  await expect(explorer.provenance.getByRole("combobox", { name: "Based on" })).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(explorer.graph.getByRole("tree")).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await expect(explorer.provenance.locator(".selection-title")).toHaveText("Note");
  await expect(explorer.button("Undo")).toHaveCount(0);
});
