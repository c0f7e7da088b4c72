import { expect, test } from "vitest";
import { buildDocx } from "../../builders/docx.ts";
import { buildIdml } from "../../builders/idml.ts";
import { leaflet, p } from "../../testing/leaflet.ts";
import { resolve } from "../../testing/resolve.ts";
import { sideOf } from "../compare/namesakes.ts";
import { savedCopy } from "../fix/save.ts";
import { reachOf } from "../what-if/reach.ts";
import { driftFindings } from "./drift-findings.ts";
import { synchronise } from "./synchronise.ts";

const open = async (bytes) => (await resolve(bytes)).resolution;
const drift = async (bytes, template) => driftFindings(await open(bytes), await open(template));
const TEXT = [p("Body", "one"), p("Head", "two")];
const chapter = (body = {}, head = {}, red = [0, 100, 100, 0], more = []) =>
  leaflet(
    [
      { name: "Body", values: { PointSize: 10, ...body } },
      { name: "Head", basedOn: "Body", values: { FillColor: "Color/Red" }, ...head },
      ...more,
    ],
    TEXT,
    { colours: { Red: red } },
  );
const rooted = (values) =>
  buildIdml({
    paragraphStyles: [{ name: "[No paragraph style]", values }, { name: "Body" }],
    stories: [{ paragraphs: [p("Body", "one")] }],
  });
const word = (id, sz, spec = {}) =>
  buildDocx({
    styles: [{ id, name: "Quote", values: { "rPr.sz": sz } }],
    body: [{ style: id, runs: ["one"] }],
    ...spec,
  });

const DRIFTING: [string, Uint8Array, Uint8Array, RegExp[]][] = [
  [
    "a parent's value",
    chapter({ PointSize: 11 }),
    chapter(),
    [/Body .*11 pt \(template: 10 pt\).*Body sets another/, /Head .*Body sets another/],
  ],
  ["a value of its own", chapter({ Tracking: 5 }), chapter(), [/Body sets it only here/, /Body sets it only here/]],
  ["a value that it lacks", chapter(), chapter({ Tracking: 5 }), [/only in the template/, /only in the template/]],
  [
    "another parent",
    chapter({}, { basedOn: "Small" }, undefined, [{ name: "Small", values: { PointSize: 7 } }]),
    chapter(),
    [/Head is based on Small here, and on Body/],
  ],
  ["a swatch", chapter({}, {}, [0, 50, 100, 0]), chapter(), [/swatch Red .*M=50.*M=100.*Reaches 1 run/]],
  [
    "the root",
    rooted({ PointSize: 12 }),
    rooted({ PointSize: 9 }),
    [/Basic Paragraph/, /Body .*\[No paragraph style\] sets another value/],
  ],
  ["a Word style with another id", word("Zitat", 20), word("Quote", 24), [/Quote .*10 pt \(template: 12 pt\)/]],
];

test.each(DRIFTING)(
  "drift through %s is found with its cause, and a synchronised copy has none",
  async (_, bytes, template, messages) => {
    expect((await drift(bytes, template)).map(({ message }) => message)).toEqual(
      messages.map((each) => expect.stringMatching(each)),
    );
    const original = await open(bytes);
    const { resolution, left } = await synchronise(original, await open(template));
    expect(left).toEqual([]);
    expect((await reachOf(original, resolution)).hitList.runs).toBeGreaterThan(0);
    const copy = (await savedCopy(resolution)).bytes;
    expect(await drift(copy, template)).toEqual([]);
    expect((await synchronise(await open(copy), await open(template))).edit.edits).toEqual([]);
  },
);

test.each([
  ["declared in another place", chapter({ Tracking: 0, PointSize: "10.0000001" }), chapter()],
  ["an attribute that only one root states", rooted({ PointSize: 12, Skew: 0 }), rooted({ PointSize: 12 })],
  ["a style that only one has", chapter({}, {}, undefined, [{ name: "Own" }]), chapter()],
])("it is no drift: %s", async (_, bytes, template) => {
  expect(await drift(bytes, template)).toEqual([]);
});

test("synchronising one style brings its parent and its swatch, and leaves the rest", async () => {
  const original = await open(leaflet([{ name: "Other", values: { PointSize: 5 } }], [p("Other", "one")]));
  const template = await open(chapter({}, {}, undefined, [{ name: "Other", values: { PointSize: 6 } }]));
  const { definitions } = await sideOf(template);
  const key = definitions.keyOf(template.cascade.graph.get("ParagraphStyle/Head"));
  const copy = await open((await savedCopy((await synchronise(original, template, key)).resolution)).bytes);
  expect(copy.cascade.graph.get("ParagraphStyle/Head").parent).toBe("ParagraphStyle/Body");
  expect(copy.vocabulary.show("FillColor", "Color/Red")).toEqual(template.vocabulary.show("FillColor", "Color/Red"));
  expect((await driftFindings(copy, template)).flatMap(({ subjects }) => subjects)).toEqual(["ParagraphStyle/Other"]);
});

test("a style that is added keeps its groups", async () => {
  const template = leaflet([{ name: "Text:Small:Note", values: { PointSize: 7 } }], []);
  const { resolution } = await synchronise(await open(chapter()), await open(template));
  const copy = await open((await savedCopy(resolution)).bytes);
  expect(copy.cascade.graph.styles.find(({ name }) => name === "Note").group).toBe("Text › Small");
  expect((await synchronise(copy, await open(template))).edit.edits).toEqual([]);
});

test("colours that were mixed by hand go by their values, and do not overwrite one with the same id", async () => {
  const mixed = (id, ColorValue) =>
    leaflet([{ name: "Body", values: { FillColor: `Color/${id}` } }], [p("Body", "one")], {
      xml: {
        graphic: `<Color Self="Color/${id}" Name="$ID/" Space="CMYK" ColorValue="${ColorValue}" Visible="false"/>`,
      },
    });
  expect(await drift(mixed("u1", "1 2 3 4"), mixed("u2", "1 2 3 4"))).toEqual([]);
  const { resolution, left } = await synchronise(
    await open(mixed("u1", "1 2 3 4")),
    await open(mixed("u1", "9 9 9 9")),
  );
  expect(left).toEqual([]);
  expect(resolution.vocabulary.show("FillColor", "Color/u1").text).toBe("C=1 M=2 Y=3 K=4");
});

test("a theme colour drifts, and is said to be left", async () => {
  const themed = (accent1) => word("Quote", 20, { theme: { headings: "A", body: "B", colours: { accent1 } } });
  expect(await drift(themed("112233"), themed("445566"))).toMatchObject([{ code: "swatch-drift" }]);
  const { left } = await synchronise(await open(themed("112233")), await open(themed("445566")));
  expect(left).toEqual(["A what-if can’t take over the theme colour Accent 1."]);
});
