import { idml, LEAFLET, leaflet } from "./documents.ts";
import { expect, test } from "./explorer.ts";
import { exportedCard, exportedMarkdown, flip } from "./ticket.ts";

const withBody = (values: object, name: string) =>
  idml(
    {
      ...LEAFLET,
      preferences: { "GridPreference.BaselineDivision": 12 },
      paragraphStyles: LEAFLET.paragraphStyles.map((style) => (style.name === "Body" ? { ...style, values } : style)),
    },
    name,
  );

test("a ticket has the page, the part, the raw attribute and the place, and can be cut down to one row", async ({
  explorer,
}) => {
  await explorer.open(leaflet);
  await explorer.selectRun("promptly");
  const whole = await exportedCard(explorer);
  expect(whole.outlined).toEqual(["promptly"]);
  expect(whole.rows).toEqual(expect.arrayContaining(["PointSize", "FontStyle"]));
  expect(whole.text).toContain("at=text:1:11:u1 Stories/Story_u1.xml, paragraph 2, characters 12–19");
  expect(whole.text).toContain("PointSize = 14 By hand, in Stories/Story_u1.xml");

  await flip(explorer, "Only the selected row");
  await flip(explorer, "With a crop of the page");
  const short = await exportedCard(explorer);
  expect(short.rows).toEqual(["PointSize"]);
  expect(short.text).not.toContain("Harvest");
  expect((await exportedMarkdown(explorer)).match(/^\| \w+/gm)).toEqual(["| Attribute", "| Size"]);
});

test("the picture and the Markdown have a used value with its cause, whichever row is selected", async ({
  explorer,
}) => {
  await explorer.open(withBody({ Leading: 13, GridAlignment: "AlignBaseline" }, "grid.idml"));
  await explorer.selectRun("Bring");
  expect((await exportedCard(explorer)).text).toMatch(/13 pt → 24 pt on the grid.*Leading = 13, used 24/);
  await explorer.row("PointSize").getByRole("button").click();
  const markdown = await exportedMarkdown(explorer);
  expect(markdown).toContain("| Leading | **13 pt** → **24 pt** on the grid | Body |");
  expect(markdown).toContain("- Leading: Lines are 24 pt apart, not 13 pt, because Body aligns them");
});

test("in a comparison, a ticket names both files and both values", async ({ explorer }) => {
  await explorer.open(leaflet);
  await explorer.selectRun("Bring");
  await explorer.button("More").click();
  await explorer.choosing(withBody({ PointSize: 9 }, "older.idml"), () =>
    explorer.button("Compare with an older version…").click(),
  );
  await expect(explorer.findings).toContainText("from older.idml");
  for (const text of [(await exportedCard(explorer)).text, await exportedMarkdown(explorer)])
    expect(text).toMatch(/leaflet.idml compared with older.idml.*9.pt.*10.pt.*PointSize = 9.*PointSize = 10/s);
});
