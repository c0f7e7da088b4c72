import { describe, expect, test } from "vitest";
import {
  buildIdml,
  type IdmlSpec,
  type ParagraphSpec,
  type StyleSpec,
  type Values,
} from "../../../../builders/idml.ts";
import { resolve } from "../../../../testing/resolve.ts";
import { open, p } from "../../testing/documents.ts";
import { ASSUMED } from "../assumptions.ts";
import { numberFormat } from "./number-formats.ts";

const numbered = (name: string, values: Values = {}): StyleSpec => ({
  name,
  values: { BulletsAndNumberingListType: "NumberedList", ...values },
});
const level = (name: string, NumberingLevel: number, NumberingFormat: string, NumberingExpression: string, more = {}) =>
  numbered(name, { NumberingLevel, NumberingFormat, NumberingExpression, ...more });
const texts = (markers: { text: string }[]) => markers.map(({ text }) => text).join(" ");
const inStyles = (names: string) => names.split(" ").map((name) => p(name, "text"));

test.each([
  ["1, 2, 3, 4...", 12, "12"],
  ["001, 002, 003...", 12, "012"],
  ["I, II, III, IV...", 1994, "MCMXCIV"],
  ["LowerRoman", 5001, "vmi"],
  ["A, B, C, D...", 703, "AAA"],
  ["一, 二, 三, 四...", 2026, "二〇二六"],
  ["イ, ロ, ハ, ニ...", 5, "ホ"],
  ["HebrewBiblical", 15, "טו"],
  ["HebrewBiblical", 999, "תתקצט"],
  ["HebrewNonStandard", 23, "תא"],
  ["ArabicAbjad", 29, "أ\u200Cأ"],
  ["Asterisks", 3, "***"],
  ["Asterisks", 1e9, "1000000000"],
  ["None", 3, ""],
])("the format %s writes %d as %s", (name, number, text) => {
  expect(numberFormat(name).write(number)).toBe(text);
});

describe("list numbers", () => {
  const paragraphStyles = [
    level("One", 1, "1, 2, 3, 4...", "^1.^t"),
    level("Two", 2, "a, b, c, d...", "^1.^2.^t"),
    level("Three", 3, "i, ii, iii, iv...", "^1.^2.^#.^t"),
    level("Keep", 2, "1, 2, 3, 4...", "^1-^2^t", { NumberingApplyRestartPolicy: false }),
    numbered("Start", { NumberingContinue: false, NumberingStartAt: 7 }),
    numbered("Figure", { AppliedNumberingList: "NumberingList/Figures", NumberingExpression: "Fig. ^H^=^#^>" }),
    { name: "Body" },
  ];
  const numbersOf = async (paragraphs: ParagraphSpec[], more: IdmlSpec = {}) =>
    texts((await open({ paragraphStyles, ...more }, paragraphs)).markers);

  test("a level starts again only at its own paragraph after a higher one", async () => {
    expect(await numbersOf(inStyles("One Two Two Three One Three Two One Keep One Keep Two"))).toBe(
      "1. 1.a. 1.b. 1.b.i. 2. 2.b.i. 2.a. 3. 3-2 4. 4-3 4.d.",
    );
  });

  test("a policy may name the level after which it starts again", async () => {
    const properties = '<NumberingRestartPolicies RestartPolicy="AfterSpecificLevel" LowerLevel="1" UpperLevel="1"/>';
    const styles = [...paragraphStyles, { ...level("Deep", 3, "Arabic", "(^#)"), properties }];
    expect(await numbersOf(inStyles("One Deep Two Deep One Deep"), { paragraphStyles: styles })).toBe(
      "1. (1) 1.a. (2) 2. (1)",
    );
  });

  test("each list counts for itself, past other paragraphs, until one starts it again", async () => {
    expect(await numbersOf(inStyles("One Body Figure One Start One Figure"))).toBe("1. Fig. 1–1 2. 7. 8. Fig. 1–2");
  });

  test("a hidden paragraph is not counted", async () => {
    const hidden = p("One", { text: "hidden", conditions: ["Off"] });
    expect(await numbersOf([p("One", "a"), hidden, p("One", "b")], { conditions: { Off: false } })).toBe("1. 2.");
  });

  test("only a list that says so runs across stories, by page, with a caption at its anchor", async () => {
    const anchor = p("Body", { anchored: { id: "box", story: "caption" } });
    const { markers } = await resolve(
      buildIdml({
        paragraphStyles,
        xml: {
          designMap: '<NumberingList Self="NumberingList/Figures" Name="Figures" ContinueNumbersAcrossStories="true"/>',
        },
        stories: [
          { id: "late", paragraphs: inStyles("One Figure") },
          { id: "early", paragraphs: [...inStyles("One Figure"), anchor, ...inStyles("Figure")] },
          { id: "caption", paragraphs: inStyles("Figure") },
        ],
        pages: [[{ id: "a", story: "early" }], [{ id: "b", story: "late" }]],
      }),
    );
    const of = (story: string) => texts(markers.filter(({ part }) => part.includes(story)));
    expect(["early", "caption", "late"].map(of)).toEqual(["1. Fig. 1–1 Fig. 1–3", "Fig. 1–2", "1. Fig. 1–4"]);
  });

  test("follow a what-if", async () => {
    const edits = [{ op: "apply", owner: { type: "paragraph", index: 0 }, style: "ParagraphStyle/Start" }] as const;
    expect(texts((await open({ paragraphStyles }, inStyles("Body One One"), { edits })).markers)).toBe("7. 8. 9.");
  });
});

