import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pageText } from "../../builders/css.ts";
import { buildDocx } from "../../builders/docx.ts";
import { buildIdml } from "../../builders/idml.ts";
import { p } from "../../testing/leaflet.ts";
import { resolve } from "../../testing/resolve.ts";
import { overrideCountsOf } from "../usage/override-counts.ts";
import { findByPhrase, hitsOnlyAsSet } from "./find.ts";

/** Each run is one letter. An answer is its hits' letters, with • for a marker and [label] for an item. */
function finderIn(file) {
  const opened = resolve(file);
  return async (phrase: string) => {
    const { resolution } = await opened;
    const found = await findByPhrase(resolution, phrase);
    if (found.type === "styles") return found.styles.map(({ name }) => name).join();
    if (found.type !== "places") return found;
    const letterOf = ({ item, marker, paragraph, offset }) =>
      item ? `[${item.label}]` : marker === undefined ? resolution.content.textOf(paragraph)[offset].trim() : "•";
    return found.places.map(letterOf).join("");
  };
}

const MAGAZINE = buildIdml({
  colours: { Brick: [15, 100, 100, 0], Sky: [100, 30, 0, 0] },
  preferences: { "ViewPreference.HorizontalMeasurementUnits": "Millimeters" },
  fonts: [{ family: "Myriad Pro", style: "Bold", status: "NotAvailable" }],
  paragraphStyles: [
    { name: "Body", values: { PointSize: 9, Leading: 11, FirstLineIndent: 72 / 25.4 } },
    { name: "Head", values: { AppliedFont: "Myriad Pro", FontStyle: "Bold", PointSize: 24, FillColor: "Color/Brick" } },
    {
      name: "Point",
      basedOn: "Body",
      values: { BulletsAndNumberingListType: "BulletList", Justification: "CenterAlign" },
    },
    { name: "Spare" },
  ],
  characterStyles: [{ name: "Aside", values: { FontStyle: "Bold Italic", PointSize: 10.5 } }, { name: "Idle" }],
  stories: [
    { paragraphs: [p("Point", "e")] },
    {
      paragraphs: [
        p("Head", "a"),
        p(
          "Body",
          "b",
          { text: "c", style: "Aside" },
          { text: "d", values: { Capitalization: "SmallCaps", PointSize: 8 } },
        ),
      ],
    },
    { paragraphs: [p("Body", "f")] },
  ],
  pages: [
    [{ id: "one", story: "u2" }],
    [{ id: "two", story: "u1", values: { FillColor: "Color/Sky" } }],
    [{ id: "three", story: "u3", transform: [2, 0, 0, 2, 0, 0] }],
  ],
});

describe("in InDesign", () => {
  const find = finderIn(MAGAZINE);

  test.each([
    ["font is Myriad", "a"],
    ["Myriad", "a"],
    ["font is not myriad pro", "bcd•ef"],
    ["font contains yri", "a"],
    ["leading is Auto", "a"],
    ["leading is not Auto", "bcd•ef"],
    ["11pt leading", "bcd•e"],
    ["9pt", "b•e"],
    ["9/11", "b•e"],
    ["size 10,5", "c"],
    ["size>12", "af"],
    ["size is at most 9 pt", "bd•e"],
    ["over 1p6", "a"],
    ["size < 3mm", "d"],
    ["8-9pt", "bd•e"],
    ["size between 10 and 20", "cf"],
    ["size is 8 or 24", "ad"],
    ["first line indent is 1", "bcd•e"],
    ["small caps", "d"],
    ["bold", "ac"],
    ["bold italic", "c"],
    ["bold but not italic", "a"],
    ["not bold or small caps", "b•ef"],
    ["italic or small caps on page 1", "cd"],
    ["centred", "•e"],
    ["Brick", "a"],
    ["red", "a"],
    ["Sky", "[Text frame]"],
    ["colour is not Black", "a"],
    ["missing fonts", "a"],
    ["size set by hand", "d"],
    ["PointSize = 8 pt set by hand", "d"],
    ["size from character style", "c"],
    ["size from Head", "a"],
    ["overrides", "d"],
    ["style is Body and size > 9", "cf"],
    ["page 2", "•e"],
    ["pages 2–3", "•ef"],
    ["frames on page 3", "[Text frame]"],
    ["bullets", "•"],
    ["•", "•"],
    ['"c" bold', "c"],
    ["size is 99", ""],
    ["unused", "Spare,Idle"],
    ["unused character styles", "Idle"],
  ])("%s finds %s", async (phrase, letters) => expect(await find(phrase)).toBe(letters));

  test("goes by what is seen, and tells of what is only set so", async () => {
    expect([await find("18pt"), await find("9pt as set")]).toEqual(["f", "b•ef"]);
    const { resolution } = await resolve(MAGAZINE);
    const { condition, pages } = await findByPhrase(resolution, "9pt");
    expect([pages, (await hitsOnlyAsSet(resolution, "9pt", condition))?.runs]).toEqual(["pages 1–2", 1]);
  });

  test("goes by a what-if", async () => {
    const edits = [{ op: "set", owner: { type: "style", id: "ParagraphStyle/Head" }, name: "PointSize", value: "30" }];
    const { resolution } = await resolve(MAGAZINE, { edits });
    expect((await findByPhrase(resolution, "30pt")).hitList.runs).toBe(1);
  });

  test.each([
    ["font is Myrad", /Nothing here has the font “Myrad”.*Myriad Pro/, "font is Myriad Pro"],
    ["font is Myriad or Futura", /the font “Futura”/, undefined],
    ["sise > 12", /no attribute “sise”/, "size > 12"],
    ["bold and size is big", /not understand “big” as a value of Size/, undefined],
    ["size > 2em", /not understand “> 2em”/, undefined],
    ["size >", /Add a value/, undefined],
    ["bold wibble", /not understand “wibble” after “bold”/, undefined],
    ["bold and", /not finished/, undefined],
    ["page 9", /no page 9. Its pages are 1 to 3/, undefined],
    ["size from Bodi", /is called “Bodi”/, "size from Body"],
    ["style is Haed", /no style “Haed”/, "style is Head"],
    ["unused swatches", /only which styles/, "unused styles"],
  ])("%s is not answered with none", async (phrase, fault, nearest) => {
    expect(await find(phrase)).toEqual({ type: "misreading", fault: expect.stringMatching(fault), nearest });
  });

  test.each(["the gate is shut", "size matters", "__proto__", ""])("“%s” is just words", async (phrase) => {
    expect(await find(phrase)).toEqual({ type: "words" });
  });

  test("any mix of its own words gets an answer", async () => {
    const words = `size font colour leading is not or and , > = from by hand set 9 9pt - / page 1 " “ Body red as in ( [`;
    const phrases = fc.array(fc.constantFrom(...words.split(" ")), { maxLength: 7 }).map((each) => each.join(" "));
    const answers = fc.asyncProperty(phrases, async (phrase) => {
      expect(JSON.stringify(await find(phrase))).not.toMatch(/undefined|NaN/);
    });
    await fc.assert(answers, { seed: 1, numRuns: 300 });
  });
});

