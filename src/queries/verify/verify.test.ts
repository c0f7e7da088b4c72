import { describe, expect, test } from "vitest";
import { pageText } from "../../builders/css.ts";
import { buildDocx } from "../../builders/docx.ts";
import { buildIdml, type IdmlSpec, type ParagraphSpec, type Values } from "../../builders/idml.ts";
import type { PdfLines, PdfRun } from "../../builders/pdf.ts";
import { pdfText } from "../../testing/pdf.ts";
import { resolve } from "../../testing/resolve.ts";
import { verify } from "./report.ts";

const ROOT = { AppliedFont: "Minion Pro", FontStyle: "Regular", PointSize: 12, FillColor: "Color/Black" };
const FONT = "MinionPro-Regular";
const OPENING = "The tide comes in twice a day on this coast, and goes out as often.";
const CLOSING = "Boats leave the harbour an hour before high water.";

const body = (...runs: ParagraphSpec["runs"]): ParagraphSpec => ({ style: "Body", runs });
const layout = (paragraphs: ParagraphSpec[], more: IdmlSpec = {}, style = {}) =>
  buildIdml({
    paragraphStyles: [
      { name: "[No paragraph style]", values: ROOT },
      { name: "Body", values: { PointSize: 10 }, ...style },
    ],
    colours: { Red: [0, 100, 100, 0] },
    stories: [{ paragraphs }],
    ...more,
  });

async function verified(document: Uint8Array | string, ...pages: PdfLines[]) {
  return verify((await resolve(document)).resolution, await pdfText({ font: FONT, size: 10, pages }));
}

/** Between two plain paragraphs, one that has these values in the document and this look in the PDF. */
async function differencesOf(values: Values, drawn: Omit<PdfRun, "text">, more?: IdmlSpec) {
  const text = "Mind the sandbank";
  const document = layout([body(OPENING), body({ text, values }), body(CLOSING)], more);
  const { differences, summary } = await verified(document, [OPENING, { text, ...drawn }, CLOSING]);
  expect(summary.paired).toBe(summary.characters);
  return differences;
}

describe("pairing", () => {
  test.each<[string, ParagraphSpec[], PdfLines]>([
    ["hyphenation", [body(CLOSING)], ["Boats leave the har-", "bour an hour before high water."]],
    ["ligatures", [body("The first office floor is dry.")], ["The ﬁrst oﬃce ﬂoor is dry."]],
    ["capitals", [body({ text: CLOSING, values: { Capitalization: "AllCaps" } })], [CLOSING.toUpperCase()]],
    ["another order", [body(OPENING), body(CLOSING)], [CLOSING, OPENING]],
    ["right-to-left text", [body("גאות ושפל בחוף הים")], [[..."גאות ושפל בחוף הים"].reverse().join("")]],
    [
      "repeated text in two sizes",
      [body(OPENING), body({ text: "Note", values: { PointSize: 8 } }), body(CLOSING), body("Note")],
      [OPENING, { text: "Note", size: 8 }, CLOSING, "Note"],
    ],
  ])("goes through %s", async (_, paragraphs, lines) => {
    const { summary } = await verified(layout(paragraphs), lines);
    expect(summary).toMatchObject({ paired: summary.characters, differing: 0 });
  });

  test("pairs a running head on every page", async () => {
    const stories = [
      { id: "u1", paragraphs: [body(OPENING), body(CLOSING)] },
      { id: "u2", paragraphs: [body("Tide tables")] },
    ];
    const pages = [[{ id: "f1", story: "u1" }], [{ id: "f2", story: "u1" }]];
    const document = layout([], { stories, pages, parentPage: [{ id: "head", story: "u2" }] });
    const { summary } = await verified(document, ["Tide tables", OPENING], ["Tide tables", CLOSING]);
    expect(summary).toMatchObject({ paired: summary.characters, pdfPaired: summary.pdfCharacters, differing: 0 });
  });

  test("counts what only one side has, and does not judge it", async () => {
    const { summary, differences } = await verified(layout([body(OPENING), body("Overset words")]), [
      OPENING,
      { text: "In a picture", size: 30 },
    ]);
    expect([summary.characters - summary.paired, summary.pdfCharacters - summary.pdfPaired]).toEqual([12, 10]);
    expect(differences).toEqual([]);
  });

  test("refuses the PDF of another document", async () => {
    await expect(verified(layout([body(OPENING)]), ["Minutes of the annual meeting"])).rejects.toThrow(
      /of another document/,
    );
  });
});

