import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { buildIdml } from "../../../builders/idml.ts";
import { sample as broken } from "../../../builders/samples/broken-styles.ts";
import { sample as catalogue } from "../../../builders/samples/spring-catalogue.ts";
import { reproductionOf } from "../../../queries/reproduce/reproduction.ts";
import { resolve } from "../../../testing/resolve.ts";
import { open, p } from "../testing/documents.ts";

async function reproduced(original: Awaited<ReturnType<typeof resolve>>, text: string, redact = false) {
  const { bytes, warnings } = await reproductionOf(original.resolution, original.place(text), redact);
  const xml = Object.values(unzipSync(bytes))
    .map((part) => strFromU8(part))
    .join("");
  return { warnings, xml, copy: await resolve(bytes) };
}

describe.each(["indesign", "paged"])("under the %s rules", (ruleSet) => {
  test.each([catalogue, broken])(
    "every paragraph of $file resolves the same",
    async ({ bytes }) => {
      const { resolution } = await resolve(bytes(), { ruleSet });
      for (const paragraph of resolution.content.paragraphs)
        expect((await reproductionOf(resolution, { type: "text", paragraph, offset: 0 }, false)).warnings).toEqual([]);
    },
    30_000,
  );
});

test("it has only the styles and swatches that the paragraph needs", async () => {
  const { copy, xml } = await reproduced(await resolve(catalogue.bytes()), "Winter aconite");
  const own = copy.resolution.cascade.graph.styles.filter(({ reserved }) => !reserved);
  expect(own.map(({ name }) => name)).toEqual(["Strong", "Price", "Measure", "Body", "Table Text"]);
  expect([xml.includes("Color/Brick"), xml.includes("Primrose"), xml.includes("<ParagraphStyleGroup")]).toEqual([
    true,
    false,
    true,
  ]);
});

test("a broken chain stays broken", async () => {
  const { copy } = await reproduced(await resolve(broken.bytes()), "Bring a scraper");
  expect(copy.codes).toContain("cycle");
});

test("the first paragraph keeps its offsets, whatever is anchored in it", async () => {
  const runs = [
    { text: "a\u0018", footnote: [p(undefined, "x")], table: { rows: [[{}]] }, anchored: { id: "box" } },
    { text: "gone", aside: "deleted" as const },
    { variable: "2024" },
    " & <end>\n",
  ];
  const { content } = (await reproduced(await open({}, [p(undefined, ...runs)]), "gone")).copy.resolution;
  expect(content.textOf(content.stories[0].paragraphs[0])).toBe("a\u0018\u0004\u0016\uFFFCgone2024 & <end>\n");
});

test("conditions are as the chosen set leaves them", async () => {
  const original = await resolve(catalogue.bytes(), { options: { "condition-set": "Trade" } });
  const { copy, warnings } = await reproduced(original, "£6.20");
  expect([warnings, (await copy.table("£6.20")).hidden, (await copy.table("£9.50")).hidden]).toEqual([
    [],
    undefined,
    expect.any(String),
  ]);
});

test("redacted, it holds no text, and says which rule no longer matches", async () => {
  const spec = {
    characterStyles: [{ name: "A" }],
    paragraphStyles: [{ name: "Body", values: { StyleUniqueId: "secret" }, grep: [{ style: "A", pattern: "s" }] }],
  };
  const run = { text: "secret", variable: "secret", footnote: [p("Body", "secret")], values: { RubyString: "secret" } };
  const { xml, warnings } = await reproduced(await open(spec, [p("Body", run)]), "secret", true);
  expect(xml).not.toContain("secret");
  expect(warnings).toEqual([expect.stringContaining("GREP style 1 of Body")]);
});

test("its elements are in the schema’s order, whatever the source’s", async () => {
  const graphic = `<Gradient Self="Gradient/G" Name="G"><GradientStop Self="s" StopColor="Tint/T"/></Gradient>
    <Tint Self="Tint/T" BaseColor="Color/Late"/><Color Self="Color/Late" Name="Late"/>`;
  const designMap = '<NumberingList Self="NumberingList/L" Name="L"/><KinsokuTable Self="KinsokuTable/K" Name="K"/>';
  const values = { FillColor: "Gradient/G", AppliedNumberingList: "NumberingList/L", KinsokuSet: "KinsokuTable/K" };
  const spec = { paragraphStyles: [{ name: "Body", values }], xml: { graphic, designMap } };
  const { xml } = await reproduced(await open(spec, [p("Body", "text")]), "text");
  const names = xml.match(
    /(?<=<)(Color|Tint|Swatch|Gradient|KinsokuTable|NumberingList|idPkg:Styles(?= src)|Root\w+)\b/g,
  );
  expect([...new Set(names)].join(" ")).toBe(
    "KinsokuTable idPkg:Styles NumberingList Color Tint Swatch Gradient RootCharacterStyleGroup RootParagraphStyleGroup",
  );
});

test("it keeps what the grid, the frame, the fonts and the preferences make of the values", async () => {
  const values = { Leading: 13, GridAlignment: "AlignBaseline", AppliedFont: "Gone", SpaceBefore: 6 };
  const original = await resolve(
    buildIdml({
      paragraphStyles: [{ name: "Body", values }],
      preferences: { "GridPreference.BaselineDivision": 15, "TextPreference.SuperscriptSize": 25 },
      fonts: [{ family: "Gone", status: "NotAvailable" }, { family: "Unused" }],
      stories: [
        { paragraphs: [p("Body", "first"), p("Body", "second", { text: "up", values: { Position: "Superscript" } })] },
      ],
      pages: [[{ id: "frame", story: "u1", transform: [2, 0, 0, 2, 0, 0] }]],
    }),
  );
  const { copy, warnings, xml } = await reproduced(original, "second");
  expect([copy.run("second").Leading.used, copy.run("up").PointSize.used]).toEqual(["30", "6"]);
  expect([warnings, copy.codes.includes("missing-font"), xml.includes("Unused")]).toEqual([[], true, false]);
});

test("it says so where a list’s count is lost, and redacting a number’s words is no loss", async () => {
  const values = { BulletsAndNumberingListType: "NumberedList", NumberingExpression: "Secret ^#.^t" };
  const original = await open({ paragraphStyles: [{ name: "Step", values }] }, [p("Step", "one"), p("Step", "two")]);
  const first = await reproduced(original, "one", true);
  expect([first.warnings, first.copy.markers[0].text]).toEqual([[], "Xxxxxx 1."]);
  expect((await reproduced(original, "two")).warnings).toEqual([expect.stringContaining("list number")]);
});
