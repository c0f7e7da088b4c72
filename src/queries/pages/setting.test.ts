import { describe, expect, test } from "vitest";
import type { TableSpec, Values } from "../../builders/idml-spec.ts";
import { frame, linesOf, para, typeset } from "./testing/typeset.ts";

const inFrame = (values?: Values, lines = 10) => ({ pages: [[frame("f", lines, values)]] });
const columns = (count: number) => ({
  "TextFramePreference.TextColumnCount": count,
  "TextFramePreference.TextColumnGutter": 10,
});
const wide = (lines: number, values: Values) => ({
  pages: [[frame("f", lines, values, { bounds: [0, 0, lines * 12 + 1, 210] })]],
});

test.each<[Values, number[]]>([
  [{}, [0, 24]],
  [{ Justification: "CenterAlign" }, [40, 24]],
  [{ Justification: "RightAlign", RightIndent: 10 }, [70, 24]],
  [{ LeftIndent: 5000 }, [0, 24]],
  [{ LeftIndent: 10, FirstLineIndent: 5 }, [15, 24]],
  [{ SpaceBefore: 6, Leading: 20 }, [0, 38]],
  [{ Leading: "Auto", PointSize: 20 }, [0, 36]],
  [{ GridAlignment: "AlignBaseline", Leading: 25 }, [0, 48]],
  [{ ParagraphDirection: "RightToLeftDirection", Justification: "RightAlign", LeftIndent: 10 }, [90, 24]],
])("a paragraph with %j starts at %j", async (values, start) => {
  const { at } = await typeset([para("first"), para("next", values)], inFrame());
  expect(at("next")).toEqual(start);
});

test.each<[Values, number[]]>([
  [{ "TextFramePreference.InsetSpacing": 8 }, [8, 20]],
  [{ "TextFramePreference.VerticalJustification": "BottomAlign" }, [0, 121]],
  [{ "TextFramePreference.VerticalJustification": "CenterAlign" }, [0, 66.5]],
])("in a frame with %j text starts at %j, without its space before", async (values, start) => {
  expect((await typeset([para("only", { SpaceBefore: 30 })], inFrame(values))).at("only")).toEqual(start);
});

test("text takes its frame's transform, and its face and colour from its run", async () => {
  const pages = [[frame("f", 2, {}, { transform: [0, 2, -2, 0, 200, 50] })]];
  const run = { text: "turned", values: { FontStyle: "Bold Italic", FillColor: "Color/Red" } };
  const { at, line } = await typeset([para([run])], { pages, colours: { Red: [255, 0, 0] } });
  expect(at("turned")).toEqual([176, 50]);
  expect(line("turned").block.runs).toMatchObject([{ colour: "#ff0000", face: { weight: 700, italic: true } }]);
});

test("justified lines fill their column, but for the last", async () => {
  const text = "aaaaaaaa bbbbbbbbbb cccc dddd";
  const { lines } = await typeset([para(text, { Justification: "LeftJustified" })], inFrame());
  expect(lines.map(({ wordSpacing }) => wordSpacing)).toEqual([5, 0]);
});

test("a tab reaches its stop, and a list number hangs", async () => {
  const { line } = await typeset(
    [
      { runs: ["Soup\t12"], tabs: [{ position: 100, alignment: "RightAlign", leader: "." }] },
      para("Step", { BulletsAndNumberingListType: "NumberedList", LeftIndent: 20, FirstLineIndent: -20 }),
    ],
    inFrame(),
  );
  const gapOf = (text: string) => line(text).parts.find(({ gap }) => gap).gap;
  expect([gapOf("Soup"), gapOf("Step")]).toEqual([
    { width: 70, leader: "." },
    { width: 10, leader: "" },
  ]);
  expect([line("Step").text, line("Step").block.runs[0].target]).toEqual(["1. Step", "marker:1:0:u1"]);
});

describe("columns", () => {
  test("are filled in turn, from the right in a right-to-left story", async () => {
    const paragraphs = [para(linesOf("a", 3))];
    expect((await typeset(paragraphs, wide(2, columns(2)))).at("a")).toEqual([0, 12, 0, 24, 110, 12]);
    const stories = [{ values: { "StoryPreference.StoryDirection": "RightToLeftDirection" } }];
    expect((await typeset(paragraphs, { ...wide(2, columns(2)), stories })).at("a")).toEqual([110, 12, 110, 24, 0, 12]);
  });

  test("are balanced above a paragraph that spans them", async () => {
    const paragraphs = [para(linesOf("a", 4)), para(linesOf("h", 2), { SpanColumnType: "SpanColumns" }), para("b0")];
    const { at } = await typeset(paragraphs, wide(10, columns(2)));
    expect([at("a2"), at("h0 h1"), at("b0")]).toEqual([
      [110, 12],
      [0, 36],
      [0, 48],
    ]);
  });
});

test("vertical lines run down, from the right", async () => {
  const stories = [{ values: { "StoryPreference.StoryOrientation": "Vertical" } }];
  const pages = [[frame("f", 0, {}, { bounds: [0, 0, 20, 100] })]];
  const { lines } = await typeset([para("春夏秋冬花鳥")], { pages, stories });
  expect(lines.map(({ text, x, y, block }) => [text, x, y, block.vertical])).toEqual([
    ["春夏秋冬", 88, 0, true],
    ["花鳥", 76, 0, true],
  ]);
});

test.each([
  ["BoundingBoxTextWrap", [40, 12]],
  ["JumpObjectTextWrap", [0, 39.5]],
  ["None", [0, 12]],
])("text keeps clear of a shape with %s", async (mode, start) => {
  const box = { id: "box", bounds: [0, 0, 30, 40], values: { "TextWrapPreference.TextWrapMode": mode } };
  expect((await typeset([para("beside")], { pages: [[frame("f", 10), box]] })).at("beside")).toEqual(start);
});