describe("no false alarm", () => {
  test.each<[string, Values, Omit<PdfRun, "text">]>([
    ["a rounded size", {}, { size: 10.08 }],
    ["a subset font", {}, { font: `ABCDEF+${FONT}` }],
    ["a font that the PDF renamed", {}, { font: "F12" }],
    ["a short name of a face", { FontStyle: "Italic" }, { font: "MinionPro-It" }],
    ["faked bold", { FontStyle: "Bold" }, { operators: "2 Tr" }],
    ["faked italic", { FontStyle: "Italic" }, { skew: 0.25 }],
    ["inks", { FillColor: "Color/Red" }, { colour: [0, 1, 1, 0] }],
    ["inks through a profile", { FillColor: "Color/Red" }, { colour: "#e30613" }],
    ["black ink", {}, { colour: [0, 0, 0, 1] }],
  ])("for %s", async (_, values, drawn) => expect(await differencesOf(values, drawn)).toEqual([]));
});

describe("a difference", () => {
  test("of half a point is found, and blamed on nothing in the document", async () => {
    expect(await differencesOf({}, { size: 10.5 })).toMatchObject([
      { text: "Mind the sandbank", page: 1, attribute: "PointSize", expected: "10", actual: "10.5" },
    ]);
    expect((await differencesOf({}, { size: 10.5 }))[0].cause).toBe("other-version");
  });

  test.each<[string, Values]>([
    ["PointSize", { PointSize: 14 }],
    ["FontStyle", { FontStyle: "Bold" }],
    ["FillColor", { FillColor: "Color/Red" }],
  ])("in %s is put down to a dropped override", async (attribute, values) => {
    expect(await differencesOf(values, {})).toMatchObject([
      { attribute, cause: "lost-value", message: expect.stringMatching(/gives: the override was dropped\.$/) },
    ]);
  });

  test("in a font that was missing is put down to a substitute", async () => {
    const fonts = [{ family: "Harbour Sans", status: "NotAvailable" }];
    expect(await differencesOf({ AppliedFont: "Harbour Sans" }, { font: "Courier" }, { fonts })).toMatchObject([
      { attribute: "AppliedFont", actual: "Courier", cause: "substituted-font" },
    ]);
  });

  test("that the other rule set explains names it", async () => {
    const characterStyles = [{ name: "Large", values: { PointSize: 16 } }];
    const document = layout([body(OPENING)], { characterStyles }, { grep: [{ style: "Large", pattern: "twice" }] });
    expect((await verified(document, [OPENING])).differences).toMatchObject([
      { text: "twice", cause: "other-rules", message: "The PDF has 10 pt. This is what the Paged rules give." },
    ]);
  });

  test("in every size alike is put down to scaling", async () => {
    const document = layout([body(OPENING), body({ text: CLOSING, values: { PointSize: 20 } })]);
    const { differences } = await verified(document, [
      { text: OPENING, size: 9 },
      { text: CLOSING, size: 18 },
    ]);
    expect(differences.map(({ cause }) => cause)).toEqual(["scaled", "scaled"]);
  });

  test.each([
    ["rPr.sz", buildDocx({ defaults: { "rPr.sz": 20 }, body: [OPENING, CLOSING] })],
    ["font-size", pageText({ body: `<body style="font-size: 10pt"><p>${OPENING}<p>${CLOSING}` })],
  ])("in %s is found in its format", async (attribute, document) => {
    const lines = [
      { text: OPENING, font: "F1" },
      { text: CLOSING, font: "F1", size: 10.5 },
    ];
    expect((await verified(document, lines)).differences).toMatchObject([{ text: CLOSING, attribute }]);
  });
});

test.each([
  ["MinionPro-Regular", "confirmed"],
  ["MinionPro-Bold", "contradicted"],
])("with %s in the PDF, the assumed rule for a toggle is %s", async (font, verdict) => {
  const document = buildDocx({
    defaults: { "rPr.sz": 20, "rPr.b": true, "rPr.rFonts.ascii": "Minion Pro", "rPr.rFonts.hAnsi": "Minion Pro" },
    styles: [{ id: "Light", values: { "rPr.b": false } }],
    body: [{ style: "Light", runs: [CLOSING] }],
  });
  const { summary } = await verified(document, [{ text: CLOSING, font }]);
  expect(summary.assumed).toEqual([
    { rule: expect.stringContaining("not confirmed"), confirmed: 0, contradicted: 0, [verdict]: summary.characters },
  ]);
});
