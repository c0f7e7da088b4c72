import { describe, expect, test } from "vitest";
import type { IdmlSpec, ItemSpec, ParagraphSpec, Values } from "../../../../builders/idml.ts";
import { open, p } from "../../testing/documents.ts";
import { ASSUMED } from "../assumptions.ts";

const inBody = (values: Values, runs: ParagraphSpec["runs"] = ["some text"], more: IdmlSpec = {}) =>
  open({ paragraphStyles: [{ name: "Body", values }], ...more }, [p("Body", ...runs)]);
const inFrames = (...frames: Partial<ItemSpec>[]): IdmlSpec => ({
  pages: [frames.map((frame, index) => ({ id: `f${index}`, story: "u1", ...frame }))],
});
const scaled = (x: number, y = x): Partial<ItemSpec> => ({ transform: [x, 0, 0, y, 0, 0] });
const GRID = { GridAlignment: "AlignBaseline" };
const grid = (step: number) => ({ preferences: { "GridPreference.BaselineDivision": step } });

test("Auto leading is a share of the full size, in a superscript too", async () => {
  const { run } = await inBody({ PointSize: 10, AutoLeading: 150 }, [
    "x",
    { text: "2", values: { Position: "Superscript" } },
  ]);
  expect([run("x").Leading.used, run("2").Leading.used]).toEqual(["15", "15"]);
});

describe("the baseline grid", () => {
  test.each<[Values, string | undefined]>([
    [{ Leading: 13 }, "16"],
    [{ Leading: 16.001 }, undefined],
    [{ Leading: 17 }, "32"],
    [{ PointSize: 20 }, "32"],
    [{ Leading: 17, GridAlignFirstLineOnly: true }, undefined],
  ])("of 16 pt makes %j %s", async (values, used) => {
    expect((await inBody({ ...GRID, ...values }, undefined, grid(16))).run("some").Leading.used).toBe(used);
  });

  test("leads the sentence, with a remedy that works", async () => {
    const { row, codes } = await inBody({ ...GRID, Leading: 13 }, undefined, grid(12));
    const leading = await row("some", "Leading");
    expect(leading.why).toBe("Lines are 24 pt apart, not 13 pt, because Body aligns them to the 12 pt baseline grid.");
    expect(leading.advice).toContain("Set Align to grid to None in Body");
    expect(leading.advice).toContain("12 pt or less");
    expect(codes).toContain("grid-changes-leading");
    expect((await inBody({ ...GRID, Leading: 12 }, undefined, grid(12))).codes).not.toContain("grid-changes-leading");
  });

  test("is the frame's own, from its object style, only where that is switched on", async () => {
    const withOwn = (isUsed: boolean) => {
      const values = {
        EnableTextFrameBaselineOptions: true,
        "BaselineFrameGridOption.UseCustomBaselineFrameGrid": isUsed,
        "BaselineFrameGridOption.BaselineFrameGridIncrement": 5,
      };
      const more = { ...grid(12), objectStyles: [{ name: "Fine", values }], ...inFrames({ style: "Fine" }) };
      return inBody({ ...GRID, Leading: 13 }, undefined, more);
    };
    const [own, shared] = [await withOwn(true), await withOwn(false)];
    expect([own.run("some").Leading.used, shared.run("some").Leading.used]).toEqual(["15", "24"]);
    expect((await own.row("some", "Leading")).used?.links).toMatchObject([{ label: "The frame’s grid" }]);
  });

  test("is assumed where the file states none", async () => {
    expect((await (await inBody({ ...GRID, Leading: 13 })).row("some", "Leading")).assumed).toEqual([
      ASSUMED.defaultGrid,
    ]);
  });
});