describe("in Word", () => {
  const find = finderIn(
    buildDocx({
      defaults: { "rPr.rFonts.ascii": "Calibri", "rPr.sz": 22 },
      styles: [
        {
          id: "Title",
          values: { "rPr.rFonts.ascii": "Arial Narrow", "rPr.sz": 36, "rPr.b": true, "rPr.color": "C00000" },
        },
        { id: "Spare" },
      ],
      lists: [[{ format: "decimal", text: "%1." }]],
      body: [
        { style: "Title", runs: ["a"] },
        {
          values: { "pPr.spacing.line": 280, "pPr.spacing.lineRule": "exact", "pPr.spacing.before": 120 },
          runs: ["b", { text: "c", values: { "rPr.sz": 18, "rPr.smallCaps": true } }],
        },
        {
          values: { "pPr.spacing.line": 360, "pPr.numPr.numId": 1, "pPr.jc": "both" },
          runs: [{ xml: "<w:r><w:lastRenderedPageBreak/></w:r>" }, "d"],
        },
      ],
    }),
  );

  test.each([
    ["font is Arial", "a"],
    ["leading is not Auto", "bc"],
    ["line spacing is 1.5 lines", "•d"],
    ["leading > 12pt", "bc"],
    ["9pt", "c"],
    ["size > 12", "a"],
    ["small caps", "c"],
    ["bold is off", "bc•d"],
    ["red", "a"],
    ["colour is #c00000", "a"],
    ["colour is not black", "a"],
    ["space before is not 0", "bc"],
    ["left aligned", "abc"],
    ["justified text", "d"],
    ["page 2", "•d"],
    ["list numbers", "•"],
    ["1.", "•"],
    ["unused", "Spare"],
  ])("%s finds %s", async (phrase, letters) => expect(await find(phrase)).toBe(letters));
});

describe("in a web page", () => {
  const css = `body { font: 12pt "Myriad Pro", serif } h1 { color: #c00; font-family: Georgia } div { display: flex; margin: 4px }
    .small { font-size: 9pt; font-variant: small-caps; line-height: 1.5; --size: 2px }`;
  const body = '<h1>a</h1><div><p class="small">b<b>c</b></p></div><ul><li style="color: teal">d</ul>';
  const find = finderIn(pageText({ css, body }));

  test.each([
    ["font is Myriad", "bcd"],
    ["Georgia", "a"],
    ["leading is not Auto", "bc"],
    ["line-height is 1.5", "bc"],
    ["9pt", "bc"],
    ["size > 12", "ad"],
    ["font-size is 2em", "a"],
    ["small caps", "bc"],
    ["font-weight is bold", "ac"],
    ["red", "a"],
    ["color is rgb(0, 128, 128)", "d"],
    ["color set by hand", "d"],
    ["color from h1", "a"],
    ["display is flex", "[div]"],
    ["margin is 4px", "[div]"],
    ["--size is 2px", "bc"],
    ["bullets", "[li]"],
  ])("%s finds %s", async (phrase, letters) => expect(await find(phrase)).toBe(letters));

  test.each(["page 3", "unused"])("%s can't be answered, and says so", async (phrase) => {
    expect(await find(phrase)).toMatchObject({ type: "misreading" });
  });

  test("a style attribute counts as an override", async () => {
    const { resolution } = await resolve('<!doctype html><p style="color: red">a<p>b');
    const { attribute } = await overrideCountsOf(resolution);
    expect(attribute.map(({ key, hitList }) => [key, hitList.items])).toEqual([["color", 1]]);
  });
});
