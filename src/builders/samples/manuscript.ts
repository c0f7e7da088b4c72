import {
  buildDocx,
  type DocxBlock,
  type DocxParagraph,
  type DocxRun,
  type DocxStyle,
  type DocxValues,
} from "../docx.ts";

const themeFont = (set: "major" | "minor"): DocxValues => ({
  "rPr.rFonts.asciiTheme": `${set}HAnsi`,
  "rPr.rFonts.hAnsiTheme": `${set}HAnsi`,
});
const ACCENT: DocxValues = { "rPr.color": "1F6F78", "rPr.color.themeColor": "accent1" };
const DARK_ACCENT: DocxValues = { ...ACCENT, "rPr.color": "17535A", "rPr.color.themeShade": "BF" };

const styles: DocxStyle[] = [
  { id: "Normal" },
  {
    id: "BodyText",
    name: "Body Text",
    basedOn: "Normal",
    values: { "pPr.spacing.after": 120, "pPr.ind.firstLine": 280 },
  },
  {
    id: "Opening",
    name: "Opening Paragraph",
    basedOn: "BodyText",
    next: "BodyText",
    values: { "pPr.ind.firstLine": 0 },
  },
  {
    id: "Title",
    basedOn: "Normal",
    values: { ...themeFont("major"), ...DARK_ACCENT, "rPr.sz": 52, "pPr.spacing.after": 80 },
  },
  { id: "Subtitle", basedOn: "Title", values: { ...ACCENT, "rPr.sz": 26, "rPr.i": true, "pPr.spacing.after": 360 } },
  {
    id: "Heading1",
    name: "heading 1",
    basedOn: "Normal",
    next: "Opening",
    link: "Heading1Char",
    values: {
      ...themeFont("major"),
      ...DARK_ACCENT,
      "rPr.b": true,
      "rPr.sz": 32,
      "pPr.keepNext": true,
      "pPr.outlineLvl": 0,
      "pPr.spacing.before": 360,
      "pPr.spacing.after": 120,
    },
  },
  {
    id: "Heading1Char",
    kind: "character",
    name: "Heading 1 Char",
    link: "Heading1",
    values: { ...themeFont("major"), ...DARK_ACCENT, "rPr.b": true, "rPr.sz": 32 },
  },
  {
    id: "Heading2",
    name: "heading 2",
    basedOn: "Heading1",
    next: "Opening",
    values: { ...ACCENT, "rPr.sz": 26, "pPr.outlineLvl": 1, "pPr.spacing.before": 240 },
  },
  { id: "Quote", basedOn: "Opening", values: { "rPr.i": true, "pPr.ind.left": 560, "pPr.ind.right": 560 } },
  {
    id: "Note",
    basedOn: "Opening",
    values: {
      "rPr.sz": 20,
      "pPr.pBdr.top": "single",
      "pPr.pBdr.top.sz": 4,
      "pPr.pBdr.top.space": 6,
      "pPr.pBdr.top.color": "C4552D",
      "pPr.pBdr.top.themeColor": "accent2",
    },
  },
  // Meant only to thicken the rule: the colour goes too, as a border is replaced whole.
  {
    id: "Warning",
    basedOn: "Note",
    values: { "pPr.pBdr.top": "single", "pPr.pBdr.top.sz": 18, "pPr.pBdr.top.space": 6 },
  },
  {
    id: "ListNumber",
    name: "List Number",
    basedOn: "BodyText",
    values: { "pPr.numPr.numId": 1, "pPr.spacing.after": 60 },
  },
  { id: "Caption", name: "caption", basedOn: "Normal", values: { ...ACCENT, "rPr.sz": 18, "pPr.spacing.before": 80 } },
  { id: "Credit", name: "Picture Credit", basedOn: "SmallPrint", values: { "rPr.smallCaps": true } },
  { id: "Epigraph", basedOn: "Quote", values: { "pPr.jc": "right" } },
  {
    id: "Header",
    name: "header",
    basedOn: "Normal",
    values: { "rPr.sz": 18, "rPr.smallCaps": true, "pPr.jc": "right" },
  },
  { id: "FootnoteText", name: "footnote text", basedOn: "Normal", values: { "rPr.sz": 18, "pPr.spacing.after": 0 } },
  {
    id: "FootnoteReference",
    kind: "character",
    name: "footnote reference",
    values: { "rPr.vertAlign": "superscript" },
  },
  { id: "Strong", kind: "character", values: { "rPr.b": true } },
  { id: "Emphasis", kind: "character", values: { "rPr.i": true } },
  { id: "Species", kind: "character", basedOn: "Emphasis", values: { "rPr.noProof": true } },
  {
    id: "TableNormal",
    kind: "table",
    name: "Normal Table",
    isDefault: true,
    values: {
      "tblPr.tblCellMar.left.w": 108,
      "tblPr.tblCellMar.left.type": "dxa",
      "tblPr.tblCellMar.right.w": 108,
      "tblPr.tblCellMar.right.type": "dxa",
    },
  },
  {
    id: "ShoreTable",
    kind: "table",
    name: "Shore Table",
    basedOn: "TableNormal",
    values: {
      "rPr.sz": 20,
      "pPr.spacing.after": 0,
      "tblPr.tblStyleRowBandSize": 1,
      "tblStylePr.firstRow.rPr.b": true,
      "tblStylePr.firstRow.rPr.color": "17535A",
      "tblStylePr.firstRow.tcPr.tcBorders.bottom": "single",
      "tblStylePr.firstRow.tcPr.tcBorders.bottom.sz": 8,
      "tblStylePr.firstCol.rPr.b": true,
      "tblStylePr.band1Horz.tcPr.shd": "clear",
      "tblStylePr.band1Horz.tcPr.shd.fill": "C5EAEF",
      "tblStylePr.band1Horz.tcPr.shd.themeFill": "accent1",
      "tblStylePr.band1Horz.tcPr.shd.themeFillTint": "33",
    },
  },
];