describe("a bullet", () => {
  const colours = { Red: [0, 100, 100, 0], Blue: [100, 50, 0, 0] };
  const characterStyles = [
    { name: "Blue", values: { FillColor: "Color/Blue", AppliedFont: "Other" } },
    { name: "Large", values: { PointSize: 20 } },
  ];
  const red = { text: "Never", values: { FillColor: "Color/Red", Tracking: 5 } };
  async function bulletOf(runs: ParagraphSpec["runs"], values: Values = {}) {
    const paragraphStyles = [{ name: "Point", values: { BulletsAndNumberingListType: "BulletList", ...values } }];
    const document = await open({ colours, characterStyles, paragraphStyles }, [p("Point", ...runs)]);
    return { ...document, ...document.markers[0], isReported: document.codes.includes("marker-takes-override") };
  }

  test("takes the first character's overrides, which is reported unless the whole paragraph has them", async () => {
    const [word, whole] = [await bulletOf([red, " do"]), await bulletOf([red])];
    expect(word).toMatchObject({ text: "•", isReported: true, attributes: { FillColor: { value: "Color/Red" } } });
    expect(whole.isReported).toBe(false);
  });

  test("does not take its character style", async () => {
    const { attributes, isReported } = await bulletOf([{ text: "Never", style: "Blue" }, " do"]);
    expect(attributes.FillColor).toMatchObject({ value: "Color/Black", assumed: [ASSUMED.markerIgnoresStyles] });
    expect(isReported).toBe(false);
  });

  test("has its own character style above those, and its own font above that", async () => {
    const own = { BulletsCharacterStyle: "Blue", BulletsFont: "Dingbats", "BulletChar.BulletCharacterValue": 9758 };
    const { text, attributes, isReported } = await bulletOf([red, " do"], own);
    const { FillColor, AppliedFont, Tracking } = attributes;
    expect([text, FillColor.value, AppliedFont.value, Tracking.value, isReported]).toEqual([
      "☞",
      "Color/Blue",
      "Dingbats",
      "5",
      false,
    ]);
  });

  test("that is larger gives the first line its leading", async () => {
    const { row } = await bulletOf(["some text"], { BulletsCharacterStyle: "Large" });
    expect((await row("some", "Leading")).used).toMatchObject({
      text: "14.4 pt or 24 pt",
      links: [{ label: "The bullet or number" }],
    });
  });
});

describe("notes", () => {
  const reference = { values: { Position: "Superscript" }, footnote: [p(undefined, "note")] };

  test("are numbered in each story as the options say, less the deleted ones", async () => {
    const preferences = {
      "FootnoteOption.FootnoteNumberingStyle": "LowerRoman",
      "FootnoteOption.StartAt": 3,
      "FootnoteOption.Prefix": "(",
      "FootnoteOption.Suffix": ")",
      "FootnoteOption.ShowPrefixSuffix": "PrefixSuffixReference",
    };
    const stories = [
      { paragraphs: [p(undefined, "a", reference, { ...reference, aside: "deleted" }), p(undefined, "b", reference)] },
      { paragraphs: [p(undefined, "c", reference)] },
    ];
    const { noteMarkers } = await open({ preferences, stories });
    expect(texts(noteMarkers)).toBe("(iii) iii (iv) iv (iii) iii");
    expect(noteMarkers.slice(0, 2).map(({ attributes }) => attributes.PointSize.used)).toEqual(["6.996", undefined]);
  });

  test("at the end are numbered through the document", async () => {
    const noted = { paragraphs: [p(undefined, { text: "a", xml: "<Endnote/>" })] };
    const { noteMarkers } = await open({
      stories: [noted, noted, { paragraphs: [p(undefined, "\u0004 one"), p(undefined, "\u0004 two")] }],
    });
    expect(texts(noteMarkers)).toBe("1 2 1 2");
  });

  test("raise their references by no override, unless the options say otherwise", async () => {
    const paragraphs = Array.from({ length: 12 }, () => p(undefined, "claim", reference));
    const plain = { preferences: { "FootnoteOption.MarkerPositioning": "NormalMarker" } };
    expect((await open({}, paragraphs)).codes).not.toContain("repeated-override");
    expect((await open(plain, paragraphs)).codes).toContain("repeated-override");
  });
});
