import { describe, expect, test } from "vitest";
import { buildIcml, buildIdml, type IdmlSpec, type ParagraphSpec, type StyleSpec } from "../../builders/idml.ts";
import { PARAGRAPH_ROOT } from "../../builders/idml-roots.ts";
import { mended, partOf, times } from "./testing/mended.ts";

const ROOT = { name: "[No paragraph style]", values: PARAGRAPH_ROOT };
const BODY = { name: "Body", values: { PointSize: 10 } };
const spec = (styles: StyleSpec[], paragraphs: ParagraphSpec[], more: IdmlSpec = {}): IdmlSpec => ({
  paragraphStyles: [ROOT, ...styles],
  stories: [{ paragraphs }],
  ...more,
});
const idml = (...args: Parameters<typeof spec>) => buildIdml(spec(...args));
const p = (style: string, ...runs: ParagraphSpec["runs"]): ParagraphSpec => ({ style, runs });
const centred = (count: number, style = "Body") =>
  times(count, (index) => ({ ...p(style, `Line ${index}.`), values: { Justification: "CenterAlign" } }));
const italics = (count: number, values = {}) =>
  times(count, (index) =>
    p("Body", "Plain ", { text: `word${index}`, values: { FontStyle: "Italic", ...values } }, "."),
  );

describe("broken chains", () => {
  test("a loop is cut, and its last member keeps what it had from the way round", async () => {
    const styles = [
      { name: "A", basedOn: "B", values: { PointSize: 9 } },
      { name: "B", basedOn: "A", values: { Tracking: 20 } },
    ];
    const { done, copy } = await mended(idml(styles, [p("A", "one"), p("B", "two")]), { only: ["cycle"] });
    expect(done).toEqual(["Base B on [No paragraph style], and keep 1 inherited setting in it"]);
    expect(copy.codes).not.toContain("cycle");
  });

  test("a style whose parent is missing goes on the root", async () => {
    const { done, copy } = await mended(idml([{ ...BODY, basedOn: "Gone" }], [p("Body", "one")]));
    expect(done).toEqual(["Base Body on [No paragraph style]"]);
    expect(copy.codes).toEqual([]);
  });

  test("text with a missing style gets the one that it is shown in", async () => {
    const { done, copy } = await mended(idml([], [p("Gone", "one ", { text: "two", style: "Lost" })]));
    expect(done).toHaveLength(2);
    expect(copy.codes).not.toContain("missing-style");
  });

  test.each([
    ["text", [], p("Body Centred", "Lost")],
    ["a style", [{ name: "Orphan", basedOn: "Body Centred" }], p("Orphan", "Lost")],
  ])("a new style does not stand in for a missing one that %s names", async (_, styles, lost) => {
    const bytes = idml([BODY, ...styles], [...centred(10), lost]);
    const { paragraphStyleAt } = await mended(bytes, { only: ["repeated-override"] });
    expect(paragraphStyleAt("Line 0")).toBe("Body Centred 2");
  });

  test("a GREP style's missing style is not made by chance", async () => {
    const body = { ...BODY, grep: [{ style: "Italic", pattern: "Plain" }] };
    const { characterStyleAt } = await mended(idml([body], italics(10)), { only: ["repeated-override"] });
    expect(characterStyleAt("word0")).toBe("Italic 2");
  });

  test("a style leaves [Basic Paragraph], and takes its settings along", async () => {
    const styles = [
      { name: "[Basic Paragraph]", values: { Tracking: 15 } },
      { ...BODY, basedOn: "[Basic Paragraph]" },
    ];
    const { style, copy } = await mended(idml(styles, [p("Body", "one")]));
    expect(style("Body")?.values.get("Tracking")).toBe("15");
    expect(copy.codes).not.toContain("based-on-basic-paragraph");
  });
});

