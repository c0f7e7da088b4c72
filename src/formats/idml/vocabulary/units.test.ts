import fc from "fast-check";
import { expect, test } from "vitest";
import { idmlParts } from "../../../builders/idml.ts";
import { resolve } from "../../../testing/resolve.ts";

function documentIn(units: Record<string, string>) {
  const preferences = Object.fromEntries(
    Object.entries(units).map(([kind, unit]) => [`ViewPreference.${kind}MeasurementUnits`, unit]),
  );
  return idmlParts({
    preferences,
    paragraphStyles: [{ name: "Body", values: { LeftIndent: 14 } }],
    stories: [{ paragraphs: [{ style: "Body", runs: ["Text"] }] }],
  });
}

const vocabularyIn = async (units: Record<string, string>) => (await resolve(documentIn(units))).resolution.vocabulary;

const UNITS = [
  ["Points", "72 pt"],
  ["Picas", "6p0"],
  ["Inches", "1 in"],
  ["InchesDecimal", "1 in"],
  ["Millimeters", "25.4 mm"],
  ["Centimeters", "2.54 cm"],
  ["Ciceros", "5c7.564"],
  ["Agates", "14 ag"],
  ["Pixels", "72 px"],
  ["Q", "101.6 Q"],
  ["Ha", "101.6 H"],
  ["AmericanPoints", "72.282 ap"],
  ["U", "90.909 U"],
  ["Bai", "11.364 bai"],
  ["Mils", "1000 mils"],
  ["Custom", "72 pt"],
];

test.each(UNITS)("in %s an inch is %s, and any length can be typed as it is shown", async (Horizontal, inch) => {
  const { show, parse } = await vocabularyIn({ Horizontal });
  expect(show("LeftIndent", "72").text).toBe(inch);
  fc.assert(
    fc.property(fc.double({ min: -8640, max: 8640, noNaN: true }), (points) => {
      const typed = parse("FirstLineIndent", show("FirstLineIndent", String(points)).text);
      expect(Math.abs(Number(typed) - points)).toBeLessThan(0.01);
    }),
    { seed: 1 },
  );
});

test("text size, leading, the two rulers and strokes each have their own unit", async () => {
  const units = { TextSize: "Q", Typographic: "Ha", Horizontal: "Picas", Vertical: "Inches", Stroke: "Millimeters" };
  const { show } = await vocabularyIn(units);
  const shown = ["PointSize", "Leading", "LeftIndent", "SpaceAfter", "StrokeWeight"].map(
    (name) => show(name, "18").text,
  );
  expect(shown).toEqual(["25.4 Q", "25.4 H", "1p6", "0.25 in", "6.35 mm"]);
});

test("a bare number counts in the document's unit for that attribute", async () => {
  const { parse } = await vocabularyIn({ Horizontal: "Picas" });
  expect([parse("LeftIndent", "2"), parse("LeftIndent", "2 pt"), parse("PointSize", "2")]).toEqual(["24", "2", "2"]);
});

test("rows and sentences follow the units, points are an option, and dump keeps the file's notation", async () => {
  const parts = documentIn({ Horizontal: "Picas" });
  const own = await resolve(parts);
  expect(await own.row("Text", "LeftIndent")).toMatchObject({ text: "1p2", why: expect.stringContaining("is 1p2") });
  expect(own.run("Text").LeftIndent?.value).toBe("14");
  const points = await resolve(parts, { options: { units: "points" } });
  expect(await points.row("Text", "LeftIndent")).toMatchObject({ text: "14 pt" });
  expect(points.resolution.vocabulary.units?.label).toBe("picas");
  expect((await vocabularyIn({ Horizontal: "Points" })).units).toBeUndefined();
});
