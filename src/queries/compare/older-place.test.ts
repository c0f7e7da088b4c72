import { expect, test } from "vitest";
import { leaflet, p } from "../../testing/leaflet.ts";
import { resolve } from "../../testing/resolve.ts";
import { compareWithOlder } from "./older-place.ts";

const body = (PointSize) => ({ name: "Body", values: { PointSize } });

async function compared(olderBytes, newerBytes, placeIn) {
  const [older, newer] = [(await resolve(olderBytes)).resolution, (await resolve(newerBytes)).resolution];
  const { pairs, estimated } = await compareWithOlder(older, newer, placeIn(newer));
  return { estimated, changes: pairs?.map(([was, now]) => `${now.name} ${was.raw} → ${now.raw}`) };
}

const paragraph = (index) => (newer) => ({ type: "text", paragraph: newer.content.paragraphs[index], offset: 0 });
const style = (name) => (newer) => ({ type: "style", style: newer.cascade.graph.get(`ParagraphStyle/${name}`) });

test("repeated text is held against the older paragraph of the same turn", async () => {
  const styles = [body(10), { name: "Note", values: { PointSize: 8 } }];
  const older = leaflet(styles, [p("Body", "same"), p("Note", "same"), p("Body", "end")]);
  const newer = leaflet(styles, [p("Body", "new"), p("Body", "same"), p("Body", "same"), p("Body", "end")]);
  expect(await compared(older, newer, paragraph(1))).toEqual({ estimated: false, changes: [] });
  expect(await compared(older, newer, paragraph(2))).toEqual({ estimated: false, changes: ["PointSize 8 → 10"] });
});

test("new text is held against what the older styles would make of it, and says so", async () => {
  const [older, newer] = [leaflet([body(9)], [p("Body", "old")]), leaflet([body(10)], [p("Body", "new")])];
  expect(await compared(older, newer, paragraph(0))).toEqual({ estimated: true, changes: ["PointSize 9 → 10"] });
});

test("a style has both values, unless it is new", async () => {
  const [older, newer] = [leaflet([body(9)], []), leaflet([body(10), { name: "Note" }], [])];
  expect((await compared(older, newer, style("Body"))).changes).toEqual(["PointSize 9 → 10"]);
  expect((await compared(older, newer, style("Note"))).changes).toBeUndefined();
});
