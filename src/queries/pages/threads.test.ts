import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Values } from "../../builders/idml-spec.ts";
import { SPECIAL_CHARACTER } from "../../cascade/special-characters.ts";
import { holds } from "../../testing/fuzz.ts";
import { dumpLines } from "../dump/lines.ts";
import { drawSpread } from "./draw-spread.ts";
import { frame, linesOf, para, typeset } from "./testing/typeset.ts";

const pagesOf = (count: number, lines: number) =>
  Array.from({ length: count }, (_, index) => [frame(`f${index}`, lines)]);

test("a story flows through its frames, and its places get their pages as estimates", async () => {
  const { texts, where, locate } = await typeset([para(linesOf("a", 3)), para(linesOf("b", 2))], {
    pages: pagesOf(3, 2),
  });
  expect(texts).toEqual([["a0", "a1"], ["a2", "b0"], ["b1"]]);
  expect(["a0", "a2", "b1"].map(where)).toEqual(["Page 1", "About page 2", "About page 3"]);
  expect(locate("b1")).toEqual({ state: "shown", spread: 2 });
});

describe("breaks", () => {
  const TWO_COLUMNS = { "TextFramePreference.TextColumnCount": 2, "TextFramePreference.TextColumnGutter": 10 };
  const pages = [
    [frame("f0", 4, TWO_COLUMNS), frame("f1", 4, {}, { bounds: [100, 0, 149, 100] })],
    ...pagesOf(5, 4).slice(2),
  ];
  const landing = [
    ["NextColumn", 1, 55, 12],
    ["NextFrame", 1, 0, 112],
    ["NextPage", 2, 0, 12],
    ["NextEvenPage", 2, 0, 12],
    ["NextOddPage", 3, 0, 12],
  ];

  test.each(landing)("a paragraph that starts in the %s does so", async (StartParagraph, page, x, y) => {
    const { line } = await typeset([para("one"), para("two", { StartParagraph })], { pages });
    expect(line("two")).toMatchObject({ page, x, y });
  });

  test.each(landing)("a typed break leads to the %s", async (ParagraphBreakType, page, x, y) => {
    const { line } = await typeset([para([{ text: "one", values: { ParagraphBreakType } }]), para("two")], { pages });
    expect(line("two")).toMatchObject({ page, x, y });
  });

  test("a heading that spans the columns still starts its page", async () => {
    const heading = para("two", { StartParagraph: "NextPage", SpanColumnType: "SpanColumns" });
    expect((await typeset([para("one"), heading], { pages })).line("two").page).toBe(2);
  });

  test.each([
    ["NextColumn", "NextPage", 2],
    ["NextFrame", "NextPage", 2],
    ["NextPage", "NextPage", 2],
    ["NextPage", "NextOddPage", 3],
  ])("after a break to the %s, a paragraph for the %s is on page %i", async (ParagraphBreakType, start, page) => {
    const paragraphs = [
      para([{ text: "one", values: { ParagraphBreakType } }]),
      para("two", { StartParagraph: start }),
    ];
    expect((await typeset(paragraphs, { pages })).line("two")).toMatchObject({ page, x: 0, y: 12 });
  });
});

test.each<[string, Values, Values, string[]]>([
  ["nothing", {}, {}, ["a0", "head", "b0"]],
  ["its first lines", {}, { KeepLinesTogether: true, KeepFirstLines: 2 }, ["a0", "head"]],
  [
    "all its lines, and its heading",
    { KeepWithNext: 1 },
    { KeepLinesTogether: true, KeepAllLinesTogether: true },
    ["a0"],
  ],
])("a paragraph that keeps %s together moves on as a whole", async (_, heading, body, first) => {
  const paragraphs = [para("a0"), para("head", heading), para(linesOf("b", 3), body)];
  expect((await typeset(paragraphs, { pages: pagesOf(3, 3) })).texts[0]).toEqual(first);
});

