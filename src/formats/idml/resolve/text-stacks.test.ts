import { describe, expect, test } from "vitest";
import { buildIdml, type StyleSpec } from "../../../builders/idml.ts";
import { resolve } from "../../../testing/resolve.ts";
import { open, PAGED, p, ROOT } from "../testing/documents.ts";
import { ASSUMED } from "./assumptions.ts";

const inBody = (paragraphStyles: StyleSpec[], settings = {}) =>
  open({ paragraphStyles }, [p("Body", "text")], settings);

test("layers go from local to the root", async () => {
  const spec = {
    characterStyles: [{ name: "Small", values: { PointSize: 8 } }],
    paragraphStyles: [{ name: "Body", values: { PointSize: 10 } }],
  };
  const runs = [{ text: "one", style: "Small", values: { PointSize: 7 } }, { text: "two", style: "Small" }, "three"];
  const { run } = await open(spec, [{ ...p("Body", ...runs), values: { PointSize: 9 } }]);
  expect(run("one").PointSize.shadowed.map(({ value }) => value)).toEqual(["8", "9", "10", "12"]);
  expect(["two", "three"].map((text) => run(text).PointSize.value)).toEqual(["8", "9"]);
});

test("a GREP style that beats a nested style is flagged as assumed, and neither is when alone", async () => {
  const characterStyles = [8, 9].map((size) => ({ name: `S${size}`, values: { PointSize: size } }));
  const body = { name: "Body", nested: [{ style: "S8", characters: ":" }], grep: [{ style: "S9", pattern: "\\d" }] };
  const { run } = await open({ characterStyles, paragraphStyles: [body] }, [p("Body", "step 1: take 2")]);
  expect(["step", "1", "2"].map((text) => run(text).PointSize.assumed)).toEqual([
    undefined,
    [ASSUMED.textRuleOrder],
    undefined,
  ]);
});

test("no finding advises deleting a built-in style, however its name is written", async () => {
  const styles = ["[Basic Table]", "Spare"].map((name) => `<TableStyle Self="TableStyle/${name}" Name="${name}"/>`);
  const { findings } = await resolve(`<Document DOMVersion="8.0">${styles.join("")}</Document>`);
  expect(findings.flatMap(({ subjects }) => subjects)).toEqual(["TableStyle/Spare"]);
});

test("a run can't set a paragraph's attribute", async () => {
  const { run } = await open({}, [p(undefined, { text: "text", values: { SpaceAfter: 5 } })]);
  expect(run("text").SpaceAfter).toMatchObject({ value: undefined, shadowed: [{ inactive: expect.any(String) }] });
});

describe.each<[string, StyleSpec[], string, string?]>([
  [
    "cycle",
    [
      { name: "Body", basedOn: "Other", values: { Tracking: 5 } },
      { name: "Other", basedOn: "Body" },
    ],
    "cycle",
    ASSUMED.rootAfterCycle,
  ],
  [
    "missing parent",
    [{ name: "Body", basedOn: "Gone", values: { Tracking: 5 } }],
    "missing-parent",
    ASSUMED.rootAfterMissingParent,
  ],
  ["style without BasedOn", [{ name: "Body", basedOn: null, values: { Tracking: 5 } }], ""],
])("after a %s", (_, styles, code, assumed) => {
  test("InDesign goes on at the root", async () => {
    const { run, findings } = await inBody(styles);
    expect(run("text").PointSize).toMatchObject({ source: ROOT, assumed: assumed && [assumed] });
    expect(run("text").Tracking.assumed).toBeUndefined();
    expect(
      findings
        .filter(({ severity }) => severity === "error")
        .map((finding) => finding.code)
        .join(),
    ).toBe(code);
  });

  test("Paged stops", async () => {
    const { run } = await inBody(styles, PAGED);
    expect([run("text").Tracking.value, run("text").PointSize]).toEqual(["5", undefined]);
  });
});

test("Paged reads 16 styles, and both rule sets warn", async () => {
  const chain = Array.from({ length: 17 }, (_, index) => ({
    name: index === 0 ? "Body" : `S${index}`,
    basedOn: index < 16 ? `S${index + 1}` : undefined,
    values: { 15: { Tracking: 15 }, 16: { Skew: 16 } }[index],
  }));
  const [indesign, paged] = [await inBody(chain), await inBody(chain, PAGED)];
  expect([indesign.run("text").Skew.value, paged.run("text").Skew.value, paged.run("text").Tracking.value]).toEqual([
    "16",
    undefined,
    "15",
  ]);
  expect([indesign.codes[0], paged.codes[0]]).toEqual(["depth-cap", "depth-cap"]);
});

test("BasedOn as an attribute opens under Paged, and is lost in InDesign", async () => {
  const styles = [
    { name: "Base", values: { PointSize: 9 } },
    { name: "Body", basedOn: "Base", basedOnAsAttribute: true },
  ];
  const opened = await inBody(styles);
  expect([opened.resolution.ruleSet.id, opened.run("text").PointSize.value, opened.codes[0]]).toEqual([
    "paged",
    "9",
    "based-on-attribute",
  ]);
  expect((await inBody(styles, { ruleSet: "indesign" })).run("text").PointSize.value).toBe("12");
});

