import { expect, test } from "vitest";
import { buildDocx } from "../../builders/docx.ts";
import { leaflet, p } from "../../testing/leaflet.ts";
import { resolve } from "../../testing/resolve.ts";

const found = async (document, code) => (await resolve(document)).findings.filter((finding) => finding.code === code);
const times = (count, paragraph) => Array.from({ length: count }, () => paragraph);

test("a style that a used style needs is not unused; one that only an unused style needs is", async () => {
  const styles = [
    { name: "Parent" },
    { name: "Used", basedOn: "Parent", next: "Next" },
    { name: "Next" },
    { name: "Idle", next: "After idle" },
    { name: "After idle" },
  ];
  const [finding] = await found(leaflet(styles, [p("Used", "text")]), "unused-style");
  expect(finding.subjects).toEqual(["ParagraphStyle/Idle", "ParagraphStyle/After idle"]);
});

test("twins are found through their chains, and styles that add nothing share one finding", async () => {
  const styles = [
    { name: "Base", values: { PointSize: 9 } },
    { name: "Through base", basedOn: "Base", values: { Tracking: 5 } },
    { name: "Direct", values: { Tracking: 5, PointSize: 9 } },
    { name: "Alias", basedOn: "Base" },
    { name: "Other alias", basedOn: "Direct" },
  ];
  const findings = await found(leaflet(styles, []), "duplicate-style");
  expect(findings.map(({ subjects }) => subjects.map((id) => id.split("/")[1]))).toEqual([
    ["Through base", "Direct"],
    ["Alias", "Other alias"],
  ]);
});

test("an override is not redundant where it hides a GREP style, or undoes a toggle", async () => {
  const styles = [{ name: "Body", grep: [{ style: "Big", pattern: "\\d" }] }];
  const more = { characterStyles: [{ name: "Big", values: { PointSize: 20 } }] };
  const withText = (text) => leaflet(styles, [p("Body", { text, values: { PointSize: 12 } })], more);
  expect(await found(withText("no figure"), "redundant-override")).toHaveLength(1);
  expect(await found(withText("a 1"), "redundant-override")).toEqual([]);

  const bold = { "rPr.b": true };
  const twice = buildDocx({
    styles: [
      { id: "Loud", values: bold },
      { id: "Strong", kind: "character", values: bold },
    ],
    body: [{ style: "Loud", runs: [{ text: "bold", style: "Strong", values: bold }] }],
  });
  expect(await found(twice, "redundant-override")).toEqual([]);
});

test("an override is repeated from ten runs on, and a style that does the same is named", async () => {
  const italic = { FontStyle: "Italic" };
  const document = (count) =>
    leaflet([{ name: "Body" }], times(count, p("Body", { text: "a", values: italic }, "b")), {
      characterStyles: [{ name: "Emphasis", values: italic }],
    });
  expect(await found(document(9), "repeated-override")).toEqual([]);
  const [{ message }] = await found(document(10), "repeated-override");
  expect(message).toMatch(/on 10 runs.*Emphasis does the same/);
});

test.each([
  [1, [{ text: "all of it", style: "Big" }]],
  [0, [{ text: "part", style: "Big" }, " of it"]],
  [0, [{ text: "a tag", style: "Empty" }]],
  [0, [{ text: "https://example.org/page", style: "Big" }]],
])("a character style on a whole paragraph gives %i finding for %j", async (count, runs) => {
  const characterStyles = [{ name: "Big", values: { PointSize: 20 } }, { name: "Empty" }];
  const document = leaflet([{ name: "Body" }], [p("Body", ...runs), p("Body", "next")], { characterStyles });
  expect(await found(document, "whole-paragraph-character-style")).toHaveLength(count);
});

test("a fault reaches the runs of the styles below it, each once", async () => {
  const styles = [
    { name: "A", basedOn: "B" },
    { name: "B", basedOn: "A" },
    { name: "Tail", basedOn: "B" },
    { name: "Fine" },
  ];
  const [cycle] = await found(leaflet(styles, [p("A", "a"), p("Tail", "b"), p("Tail", "c"), p("Fine", "d")]), "cycle");
  expect(cycle.subjects).toEqual(["ParagraphStyle/A", "ParagraphStyle/B"]);
  expect(cycle.message).toContain("Reaches 3 runs.");
});

test.each([
  [{ "rPr.sz": 28 }, 1],
  [{ "rPr.rtl": true, "rPr.lang.bidi": "he-IL" }, 0],
])("text with no style and %j by hand gives %i finding", async (values, count) => {
  const document = buildDocx({ body: times(12, { runs: [{ text: "text", values }] }) });
  expect(await found(document, "unstyled-text")).toHaveLength(count);
});
