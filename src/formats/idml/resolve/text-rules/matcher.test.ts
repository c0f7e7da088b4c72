import { describe, expect, test, vi } from "vitest";
import { buildIdml } from "../../../../builders/idml.ts";
import { nodeHost } from "../../../../cli/node-host.ts";
import { inputOfBytes } from "../../../../container/source.ts";
import { openDocument } from "../../../../document/open.ts";
import { Resolution } from "../../../../document/resolution.ts";
import { findingsOf } from "../../../../queries/findings/views.ts";
import { open, PAGED, p, styledBy } from "../../testing/documents.ts";

const grep = (pattern: string) => ({ grep: [{ style: "A", pattern }] });

const characterStyles = [
  { name: "Base", values: { FontStyle: "Bold" } },
  { name: "Figures", basedOn: "Base", values: { PointSize: 7 } },
  { name: "Large", values: { PointSize: 20, Underline: true } },
];
const body = {
  name: "Body",
  nested: [{ style: "Large", delimiter: "Sentence" }],
  grep: [
    { style: "Large", pattern: "x" },
    { style: "Figures", pattern: "\\d+" },
  ],
};
const spec = { characterStyles, paragraphStyles: [body, { name: "Heir", basedOn: "Body" }] };

test("the sentence names the rule, where it is defined, and the style that gives the value", async () => {
  const { row } = await open(spec, [p("Heir", "Page 12")]);
  expect((await row("12", "PointSize")).why).toBe(
    "Size is 7 pt because GREP style 2 of Body, `\\d+`, applies Figures.",
  );
  expect((await row("12", "FontStyle")).why).toContain("applies Figures, which takes it from Base");
  expect((await row("12", "Underline")).why).toContain("nested style 1 of Body, through 1 sentence, applies Large");
});

test("a later GREP style beats an earlier one", async () => {
  const rules = {
    grep: [
      { style: "A", pattern: "\\w+" },
      { style: "B", pattern: "b" },
    ],
  };
  expect(await styledBy(rules, ["abc"])).toBe("[a]{b}[c]");
});

test("a character style beats the rules", async () => {
  const { run } = await open(spec, [p("Body", { text: "12", style: "Large" })]);
  expect(run("12").PointSize.shadowed.map(({ layer }) => layer)).toEqual([
    "grep-style",
    "nested-style",
    "paragraph-style",
  ]);
});

test("a list is replaced whole, cleared by its flag, and can be set on a paragraph", async () => {
  const paragraphStyles = [
    body,
    { name: "Own", basedOn: "Body", grep: [{ style: "Base", pattern: "z" }], nested: [] },
    { name: "Cleared", basedOn: "Body", values: { EmptyGrepStyles: true, EmptyNestedStyles: true } },
  ];
  const local = { ...p("Cleared", "3"), grep: [{ style: "Figures", pattern: "3" }] };
  const { run } = await open({ characterStyles, paragraphStyles }, [p("Own", "1"), p("Cleared", "2"), local]);
  expect(["1", "2", "3"].map((text) => run(text).PointSize.value)).toEqual(["12", "12", "7"]);
});

test("the Paged rules split runs alike, and list the rules as inactive", async () => {
  const { runs, run } = await open(spec, [p("Body", "Page 12")], PAGED);
  expect(runs.map(({ text }) => text)).toEqual(["Page ", "12"]);
  expect(run("12").PointSize).toMatchObject({
    value: "12",
    shadowed: [{ value: "7", inactive: expect.stringContaining("Paged") }, { value: "20" }],
  });
});

test("a line style may apply, and never wins", async () => {
  const paragraphStyles = [{ name: "Body", lines: [{ style: "Large", count: 2 }] }];
  const { run, table } = await open({ characterStyles, paragraphStyles }, [p("Body", "text")]);
  expect(run("text").PointSize).toMatchObject({
    value: "12",
    shadowed: [{ layer: "line-style", inactive: expect.stringContaining("may apply") }],
  });
  expect((await table("text")).notes[0]).toContain("Line style 1 of Body, for 2 lines, may apply Large");
});