test.each([
  ["BothSides", [0, 12, 50, 12, 0, 24]],
  ["LeftSide", [0, 12, 0, 24, 0, 36]],
  ["LargestArea", [50, 12, 50, 24, 50, 36]],
  ["SideTowardsSpine", [0, 12, 0, 24, 0, 36]],
])("text wraps around a shape in its column on %s", async (side, starts) => {
  const values = { "TextWrapPreference.TextWrapMode": "BoundingBoxTextWrap", "TextWrapPreference.TextWrapSide": side };
  const pages = [[frame("f", 10), { id: "box", bounds: [0, 40, 60, 50], values }]];
  expect((await typeset([para("a_first a_next a_last")], { pages })).at("a")).toEqual(starts);
});

describe("an anchored object", () => {
  const anchoredWith = (settings: Values, values?: Values) => {
    const named = Object.entries(settings).map(([name, value]) => [`AnchoredObjectSetting.${name}`, value]);
    const anchored = { id: "box", bounds: [0, 0, 40, 30], values: { ...Object.fromEntries(named), ...values } };
    return [para([{ text: "host", anchored }]), para("after")];
  };

  test("that hangs below its line pushes the next lines down, if they wrap", async () => {
    const wrap = { "TextWrapPreference.TextWrapMode": "JumpObjectTextWrap" };
    expect((await typeset(anchoredWith({ AnchorYoffset: -40 }), inFrame())).line("after").y).toBe(24);
    expect((await typeset(anchoredWith({ AnchorYoffset: -40 }, wrap), inFrame())).line("after").y).toBeGreaterThan(59);
  });

  test.each([
    [false, -35],
    [true, 105],
  ])("left of its frame is mirrored on a right-hand page if relative to the spine (%s)", async (SpineRelative, x) => {
    const settings = { AnchoredPosition: "Anchored", AnchorPoint: "TopRightAnchor", AnchorXoffset: 5, SpineRelative };
    const { shapes } = await typeset(anchoredWith(settings), {
      pages: [[frame("f", 10, {}, { bounds: [0, 50, 99, 150] })]],
    });
    expect(shapes.find(({ kind }) => kind === "plain").transform[4]).toBe(50 + x);
  });
});

test("text on a path runs from the path's start towards its end", async () => {
  const points = [
    [10, 10],
    [10, 110],
  ].map((at) => ({ at, before: at, after: at }));
  const path = { id: "p", type: "GraphicLine", paths: [{ open: true, points }], xml: '<TextPath ParentStory="u1"/>' };
  const { line } = await typeset([para("down")], { pages: [[path]] });
  expect([line("down").x, line("down").y, line("down").block.transform[1]]).toEqual([10, 10, 1]);
});

test("a footnote is set at the foot of its column, and takes room from the text", async () => {
  const paragraphs = [para([{ text: "a0", footnote: [para("note")] }]), para(linesOf("b", 3))];
  const { line } = await typeset(paragraphs, { pages: [[frame("f0", 4)], [frame("f1", 4)]] });
  expect([line("note"), line("b0"), line("b1")]).toMatchObject([{ page: 1, y: 49 }, { page: 1 }, { page: 2 }]);
});

describe("a table", () => {
  const tableOf = (more: Partial<TableSpec>, ...rows: string[]) => [
    para([
      {
        table: {
          widths: [60, 40],
          rows: rows.map((row) => row.split("|").map((text) => ({ paragraphs: [para(text)] }))),
          ...more,
        },
      },
    ]),
  ];

  test("has its columns' widths, rows that grow with their text, and cells to select", async () => {
    const { at, shapes } = await typeset(tableOf({}, "aaaaaaaa bbbbbbbb|c", "d|e"), inFrame());
    expect([at("c"), at("bbb"), at("e")]).toEqual([
      [64, 11.4],
      [4, 23.4],
      [64, 38.8],
    ]);
    expect(new Set(shapes.filter(({ edges }) => edges).map(({ target }) => target)).size).toBe(4);
  });

  test("goes on in the next frame, between its header and its footer", async () => {
    const pages = [0, 1].map((index) => [frame(`f${index}`, 6)]);
    const rows = ["head|", "r1|", "r2|", "r3|", "r4|", "foot|"];
    const { texts, where } = await typeset(tableOf({ headerRows: 1, footerRows: 1 }, ...rows), { pages });
    expect(texts).toEqual([
      ["head", "r1", "r2", "foot"],
      ["head", "r3", "r4", "foot"],
    ]);
    expect(["r2", "r3"].map(where)).toEqual(["About page 1", "About page 2"]);
  });
});

test("hidden text, frames and the pasteboard are not drawn, and each says why", async () => {
  const stories = [{}, ...["invisible", "aside"].map((id) => ({ id, paragraphs: [para(id)] }))];
  const pages = [
    [
      frame("f", 2),
      frame("g", 2, { Visible: false }, { story: "invisible" }),
      frame("h", 2, {}, { story: "aside", bounds: [0, -300, 50, -200] }),
    ],
  ];
  const { line, locate } = await typeset([para([{ text: "gone ", aside: "deleted" }, "kept"])], { stories, pages });
  expect([line("kept").text, line("invisible")]).toEqual(["kept", undefined]);
  expect(["invisible", "aside"].map((text) => locate(text).reason)).toEqual([
    "Its frame is hidden.",
    "It is on the pasteboard.",
  ]);
});
