import {
  ALIGNMENTS,
  ANCHORS,
  ANIMATIONS,
  BORDER_LINES,
  type Choices,
  EMPHASIS_MARKS,
  HEIGHT_RULES,
  HIGHLIGHT_CHOICES,
  HORIZONTAL_PLACEMENTS,
  LINE_ALIGNMENTS,
  SHADING_PATTERNS,
  TABLE_ALIGNMENTS,
  TEXT_DIRECTIONS,
  UNDERLINES,
  VERTICAL_PLACEMENTS,
  WIDTH_UNITS,
  WRAPS,
} from "./choices.ts";

/** How a value is written: a unit, or the words for each of a fixed set of values. */
export type ValueType =
  | "flag"
  | "twips"
  | "halfPoints"
  | "eighths"
  | "points"
  | "percent"
  | "number"
  | "width"
  | "lineSpacing"
  | "level"
  | "outlineLevel"
  | "list"
  | "bandSize"
  | "colour"
  | "font"
  | "effect"
  | "language"
  | "text"
  | Choices;

export type AttributeEntry = readonly [name: string, label: string, type: ValueType];

const SIDES = { top: "Top", left: "Left", bottom: "Bottom", right: "Right" };
const INNER_EDGES = { insideH: "Inside horizontal", insideV: "Inside vertical" };

const flags = (parent: string, labels: Record<string, string>): AttributeEntry[] =>
  Object.entries(labels).map(([name, label]) => [`${parent}.${name}`, label, "flag"]);

const border = (name: string, label: string): AttributeEntry[] => [
  [name, label, BORDER_LINES],
  [`${name}.sz`, `${label} width`, "eighths"],
  [`${name}.color`, `${label} colour`, "colour"],
  [`${name}.space`, `${label} distance from text`, "points"],
  ...flags(name, { shadow: `${label} shadow`, frame: `${label} 3-D effect` }),
];

const borders = (parent: string, noun: string, edges: Record<string, string>): AttributeEntry[] =>
  Object.entries({ ...SIDES, ...edges }).flatMap(([edge, label]) => border(`${parent}.${edge}`, `${label} ${noun}`));

const shading = (parent: string, label: string): AttributeEntry[] => [
  [`${parent}.shd.fill`, `${label} fill`, "colour"],
  [`${parent}.shd`, `${label} pattern`, SHADING_PATTERNS],
  [`${parent}.shd.color`, `${label} pattern colour`, "colour"],
];

const width = (name: string, label: string, type: ValueType = "twips"): AttributeEntry[] => [
  [`${name}.w`, label, type],
  [`${name}.type`, `${label} measured in`, WIDTH_UNITS],
];

const margins = (parent: string, noun: string): AttributeEntry[] =>
  Object.entries(SIDES).flatMap(([side, label]) => width(`${parent}.${side}`, `${label} ${noun}`));

const font = (): AttributeEntry[] => [
  ["rPr.rFonts.ascii", "Font", "font"],
  ["rPr.sz", "Size", "halfPoints"],
  ...flags("rPr", { b: "Bold", i: "Italic" }),
  ["rPr.color", "Font colour", "colour"],
  ["rPr.u", "Underline", UNDERLINES],
  ["rPr.u.color", "Underline colour", "colour"],
  ["rPr.highlight", "Highlight", HIGHLIGHT_CHOICES],
  [
    "rPr.vertAlign",
    "Superscript or subscript",
    { baseline: "Neither", superscript: "Superscript", subscript: "Subscript" },
  ],
  ...flags("rPr", { caps: "All caps", smallCaps: "Small caps", strike: "Strikethrough", vanish: "Hidden" }),
  ...flags("rPr", { dstrike: "Double strikethrough", outline: "Outline", shadow: "Shadow" }),
  ...flags("rPr", { emboss: "Emboss", imprint: "Engrave", webHidden: "Hidden in web layout" }),
  ["rPr.specVanish", "Style separator", "flag"],
  ["rPr.spacing", "Character spacing", "twips"],
  ["rPr.w", "Scale", "percent"],
  ["rPr.position", "Raised by", "halfPoints"],
  ["rPr.kern", "Kerning from size", "halfPoints"],
  ["rPr.fitText", "Fit text to width", "twips"],
  ["rPr.effect", "Animation", ANIMATIONS],
  ["rPr.w14:ligatures", "Ligatures", { none: "None", standard: "Standard only", all: "All" }],
  ["rPr.w14:numForm", "Number forms", { default: "Default", lining: "Lining", oldStyle: "Old-style" }],
  ["rPr.w14:numSpacing", "Number spacing", { default: "Default", proportional: "Proportional", tabular: "Tabular" }],
  ["rPr.w14:cntxtAlts", "Contextual alternates", "flag"],
  ["rPr.w14:stylisticSets", "Stylistic sets", "effect"],
  ["rPr.w14:textFill", "Text fill", "effect"],
  ["rPr.w14:textOutline", "Text outline", "effect"],
  ["rPr.w14:shadow", "Shadow effect", "effect"],
  ["rPr.w14:glow", "Glow", "effect"],
  ["rPr.w14:reflection", "Reflection", "effect"],
  ["rPr.w14:props3d", "3-D format", "effect"],
  ["rPr.w14:scene3d", "3-D lighting", "effect"],
];

