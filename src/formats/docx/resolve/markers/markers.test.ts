import { describe, expect, it } from "vitest";
import { run, word } from "../../testing/word.ts";
import { doubtAbout, formatNumber } from "./number-formats.ts";

const item = (numId, level = 0, more = {}) => ({
  values: { "pPr.numPr.numId": numId, "pPr.numPr.ilvl": level },
  runs: ["text"],
  ...more,
});
const textsOf = (markers) => markers.map(({ text }) => text).join(" ");
const level = (index, pattern, more = "", format = "decimal") =>
  `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="${format}"/>${more}<w:lvlText w:val="${pattern}"/></w:lvl>`;
const list = (id, more = "") => `<w:num w:numId="${id}"><w:abstractNumId w:val="0"/>${more}</w:num>`;

async function numbers(levels, lists, body, settings) {
  const numbering = `<w:abstractNum w:abstractNumId="0">${levels}</w:abstractNum>${lists}`;
  return textsOf((await word({ parts: { numbering }, body }, settings)).markers);
}

describe("list numbers", () => {
  const OUTLINE = level(0, "%1.") + level(1, "%1.%2") + level(2, "%1.%2.%3");
  const atLevels = (...levels) => levels.map((each) => item(1, each));

  it("restart below a higher level, and use up a level that was skipped", async () =>
    expect(await numbers(OUTLINE, list(1), atLevels(0, 1, 1, 0, 2, 1))).toBe("1. 1.1 1.2 2. 2.1.1 2.2"));

  it.each([
    [0, "1 a 1 b 2 2 a 3"],
    [1, "1 a 1 b 2 2 a 1"],
  ])("follow lvlRestart %i", async (restart, expected) => {
    const levels =
      level(0, "%1") + level(1, "%2", "", "lowerLetter") + level(2, "%3", `<w:lvlRestart w:val="${restart}"/>`);
    expect(await numbers(levels, list(1), atLevels(0, 1, 2, 1, 2, 0, 1, 2))).toBe(expected);
  });

  it("count on across lists of one definition, until one restarts, which it does once", async () => {
    const restart = '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="7"/></w:lvlOverride>';
    const letters = `<w:lvlOverride w:ilvl="0">${level(0, "%1)", "", "upperLetter")}</w:lvlOverride>`;
    const body = [1, 2, 3, 3, 1, 3].map((numId) => item(numId));
    expect(await numbers(OUTLINE, list(1) + list(2, letters) + list(3, restart), body)).toBe("1. B) 7. 8. 9. 10.");
  });

  it("are all in figures at a legal level", async () =>
    expect(
      await numbers(level(0, "%1", "", "upperRoman") + level(1, "%1.%2", "<w:isLgl/>"), list(1), atLevels(0, 1)),
    ).toBe("I 1.1"));

  it("count through tables, and pass over a deleted paragraph", async () => {
    const deleted = '<w:p><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr><w:rPr><w:del w:id="1"/></w:rPr></w:pPr></w:p>';
    expect(
      await numbers(OUTLINE, list(1), [item(1), { rows: [[{ body: [item(1)] }]] }, { xml: deleted }, item(1)]),
    ).toBe("1. 2. 3.");
  });

  it("count apart in a header", async () =>
    expect(textsOf((await word({ lists: [[{}]], body: [item(1), item(1)], header: [item(1)] })).markers)).toBe(
      "1. 2. 1.",
    ));

  it("follow what-if edits", async () => {
    const set = (index, name, value) => ({
      op: "set",
      owner: { type: "paragraph", index },
      name: `pPr.numPr.${name}`,
      value,
    });
    const edits = [set(0, "numId", "0"), set(2, "ilvl", "1")];
    expect(await numbers(OUTLINE, list(1), atLevels(0, 0, 0, 0), { edits })).toBe("1. 1.1 2.");
  });

  it.each([
    ["lowerLetter", 28, "bb"],
    ["upperRoman", 1994, "MCMXCIV"],
    ["decimalZero", 7, "07"],
    ["001, 002, 003, ...", 12, "012"],
    ["ordinal", 22, "22nd"],
    ["ordinal", 111, "111th"],
    ["cardinalText", 121, "One hundred twenty-one"],
    ["ordinalText", 40, "Fortieth"],
    ["chicago", 6, "††"],
    ["hebrew1", 15, "טו"],
    ["russianLower", 10, "к"],
    ["decimalEnclosedCircle", 21, "21"],
    ["thaiNumbers", 10, "๑๐"],
    ["japaneseCounting", 110, "百十"],
    ["chineseCountingThousand", 105, "一百〇五"],
    ["chineseCounting", 21, "二十一"],
    ["upperRoman", 0, "0"],
    ["lowerLetter", 999_999_999, "999999999"],
    ["none", 3, ""],
  ])("in the format %s write %i as %s", (format, number, text) => expect(formatNumber(number, format)).toBe(text));

  it("say so where the format is not supported", () =>
    expect([formatNumber(3, "bahtText"), doubtAbout("bahtText"), doubtAbout("decimal")]).toEqual([
      "3",
      expect.stringMatching(/not supported/),
      undefined,
    ]));
});