describe("the largest leading of a line", () => {
  const small = { text: "made smaller by hand", values: { PointSize: 9 } };

  test("may be the paragraph's end's, which is reported", async () => {
    const { row, findings } = await inBody({}, [small, "\n"]);
    expect((await row("smaller", "Leading")).used).toMatchObject({
      text: "10.8 pt or 14.4 pt",
      links: [{ label: "The paragraph’s end" }],
    });
    expect(findings.find(({ code }) => code === "hidden-leading")?.message).toContain("14.4 pt against 10.8 pt");
  });

  test("is certain for text that no line can end in", async () => {
    const { run, codes } = await inBody({}, ["H", { text: "2", values: { PointSize: 6 } }, "O is water"]);
    expect(run("2").Leading.used).toBe("14.4");
    expect(codes).not.toContain("hidden-leading");
  });

  test("counts for the whole paragraph where the document says so", async () => {
    const more = { preferences: { "TextPreference.UseParagraphLeading": true } };
    expect((await inBody({}, [small, "\u2028", "large"], more)).run("smaller").Leading.used).toBe("14.4");
  });

  test.each<[string, ParagraphSpec["runs"]]>([
    ["past a forced line break", [{ ...small, text: `${small.text}\u2028` }, "large"]],
    ["in deleted text", [small, { text: "gone", aside: "deleted" }]],
  ])("is not looked for %s", async (_, runs) => {
    expect((await (await inBody({}, runs)).row("smaller", "Leading")).used?.text).toBe("10.8 pt");
  });

  test("is rounded by the grid, which may swallow the difference", async () => {
    const { row, codes } = await inBody(GRID, [small, "\n"], grid(15));
    expect((await row("smaller", "Leading")).used?.text).toBe("15 pt");
    expect(codes).not.toContain("hidden-leading");
  });
});

describe("a frame's scale", () => {
  test("multiplies size and leading, with that of its group, however it is turned", async () => {
    const frame: ItemSpec = { id: "f", story: "u1", transform: [0, 2, -2, 0, 9, 9] };
    const pages = [[{ id: "g", type: "Group", ...scaled(1.5), children: [frame] }]];
    const { run, codes } = await inBody({ PointSize: 10, LeftIndent: 4 }, undefined, { pages });
    const { PointSize, Leading, LeftIndent } = run("some");
    expect([PointSize.used, Leading.used, LeftIndent.used]).toEqual(["30", "36", "12"]);
    expect(codes).toContain("scaled-text");
  });

  test("is none in a frame that is only turned or mirrored", async () => {
    const { run, codes } = await inBody({}, undefined, inFrames({ transform: [0.6, 0.8, 0.8, -0.6, 5, 5] }));
    expect([run("some").PointSize.used, codes.includes("scaled-text")]).toEqual([undefined, false]);
  });

  test("in width alone stretches the letters", async () => {
    const { PointSize, HorizontalScale } = (
      await inBody({ HorizontalScale: 100 }, undefined, inFrames(scaled(2, 1)))
    ).run("some");
    expect([PointSize.used, HorizontalScale.used]).toEqual([undefined, "200"]);
  });

  test("gives each possible value where the frames of a story differ", async () => {
    const size = await (await inBody({}, undefined, inFrames({}, scaled(2)))).row("some", "PointSize");
    expect(size.used).toMatchObject({ text: "12 pt or 24 pt", links: [{ label: "The scaled frame" }] });
    expect(size.why).toContain("does not say which frame");
  });
});

test.each<[Values, string, string | undefined]>([
  [{ Position: "Superscript" }, "abc", "5"],
  [{ Position: "Subscript" }, "abc", "5.83"],
  [{ Position: "OTSuperscript" }, "abc", undefined],
  [{ Capitalization: "SmallCaps" }, "Abc", "7"],
  [{ Capitalization: "SmallCaps" }, "ABC", undefined],
  [{ DropCapLines: 3, DropCapCharacters: 1, Leading: 14 }, "A", "50"],
  [{ DropCapLines: 3, DropCapCharacters: 1 }, "Abc", undefined],
])("10 pt with %j draws “%s” at %s", async (values, text, used) => {
  const more = { preferences: { "TextPreference.SuperscriptSize": 50 } };
  expect((await inBody({ PointSize: 10, ...values }, [text], more)).run(text).PointSize.used).toBe(used);
});

