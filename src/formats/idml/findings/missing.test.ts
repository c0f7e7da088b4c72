import { describe, expect, test } from "vitest";
import type { IdmlSpec, Values } from "../../../builders/idml.ts";
import { open, p } from "../testing/documents.ts";

const inBody = (values: Values, more: IdmlSpec = {}) =>
  open(
    {
      paragraphStyles: [
        { name: "Body", values },
        { name: "Unused", values: { AppliedFont: "Gone" } },
      ],
      ...more,
    },
    [p("Body", "text")],
  );

describe("a font", () => {
  const fonts = [
    { family: "Gone (OTF)", status: "NotAvailable" },
    { family: "Half" },
    { family: "Half", style: "Bold", status: "Substituted" },
    { family: "Twice (TT)", status: "NotAvailable" },
    { family: "Twice" },
  ];

  test.each<[Values, boolean]>([
    [{ AppliedFont: "Gone" }, true],
    [{ AppliedFont: "Half", FontStyle: "Bold" }, true],
    [{ AppliedFont: "Half" }, false],
    [{ AppliedFont: "Twice" }, false],
    [{ AppliedFont: "Unlisted" }, false],
    [{ AppliedFont: "Half", BulletsFont: "Gone" }, false],
    [{ AppliedFont: "Half", BulletsFont: "Gone", BulletsAndNumberingListType: "BulletList" }, true],
  ])("in %j is reported as missing: %s", async (values, isReported) => {
    expect((await inBody(values, { fonts })).codes.includes("missing-font")).toBe(isReported);
  });

  test("that lacks one style says so on its row", async () => {
    const { row } = await inBody({ AppliedFont: "Half", FontStyle: "Bold" }, { fonts });
    expect((await row("text", "FontStyle")).why).toContain("Body asks for Bold");
  });
});

test.each<[Values, boolean]>([
  [{ FillColor: "Color/Brand" }, true],
  [{ RuleBelowColor: "Color/Brand", RuleBelow: true }, true],
  [{ RuleBelowColor: "Color/Brand" }, false],
  [{ UnderlineColor: "Text Color", Underline: true }, false],
])("a swatch in %j is reported as missing: %s", async (values, isReported) => {
  expect((await inBody(values)).codes.includes("missing-swatch")).toBe(isReported);
});

test("a condition that the document lacks is reported once", async () => {
  const runs = ["Web", "Print", "Web"].map((name) => ({ text: name, conditions: [name] }));
  const { findings } = await open({ conditions: { Print: true } }, [p(undefined, ...runs)]);
  expect(findings.filter(({ code }) => code === "missing-condition")).toMatchObject([{ subjects: ["Condition/Web"] }]);
});
