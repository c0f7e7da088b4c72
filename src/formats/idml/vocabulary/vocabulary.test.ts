import { expect, test } from "vitest";
import { idmlParts } from "../../../builders/idml.ts";
import { resolve } from "../../../testing/resolve.ts";

const parts = idmlParts({
  colours: { Cyan: [100, 0, 0, 0], Screen: [255, 128, 0] },
  characterStyles: [{ name: "Strong" }],
  paragraphStyles: [
    {
      name: "Body",
      tabs: [{ position: 36, alignment: "RightAlign", leader: "." }],
      nested: [{ style: "Strong", characters: ":", upTo: true }],
    },
  ],
});
parts["Resources/Graphic.xml"] = parts["Resources/Graphic.xml"].replace(
  "<Swatch",
  '<Color Self="Color/u1" Name="$ID/" Space="LAB" ColorValue="54.29 80.8 69.89"/><Tint Self="Tint/Half" Name="Screen 50%" BaseColor="Color/Screen" TintValue="50"/><Swatch',
);
const { vocabulary, cascade } = (await resolve(parts)).resolution;

test.each([
  ["PointSize", "Size", "Character"],
  ["FirstLineIndent", "First line indent", "Indents and spacing"],
  ["RuleAboveGapColor", "Rule above gap colour", "Paragraph rules"],
  ["FillTransparencySetting.DropShadowSetting.Size", "Fill drop shadow, size", "Effects"],
  ["SomeNewThing", "Some new thing", "Other"],
])("%s is called %s", (name, label, group) => {
  expect(vocabulary.describe(name)).toMatchObject({ label, group });
});

test.each([
  ["PointSize", "10.5", "10.5 pt"],
  ["SpaceAfter", "5.669291338582678", "5.669 pt"],
  ["UnderlineWeight", "-9999", "Auto"],
  ["FillTint", "-1", "As the swatch"],
  ["Justification", "LeftJustified", "Left justify"],
  ["Capitalization", "SmallCaps", "Small caps"],
  ["AppliedFont", "FiraSans", "FiraSans"],
  ["FontStyle", "55", "55"],
  ["StrokeColor", "Swatch/None", "[None]"],
  ["BulletChar", '{"BulletCharacterType":"UnicodeOnly","BulletCharacterValue":"8226"}', "•"],
  ["NumberingExpression", "[1]", "[1]"],
])("%s %s is shown as %s", (name, value, text) => {
  expect(vocabulary.show(name, value).text).toBe(text);
});

test("lists are shown in words", () => {
  const shown = [...(cascade.graph.get("ParagraphStyle/Body")?.values ?? [])].map(
    ([name, value]) => vocabulary.show(name, value).text,
  );
  expect(shown).toEqual(["Strong up to “:”", "Right at 36 pt, leader “.”"]);
});

test.each([
  ["Color/Cyan", "Cyan", "#00aeef"],
  ["Color/Paper", "[Paper]", "#ffffff"],
  ["Color/Screen", "Screen", "#ff8000"],
  ["Tint/Half", "Screen 50%", "#ffc080"],
  ["Color/u1", "L=54 A=81 B=70", "#ff0000"],
])("%s has a swatch", (id, text, swatch) => {
  expect(vocabulary.show("FillColor", id)).toEqual({ text, swatch });
});

test.each([
  ["PointSize", "11 pt", "11"],
  ["LeftIndent", "0,5 in", "36"],
  ["PointSize", "large", undefined],
  ["Tracking", "5 pt", undefined],
  ["Leading", "auto", "Auto"],
  ["Underline", "on", "true"],
  ["Justification", "centre", "CenterAlign"],
  ["Justification", "sideways", undefined],
  ["FillColor", "paper", "Color/Paper"],
  ["FontStyle", "Semibold", "Semibold"],
])("%s typed as %s is %s", (name, typed, value) => {
  expect(vocabulary.parse(name, typed)).toBe(value);
});
