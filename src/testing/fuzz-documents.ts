import { buildDocx } from "../builders/docx.ts";
import { buildIdml, type ParagraphSpec } from "../builders/idml.ts";

// Small, and dense in what the samples lack, so that a random change is likely to meet it.

const PROSE = "Snowdrops come first, often through the last of the snow, and spread where they are left alone.";
const p = (style: string, ...runs: ParagraphSpec["runs"]): ParagraphSpec => ({ style, runs });
const within = (element: string, values: object) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`${element}.${name}`, value]));
const tenTimes = <T>(make: (index: number) => T) => Array.from({ length: 10 }, (_, index) => make(index));
const cell = (text: string, values = {}) => ({ values, paragraphs: [p("Body", text)] });
const columns = within("TextFramePreference", {
  TextColumnCount: 2,
  TextColumnGutter: 12,
  InsetSpacing: 4,
  MinimumFirstBaselineOffset: 2,
  VerticalJustification: "JustifyAlign",
});

const numbered = (name: string, NumberingLevel: number, NumberingFormat: string, NumberingExpression: string) => ({
  name,
  basedOn: "Body",
  values: {
    BulletsAndNumberingListType: "NumberedList",
    NumberingLevel,
    NumberingFormat,
    NumberingExpression,
    NumberingStartAt: 2,
  },
});

const TABLE = {
  headerRows: 1,
  widths: [40, 50],
  rows: [
    [cell("Name", { ColumnSpan: 1, TopInset: 2 }), cell("Depth", { RotationAngle: 90 })],
    [cell("Aconite", { RowSpan: 1 }), cell("5 cm", { LeftEdgeStrokeWeight: 1 })],
  ],
};
const ANCHORED = {
  id: "inline",
  story: "boxed",
  bounds: [0, 0, 20, 40],
  values: within("AnchoredObjectSetting", { AnchoredPosition: "Anchored", AnchorXoffset: 4, AnchorYoffset: 4 }),
};

export const LAYOUT = buildIdml({
  preferences: {
    "GridPreference.BaselineDivision": 12,
    "GridPreference.BaselineStart": 36,
    "FootnoteOption.StartAt": 3,
  },
  characterStyles: [{ name: "Small", values: { PointSize: 7, Position: "Superscript", BaselineShift: 1 } }],
  paragraphStyles: [
    {
      name: "Body",
      values: { PointSize: 9, Leading: 11, Tracking: 5, HorizontalScale: 95, LeftIndent: 2, SpaceAfter: 2 },
      tabs: [{ position: 40, leader: "." }],
    },
    { name: "Twin", basedOn: "Body" },
    { name: "Orphan", basedOn: "Gone", values: { GridAlignment: "AlignBaseline", AutoLeading: 130 } },
    { name: "Opening", basedOn: "Body", values: { DropCapLines: 2, DropCapCharacters: 1, KeepFirstLines: 2 } },
    {
      name: "Head",
      values: { SpanColumnType: "SpanColumns", SpanSplitColumnCount: 2, KeepWithNext: 2, RuleAbove: true },
    },
    { name: "Split", values: { SpanColumnType: "SplitColumns", SpanSplitColumnCount: 2, StartParagraph: "NextPage" } },
    numbered("One", 1, "I, II, III, IV...", "^#.^t"),
    numbered("Two", 2, "a, b, c, d...", "^1.^#^t"),
  ],
  stories: [
    {
      id: "main",
      paragraphs: [
        p("Opening", PROSE, { text: "1", style: "Small", footnote: [p("Twin", "Raised from seed.")] }),
        p("Head", "Bulbs", { anchored: ANCHORED }),
        ...tenTimes((index) => p(index % 3 ? "Two" : "One", `Step ${index}\t`, { text: "deep", values: { Skew: 9 } })),
        p("Body", { table: TABLE }),
        p("Orphan", PROSE),
        p("Split", PROSE),
      ],
    },
    { id: "boxed", paragraphs: [p("Twin", "Boxed")] },
    { id: "folio", paragraphs: [p("Body", "Page \u0018")] },
    { id: "upright", values: { "StoryPreference.StoryOrientation": "Vertical" }, paragraphs: [p("Body", "縦書き")] },
  ],
  parentPage: [{ id: "f0", story: "folio", bounds: [560, 36, 580, 200] }],
  pages: [
    [
      { id: "f1", story: "main", bounds: [36, 36, 180, 300], values: columns },
      {
        id: "wrap",
        bounds: [60, 60, 90, 100],
        values: { StrokeWeight: 1, "TextWrapPreference.TextWrapMode": "BoundingBoxTextWrap" },
      },
    ],
    [
      {
        id: "group",
        type: "Group",
        transform: [1.5, 0, 0, 1.5, 5, 5],
        children: [{ id: "f2", story: "main", bounds: [10, 10, 150, 200] }],
      },
    ],
    {
      facing: true,
      items: [
        { id: "f3", story: "main", bounds: [36, 36, 300, 300], values: columns },
        { id: "f4", story: "upright", bounds: [320, 36, 400, 90] },
      ],
    },
  ],
});

const item = (list: number, level: number) => ({
  values: { "pPr.numPr.numId": list, "pPr.numPr.ilvl": level, "pPr.spacing.after": 120 },
  mark: { "rPr.b": true },
  runs: ["Step ", { text: "deep", values: { "rPr.i": true, "rPr.sz": 20 } }],
});

export const LISTS = buildDocx({
  styles: [
    { id: "Listed", values: { "pPr.numPr.numId": 2, "pPr.contextualSpacing": true, "pPr.spacing.line": 276 } },
    { id: "Twin", basedOn: "Listed" },
    { id: "Orphan", basedOn: "Gone" },
  ],
  lists: [
    [
      { format: "upperRoman", text: "%1.", start: "3", values: { "pPr.ind.left": 360 } },
      { format: "lowerLetter", text: "%1.%2", start: "1" },
      { format: "cardinalText", text: "%3", start: "20" },
    ],
    [{ format: "chineseCounting", text: "%1", start: "9", style: "Listed" }],
  ],
  section: '<w:footnotePr><w:numStart w:val="4"/></w:footnotePr><w:pgNumType w:start="7"/>',
  body: [
    ...tenTimes((index) => item(1, index % 3)),
    { style: "Twin", runs: [PROSE, { footnote: ["Raised from seed."] }] },
    { rows: [[{ body: [item(2, 0)] }, "5 cm"]] },
    { style: "Orphan", runs: [{ xml: "<w:r><w:lastRenderedPageBreak/></w:r>" }, "Last"] },
  ],
});
