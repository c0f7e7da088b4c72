import { expect, test } from "vitest";
import { vocabularyOf } from "./vocabulary.ts";

const vocabulary = vocabularyOf(["Harbour Sans"]);

test("the properties on offer are those that Chromium has, each under one name", () => {
  const names = new Set(vocabulary.names?.());
  const wanted = ["font-size", "margin", "speak", "word-wrap", "-moz-appearance", "hanging-punctuation", "--*"];
  expect(wanted.filter((name) => names.has(name))).toEqual(["font-size", "margin", "speak"]);
  expect(["--Gap", "-epub-writing-mode", "colour", "--a b"].map((name) => vocabulary.unlistedName?.(name))).toEqual([
    "--Gap",
    "writing-mode",
    undefined,
    undefined,
  ]);
});

test.each([
  ["font-size", "-5px", "font-size can’t be negative."],
  ["font-size", "12", "It needs a unit, as in 12px."],
  ["font-size", "12 pt", "CSS has no space before a unit: 12pt."],
  ["color", "red; top: 0", "A what-if sets one declaration at a time."],
  ["--gap", "1px; top: 0", "A what-if sets one declaration at a time."],
  ["visibility", "gone", "It takes a keyword: visible, hidden or collapse."],
  ["color", "rde", "It takes a colour such as red or #336699."],
  ["colour", "red", "There is no property called colour."],
])("%s: %s is refused, with the reason", (name, typed, reason) => {
  expect([vocabulary.parse(name, typed), vocabulary.whyRefused?.(name, typed)]).toEqual([undefined, reason]);
});

test("a value may be important, and end in a semicolon; every choice is taken", () => {
  expect(vocabulary.parse("margin-top", " -1em !important; ")).toBe("-1em !important");
  expect(vocabulary.choices("display").filter((value) => !vocabulary.parse("display", value))).toEqual([]);
});

test.each([
  ['"harbour sans", serif', "harbour sans", "Web font"],
  ["Georgia, serif", "Georgia", "Not embedded"],
  ["serif", "serif", "Generic"],
])("text in %s asks for %s: %s", (family, name, status) => {
  const values = { "font-family": family, color: "rgb(51, 102, 153)", "background-color": "rgba(0, 0, 0, 0)" };
  expect(vocabulary.resources?.((each) => values[each], "run")).toMatchObject([{ name, status }, { name: "#336699" }]);
  expect(vocabulary.resources?.((each) => values[each], "element")).toEqual([]);
});