describe("overrides", () => {
  test("idle ones go, and the others stay", async () => {
    const bytes = idml([BODY], [p("Body", { text: "one", values: { PointSize: 10, Tracking: 30 } })]);
    const { overrides, copy, left } = await mended(bytes);
    expect(overrides).toEqual({ before: 2, after: 1 });
    expect(copy.run("one").PointSize?.layer).toBe("paragraph-style");
    expect(left).toContain("fewer than ten places");
  });

  test("one that only hides a GREP style is not idle", async () => {
    const styles = [{ ...BODY, grep: [{ style: "Figures", pattern: "\\d+" }] }];
    const characterStyles = [{ name: "Figures", values: { PointSize: 8 } }];
    const paragraphs = [p("Body", { text: "page 12", values: { PointSize: 10 } })];
    expect((await mended(idml(styles, paragraphs, { characterStyles }))).done).toEqual([]);
  });

  test("nor is one that only hides a line style", async () => {
    const characterStyles = [{ name: "Small", values: { PointSize: 7 } }];
    const styles = [{ ...BODY, lines: [{ style: "Small", count: 1 }] }];
    const bytes = idml(styles, [p("Body", { text: "Words", values: { PointSize: 10 } })], { characterStyles });
    const { done, copy } = await mended(bytes);
    expect([done, copy.codes]).toEqual([[], expect.not.arrayContaining(["redundant-override"])]);
  });

  test("ten paragraphs get a style that is based on theirs, and nine do not", async () => {
    const { done, style, overrides, paragraphStyleAt } = await mended(
      idml([BODY], [...centred(10), p("Body", "Rest")]),
    );
    expect(done).toEqual(["Make the paragraph style Body Centred for 10 paragraphs of Body"]);
    expect(style("Body Centred")).toMatchObject({ parent: "ParagraphStyle/Body" });
    expect([paragraphStyleAt("Line 3"), paragraphStyleAt("Rest"), overrides.after]).toEqual([
      "Body Centred",
      "Body",
      0,
    ]);
    expect((await mended(idml([BODY], centred(9)))).done).toEqual([]);
  });

  test("ten words get a character style, and nine do not", async () => {
    const { characterStyleAt } = await mended(idml([BODY], italics(10)));
    expect([characterStyleAt("word4"), characterStyleAt("Plain")]).toEqual(["Italic", "[No character style]"]);
    expect((await mended(idml([BODY], italics(9)))).done).toEqual([]);
  });

  test("what covers whole paragraphs goes into a paragraph style, off [Basic Paragraph]", async () => {
    const paragraphs = times(12, (index) => ({ runs: [{ text: `Line ${index}`, values: { PointSize: 9 } }] }));
    const { names, style, copy } = await mended(idml([], paragraphs));
    expect(names).toEqual(["Body"]);
    expect(style("Body")?.parent).toBe("ParagraphStyle/$ID/[No paragraph style]");
    expect(copy.codes).toEqual([]);
  });

  test("a style that fits is used", async () => {
    const characterStyles = [{ name: "Emphasis", values: { FontStyle: "Italic" } }];
    const { names, characterStyleAt } = await mended(idml([BODY], italics(10), { characterStyles }));
    expect([names, characterStyleAt("word0")]).toEqual([["Emphasis", "Body"], "Emphasis"]);
  });

  test("a name that is taken gets what sets the new style apart", async () => {
    const characterStyles = [{ name: "Italic", values: { FontStyle: "Oblique" } }];
    const { names } = await mended(
      idml([BODY], italics(10, { Tracking: 0.5, OTFFraction: true }), { characterStyles }),
    );
    expect(names).toEqual(["Italic", "Italic Loose", "Body"]);
  });

  test("of two that would share a name, the plainer keeps it, though it is the smaller", async () => {
    const paragraphs = [...italics(14, { PointSize: 8, BaselineShift: 2 }), ...italics(10, { PointSize: 8 })];
    expect((await mended(idml([BODY], paragraphs))).done).toEqual([
      "Make the character style Italic 8 pt Raised for 14 runs",
      "Make the character style Italic 8 pt for 10 runs",
    ]);
  });

  test("the kerning of a pair stays on the pair", async () => {
    const { copy } = await mended(idml([BODY], italics(10, { KerningValue: -20 })));
    expect(copy.run("word1")).toMatchObject({
      KerningValue: { layer: "local" },
      FontStyle: { layer: "character-style" },
    });
  });

  test("an InCopy file stays one", async () => {
    const { extension, names } = await mended(buildIcml(spec([BODY], centred(10))));
    expect([extension, names]).toEqual(["icml", ["Body", "Body Centred"]]);
  });
});