describe("text that does not fit", () => {
  test("is marked on its last frame, and says why it is not drawn", async () => {
    const { texts, shapes, locate } = await typeset([para(linesOf("a", 5))], { pages: pagesOf(2, 1) });
    expect(texts).toEqual([["a0"], ["a1"]]);
    expect(shapes.map(({ oversetTarget }) => oversetTarget)).toEqual([undefined, "text:0:40:u1"]);
    expect(locate("a4")).toMatchObject({ state: "absent", reason: expect.stringContaining("overset") });
  });

  test("is narrowed if it nearly fits, but not to hide what a what-if does", async () => {
    const paragraphs = [{ style: "Body", runs: ["ten_chars_ ten_chars_"] }];
    const spec = { paragraphStyles: [{ name: "Body", basedOn: "[Basic Paragraph]" }], pages: pagesOf(1, 1) };
    expect((await typeset(paragraphs, spec)).texts).toEqual([["tenchars tenchars"]]);
    const owner = { type: "style", id: "ParagraphStyle/Body" };
    const larger = await typeset(paragraphs, spec, [{ op: "set", owner, name: "PointSize", value: "11" }]);
    expect([larger.texts, larger.shapes[0].oversetTarget]).toEqual([[["tenchars"]], "text:0:11:u1"]);
  });

  test("makes an auto-sized frame grow", async () => {
    const pages = [[frame("f", 1, { "TextFramePreference.AutoSizingType": "HeightOnly" })]];
    expect((await typeset([para(linesOf("a", 3))], { pages })).texts).toEqual([["a0", "a1", "a2"]]);
  });
});

describe("broken geometry gives a note and loses no text", () => {
  test.each([
    ["has no size", { bounds: [9, 9, 9, 9] }],
    ["far beyond", { bounds: [0, 0, 2e9, 1] }],
    ["flattens it", { transform: [1, 0, 1, 0, 5, 5] }],
  ])("a frame: %s", async (words, broken) => {
    const pages = [[frame("f0", 1)], [frame("f1", 1, {}, broken)], [frame("f2", 1)]];
    const { texts, notes } = await typeset([para(linesOf("a", 2))], { pages });
    expect(texts).toEqual([["a0"], [], ["a1"]]);
    expect(notes).toEqual([expect.stringContaining(words)]);
  });

  test.each([
    ["loop", ["f1", "f1"], ["f0", "f0"]],
    ["broken", ["n", "gone"], ["gone", "n"]],
  ])("a thread: %s", async (words, ...links) => {
    const pages = links.map(([PreviousTextFrame, NextTextFrame], index) => [
      frame(`f${index}`, 1, { PreviousTextFrame, NextTextFrame }),
    ]);
    const { texts, notes } = await typeset([para(linesOf("a", 2))], { pages });
    expect(texts).toEqual([["a0"], ["a1"]]);
    expect(notes[0]).toContain(words);
  });

  test("a page and a frame that are scaled without end keep finite numbers", async () => {
    const endless = { ItemTransform: "1e308 0 0 1 0 0" };
    const pages = [{ values: endless, items: [frame("f", 1, {}, { transform: [1e308, 0, 0, 1, 0, 0] })] }];
    const { resolution } = await typeset([para("wide", { LeftIndent: 1e308 })], { pages });
    expect(resolution.content.pages[0].bounds.right).toBe(420e9);
    expect(JSON.stringify([...(await dumpLines(resolution))])).not.toContain("Infinity");
  });

  test("a shape that keeps text away without end", async () => {
    const wall = {
      id: "wall",
      bounds: [0, 0, 1e300, 100],
      values: { "TextWrapPreference.TextWrapMode": "JumpObjectTextWrap" },
    };
    const pages = [[frame("f", 1, { "TextFramePreference.AutoSizingType": "HeightOnly" }), wall]];
    expect((await typeset([para("shut out")], { pages })).locate("shut").reason).toContain("does not fit");
  });

  test("a frame that is anchored in its own story", async () => {
    const anchored = frame("inner", 1, {}, { bounds: [0, 0, 10, 20] });
    const { texts } = await typeset([para([{ text: "once", anchored }])], { pages: pagesOf(1, 2) });
    expect(texts).toEqual([["once"]]);
  });
});