const paragraph = (style: string, ...runs: DocxRun[]): DocxParagraph => ({ style, runs });
const strong = (text: string): DocxRun => ({ style: "Strong", text });
const species = (text: string): DocxRun => ({ style: "Species", text });
const footnote = (text: string): DocxRun => {
  const number = '<w:r><w:rPr><w:rStyle w:val="FootnoteReference"/></w:rPr><w:footnoteRef/></w:r>';
  return { style: "FootnoteReference", footnote: [paragraph("FootnoteText", { xml: number }, ` ${text}`)] };
};

const body: DocxBlock[] = [
  paragraph("Title", "Between the Tides"),
  paragraph("Subtitle", "A walker’s guide to the rocky shore"),
  paragraph("Heading1", "Go out on a ", strong("falling"), " tide"),
  paragraph(
    "Opening",
    "Twice a day the sea steps back and leaves its workings on show. The best hours are the two ",
    strong("before low water"),
    ", when each pool you reach has only just been uncovered.",
    footnote("The lowest tides come a day or two after the new and the full moon."),
  ),
  paragraph(
    "BodyText",
    "Start where the lichens end and follow the water down. Allow ",
    { text: "half an hour", tracked: "deleted" },
    { text: "a full hour", tracked: "inserted" },
    " for the walk back, because the rocks are ",
    { text: "much more slippery", values: { "rPr.rFonts.ascii": "Arial", "rPr.rFonts.hAnsi": "Arial", "rPr.sz": 24 } },
    " when you are in a hurry.",
  ),
  paragraph("Quote", "From the notebook: one ", species("Actinia equina"), " under the ledge, shut tight as a cherry."),
  paragraph("Heading2", "Turning a stone"),
  paragraph("ListNumber", "Choose one that you can lift with one hand."),
  paragraph("ListNumber", "Tilt it towards you, and wait for the water to clear."),
  { ...paragraph("ListNumber", "Watch the edges: the crabs leave first."), values: { "pPr.numPr.ilvl": 1 } },
  paragraph("ListNumber", "Put it back the ", { style: "Emphasis", text: "same way up" }, "."),
  paragraph("Note", "A white tub makes small animals easier to see."),
  paragraph("Warning", "Never let a gully fill between you and the land."),
  paragraph("Heading1", "Reading the weeds"),
  paragraph("Opening", "Each wrack keeps to its own height, so the weed at your feet tells you how far down you are."),
  {
    style: "ShoreTable",
    rows: [
      ["Zone", "Weed", "How to know it"],
      ["Upper shore", "Channelled wrack", "Fronds rolled into gutters"],
      ["Middle shore", "Bladder wrack", "Air bladders in pairs"],
      [{ body: [{ runs: [strong("Lower shore")] }] }, "Toothed wrack", "Flat, with a saw edge"],
      ["Lowest tides", "Oarweed", "Long straps on a bending stalk"],
    ],
  },
  paragraph("Caption", "Four weeds, from the top of the shore to the bottom."),
  paragraph("Credit", "Drawings by the author"),
];

export const sample: { file: string; bytes(): Uint8Array } = {
  file: "manuscript.docx",
  bytes: () =>
    buildDocx({
      theme: {
        headings: "Trebuchet MS",
        body: "Georgia",
        colours: { lt1: "FFFFFF", lt2: "F2EFE8", dk2: "26343A", accent1: "1F6F78", accent2: "C4552D", hlink: "1A5FB4" },
      },
      defaults: {
        ...themeFont("minor"),
        "rPr.sz": 22,
        "rPr.lang": "en-GB",
        "pPr.spacing.after": 160,
        "pPr.spacing.line": 276,
        "pPr.spacing.lineRule": "auto",
      },
      styles,
      lists: [
        [
          { style: "ListNumber", values: { "pPr.ind.left": 420, "pPr.ind.hanging": 420, "rPr.b": true } },
          { format: "lowerLetter", values: { "pPr.ind.left": 840, "pPr.ind.hanging": 420 } },
        ],
      ],
      header: [paragraph("Header", "Shore guide, second draft")],
      body,
    }),
};
