import { SPECIAL_CHARACTER } from "../../cascade/special-characters.ts";
import { buildIdml, type CellSpec, type IdmlSpec, type ParagraphSpec, type RunSpec, type TableSpec } from "../idml.ts";
import { OBJECT_ROOT, PARAGRAPH_ROOT, TABLE_ROOT } from "../idml-roots.ts";
import { beechWood, bulbsInSoil, tulipsInSun } from "./illustrations.ts";

const MOSS = "Color/Moss";
const SANS = "Noto Sans";

const STYLES: IdmlSpec = {
  colours: { Moss: [75, 35, 90, 45], Bluebell: [70, 65, 0, 0], Primrose: [3, 3, 40, 0], Brick: [15, 85, 90, 10] },
  conditions: { "Trade prices": false, "Retail prices": true },
  conditionSets: {
    Retail: { "Trade prices": false, "Retail prices": true },
    Trade: { "Trade prices": true, "Retail prices": false },
  },
  footnoteStyle: "Footnote",
  paragraphStyles: [
    { name: "[No paragraph style]", values: PARAGRAPH_ROOT },
    {
      name: "Body",
      next: "Body Indented",
      values: { AppliedFont: "Noto Serif", PointSize: 10.5, Leading: 15, FillColor: MOSS, SpaceAfter: 6 },
      grep: [
        { style: "Measure", pattern: "\\d+\\h(cm|mm)\\>" },
        { style: "Price", pattern: "£\\d+(\\.\\d\\d)?" },
      ],
    },
    { name: "Body Indented", basedOn: "Body", values: { FirstLineIndent: 18, SpaceAfter: 0 } },
    {
      name: "Opening",
      basedOn: "Body",
      next: "Body Indented",
      values: { DropCapLines: 3, DropCapCharacters: 1 },
      nested: [
        { style: "Initial", delimiter: "Dropcap" },
        { style: "Lead-in", delimiter: "AnyWord", count: 3 },
      ],
    },
    {
      name: "Bullet",
      basedOn: "Body",
      values: { BulletsAndNumberingListType: "BulletList", LeftIndent: 12, FirstLineIndent: -12, SpaceAfter: 2 },
      nested: [{ style: "Strong", characters: ":" }],
    },
    { name: "Quote", basedOn: "Body", values: { FontStyle: "Italic", LeftIndent: 24, RightIndent: 24 } },
    { name: "Footnote", basedOn: "Body", values: { PointSize: 8, Leading: 10 }, tabs: [{ position: 9 }] },
    {
      name: "Heading",
      next: "Body",
      values: { AppliedFont: SANS, FontStyle: "Bold", FillColor: MOSS, Hyphenation: false, KeepWithNext: 2 },
    },
    { name: "Heading 1", basedOn: "Heading", next: "Opening", values: { PointSize: 20, Leading: 24, SpaceAfter: 9 } },
    { name: "Heading 2", basedOn: "Heading", next: "Body", values: { PointSize: 13, SpaceBefore: 12, SpaceAfter: 3 } },
    { name: "Caption", values: { AppliedFont: SANS, PointSize: 8.5, Leading: 11 } },
    { name: "Folio", basedOn: "Caption", values: { Tracking: 40 }, tabs: [{ position: 348, alignment: "RightAlign" }] },
    {
      name: "Tip",
      basedOn: "[Basic Paragraph]",
      values: { PointSize: 9.5, Leading: 13 },
      lines: [{ style: "Lead-in", count: 1 }],
    },
    { name: "Tables:Table Text", basedOn: "Body", values: { AppliedFont: SANS, PointSize: 9, SpaceAfter: 0 } },
    {
      name: "Tables:Table Head",
      basedOn: "Tables:Table Text",
      values: { FontStyle: "Bold", FillColor: "Color/Paper" },
    },
  ],
  characterStyles: [
    { name: "Emphasis", values: { FontStyle: "Italic", PointSize: 11 } },
    { name: "Latin Name", basedOn: "Emphasis", values: { AppliedLanguage: "$ID/[No Language]" } },
    { name: "Strong", values: { FontStyle: "Bold" } },
    { name: "Price", basedOn: "Strong", values: { FillColor: "Color/Brick", OTFFigureStyle: "TabularLining" } },
    { name: "Measure", values: { NoBreak: true, OTFFigureStyle: "ProportionalOldstyle" } },
    { name: "Initial", values: { FontStyle: "Bold", FillColor: "Color/Bluebell" } },
    { name: "Lead-in", values: { Capitalization: "SmallCaps", Tracking: 25 } },
  ],
  objectStyles: [
    { name: "[None]", values: OBJECT_ROOT },
    { name: "Text Page", values: { EnableTextFrameGeneralOptions: true, "TextFramePreference.TextColumnCount": 2 } },
    {
      name: "Tip Box",
      values: {
        EnableFill: true,
        EnableStroke: true,
        EnableParagraphStyle: true,
        EnableTextFrameGeneralOptions: true,
        FillColor: "Color/Primrose",
        StrokeColor: MOSS,
        StrokeWeight: 0.5,
        AppliedParagraphStyle: "Tip",
        "TextFramePreference.InsetSpacing": 8,
      },
    },
    {
      name: "Picture",
      basedOn: "Tip Box",
      values: { EnableFill: false, "TextWrapPreference.TextWrapMode": "BoundingBoxTextWrap" },
    },
  ],
  tableStyles: [
    { name: "[No table style]", values: TABLE_ROOT },
    {
      name: "Price List",
      values: {
        HeaderRegionSameAsBodyRegion: false,
        HeaderRegionCellStyle: "Head Cell",
        BodyRegionCellStyle: "Body Cell",
        StartRowFillCount: 1,
        StartRowFillColor: "Color/Primrose",
        StartRowFillTint: 60,
        EndRowFillCount: 1,
      },
    },
  ],
  cellStyles: [
    { name: "Body Cell", values: { AppliedParagraphStyle: "Tables:Table Text", TextTopInset: 3, TextBottomInset: 3 } },
    {
      name: "Head Cell",
      basedOn: "Body Cell",
      values: { AppliedParagraphStyle: "Tables:Table Head", FillColor: MOSS },
    },
  ],
};