test.each<[string, Values, Values]>([
  ["UnderlineWeight", {}, { Underline: true }],
  ["StrikeThroughWeight", { StrikeThru: false }, { StrikeThru: true }],
  ["RuleAboveOffset", { RuleBelow: true }, { RuleAbove: true }],
  ["RuleBelowOffset", { RuleAbove: true }, { RuleBelow: true }],
  ["ParagraphBorderTopOffset", {}, { ParagraphBorderOn: true }],
  ["ParagraphShadingTint", {}, { ParagraphShadingOn: true }],
  ["HyphenationZone", { Hyphenation: false }, {}],
  ["NumberingStartAt", { BulletsAndNumberingListType: "BulletList" }, { BulletsAndNumberingListType: "NumberedList" }],
  ["DropCapLines", { DropCapCharacters: 0 }, { DropCapCharacters: 1 }],
  ["StrokeWeight", { StrokeColor: "Swatch/None" }, { StrokeColor: "Color/Black" }],
  ["KeepFirstLines", {}, { KeepLinesTogether: true }],
])("%s has no effect with %j, and has with %j", async (name, off, on) => {
  const used = async (values: Values) => (await inBody({ ...values, [name]: 3 })).run("some")[name].used;
  expect([await used(off), await used(on)]).toEqual(["none", undefined]);
});

test("the space between paragraphs of one style replaces the others, and a frame's top drops the first", async () => {
  const spaces = { SpaceBefore: 5, SpaceAfter: 7 };
  const paragraphStyles = [
    { name: "Item", values: { ...spaces, SameParaStyleSpacing: 1 } },
    { name: "Body", values: { ...spaces, SameParaStyleSpacing: -0.9 } },
  ];
  const noted = { text: "two", footnote: [p("Body", "note")] };
  const { run } = await open({ paragraphStyles }, [
    p("Body", "one"),
    p("Item", noted),
    p("Item", "three"),
    p("Body", "four"),
    p("Body", "five"),
  ]);
  const used = (text: string) =>
    [run(text).SpaceBefore, run(text).SpaceAfter].map((row) => row.used ?? row.value).join();
  expect(["one", "two", "three", "four"].map(used)).toEqual(["0,7", "5,1", "0,7", "5,7"]);
});

describe("text does not show", () => {
  const layers = (attributes: string) => ({ xml: { designMap: `<Layer Self="l" Name="Notes" ${attributes}/>` } });
  test.each<[string, IdmlSpec]>([
    ["is hidden", inFrames({ values: { Visible: false } })],
    ["Nonprinting", inFrames({ values: { Nonprinting: true } })],
    ["hidden layer Notes", { ...layers('Visible="false"'), ...inFrames({ values: { ItemLayer: "l" } }) }],
    ["Print Layer", { ...layers('Printable="false"'), ...inFrames({ values: { ItemLayer: "l" } }) }],
  ])("and says why: %s", async (reason, more) => {
    expect((await (await inBody({}, undefined, more)).table("some")).hidden).toContain(reason);
  });

  test("unless it may be in a frame that does", async () => {
    const table = await (await inBody({}, undefined, inFrames({}, { values: { Visible: false } }))).table("some");
    expect(table).toMatchObject({ hidden: undefined, notes: [expect.stringContaining("Some frames")] });
  });
});

test("a frame's opacity makes its text paler", async () => {
  const more = inFrames({ values: { "TransparencySetting.BlendingSetting.Opacity": 35 } });
  expect((await (await inBody({}, undefined, more)).row("some", "FillColor")).why).toContain("opacity of 35%");
});

test("an inline object stretches a line with Auto leading, and an anchored one does not", async () => {
  const label = async (position: string) => {
    const anchored = { id: "icon", values: { "AnchoredObjectSetting.AnchoredPosition": position } };
    return (await (await inBody({}, [{ text: "some", anchored }])).row("some", "Leading")).used?.label;
  };
  expect([await label("InlinePosition"), await label("Anchored")]).toEqual([
    "or more, for the inline object",
    "120% of the size",
  ]);
});

test("a cell style's paragraph style is named where the text has another", async () => {
  const spec = {
    paragraphStyles: [{ name: "Body" }, { name: "Head" }],
    cellStyles: [{ name: "Top", values: { AppliedParagraphStyle: "Head" } }],
  };
  const cells = ["Body", "Head"].map((style) => ({ style: "Top", paragraphs: [p(style, `in ${style}`)] }));
  const { table } = await open(spec, [p("Body", { table: { rows: [cells] } })]);
  expect((await table("in Body")).notes).toEqual([
    expect.stringContaining("names the paragraph style Head, but this text has Body"),
  ]);
  expect((await table("in Head")).notes).toEqual([]);
});
