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
  ["KerningValue", "1e+11", "None"],
  ["KerningValue", "-25", "-25"],
  ["LeadingAki", "-1", "Auto"],
  ["Tracking", "-1", "-1"],
  ["RubyFontSize", "-2.469", "Auto"],
  ["SameParaStyleSpacing", "-0.97", "Ignore"],
  ["HyphenateLadderLimit", "0", "Unlimited"],
  ["DropcapDetail", "1", "Align left edge"],
  ["ShataiDegreeAngle", "4500", "45°"],
  ["OTFStylisticSets", "48", "Sets 5 and 6"],
  ["OpenTypeFeatures", '[["$ID/salt","2"],["$ID/ornm","1"]]', "salt 2, ornm"],
  ["AppliedLanguage", "$ID/de_CH_2006", "German: Switzerland, 2006 reform"],
  ["AppliedNumberingList", "NumberingList/MyList", "MyList"],
  ["StrokeType", "StrokeStyle/$ID/Canned Dotted", "Dotted"],
  ["GradientFillStart", "-42.51968503937002 22", "-42.52 pt, 22 pt"],
  ["TextFramePreference.InsetSpacing", '["3","0","5","0"]', "top 3 pt, left 0 pt, bottom 5 pt, right 0 pt"],
  ["BulletsTextAfter", " ", "“ ”"],
  ["HorizontalLayoutConstraints", "FixedDimension FlexibleDimension", "Fixed dimension, flexible dimension"],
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
  ["FontStyle", "bold italic", "Bold Italic"],
  ["LeftIndent", "1p2", "14"],
  ["LeftIndent", "p6", "6"],
  ["LeftIndent", "2p", "24"],
  ["LeftIndent", '.5"', "36"],
  ["LeftIndent", "25.4mm", "72"],
  ["FirstLineIndent", "−1p6", "-18"],
  ["PointSize", "101.6 Q", "72"],
  ["LeftIndent", "1mm2", undefined],
  ["LeftIndent", "1 2", undefined],
  ["LeftIndent", "-1", undefined],
  ["PointSize", "-5", undefined],
  ["PointSize", "0", undefined],
  ["PointSize", "1297", undefined],
  ["PointSize", "12%", undefined],
  ["FillTint", "101", undefined],
  ["FillTint", "-1", undefined],
  ["FillTint", "40 %", "40"],
  ["DropCapLines", "2.5", undefined],
  ["Justification", "Center", "CenterAlign"],
  ["Justification", "justify", "LeftJustified"],
  ["Justification", "RightAlign", "RightAlign"],
  ["Underline", "maybe", undefined],
  ["FillColor", "Color/Gone", undefined],
  ["AppliedFont", "12 pt", undefined],
  ["AppliedLanguage", "english uk", "$ID/English: UK"],
  ["AppliedLanguage", "Elvish", undefined],
  ["NumberingFormat", "a, b, c, d...", "a, b, c, d..."],
  ["OTFStylisticSets", "1, 3", "5"],
  ["RotationAngle", "90", "90"],
  ["RotationAngle", "45", undefined],
  ["AllGREPStyles", "\\d+", undefined],
  ["AllGREPStyles", "[1]", undefined],
  ["AllGREPStyles", "none", "[]"],
])("%s typed as %s is %s", (name, typed, value) => {
  expect(vocabulary.parse(name, typed)).toBe(value);
});

test("every attribute refuses rubbish, and takes each of its choices as it is shown", () => {
  const names = vocabulary.names();
  expect(names.length).toBeGreaterThan(600);
  const takesRubbish = names.filter((name) => vocabulary.parse(name, "%%") !== undefined);
  expect(takesRubbish).toEqual(["BulletsTextAfter", "NumberingExpression", "KentenCustomCharacter"]);
  for (const name of names) {
    const shown = vocabulary.choices(name).map((value) => vocabulary.show(name, value).text);
    expect(shown.length > 0 || vocabulary.whyRefused(name, "") || vocabulary.parse(name, "x"), name).toBeTruthy();
    for (const text of shown) expect(vocabulary.show(name, vocabulary.parse(name, text)).text, name).toBe(text);
  }
});

test("hyphenation, keeps and language are subtle, and what shows at once is not", () => {
  const names = ["Hyphenation", "KeepWithNext", "AppliedLanguage", "MinimumWordSpacing", "Tracking", "SpaceAfter"];
  expect(names.filter((name) => !vocabulary.describe(name).subtle)).toEqual(["Tracking", "SpaceAfter"]);
});