const p = (style: string, ...runs: ParagraphSpec["runs"]): ParagraphSpec => ({ style, runs });
const latin = (text: string): RunSpec => ({ text, style: "Latin Name" });
const slanted = (text: string): RunSpec => ({ text, values: { FontStyle: "Italic" } });
const cell = (...runs: ParagraphSpec["runs"]): CellSpec => ({ paragraphs: [p("Tables:Table Text", ...runs)] });
const price = (retail: string, trade: string): CellSpec =>
  cell({ text: retail, conditions: ["Retail prices"] }, { text: trade, conditions: ["Trade prices"], aside: "hidden" });

const PRICES: TableSpec = {
  id: "prices",
  style: "Price List",
  headerRows: 1,
  widths: [120, 84, 72, 72],
  rows: [
    ["Bulb", "Flowers", "Depth", "Per 25"].map((text) => ({ paragraphs: [p("Tables:Table Head", text)] })),
    [cell("Snowdrop"), cell("February"), cell("10 cm"), price("£9.50", "£6.20")],
    [cell("Winter aconite"), cell("February"), cell("5 cm"), price("£11.00", "£7.40")],
    [cell("Wood anemone"), cell("March"), cell("5 cm"), price("£12.75", "£8.50")],
    [
      cell("Bluebell"),
      cell("April"),
      cell("12 cm"),
      { ...price("£8.00", "£5.10"), values: { FillColor: "Color/Bluebell", FillTint: 15 } },
    ],
  ],
};

const SHADE = [
  p("Heading 1", "Bulbs for shade"),
  p(
    "Opening",
    "Snowdrops come first, often through the last of the snow. Plant them ",
    slanted("in the green"),
    ", about 10 cm deep, and leave them alone for three years.",
  ),
  p(
    "Body Indented",
    "Bluebells follow in April. They spread ",
    { text: "very quickly", style: "Emphasis", values: { PointSize: 14, Tracking: 10 } },
    ", so give ",
    latin("Hyacinthoides non-scripta"),
    " a corner of its own.",
    {
      footnote: [p("Footnote", "Our stock is raised from seed. Lifting wild bluebells for sale is against the law.")],
      values: { Position: "Superscript" },
    },
  ),
  p(
    "Body Indented",
    "Between the two come the wood anemones. Their rhizomes look like ",
    slanted("dead twigs"),
    ", and every spring someone writes to complain. Soak them overnight and lay them flat.",
  ),
  p("Heading 2", "Before you plant"),
  p("Bullet", "Soil: fork in leaf mould until it crumbles in the hand."),
  p("Bullet", "Spacing: about 8 cm apart, and ", slanted("never"), " in rows."),
  p("Bullet", "Water: once after planting, and again if April is dry."),
  p("Heading 2", "After flowering"),
  p("Body", "Let the leaves die back where they stand. When a clump grows crowded, lift it and pull it into three."),
  p("Body", "Cyclamen close the year. Their marbled leaves last until spring, when the snowdrops begin again."),
];