test("a parent page's frame shows each page's own number", async () => {
  const { texts, locate } = await typeset([para(`Page ${SPECIAL_CHARACTER.pageNumber}`)], {
    parentPage: [frame("folio", 1)],
    pages: [{ values: { AppliedMaster: "n" } }, { name: "ii" }, { values: { OverrideList: "folio" } }, { name: "7" }],
  });
  expect(texts).toEqual([[], ["Page ii"], [], ["Page 7"]]);
  expect(locate("Page")).toEqual({ state: "shown", spread: 1 });
});

test("a far spread tells its progress when time is out, and goes on from there", async () => {
  const { resolution, views, freshSetter } = await typeset([para(linesOf("a", 9))], { pages: pagesOf(9, 1) });
  const setter = await freshSetter();
  const ask = (frames: number) => {
    let left = frames;
    return drawSpread(setter, resolution.content.spreads[8], () => left-- <= 0);
  };
  expect([ask(2), ask(4)]).toEqual([0.25, 0.75].map((progress) => ({ state: "working", progress })));
  expect(ask(4)).toEqual(views[8]);
});

test("whatever the settings, each word is drawn once and in order, or is said not to fit", async () => {
  const length = fc.constantFrom(-50, 0, 1e-9, 7, 60, 2e9, 1e308);
  const paragraphValues = fc.record(
    {
      PointSize: fc.constantFrom(0, 4, 10, 30),
      Leading: fc.constantFrom(0, 12, "Auto", 500),
      LeftIndent: length,
      FirstLineIndent: length,
      SpaceBefore: length,
      Justification: fc.constantFrom("LeftJustified", "RightAlign", "FullyJustified"),
      StartParagraph: fc.constantFrom("NextColumn", "NextPage", "NextOddPage"),
      SpanColumnType: fc.constantFrom("SpanColumns", "SplitColumns"),
      KeepWithNext: fc.nat(5),
      GridAlignment: fc.constant("AlignBaseline"),
      DropCapLines: fc.nat(3),
      DropCapCharacters: fc.nat(3),
    },
    { requiredKeys: [] },
  );
  const frameValues = fc.record(
    {
      "TextFramePreference.TextColumnCount": fc.nat(3),
      "TextFramePreference.InsetSpacing": length,
      "TextFramePreference.VerticalBalanceColumns": fc.boolean(),
      "TextFramePreference.AutoSizingType": fc.constant("HeightOnly"),
    },
    { requiredKeys: [] },
  );
  // What lies outside a page is not drawn.
  const onLargePage = (values: Values, index: number) => ({
    size: [2e5, 2e5],
    items: [frame(`f${index}`, 8, values, { transform: [1, 0, 0, 1, 999, 999] })],
  });
  const some = <T>(each: fc.Arbitrary<T>) => fc.array(each, { minLength: 1, maxLength: 4 });
  await holds(
    fc.asyncProperty(some(paragraphValues), some(frameValues), async (settings, frames) => {
      const words = settings.map((_, index) => [0, 1, 2, 3].map((at) => `w${index}x${at}`));
      const { lines, views, locate } = await typeset(
        settings.map((values, index) => para(words[index].join(" "), values)),
        { pages: frames.map(onLargePage) },
      );
      const fitting = words.flat().filter((word) => locate(word).state === "shown");
      const drawn = lines.map(({ text }) => text.replaceAll(" ", "")).join("");
      expect(drawn.slice(0, fitting.join("").length - 3)).toBe(fitting.join("").slice(0, -3));
      expect(drawn.length).toBeLessThanOrEqual(fitting.join("").length);
      expect(JSON.stringify(views, (_, value) => (typeof value === "number" ? `${value}` : value))).not.toMatch(
        /NaN|Infinity/,
      );
    }),
    80,
  );
});
