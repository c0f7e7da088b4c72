import type { Values } from "./idml-spec.ts";

const SIDES = ["Top", "Left", "Bottom", "Right"];
const CORNERS = ["TopLeft", "TopRight", "BottomLeft", "BottomRight"];
const SOLID = "StrokeStyle/$ID/Solid";

/** Every name put after every prefix. */
function family(prefixes: string[], values: Values): Values {
  return Object.fromEntries(
    prefixes.flatMap((prefix) => Object.entries(values).map(([name, value]) => [prefix + name, value])),
  );
}

function all(value: Values[string], names: string): Values {
  return Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [name, value]),
  );
}

const LINE = {
  Color: "Text Color",
  Type: SOLID,
  Tint: -1,
  Overprint: false,
  GapColor: "Swatch/None",
  GapTint: -1,
  GapOverprint: false,
};

/** [No paragraph style] as an export has it: InDesign's defaults for nearly everything. */
export const PARAGRAPH_ROOT: Values = {
  AppliedFont: "Minion Pro",
  FontStyle: "Regular",
  PointSize: 12,
  Leading: "Auto",
  FillColor: "Color/Black",
  StrokeColor: "Swatch/None",
  StrokeWeight: 1,
  KerningMethod: "$ID/Metrics",
  AppliedLanguage: "$ID/English: UK",
  Composer: "HL Composer",
  Justification: "LeftAlign",
  SingleWordJustification: "FullyJustified",
  BalanceRaggedLines: "NoBalancing",
  StartParagraph: "Anywhere",
  SpanColumnType: "SingleColumn",
  OTFFigureStyle: "Default",
  ParagraphDirection: "LeftToRightDirection",
  CharacterDirection: "DefaultDirection",
  BulletsAndNumberingListType: "NoList",
  BulletsTextAfter: "^t",
  NumberingExpression: "^#.^t",
  NumberingFormat: "1, 2, 3, 4...",
  AutoLeading: 120,
  HyphenationZone: 36,
  HyphenateLadderLimit: 3,
  MinimumWordSpacing: 80,
  MaximumWordSpacing: 133,
  MiterLimit: 4,
  SplitColumnInsideGutter: 6,
  ...all("Normal", "Capitalization Position"),
  ...all("None", "GridAlignment PositionalForm GlyphForm KentenKind KinsokuHangType"),
  ...all(-1, "FillTint StrokeTint GradientFillLength GradientStrokeLength LeadingAki TrailingAki"),
  ...all(1, "DropcapDetail NumberingLevel NumberingStartAt"),
  ...all(2, "HyphenateAfterFirst HyphenateBeforeLast KeepFirstLines KeepLastLines"),
  ...all(5, "HyphenateWordsLongerThan HyphenWeight"),
  ...all(100, "HorizontalScale VerticalScale DesiredWordSpacing"),
  ...all(
    0,
    `Tracking BaselineShift Skew LeftIndent RightIndent FirstLineIndent LastLineIndent SpaceBefore SpaceAfter KeepWithNext
    DropCapLines DropCapCharacters OTFStylisticSets GradientFillAngle GradientStrokeAngle SplitColumnOutsideGutter
    SpanColumnMinSpaceBefore SpanColumnMinSpaceAfter Tsume Jidori GridGyoudori CharacterRotation`,
  ),
  ...all(
    true,
    `Ligatures Hyphenation HyphenateCapitalizedWords HyphenateLastWord HyphenateAcrossColumns OTFContextualAlternate OTFMark
    OTFLocale NumberingContinue NumberingApplyRestartPolicy MergeConsecutiveParaBorders`,
  ),
  ...all(
    false,
    `Underline StrikeThru NoBreak OverprintFill OverprintStroke RuleAbove RuleBelow KeepRuleAboveInFrame KeepWithPrevious
    KeepLinesTogether KeepAllLinesTogether IgnoreEdgeAlignment GridAlignFirstLineOnly OTFOrdinal OTFFraction OTFSwash
    OTFTitling OTFDiscretionaryLigature OTFSlashedZero OTFHistorical Tatechuyoko Warichu`,
  ),
  ...family(["Minimum", "Desired", "Maximum"], { LetterSpacing: 0, GlyphScaling: 100 }),
  ...family(["Bullets", "Numbering"], { Alignment: "LeftAlign", CharacterStyle: "[No character style]" }),
  ...family(["RuleAbove", "RuleBelow"], {
    ...LINE,
    LineWeight: 1,
    Width: "ColumnWidth",
    Offset: 0,
    LeftIndent: 0,
    RightIndent: 0,
  }),
  ...family(["Underline", "StrikeThrough"], { ...LINE, Weight: -9999, Offset: -9999 }),
  ...family(["ParagraphBorder"], family(SIDES, { LineWeight: 1 })),
  ...family(["ParagraphBorder", "ParagraphShading"], {
    On: false,
    Color: "Color/Black",
    Tint: -1,
    Overprint: false,
    Width: "ColumnWidth",
    ...family(SIDES, { Offset: 0 }),
    ...family(CORNERS, { CornerOption: "None", CornerRadius: 1 }),
  }),
  ...family(["Ruby", "Kenten"], {
    FontSize: -1,
    XScale: 100,
    YScale: 100,
    Position: "AboveRight",
    Tint: -1,
    Weight: -1,
  }),
};

export const OBJECT_ROOT: Values = {
  ...family(["Fill", "Stroke", "Gap"], { Color: "Swatch/None", Tint: -1 }),
  ...family(CORNERS, { CornerOption: "None", CornerRadius: 12 }),
  StrokeWeight: 0,
  StrokeType: SOLID,
  StrokeAlignment: "CenterAlignment",
  Nonprinting: false,
  AppliedParagraphStyle: "[No paragraph style]",
  ...family(["TextFramePreference."], {
    TextColumnCount: 1,
    TextColumnGutter: 12,
    InsetSpacing: 0,
    VerticalJustification: "TopAlign",
  }),
  "TextWrapPreference.TextWrapMode": "None",
};

export const TABLE_ROOT: Values = {
  SpaceBefore: 4,
  SpaceAfter: -4,
  ...family(["Text"], family(SIDES, { Inset: 4 })),
  ...family(SIDES, { BorderStrokeWeight: 1, BorderStrokeColor: "Color/Black", BorderStrokeType: SOLID }),
  ...family(["StartRow", "StartColumn"], { FillCount: 0, FillColor: "Color/Black", FillTint: 20 }),
  ...family(["EndRow", "EndColumn"], { FillCount: 0, FillColor: "Swatch/None", FillTint: 100 }),
  ...family(["Header", "Footer", "LeftColumn", "RightColumn"], { RegionSameAsBodyRegion: true, RegionCellStyle: "n" }),
  BodyRegionCellStyle: "[None]",
};