test("a missing style is [Basic Paragraph] in InDesign, and nothing in Paged", async () => {
  const styles = [{ name: "[Basic Paragraph]", values: { PointSize: 11 } }];
  expect((await inBody(styles)).run("text").PointSize.value).toBe("11");
  expect((await inBody(styles, PAGED)).run("text").PointSize).toBeUndefined();
});

test("[None] is a stroke in InDesign and unset in Paged, and a fill in both", async () => {
  const none = { StrokeColor: "Swatch/None", FillColor: "Swatch/None" };
  const styles = [
    { name: "Base", values: { StrokeColor: "Color/Black" } },
    { name: "Body", basedOn: "Base", values: none },
  ];
  const { run, row } = await inBody(styles, PAGED);
  expect([run("text").StrokeColor.value, run("text").FillColor.value]).toEqual(["Color/Black", "Swatch/None"]);
  expect(JSON.stringify((await row("text", "StrokeColor")).disagreement)).toContain("means no paint");
});

test("an unknown alignment is skipped, which only InDesign is assumed to do", async () => {
  const styles = [{ name: "Body", values: { Justification: "Sideways" } }];
  const [indesign, paged] = [await inBody(styles), await inBody(styles, PAGED)];
  expect(indesign.run("text").Justification).toMatchObject({ value: undefined, assumed: [ASSUMED.unknownValue] });
  expect(paged.run("text").Justification).toMatchObject({ value: "LeftAlign", layer: "default", assumed: undefined });
  expect(indesign.codes).toContain("unknown-value");
});

test("a what-if gives what the same edits give in the file", async () => {
  const characterStyles = [{ name: "Small", values: { PointSize: 7 } }];
  const base = { name: "Base", values: { Tracking: 3 }, grep: [{ style: "Small", pattern: "x" }] };
  const document = (body: StyleSpec) =>
    buildIdml({ characterStyles, paragraphStyles: [base, body], stories: [{ paragraphs: [p("Body", "text")] }] });
  const owner = { type: "style", id: "ParagraphStyle/Body" } as const;
  const edits = [
    { op: "parent", owner, parent: "ParagraphStyle/Base" },
    { op: "set", owner, name: "Skew", value: null },
  ] as const;
  const tried = await resolve(document({ name: "Body", values: { Skew: 9 } }), { edits });
  expect(tried.runs).toEqual((await resolve(document({ name: "Body", basedOn: "Base" }))).runs);
  expect(tried.runs).toHaveLength(3);
});

describe("conditions", () => {
  const spec = {
    conditions: { "Web only": false, Print: true },
    conditionSets: { Web: { "Web only": true, Print: false } },
  };
  const paragraphs = [
    p(undefined, { text: "web", conditions: ["Web only"] }, { text: "both", conditions: ["Web only", "Print"] }),
  ];

  test("hide text when all of them are hidden", async () => {
    const { table } = await open(spec, paragraphs);
    expect((await table("web")).hidden).toContain("hidden by its condition");
    expect(await table("both")).toMatchObject({
      hidden: undefined,
      notes: ["Conditions: Web only (hidden) and Print (shown)."],
    });
  });

  test.each([{ options: { "condition-set": "ConditionSet/Web" } }, PAGED])(
    "hide nothing under %j",
    async (settings) => {
      expect((await (await open(spec, paragraphs, settings)).table("web")).hidden).toBeUndefined();
    },
  );

  test("mark the text that they hide, whether or not the file wraps it", async () => {
    const wrapped = [...paragraphs, p(undefined, { text: "saved", conditions: ["Web only"], aside: "hidden" })];
    const marks = async (settings = {}) => (await open(spec, wrapped, settings)).runs.map(({ mark }) => mark);
    expect(await marks()).toEqual(["hidden", undefined, "hidden"]);
    expect(await marks({ options: { "condition-set": "Web" } })).toEqual([undefined, undefined, undefined]);
  });

  test("an unknown set is refused", async () => {
    await expect(open(spec, paragraphs, { options: { "condition-set": "Radio" } })).rejects.toThrow("Choose from Web");
  });
});

describe("a style based on [Basic Paragraph]", () => {
  const CODE = "based-on-basic-paragraph";
  const own = { AppliedFont: "Noto Serif", PointSize: 10 };

  test("is reported where its text takes something from it", async () => {
    const base = { name: "Base", basedOn: "[Basic Paragraph]" };
    expect((await inBody([base, { name: "Body", basedOn: "Base" }])).codes).toContain(CODE);
    const changed = { name: "[Basic Paragraph]", values: { Tracking: 5 } };
    expect((await inBody([changed, { ...base, name: "Body", values: own }])).codes).toContain(CODE);
  });

  test("is not where it is unused, or sets what matters itself", async () => {
    const styles = [{ name: "Unused" }, { name: "Body", values: own }].map((style) => ({
      ...style,
      basedOn: "[Basic Paragraph]",
    }));
    expect((await inBody(styles)).codes).not.toContain(CODE);
  });
});