const SUN = [
  p("Heading 1", "Bulbs for sun"),
  p(
    "Opening",
    "Crocuses want the warmest spot you have. ",
    latin("Crocus tommasinianus"),
    " opens at the first hour of sunshine and seeds itself ",
    slanted("everywhere"),
    ", even into gravel.",
  ),
  {
    ...p(
      "Body Indented",
      "Species tulips stand only 15 cm high and, unlike their tall cousins, ",
      slanted("do"),
      " come back. Try ",
      latin("Tulipa turkestanica"),
      " at the foot of a south wall.",
    ),
    values: { Justification: "LeftJustified" },
  },
  p(
    "Body Indented",
    "Leave the leaves for ",
    { text: "six weeks", values: { FontStyle: "Bold" } },
    " after flowering. They are feeding ",
    slanted("next"),
    " year’s flowers, however ",
    slanted("untidy"),
    " they look.",
    { text: "", values: { PointSize: 18 } },
  ),
  {
    ...p("Body", { text: "In pots", values: { AppliedFont: SANS, FontStyle: "Bold", PointSize: 13 } }),
    values: { SpaceBefore: 12 },
  },
  p(
    "Body",
    "Plant in layers, the largest bulbs ",
    slanted("lowest"),
    ", with 5 cm of grit underneath. A pot ",
    { text: "30 cm", values: { PointSize: 10.5 } },
    " across takes forty.",
  ),
];

const ORDERING = [
  p("Heading 1", "Prices and ordering"),
  p(
    "Body",
    "Carriage is £4.95, or ",
    slanted("free"),
    " on orders over £60. We lift to order, so please allow ",
    slanted("ten days"),
    ".",
  ),
  p("Body", { table: PRICES }),
  p(
    "Body",
    {
      text: "Trade customers may mix varieties within a crate of 500. ",
      conditions: ["Trade prices"],
      aside: "hidden",
    },
    "If anything fails to come up, ",
    slanted("tell us"),
    " and we will replace it.",
  ),
  p("Heading 2", "When they arrive"),
  p("Bullet", "Unpack: open the box that day, and keep it somewhere cool."),
  p("Bullet", "Check: a sound bulb is firm, and heavy for its size."),
  p("Bullet", "Plant: within the week, pointed end up."),
];

const spec: IdmlSpec = {
  ...STYLES,
  stories: [
    { id: "shade", paragraphs: SHADE },
    { id: "caption", paragraphs: [p("Caption", "A beech wood in the second week of May.")] },
    { id: "sun", paragraphs: SUN },
    {
      id: "tip",
      paragraphs: [
        p("Tip", "Squirrels dig where the ground is freshly turned. Firm it well, and lay a few holly twigs on top."),
      ],
    },
    { id: "ordering", paragraphs: ORDERING },
    { id: "depths", paragraphs: [p("Caption", "Plant a bulb about three times as deep as it is tall.")] },
    { id: "folio", paragraphs: [p("Folio", `Spring catalogue\t${SPECIAL_CHARACTER.pageNumber}`)] },
  ],
  // A link names an item by its position on its page, and a paragraph by that in its story: add new ones at the end.
  pages: [
    [
      { id: "shade-frame", story: "shade", style: "Text Page", bounds: [36, 36, 340, 384] },
      { id: "photograph", style: "Picture", bounds: [352, 36, 532, 384], values: { StrokeWeight: 2 } },
      { id: "caption-frame", story: "caption", bounds: [538, 36, 552, 384] },
      { id: "beech-wood", bounds: [353, 37, 531, 383], children: beechWood() },
    ],
    [
      {
        id: "sun-frame",
        story: "sun",
        style: "Text Page",
        bounds: [36, 36, 290, 384],
        values: { "TextFramePreference.TextColumnCount": 1 },
      },
      { id: "tip-frame", story: "tip", style: "Tip Box", bounds: [296, 36, 340, 384] },
      { id: "tulips", style: "Picture", bounds: [352, 36, 548, 384], children: tulipsInSun() },
    ],
    [
      { id: "ordering-frame", story: "ordering", bounds: [36, 36, 316, 384] },
      { id: "bulbs", style: "Picture", bounds: [328, 36, 532, 384], children: bulbsInSoil() },
      { id: "depths-frame", story: "depths", bounds: [538, 36, 552, 384] },
    ],
  ],
  parentPage: [{ id: "folio-frame", story: "folio", bounds: [564, 36, 578, 384] }],
};

export const sample = { file: "spring-catalogue.idml", bytes: (): Uint8Array => buildIdml(spec) };
