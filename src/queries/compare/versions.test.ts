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

test("documents of two formats are refused", async () => {
  await expect(diff(leaflet([], []), buildDocx({ body: [] }))).rejects.toThrow(
    "One document is IDML and the other DOCX",
  );
});