const paragraph = (): AttributeEntry[] => [
  ["pPr.jc", "Alignment", ALIGNMENTS],
  ["pPr.outlineLvl", "Outline level", "outlineLevel"],
  ["pPr.ind.left", "Left indent", "twips"],
  ["pPr.ind.right", "Right indent", "twips"],
  ["pPr.ind.firstLine", "First line indent", "twips"],
  ["pPr.ind.hanging", "Hanging indent", "twips"],
  ["pPr.ind.leftChars", "Left indent, in % of a character", "percent"],
  ["pPr.ind.rightChars", "Right indent, in % of a character", "percent"],
  ["pPr.ind.firstLineChars", "First line indent, in % of a character", "percent"],
  ["pPr.ind.hangingChars", "Hanging indent, in % of a character", "percent"],
  ["pPr.mirrorIndents", "Mirror indents", "flag"],
  ["pPr.spacing.before", "Space before", "twips"],
  ["pPr.spacing.after", "Space after", "twips"],
  ["pPr.spacing.beforeLines", "Space before, in % of a line", "percent"],
  ["pPr.spacing.afterLines", "Space after, in % of a line", "percent"],
  ...flags("pPr.spacing", { beforeAutospacing: "Automatic space before", afterAutospacing: "Automatic space after" }),
  ["pPr.spacing.line", "Line spacing", "lineSpacing"],
  ["pPr.spacing.lineRule", "Line spacing rule", { ...HEIGHT_RULES, auto: "Multiple" }],
  ["pPr.contextualSpacing", "No space within the same style", "flag"],
  ["pPr.numPr.numId", "List", "list"],
  ["pPr.numPr.ilvl", "List level", "level"],
];

const scripts = (): AttributeEntry[] => [
  ["rPr.rFonts.hAnsi", "Font (accented letters)", "font"],
  ["rPr.rFonts.eastAsia", "Font (Asian text)", "font"],
  ["rPr.rFonts.cs", "Font (complex scripts)", "font"],
  ["rPr.rFonts.hint", "Font for shared symbols", { default: "Latin", eastAsia: "Asian", cs: "Complex scripts" }],
  ["rPr.szCs", "Size (complex scripts)", "halfPoints"],
  ...flags("rPr", { bCs: "Bold (complex scripts)", iCs: "Italic (complex scripts)" }),
  ["rPr.lang", "Language", "language"],
  ["rPr.lang.eastAsia", "Language (Asian text)", "language"],
  ["rPr.lang.bidi", "Language (complex scripts)", "language"],
  ...flags("rPr", { noProof: "Do not check spelling", rtl: "Right-to-left text", cs: "Treat as complex script" }),
  ...flags("rPr", { snapToGrid: "Snap characters to grid", oMath: "Equation text", eastAsianLayout: "Asian layout" }),
  ["rPr.highlightCs", "Highlight (complex scripts)", HIGHLIGHT_CHOICES],
  ["rPr.em", "Emphasis mark", EMPHASIS_MARKS],
  ...flags("pPr", { bidi: "Right-to-left paragraph", snapToGrid: "Snap lines to grid" }),
  ...flags("pPr", { kinsoku: "Asian line-break rules", wordWrap: "Keep Latin words whole" }),
  ...flags("pPr", { overflowPunct: "Hanging punctuation", topLinePunct: "Compress opening punctuation" }),
  ...flags("pPr", { autoSpaceDE: "Space Asian and Latin text", autoSpaceDN: "Space Asian text and numbers" }),
  ["pPr.adjustRightInd", "Adjust right indent to grid", "flag"],
  ["pPr.textAlignment", "Vertical alignment on the line", LINE_ALIGNMENTS],
  ["pPr.textDirection", "Text direction", TEXT_DIRECTIONS],
];

