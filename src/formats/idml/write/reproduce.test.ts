import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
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
