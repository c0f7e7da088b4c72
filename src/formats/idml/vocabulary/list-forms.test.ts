import { expect, test } from "vitest";
import { idmlParts } from "../../../builders/idml.ts";
import { resolve } from "../../../testing/resolve.ts";

const parts = idmlParts({
  preferences: { "ViewPreference.HorizontalMeasurementUnits": "Millimeters" },
  characterStyles: [{ name: "Strong", values: { FontStyle: "Bold" } }],
  paragraphStyles: [
    {
      name: "Body",
      tabs: [{ position: 36.123456, alignment: "RightAlign", leader: "." }],
      nested: [{ style: "Strong", characters: "Tabs", upTo: true }],
      grep: [{ style: "Strong", pattern: " \\d+" }],
    },
    { name: "Plain" },
  ],
  stories: [{ paragraphs: [{ style: "Plain", runs: ["One two three"] }] }],
});
const { vocabulary, cascade } = (await resolve(parts)).resolution;
const formOf = (name: string) => vocabulary.listForm(name, cascade.graph.get("ParagraphStyle/Body").values.get(name));
const parsed = (name: string, ...changes: Record<string, string>[]) =>
  vocabulary.parseList(
    name,
    changes.map((change) => ({ ...formOf(name).blank, ...change })),
  );

test.each(["AllNestedStyles", "AllGREPStyles", "TabList"])("%s comes back from its form unchanged", async (name) => {
  const value = cascade.graph.get("ParagraphStyle/Body").values.get(name);
  expect(await vocabulary.parseList(name, formOf(name).entries)).toEqual({ value });
});

test("a nested style made in the form styles the text", async () => {
  const { value } = await parsed("AllNestedStyles", { Repetition: "2", Inclusive: "false" });
  const edit = { op: "set", owner: { type: "style", id: "ParagraphStyle/Plain" }, name: "AllNestedStyles", value };
  const { runs } = await resolve(parts, { edits: [edit] });
  expect(runs.filter(({ attributes }) => attributes.FontStyle?.value === "Bold").map(({ text }) => text)).toEqual([
    "One two",
  ]);
});

test.each([
  ["AllGREPStyles", { GrepExpression: "(\\d+" }, "The pattern is not valid: a bracket is never closed."],
  ["AllGREPStyles", {}, "Type a pattern"],
  ["AllNestedStyles", { Repetition: "0" }, "from 1 to 999"],
  ["AllNestedStyles", { Delimiter: "typed" }, "Type the characters"],
  ["AllNestedStyles", { Delimiter: "Repeat" }, "more styles than stand above it"],
  ["AllLineStyles", { LineCount: "1.5" }, "a whole number"],
  ["TabList", { TypedPosition: "far" }, "That is no position."],
])("%s with %j is refused", async (name, change, fault) => {
  expect(await parsed(name, change)).toEqual({ faults: [{ index: 0, fault: expect.stringContaining(fault) }] });
});

test("tab stops are typed in any unit, and put in order", async () => {
  const { value } = await parsed(
    "TabList",
    { TypedPosition: "1 in" },
    { TypedPosition: "10", Alignment: "CharacterAlign" },
  );
  expect(vocabulary.show("TabList", value).text).toBe("Decimal at 10 mm; Left at 25.4 mm");
});

test("a style that is missing stays in its entry, and is named so", () => {
  const form = vocabulary.listForm("AllGREPStyles", '[{"AppliedCharacterStyle":"CharacterStyle/Gone"}]');
  expect(form.fields[0].choices).toContainEqual({ value: "CharacterStyle/Gone", label: "Gone (missing)" });
});
