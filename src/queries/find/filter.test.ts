import { expect, test } from "vitest";
import { leaflet, p } from "../../testing/leaflet.ts";
import { resolve } from "../../testing/resolve.ts";
import { overrideCountsOf } from "../usage/override-counts.ts";
import { attributesIn, parseFilter } from "./filter.ts";
import { placesPassing } from "./places.ts";

const document = leaflet(
  [
    { name: "Body", values: { PointSize: 10 } },
    { name: "Alarm", values: { FillColor: "Color/Red" } },
  ],
  [p("Body", "a", { text: "b", values: { PointSize: 14 } }, { text: "c", style: "Big" }), p("Alarm", "d")],
  { colours: { Red: [0, 100, 100, 0] }, characterStyles: [{ name: "Big", values: { PointSize: 14 } }] },
);

test.each([
  ["size set by hand", "b"],
  ["Size is 14", "bc"],
  ["size = 14 pt set by hand", "b"],
  ["size from character style", "c"],
  ["size from Body", "a"],
  ["color is red", "d"],
  ["PointSize is 12", "d"],
])("%s", async (phrase, letters) => {
  const { resolution } = await resolve(document);
  const places = await placesPassing(resolution, parseFilter(attributesIn(resolution, []), phrase));
  expect(places.map(({ paragraph, offset }) => resolution.content.textOf(paragraph)[offset]).join("")).toBe(letters);
});

test("a phrase that names no attribute is no filter", async () => {
  const { resolution } = await resolve(document);
  expect(parseFilter(attributesIn(resolution, []), "this is text")).toBeUndefined();
});

test("a style attribute counts as an override", async () => {
  const { resolution } = await resolve('<!doctype html><p style="color: red">a<p>b');
  const { attribute } = await overrideCountsOf(resolution);
  expect(attribute.map(({ key, hitList }) => [key, hitList.items])).toEqual([["color", 1]]);
});