describe("what the rules see", () => {
  test("not deleted text, nor a deleted paragraph end", async () => {
    expect(await styledBy(grep("ab"), ["a", { text: "xx", aside: "deleted" }, "b"])).toBe("[a]xx[b]");
    const { run } = await open(
      { characterStyles, paragraphStyles: [{ name: "Body", grep: [{ style: "Figures", pattern: "ab" }] }] },
      [p("Body", "a", { text: "x\ny", aside: "deleted" }, "b")],
    );
    expect(run("b").PointSize.value).toBe("7");
  });

  test("hidden text only under a set that shows it", async () => {
    const runs = ["a", { text: "x", conditions: ["Web"], aside: "hidden" as const }, "b"];
    const conditions = { conditions: { Web: false }, conditionSets: { Online: { Web: true } } };
    expect(await styledBy(grep("ab|x"), runs, conditions)).toBe("[a]x[b]");
    expect(await styledBy(grep("ab|x"), runs, conditions, { options: { "condition-set": "Online" } })).toBe("a[x]b");
  });

  test("a variable as one character", async () => {
    expect(await styledBy(grep("\\d"), [{ text: "1 ", variable: "2024" }])).toBe("[1] 2024");
    expect(await styledBy(grep("~v."), [{ text: "1 ", variable: "2024" }, "ab"])).toBe("1 [2024a]b");
  });

  test("not a note", async () => {
    const { run } = await open(spec, [p("Body", { text: "a", note: [p("Body", "12")] })]);
    expect(run("12").PointSize.value).toBe("12");
  });

  test("the kind of break that ends a paragraph", async () => {
    expect(await styledBy(grep(".~P"), ["a\n", { text: "b\n", values: { ParagraphBreakType: "NextPage" } }])).toBe(
      "a\n[b\n]",
    );
  });
});

describe("faults", () => {
  const withPatterns = (...patterns: string[]) => ({
    characterStyles,
    paragraphStyles: [{ name: "Body", grep: patterns.map((pattern) => ({ style: "Figures", pattern })) }],
  });

  test("an invalid pattern is reported though no text has its style", async () => {
    const { findings } = await open(withPatterns("(?<=a+)b"));
    expect(findings.find(({ code }) => code === "invalid-grep")?.message).toContain(
      "GREP style 1 of Body, `(?<=a+)b`, is not valid",
    );
  });

  test("a runaway pattern is stopped, and the others still apply", async () => {
    const { codes, run, table } = await open(withPatterns("(a+)+b", "\\d"), [p("Body", `${"a".repeat(60)} 1`)]);
    expect(codes).toContain("slow-grep");
    expect(run("1").PointSize.value).toBe("7");
    expect((await table("aaa")).notes[0]).toContain("was stopped");
  });

  async function withHost(match: typeof nodeHost.match) {
    const bytes = buildIdml({ ...withPatterns("\\d"), stories: [{ paragraphs: Array(30).fill(p("Body", "1")) }] });
    return openDocument(inputOfBytes("document", bytes), { match });
  }

  test("a pattern is stopped after ten seconds on the document", async () => {
    let now = 0;
    const clock = vi.spyOn(Date, "now").mockImplementation(() => now);
    const document = await withHost(async () => {
      now += 900;
      return [[]];
    });
    const findings = await findingsOf(new Resolution(document));
    clock.mockRestore();
    expect(findings[0]).toMatchObject({ code: "slow-grep", fault: expect.stringContaining("ten seconds") });
    expect(now).toBe(10_800);
  });

  test("every rule set shares one search", async () => {
    const match = vi.fn(nodeHost.match);
    const document = await withHost(match);
    await new Resolution(document).prepareAll();
    await new Resolution(document, PAGED).prepareAll();
    expect(match).toHaveBeenCalledTimes(1);
  });

  test("a rule whose style is missing is reported", async () => {
    const { findings } = await open({ paragraphStyles: [{ name: "Body", ...grep("x") }] });
    expect(findings[0]).toMatchObject({
      code: "missing-style",
      message: expect.stringContaining("for its GREP style 1"),
    });
  });
});
