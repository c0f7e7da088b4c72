import { describe, expect, test } from "vitest";
import { buildDocx } from "../../builders/docx.ts";
import { idmlParts } from "../../builders/idml.ts";
import type { Owner } from "../../cascade/overlay.ts";
import { resolve } from "../../testing/resolve.ts";
import { attributeCalled, attributeLabels, valuesTyped } from "./input.ts";

const style = (id: string): Owner => ({ type: "style", id });
const [body, strong, grid] = [style("ParagraphStyle/Body"), style("CharacterStyle/Strong"), style("TableStyle/Grid")];
const run: Owner = { type: "run", index: 0 };

const { resolution } = await resolve(
  idmlParts({
    colours: { Moss: [70, 30, 90, 20] },
    characterStyles: [{ name: "Strong" }],
    paragraphStyles: [{ name: "Body", values: { PluginLocked: "true" } }],
    tableStyles: [{ name: "Grid" }],
    // A form field's attribute, whose name reads as "Font size".
    objectStyles: [{ name: "Field", values: { FontSize: 12 } }],
    stories: [{ paragraphs: [{ style: "Body", runs: ["Text"] }] }],
  }),
);

describe("an attribute", () => {
  test.each([
    ["Font size", "PointSize"],
    [" size ", "PointSize"],
    ["pointsize", "PointSize"],
    ["Color", "FillColor"],
    ["first-line indent", "FirstLineIndent"],
    ["grep styles", "AllGREPStyles"],
    ["Rule above gap color", "RuleAboveGapColor"],
    ["Plugin locked", "PluginLocked"],
  ])("typed as “%s” is %s", (typed, name) => {
    expect(attributeCalled(resolution, typed, [run, body], [])).toEqual({ name });
  });

  test.each([
    ["Leadng", "Leading"],
    ["Szie", "Size"],
    ["Fnt size", "Size"],
    ["indent", "Left indent"],
    ["xyzzy", undefined],
  ])("“%s” is refused, and %s is offered", (typed, nearest) => {
    expect(attributeCalled(resolution, typed, [body], [])).toEqual({
      fault: `There is no attribute “${typed}”.`,
      nearest,
    });
  });

  test("that only a link has put in view is refused", () => {
    expect(attributeCalled(resolution, "Sparkle", [body], ["Sparkle"])).toHaveProperty("fault");
    expect(valuesTyped(resolution, "Sparkle", "5", body)).toHaveProperty("fault");
  });

  test("of a paragraph is refused, and not offered, on a character style", () => {
    const fault = "Alignment belongs to the whole paragraph, so a character style can’t set it.";
    expect(attributeCalled(resolution, "Alignment", [strong], [])).toEqual({ fault });
    expect(valuesTyped(resolution, "Justification", "Left", strong)).toEqual({ fault });
    expect(valuesTyped(resolution, "Justification", "Left", run)).toHaveProperty("fault");
    expect(attributeLabels(resolution, [strong], [])).toContain("Tracking");
    expect(attributeLabels(resolution, [strong], [])).not.toContain("Alignment");
  });

  test("that shares its label is the one that the selection can hold", () => {
    const called = (owner: Owner) => attributeCalled(resolution, "Vertical justification", [owner], []);
    expect(called(grid)).toEqual({ name: "VerticalJustification" });
    expect(called(style("ObjectStyle/Field"))).toEqual({ name: "TextFramePreference.VerticalJustification" });
  });
});

describe("a value", () => {
  test.each([
    ["PointSize", "-5", "“-5” is not a value of Size. It takes a length from 0.1 pt to 1296 pt.", undefined],
    ["Leading", "tight", "from 0 pt to 5000 pt, or Auto.", undefined],
    ["AllGREPStyles", "\\d+", "“\\d+” is not a value of GREP styles. It is a list", undefined],
    ["Justification", "Centr", "Choose from: Left, Centre, Right", "Centre"],
    ["FillColor", "Mos", "one of this document’s swatches", "Moss"],
    ["PluginLocked", "7", "Choose from: On, Off.", undefined],
  ])("%s of “%s” is refused with its cause", (name, typed, cause, nearest) => {
    expect(valuesTyped(resolution, name, typed, body)).toEqual({ fault: expect.stringContaining(cause), nearest });
  });

  test("has the range of what holds it", () => {
    expect(valuesTyped(resolution, "SpaceAfter", "-4", grid)).toEqual({
      values: [{ name: "SpaceAfter", value: "-4" }],
    });
    expect(valuesTyped(resolution, "SpaceAfter", "-4", body)).toHaveProperty("fault");
  });
});

test("Word takes its own names, and sets the rule along with a line spacing in points", async () => {
  const { resolution } = await resolve(
    buildDocx({ styles: [{ id: "Quote" }], body: [{ style: "Quote", runs: ["Said"] }] }),
  );
  const quote = style("Quote");
  expect(attributeCalled(resolution, "font size", [quote], [])).toEqual({ name: "rPr.sz" });
  expect(attributeCalled(resolution, "Tracking by hand", [quote], [])).toHaveProperty("fault");
  expect(valuesTyped(resolution, "rPr.sz", "-5", quote)).toHaveProperty("fault");
  expect(valuesTyped(resolution, "pPr.spacing.line", "18 pt", quote)).toEqual({
    values: [
      { name: "pPr.spacing.lineRule", value: "exact" },
      { name: "pPr.spacing.line", value: "360" },
    ],
  });
});

test("CSS takes its properties and any variable", async () => {
  const { resolution } = await resolve({ "a.html": "<!doctype html><p>Ink" });
  const element: Owner = { type: "item", index: 0 };
  const called = (typed: string) => attributeCalled(resolution, typed, [element], []);
  expect(called("Font size")).toEqual({ name: "font-size" });
  expect(called("--color")).toEqual({ name: "--color" });
  expect(called("leter-spacing")).toMatchObject({ nearest: "letter-spacing" });
  expect(valuesTyped(resolution, "font-size", "-5px", element)).toHaveProperty("fault");
});