describe("a marker's formatting", () => {
  it("is the level's, over the paragraph mark's, over the style's, and never the text's", async () => {
    const { markers } = await word({
      styles: [{ id: "Normal", values: { "rPr.sz": 30, "rPr.color": "111111", "rPr.b": true } }],
      lists: [[{ values: { "rPr.b": true, "rPr.i": false } }]],
      body: [
        item(1, 0, {
          mark: { "rPr.i": true, "rPr.color": "FF0000", "rPr.u": "single" },
          runs: [{ text: "text", values: { "rPr.sz": 50 } }],
        }),
      ],
    });
    expect(markers[0].attributes).toMatchObject({
      "rPr.b": { value: "true", layer: "numbering" },
      "rPr.i": { value: "false", layer: "numbering" },
      "rPr.color": { value: "FF0000", layer: "local" },
      "rPr.sz": { value: "30", layer: "paragraph-style" },
    });
    expect(markers[0].attributes["rPr.u"]?.value).toBeUndefined();
  });

  it("shows a symbol font's bullet as a sign that any font has", async () => {
    const bullet = (text, font) => ({
      format: "bullet",
      text,
      values: { "rPr.rFonts.ascii": font, "rPr.rFonts.hAnsi": font },
    });
    const lists = [[bullet("\uF0B7", "Symbol"), bullet("o", "Courier New"), bullet("\uF0A7", "Wingdings")]];
    expect(textsOf((await word({ lists, body: [0, 1, 2].map((each) => item(1, each)) })).markers)).toBe("• o ▪");
  });

  it("is a finding where it comes from the paragraph mark, and none of the text has it", async () => {
    const red = { "rPr.color": "FF0000" };
    const body = [
      item(1, 0, { mark: red }),
      item(1, 0, { mark: red, runs: [{ text: "red", values: red }] }),
      item(1, 0, { mark: { "rPr.color": "000000" } }),
    ];
    const { findings } = await word({ lists: [[{}]], body });
    expect(findings).toMatchObject([
      { code: "marker-takes-override", message: expect.stringMatching(/#FF0000 on 1 bullet or number/) },
    ]);
  });
});

describe("the numbers of notes", () => {
  const reference = (id, kind = "footnote", more = "") => `<w:r><w:${kind}Reference w:id="${id}"${more}/></w:r>`;
  const notes = (kind, ids) =>
    ids.map((id) => `<w:${kind} w:id="${id}"><w:p><w:r><w:${kind}Ref/></w:r>${run("note")}</w:p></w:${kind}>`).join("");

  it("go by the order of the references, without custom marks and deleted ones", async () => {
    const xml =
      reference(9) +
      reference(5, "footnote", ' w:customMarkFollows="1"') +
      `<w:del>${reference(6)}</w:del>` +
      reference(1, "endnote") +
      reference(2);
    const parts = { footnotes: notes("footnote", [2, 6, 9]), endnotes: notes("endnote", [1]) };
    expect(textsOf((await word({ parts, body: [{ runs: [{ xml }] }] })).noteMarkers)).toBe("1 i 2 2 1 i");
  });

  it("take their section's format, start and restart", async () => {
    const section =
      '<w:footnotePr><w:numFmt w:val="upperLetter"/><w:numStart w:val="3"/><w:numRestart w:val="eachSect"/></w:footnotePr>';
    const body = [
      { xml: `<w:p><w:pPr><w:sectPr/></w:pPr>${reference(1)}${reference(2)}</w:p><w:p>${reference(3)}</w:p>` },
    ];
    expect(textsOf((await word({ body, section })).noteMarkers)).toBe("1 2 C");
  });

  it("are formatted as their run", async () => {
    const styles = [{ id: "Ref", kind: "character", values: { "rPr.vertAlign": "superscript", "rPr.sz": 24 } }];
    const { noteMarkers } = await word({ styles, body: [{ runs: ["text", { style: "Ref", footnote: ["note"] }] }] });
    expect(noteMarkers[0].attributes["rPr.sz"]).toMatchObject({ source: "Ref", used: "16" });
  });
});