describe("what hangs on a style", () => {
  const TOC = '<TOCStyle Self="TOCStyle/Main" Name="Main"><TOCStyleEntry Self="e1" Name="Body" Level="1"/></TOCStyle>';
  const HEAD = `<TextVariable Self="head" Name="Head" VariableType="MatchParagraphStyleType">
    <MatchParagraphStylePreference AppliedParagraphStyle="ParagraphStyle/Body"/></TextVariable>`;
  const INSERTED = '<TextVariableInstance Self="v1" AssociatedTextVariable="head" ResultText="Line"/>';
  const MAP = '<XMLExportMap Self="m1" MarkupTag="XMLTag/p" MappedStyle="ParagraphStyle/Body"/>';

  test.each([
    ["the table of contents lists its text", { styles: TOC }, []],
    ["a running head takes its text", { designMap: HEAD }, [p("[Basic Paragraph]", { xml: INSERTED })]],
    ["its text is mapped to an XML tag", { designMap: MAP }, []],
  ])("its text keeps it where %s", async (reason, xml, more) => {
    const { done, left } = await mended(idml([BODY], [...centred(10), ...more], { xml }));
    expect(done).toEqual([]);
    expect(left).toContain(`10 paragraphs of Body get no new paragraph style, as ${reason}.`);
  });

  test("a running head that is defined and not inserted binds nothing", async () => {
    expect((await mended(idml([BODY], centred(10), { xml: { designMap: HEAD } }))).names).toContain("Body Centred");
  });

  test("an export tag keeps a style's text, and keeps other text out", async () => {
    const tagged = (name: string) =>
      `<ParagraphStyle Self="ParagraphStyle/${name}" Name="${name}" PointSize="10" Justification="CenterAlign">
       <StyleExportTagMap Self="t${name}" ExportType="EPUB" ExportTag="h1" ExportClass="$ID/"/></ParagraphStyle>`;
    const flush = times(10, () => ({ ...p("Title", "Flush"), values: { Justification: "RightAlign" } }));
    const result = await mended(idml([BODY], [...centred(10), ...flush], { xml: { styles: tagged("Title") } }), {
      only: ["repeated-override"],
    });
    expect([result.paragraphStyleAt("Line 1"), result.paragraphStyleAt("Flush")]).toEqual(["Body Centred", "Title"]);
    expect(result.left).toContain("export tag");
  });

  test("a variant of a heading is followed by the same style", async () => {
    const styles = [BODY, { name: "Head", next: "Body", values: { PointSize: 20 } }];
    const { bytes } = await mended(idml(styles, centred(10, "Head")));
    expect(partOf(bytes, "Resources/Styles.xml")).toContain('Name="Head Centred" NextStyle="ParagraphStyle/Body"');
  });

  test("paragraphs that are spaced as one style are not parted", async () => {
    const styles = [{ name: "Body", values: { SpaceAfter: 12, SameParaStyleSpacing: 2 } }];
    const paragraphs = centred(10).flatMap((paragraph) => [paragraph, p("Body", "Between")]);
    const { done, left } = await mended(idml(styles, paragraphs));
    expect(done).toEqual([]);
    expect(left).toMatch(/stay in \d+ paragraphs, where Space after would change/);
  });

  test("a list counts on through a new style", async () => {
    const styles = [{ name: "Step", values: { BulletsAndNumberingListType: "NumberedList" } }];
    const { copy, names } = await mended(idml(styles, [p("Step", "First"), ...centred(10, "Step")]));
    expect([names, copy.markers.at(-1)?.text]).toEqual([["Step", "Step Centred"], "11."]);
  });

  test.each([
    ["GREP", { grep: [{ style: "Small", pattern: "never" }] }],
    ["nested", { nested: [{ style: "Small", delimiter: "AnyWord" }] }],
    ["line", { lines: [{ style: "Small", count: 1 }] }],
  ])("an override that beats a %s style does not go beneath it", async (_, rules) => {
    const paragraphs = times(10, () => p("Body", { text: "Two words", values: { PointSize: 14 } }));
    const characterStyles = [{ name: "Small", values: { PointSize: 7 } }];
    const result = await mended(idml([{ ...BODY, ...rules }], paragraphs, { characterStyles }));
    expect([result.paragraphStyleAt("Two"), result.characterStyleAt("Two")]).toEqual(["Body", "14 pt"]);
  });
});

describe("spare styles", () => {
  const COPY = { ...BODY, name: "Body copy" };
  const both = [p("Body", "one"), p("Body", "two"), p("Body copy", "three")];

  test("a twin is merged into the one that is used more, and its child moves over", async () => {
    const styles = [COPY, BODY, { name: "Note", basedOn: "Body copy", values: { Tracking: 5 } }];
    const { done, style, paragraphStyleAt } = await mended(idml(styles, [...both, p("Note", "four")]));
    expect(done).toEqual(["Merge Body copy into Body"]);
    expect([paragraphStyleAt("three"), style("Note")?.parent]).toEqual(["Body", "ParagraphStyle/Body"]);
  });

  test("a twin that is another style's next style is the one that stays", async () => {
    const styles = [BODY, COPY, { name: "Head", next: "Body copy", values: { PointSize: 20 } }];
    expect((await mended(idml(styles, [...both, p("Head", "four")]))).done).toEqual(["Merge Body into Body copy"]);
  });

  test("unused styles go only when that is asked for", async () => {
    const bytes = idml([BODY, { name: "Spare", values: { PointSize: 7 } }], [p("Body", "one")]);
    expect((await mended(bytes)).names).toEqual(["Body", "Spare"]);
    expect((await mended(bytes, { only: ["unused-style"] })).names).toEqual(["Body"]);
  });

  test("one that a cross-reference, a paragraph's own GREP style or an empty range names is not deleted", async () => {
    const characterStyles = ["Cited", "Matched", "Marked", "Spare"].map((name) => ({ name }));
    const designMap = '<CrossReferenceFormat Self="f1" Name="Page" AppliedCharacterStyle="CharacterStyle/Cited"/>';
    const xml = `<ParagraphStyleRange AppliedParagraphStyle="ParagraphStyle/Body">
      <CharacterStyleRange AppliedCharacterStyle="CharacterStyle/Marked"><HyperlinkTextDestination Self="d1"/></CharacterStyleRange>
      <CharacterStyleRange><Content>two</Content></CharacterStyleRange></ParagraphStyleRange>`;
    const paragraphs = [{ ...p("Body", "one"), grep: [{ style: "Matched", pattern: "never" }] }];
    const bytes = idml([BODY], [], { characterStyles, stories: [{ paragraphs, xml }], xml: { designMap } });
    const { names, left } = await mended(bytes, { only: ["unused-style"] });
    expect(names).toEqual(["Cited", "Matched", "Marked", "Body"]);
    expect(left).toContain("Marked is not deleted: the file also names it where there is no text");
  });
});
