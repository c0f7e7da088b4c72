const ninePoints = (suffix: string): string =>
  [
    "TopLeft",
    "TopCenter",
    "TopRight",
    "LeftCenter",
    "Center",
    "RightCenter",
    "BottomLeft",
    "BottomCenter",
    "BottomRight",
  ]
    .map((point) => `${point}~${suffix}`)
    .join("; ");
const LEFT_CENTRE_RIGHT = "Left~Align; CenterAlign=Centre|Centred; Right~Align";
const JUSTIFIED = `LeftJustified=Left justify|Justify|Justified; CenterJustified=Centre justify;
  RightJustified=Right justify; FullyJustified=Full justify|Justify all lines`;
const DIRECTIONS = "LeftToRight~Direction; RightToLeft~Direction";
const EM_BOX = `AlignEmTop=Em box top; AlignEmCenter=Em box centre; AlignEmBottom=Em box bottom;
  AlignICFTop=ICF top; AlignICFBottom=ICF bottom`;
const FRAMES = "ColumnEdge; TextFrame; PageMargins; PageEdge";

/**
 * Sets of values, each as `Value=Words|Alias`. Without words, the value is put in words: all of it,
 * or what stands before a `~`. A number here stands for something else than itself.
 */
export const KEYWORDS: Readonly<Record<string, string>> = {
  Switch: "true=On|Yes|True; false=Off|No|False",
  Auto: "Auto=Auto|Automatic",
  Automatic: "-1=Auto|Automatic",
  AutomaticLine: "-9999=Auto|Automatic",
  Tint: "-1=As the swatch",
  Off: "0=Off|None",
  All: "All",
  Unlimited: "0=Unlimited",
  Ignore: "SetIgnore=Ignore; -1=Ignore",
  NoKerning: "1e+11=None",
  NoPath: "-1=None",
  AsText: "$ID/=As the text; Nothing=As the text; AutoValue=As the text",
  TextColour: "Text Color=Text colour",

  Kerning: "$ID/Metrics=Metrics; $ID/Optical=Optical; $ID/Metrics - Roman Only=Metrics, Roman only; $ID/None=None",
  Case: "Normal; AllCaps=All caps|Uppercase|Caps; SmallCaps; CapToSmallCap=OpenType all small caps; LowerCase",
  Position: "Normal; Superscript; Subscript; OTSuperscript; OTSubscript; OTNumerator; OTDenominator",
  Figures: "Default; TabularLining; ProportionalOldstyle; ProportionalLining; TabularOldstyle",
  PositionalForm: "None=General form; Calculate=Automatic form; Initial; Medial; Final; Isolated",
  Direction: DIRECTIONS,
  CharacterDirection: `Default~Direction; ${DIRECTIONS}`,

  Justification: `${LEFT_CENTRE_RIGHT}; ${JUSTIFIED}; ToBindingSide=Towards spine; AwayFromBindingSide=Away from spine`,
  SingleWord: `FullyJustified=Full justify; ${LEFT_CENTRE_RIGHT}`,
  ListAlignment: LEFT_CENTRE_RIGHT,
  TabAlignment: `${LEFT_CENTRE_RIGHT}; CharacterAlign=Decimal`,
  Balancing: "NoBalancing=Off; VeeShape=Vee shape|On; FullyBalanced; PyramidShape",
  Grid: `None=None|Off; AlignBaseline=Baseline grid|On|All lines; ${EM_BOX}`,
  DropCap: "0=None; 1=Align left edge; 2=Scale for descenders; 3=Align left edge, scale for descenders",
  ListType: "NoList=None; BulletList=Bullets; NumberedList=Numbers|Numbered",
  NumberFormat: `1, 2, 3, 4...=1, 2, 3, 4...|Arabic; 01, 02, 03...=01, 02, 03...; 001, 002, 003...=001, 002, 003...;
    I, II, III, IV...=I, II, III, IV...|Upper Roman; i, ii, iii, iv...=i, ii, iii, iv...|Lower Roman;
    A, B, C, D...=A, B, C, D...|Upper letters; a, b, c, d...=a, b, c, d...|Lower letters; FormatNone=None`,
  Extent: "true=through; false=up to",
  Delimiter: `AnyWord=words; Sentence=sentences; AnyCharacter=characters; Letters=letters; Digits=digits; Tabs=tabs;
    ForcedLineBreak=forced line breaks; EndNestedStyle=end-nested-style marks; IndentHereTab=indent-to-here marks;
    NonbreakingSpace=nonbreaking spaces; EmSpace=em spaces; EnSpace=en spaces; InlineGraphic=anchored objects;
    AutoPageNumber=page numbers; SectionMarker=section markers; Dropcap=for the drop cap; Repeat=styles above, repeated`,
  Start: "Anywhere; NextColumn; NextFrame; NextPage; NextOddPage; NextEvenPage",
  Span: "SingleColumn; SpanColumns; SplitColumns",
  Composer: `HL Composer=Adobe Paragraph Composer|Paragraph; HL Single=Adobe Single-line Composer|Single-line;
    HL Composer Optyca=Adobe World-Ready Paragraph Composer; HL Single Optyca=Adobe World-Ready Single-line Composer;
    HL Composer J=Adobe Japanese Paragraph Composer; HL Single J=Adobe Japanese Single-line Composer`,
  HyphenationStyle: `HyphAll=All; HyphAllButUnaesthetic=All but unaesthetic; HyphAesthetic=Aesthetic;
    HyphPreferredAesthetic=Preferred aesthetic`,
  Width: "ColumnWidth=Column width|Column; TextWidth=Text width|Text",
  TopEdge: "Ascent~TopOrigin; Baseline~TopOrigin; Leading~TopOrigin; EmBox~TopOrigin; EmBoxTopCenter",
  BottomEdge: "Descent~BottomOrigin; Baseline~BottomOrigin; EmBox~BottomOrigin; EmBoxBottomCenter",

  StrokeAlignment: "Center~Alignment; Inside~Alignment; Outside~Alignment",
  TextStrokeAlignment: "Center~Alignment; Outside~Alignment",
  Cap: "Butt~EndCap; Round~EndCap; Projecting~EndCap",
  Join: "MiterEndJoin=Mitre; Round~EndJoin; Bevel~EndJoin",
  Corner: "None; Rounded~Corner; Bevel~Corner; Inset~Corner; InverseRounded~Corner; Fancy~Corner",
  Arrowhead: `None; Simple~ArrowHead; SimpleWide~ArrowHead; Triangle~ArrowHead; TriangleWide~ArrowHead;
    Barbed~ArrowHead; Curved~ArrowHead; Circle~ArrowHead; CircleSolid~ArrowHead; Square~ArrowHead;
    SquareSolid~ArrowHead; Bar~ArrowHead`,
  ArrowheadAlignment: "InsidePath; OutsidePath",
  DashCorners: "None; Dashes; Gaps; DashesAndGaps",

  VerticalJustification: "Top~Align; CenterAlign=Centre|Middle; Bottom~Align; Justify~Align",
  FirstBaseline: "Ascent~Offset; CapHeight; Leading~Offset; EmboxHeight=Em box height; XHeight=x height; Fixed~Height",
  QuarterTurn: "0=0°; 90=90°; 180=180°; 270=270°",
  CellType: "Text~TypeCell; Graphic~TypeCell",
  StrokeOrder: "BestJoins; RowOnTop; ColumnOnTop; Indesign2Compatibility=InDesign 2.0 compatibility",
  AutoSize: "Off; HeightOnly; WidthOnly; HeightAndWidth; HeightAndWidthProportionally",
  ReferencePoint: ninePoints("Point"),
  AnchorPoint: ninePoints("Anchor"),
  GridOrigin: "TopOfPage; TopOfMargin; TopOfFrame; TopOfInset",
  FrameType: "TextFrame~Type; FrameGrid~Type; Unknown",
  Orientation: "Horizontal; Vertical; Unknown",
  Wrap: `None; BoundingBoxTextWrap=Around bounding box; Contour=Around object shape; JumpObject~TextWrap;
    NextColumnTextWrap=Jump to next column`,
  WrapSide: "BothSides; LeftSide; RightSide; SideTowardsSpine; SideAwayFromSpine; LargestArea",
  Contour: `BoundingBox; PhotoshopPath; DetectEdges; AlphaChannel; GraphicFrame; SameAsClipping; SelectSubject`,
  Blend: `Normal; Multiply; Screen; Overlay; SoftLight; HardLight; ColorDodge; ColorBurn; Darken; Lighten; Difference;
    Exclusion; Hue; Saturation; Color; Luminosity`,
  Shadow: "None=None|Off; Drop=On",
  Anchoring: "Inline~Position; AboveLine; Anchored=Custom",
  AnchorHorizontal: `${LEFT_CENTRE_RIGHT}; TextAlign=As the text`,
  AnchorVertical: "Top~Align; Center~Align; Bottom~Align",
  HorizontalReference: `${FRAMES}; AnchorLocation=Anchor marker`,
  VerticalReference: `${FRAMES}; LineBaseline; LineXheight=Line x height; LineAscent; Capheight=Line cap height;
    TopOfLeading; EmboxTop=Em box top; EmboxMiddle=Em box centre; EmboxBottom=Em box bottom`,
  PositionReference: "PageEdge~Reference; PageMargin~Reference",
  Fitting: "None; ContentToFrame; Proportionally; FillProportionally",
  ImageSpace: "$ID/#Links_RGB=RGB; $ID/#Links_CMYK=CMYK; $ID/#Links_Grayscale=Greyscale; $ID/#Links_Lab=Lab",

  Digits: `Default Arabic Hindi Farsi Native FullFarsi Thai Lao Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu
    Kannada Malayalam Tibetan Khmer Burmese`.replace(/(\w+)\s*/g, "$1~Digits; "),
  Kashidas: "DefaultKashidas=On; KashidasOff=Off",
  KashidaWidth: "0=None; 1=Short; 2=Medium; 3=Long",
  Diacritics: `Default~Position; Loose~Position; Medium~Position; Tight~Position; OpentypePosition=OpenType;
    OpentypePositionFromBaseline=OpenType from baseline`,
  ArabicJustification: `Default~Justification; Arabic~Justification; Naskh~Justification; NaskhTatweel~Justification;
    NaskhKashida~Justification; NaskhTatweelJustificationFrac=Naskh tatweel, fractional;
    NaskhKashidaJustificationFrac=Naskh kashida, fractional`,
  CharacterAlignment: `AlignBaseline=Roman baseline; ${EM_BOX}`,
  GlyphForm: `None=Default; Traditional~Form; Expert~Form; JIS78Form=JIS 78; JIS83Form=JIS 83; JIS90Form=JIS 90;
    JIS04Form=JIS 04; NLCForm=NLC; MonospacedHalfWidth~Form; ThirdWidth~Form; QuarterWidth~Form;
    ProportionalWidth~Form; FullWidth~Form`,
  Overprint: "Auto; OverprintOn=On; OverprintOff=Off",
  Kenten: `None; KentenSesameDot; KentenWhiteSesameDot; KentenBlackCircle; KentenWhiteCircle; KentenBlackTriangle;
    KentenWhiteTriangle; KentenBullseye; KentenFisheye; KentenSmallBlackCircle; KentenSmallWhiteCircle; Custom`,
  KentenAlignment: "AlignKentenLeft=Left; AlignKentenCenter=Centre",
  CharacterSet: "CharacterInput; ShiftJIS=Shift JIS; JIS=JIS; Kuten; Unicode",
  RubyPosition: "AboveRight=Above or right; BelowLeft=Below or left",
  RubyType: "Group~Ruby; PerCharacter~Ruby",
  RubyAlignment: `RubyLeft=Left; RubyCenter=Centre; RubyRight=Right; RubyFullJustify=Full justify; RubyJIS=1-2-1 (JIS);
    RubyEqualAki=Equal aki; Ruby1Aki=1 ruby character aki`,
  RubySpacing: `RubyParentNoAdjustment=No adjustment; RubyParentBothSides=Both sides; RubyParent121Aki=1-2-1 aki;
    RubyParentEqualAki=Equal aki; RubyParentFullJustify=Full justify`,
  RubyOverhang: `None; RubyOverhangOneRuby=One ruby character; RubyOverhangHalfRuby=Half a ruby character;
    RubyOverhangOneChar=One parent character; RubyOverhangHalfChar=Half a parent character;
    RubyOverhangNoLimit=No limit`,
  WarichuAlignment: `Auto; ${LEFT_CENTRE_RIGHT}; ${JUSTIFIED}`,
  LeadingModel: `LeadingModelRoman=Roman baseline; LeadingModelAkiBelow=Em box top; LeadingModelAkiAbove=Em box bottom;
    LeadingModelCenter=Em box centre; LeadingModelCenterDown=Em box centre, downwards`,
  KinsokuType: `KinsokuPushInFirst=Push in first; KinsokuPushOutFirst=Push out first; KinsokuPushOutOnly=Push out only;
    KinsokuPrioritizeAdjustmentAmount=Prioritise adjustment amount`,
  KinsokuHang: "None; KinsokuHangRegular=Regular; KinsokuHangForce=Force",
  KinsokuSet: `Nothing=None; HardKinsoku; SoftKinsoku; KoreanKinsoku; SimplifiedChineseKinsoku;
    TraditionalChineseKinsoku`,
};

/** Values that InDesign's dialogs word otherwise than the file, whatever attribute has them. */
export const VALUE_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    true: "On",
    false: "Off",
    Nothing: "None",
    n: "None",
    "Text Color": "Text colour",
    UnknownDirection: "Unknown",
    "Canned Dotted": "Dotted",
    "Canned Dashed 3x2": "Dashed (3 and 2)",
    "Canned Dashed 4x4": "Dashed (4 and 4)",
    Triple_Stroke: "Triple",
  }),
);