const table = (): AttributeEntry[] => [
  ...width("tblPr.tblW", "Table width", "width"),
  ["tblPr.jc", "Table alignment", TABLE_ALIGNMENTS],
  ...width("tblPr.tblInd", "Table indent"),
  ["tblPr.tblLayout.type", "Column widths", { fixed: "Fixed", autofit: "Fit to contents" }],
  ...flags("tblPr", { tblpPr: "Text wraps around", bidiVisual: "Right-to-left table" }),
  ...Object.entries(SIDES).map(
    ([side, label]): AttributeEntry => [`tblPr.tblpPr.${side}FromText`, `${label} distance from text`, "twips"],
  ),
  ["tblPr.tblpPr.tblpX", "Table’s horizontal position", "twips"],
  ["tblPr.tblpPr.tblpY", "Table’s vertical position", "twips"],
  ["tblPr.tblpPr.tblpXSpec", "Horizontal placement", HORIZONTAL_PLACEMENTS],
  ["tblPr.tblpPr.tblpYSpec", "Vertical placement", VERTICAL_PLACEMENTS],
  ["tblPr.tblpPr.horzAnchor", "Table horizontally relative to", ANCHORS],
  ["tblPr.tblpPr.vertAnchor", "Table vertically relative to", ANCHORS],
  ["tblPr.tblOverlap", "Overlap", { never: "Never", overlap: "Allowed" }],
  ...flags("tblPr.tblLook", { firstRow: "Header row", lastRow: "Total row", noHBand: "No banded rows" }),
  ...flags("tblPr.tblLook", { firstColumn: "First column", lastColumn: "Last column", noVBand: "No banded columns" }),
  ["tblPr.tblStyleRowBandSize", "Rows in a band", "bandSize"],
  ["tblPr.tblStyleColBandSize", "Columns in a band", "bandSize"],
  ...shading("tblPr", "Table shading"),
  ...width("tblPr.tblCellSpacing", "Cell spacing"),
  ...margins("tblPr.tblCellMar", "default cell margin"),
  ...borders("tblPr.tblBorders", "table border", INNER_EDGES),
];

const cell = (): AttributeEntry[] => [
  ...shading("tcPr", "Cell shading"),
  ...width("tcPr.tcW", "Cell width", "width"),
  ["tcPr.vAlign", "Vertical alignment", { top: "Top", center: "Centre", bottom: "Bottom" }],
  ["tcPr.textDirection", "Cell text direction", TEXT_DIRECTIONS],
  ["tcPr.gridSpan", "Columns spanned", "number"],
  ["tcPr.vMerge", "Merged downwards", { restart: "From this cell", continue: "From the cell above" }],
  ...flags("tcPr", { noWrap: "Do not wrap text", tcFitText: "Fit text", hideMark: "Ignore end-of-cell mark" }),
  ...margins("tcPr.tcMar", "cell margin"),
  ...borders("tcPr.tcBorders", "cell border", { ...INNER_EDGES, tl2br: "Diagonal down", tr2bl: "Diagonal up" }),
];

/** Word's attributes by group, each in the order of its dialogs. */
export const attributeGroups = (): Record<string, AttributeEntry[]> => ({
  Font: font(),
  "Indents and spacing": paragraph(),
  Tabs: [],
  "Line and page breaks": [
    ...flags("pPr", { widowControl: "Widow/orphan control", keepNext: "Keep with next" }),
    ...flags("pPr", { keepLines: "Keep lines together", pageBreakBefore: "Page break before" }),
    ...flags("pPr", { suppressLineNumbers: "Suppress line numbers", suppressAutoHyphens: "Don't hyphenate" }),
  ],
  "Borders and shading": [
    ...borders("pPr.pBdr", "border", { between: "Between", bar: "Bar" }),
    ...shading("pPr", "Paragraph shading"),
    ...border("rPr.bdr", "Text border"),
    ...shading("rPr", "Text shading"),
  ],
  Frame: [
    ["pPr.framePr.dropCap", "Drop cap", { none: "None", drop: "Dropped", margin: "In margin" }],
    ["pPr.framePr.lines", "Lines to drop", "number"],
    ["pPr.framePr.w", "Frame width", "twips"],
    ["pPr.framePr.h", "Frame height", "twips"],
    ["pPr.framePr.hRule", "Frame height rule", HEIGHT_RULES],
    ["pPr.framePr.x", "Horizontal position", "twips"],
    ["pPr.framePr.y", "Vertical position", "twips"],
    ["pPr.framePr.xAlign", "Horizontal frame alignment", HORIZONTAL_PLACEMENTS],
    ["pPr.framePr.yAlign", "Vertical frame alignment", VERTICAL_PLACEMENTS],
    ["pPr.framePr.hAnchor", "Horizontally relative to", ANCHORS],
    ["pPr.framePr.vAnchor", "Vertically relative to", ANCHORS],
    ["pPr.framePr.hSpace", "Horizontal distance from text", "twips"],
    ["pPr.framePr.vSpace", "Vertical distance from text", "twips"],
    ["pPr.framePr.wrap", "Text wrapping", WRAPS],
    ["pPr.suppressOverlap", "Do not overlap", "flag"],
  ],
  "Language and scripts": scripts(),
  Cell: cell(),
  Row: [
    ["trPr.trHeight", "Row height", "twips"],
    ["trPr.trHeight.hRule", "Row height rule", HEIGHT_RULES],
    ["trPr.jc", "Row alignment", TABLE_ALIGNMENTS],
    ...flags("trPr", { tblHeader: "Repeat as header row", cantSplit: "Keep row on one page", hidden: "Hidden row" }),
    ["trPr.gridBefore", "Columns skipped before", "number"],
    ["trPr.gridAfter", "Columns skipped after", "number"],
    ...width("trPr.wBefore", "Width before row", "width"),
    ...width("trPr.wAfter", "Width after row", "width"),
    ...width("trPr.tblCellSpacing", "Row's cell spacing"),
  ],
  Table: table(),
});
