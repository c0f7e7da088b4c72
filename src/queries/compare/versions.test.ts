import { expect, test } from "vitest";
import { buildDocx } from "../../builders/docx.ts";
import { leaflet, p } from "../../testing/leaflet.ts";
import { resolve } from "../../testing/resolve.ts";
import { diffOf } from "./versions.ts";

const diff = async (older, newer) => diffOf((await resolve(older)).resolution, (await resolve(newer)).resolution);
const summary = async (older, newer) =>
  (await diff(older, newer)).changes.map(({ change, name, hitList }) => `${change} ${name}: ${hitList.runs}`);
const body = (PointSize) => ({ name: "Body", values: { PointSize } });

test("text whose value ends up the same is not reached", async () => {
  const text = [p("Body", "one"), p("Note", "two")];
  const older = leaflet([body(10), { name: "Note", basedOn: "Body" }], text);
  const newer = leaflet([body(11), { name: "Note", basedOn: "Body", values: { PointSize: 10 } }], text);
  expect(await summary(older, newer)).toEqual(["changed Body: 1", "changed Note: 0"]);
});

test("a new parent reaches the text of the styles below it", async () => {
  const document = (basedOn) =>
    leaflet(
      [body(10), { name: "Note", basedOn }, { name: "Tiny", basedOn: "Note" }],
      [p("Body", "one"), p("Tiny", "two")],
    );
  expect(await summary(document(undefined), document("Body"))).toEqual(["re-parented Note: 1"]);
});

test("an added and a removed style each reach the text that changed hands", async () => {
  const older = leaflet([{ name: "Old", values: { Tracking: 5 } }], [p("Old", "same words")]);
  const newer = leaflet([{ name: "New", values: { PointSize: 7 } }], [p("New", "same words")]);
  expect(await summary(older, newer)).toEqual(["added New: 1", "removed Old: 1"]);
});

test("rewritten text is held against the older styles, and is no difference by itself", async () => {
  const document = (size, text) => leaflet([body(size)], [p("Body", text)]);
  expect(await summary(document(10, "before"), document(11, "after"))).toEqual(["changed Body: 1"]);
  const { changes, elsewhere } = await diff(document(10, "before"), document(10, "after"));
  expect([changes, elsewhere.places]).toEqual([[], []]);
});

test("a change to Word's defaults is reported apart from the styles", async () => {
  const document = (size) => buildDocx({ defaults: { "rPr.sz": size }, body: ["text"] });
  const { changes, elsewhere } = await diff(document(20), document(24));
  expect([changes.length, elsewhere.runs]).toEqual([0, 2]);
});

const definitions = async (older, newer) =>
  (await diff(older, newer)).definitions.map(
    ({ change, name, renamedFrom, values, hitList }) =>
      `${renamedFrom ?? change} ${name}: ${values.map(({ after }) => after)}: ${hitList.runs}`,
  );
const coloured = (name, mix, more = {}) =>
  leaflet([{ name: "Head", values: { FillColor: `Color/${name}` } }, body(10)], [p("Head", "one"), p("Body", "two")], {
    colours: { [name]: mix },
    ...more,
  });

test("a redefined swatch reaches the text that is drawn with it, or with a tint of it", async () => {
  expect(await definitions(coloured("Red", [0, 100, 100, 0]), coloured("Red", [0, 50, 100, 0]))).toEqual([
    "changed Red: C=0 M=50 Y=100 K=0: 1",
  ]);
  const tinted = (magenta) =>
    leaflet([{ name: "Pale", values: { FillColor: "Tint/Pale" } }], [p("Pale", "one")], {
      colours: { Red: [0, magenta, 100, 0] },
      xml: { graphic: '<Tint Self="Tint/Pale" Name="Pale" BaseColor="Color/Red" TintValue="40"/>' },
    });
  expect(await definitions(tinted(100), tinted(50))).toEqual(["changed Red: C=0 M=50 Y=100 K=0: 1"]);
});

test("a renamed swatch changes no style and no text", async () => {
  const [older, newer] = [coloured("Red", [0, 100, 100, 0]), coloured("Rot", [0, 100, 100, 0])];
  expect(await definitions(older, newer)).toEqual(["Red Rot: : 0"]);
  expect(await diff(older, newer)).toMatchObject({ changes: [], elsewhere: { places: [] } });
});

test("the grid, a font's status and the theme are compared", async () => {
  const layout = (step, status) =>
    leaflet(
      [
        {
          name: "Body",
          values: { GridAlignment: "AlignBaseline", Leading: 10, AppliedFont: "Ink", FontStyle: "Regular" },
        },
        { name: "Free" },
      ],
      [p("Body", "one"), p("Free", "two")],
      { preferences: { "GridPreference.BaselineDivision": step }, fonts: [{ family: "Ink", status }] },
    );
  const [older, newer] = [layout(12, "Installed"), layout(14, "NotAvailable")];
  expect(await definitions(older, newer)).toEqual(["changed Ink: Missing: 1", "changed Baseline grid: 14 pt: 1"]);
  expect((await diff(older, newer)).unexplained.places).toEqual([]);

  const themed = (body, accent1) =>
    buildDocx({
      theme: { headings: "Arial", body, colours: { accent1 } },
      defaults: { "rPr.rFonts.asciiTheme": "minorHAnsi" },
      body: ["text"],
    });
  expect(await definitions(themed("Calibri", "112233"), themed("Georgia", "445566"))).toEqual([
    "changed Accent 1: #445566: 0",
    "changed Body: Georgia: 2",
  ]);
});

test.each([
  ["its definition", 10, "before", 0],
  ["its text, though it changed too", 11, "after", 1],
])("a renamed style is recognised by %s, and its children keep their parent", async (_, size, text, reached) => {
  const document = (name, PointSize, words) =>
    leaflet(
      [
        { name, values: { PointSize } },
        { name: "Note", basedOn: name, values: { PointSize: 8 } },
      ],
      [p(name, words), p("Note", "two")],
    );
  const { changes, elsewhere } = await diff(document("Body", 10, text), document("Text", size, "after"));
  expect(changes).toMatchObject([{ change: "changed", name: "Text", renamedFrom: "Body", hitList: { runs: reached } }]);
  expect(elsewhere.places).toEqual([]);
});

test("documents of two formats are refused", async () => {
  await expect(diff(leaflet([], []), buildDocx({ body: [] }))).rejects.toThrow(
    "One document is IDML and the other DOCX",
  );
});
