/**
 * InDesign's names for attributes, by group, in the order of its dialogs. A line is `Attribute: Label: unit`.
 * `{A,B}` repeats a line for each word, which `$` stands for in the label.
 * A last field that is no unit lists the attribute's values.
 */
export const GLOSSARY: Record<string, string> = {
  Character: `
    AppliedFont: Font
    FontStyle: Font style: Regular Italic Bold
    PointSize: Size: pt
    Leading: Leading: pt
    KerningMethod: Kerning: $ID/Metrics $ID/Optical
    KerningValue: Manual kerning
    Tracking: Tracking
    Capitalization: Case: Normal AllCaps SmallCaps CapToSmallCap
    Position: Position: Normal Superscript Subscript OTSuperscript OTSubscript OTNumerator OTDenominator
    Underline: Underline: switch
    StrikeThru: Strikethrough: switch
    Ligatures: Ligatures: switch
    NoBreak: No break: switch
    {Horizontal,Vertical}Scale: $ scale: %
    BaselineShift: Baseline shift: pt
    Skew: Skew: °
    AppliedLanguage: Language
    CharacterDirection: Character direction: DefaultDirection LeftToRightDirection RightToLeftDirection
    DigitsType: Digits
    Kashidas: Kashidas
    DiacriticPosition: Diacritic position`,
  "Fill and stroke": `
    {Fill,Stroke,Gap}Color: $ colour
    {Fill,Stroke,Gap}Tint: $ tint: tint
    StrokeWeight: Stroke weight: pt
    StrokeType: Stroke type
    StrokeAlignment: Align stroke: CenterAlignment InsideAlignment OutsideAlignment
    EndCap: Cap: ButtEndCap RoundEndCap ProjectingEndCap
    EndJoin: Join: MiterEndJoin RoundEndJoin BevelEndJoin
    MiterLimit: Mitre limit
    LeftLineEnd: Line start
    RightLineEnd: Line end
    Overprint{Fill,Stroke,Gap}: Overprint $: switch
    Gradient{Fill,Stroke}Angle: $ gradient angle: °
    Gradient{Fill,Stroke}Length: $ gradient length: auto-pt
    Gradient{Fill,Stroke}Start: $ gradient start
    {TopLeft,TopRight,BottomLeft,BottomRight}CornerOption: $ corner shape: None RoundedCorner BevelCorner InsetCorner InverseRoundedCorner FancyCorner
    {TopLeft,TopRight,BottomLeft,BottomRight}CornerRadius: $ corner size: pt
    CornerOption: Corner shape
    CornerRadius: Corner size: pt`,
  "Indents and spacing": `
    Justification: Alignment
    {Left,FirstLine,Right,LastLine}Indent: $ indent: pt
    Space{Before,After}: Space $: pt
    SameParaStyleSpacing: Space between paragraphs of the same style: pt
    BalanceRaggedLines: Balance ragged lines: NoBalancing VeeShape FullyBalanced PyramidShape
    IgnoreEdgeAlignment: Ignore optical margin: switch
    GridAlignment: Align to grid: None AlignBaseline
    GridAlignFirstLineOnly: Align only the first line to the grid: switch
    ParagraphDirection: Paragraph direction: LeftToRightDirection RightToLeftDirection
    TabList: Tabs`,
  "Drop caps, nested and GREP styles": `
    DropCapLines: Drop cap lines
    DropCapCharacters: Drop cap characters
    DropcapDetail: Drop cap alignment
    AllNestedStyles: Nested styles
    AllLineStyles: Nested line styles
    AllGREPStyles: GREP styles`,
  "Bullets and numbering": `
    BulletsAndNumberingListType: List type: NoList BulletList NumberedList
    BulletChar: Bullet character
    BulletsTextAfter: Text after the bullet
    BulletsCharacterStyle: Bullet’s character style
    BulletsFont: Bullet’s font
    BulletsFontStyle: Bullet’s font style
    BulletsAlignment: Bullet alignment: LeftAlign CenterAlign RightAlign
    AppliedNumberingList: List
    NumberingLevel: List level
    NumberingFormat: Number format
    NumberingExpression: Number
    NumberingCharacterStyle: Number’s character style
    NumberingAlignment: Number alignment: LeftAlign CenterAlign RightAlign
    NumberingContinue: Continue from previous number: switch
    NumberingStartAt: Start at
    NumberingApplyRestartPolicy: Restart numbers after a higher level: switch
    NumberingRestartPolicies: Restart numbers after`,
  "Keep and span": `
    KeepWithPrevious: Keep with previous: switch
    KeepWithNext: Keep with next lines
    KeepLinesTogether: Keep lines together: switch
    KeepAllLinesTogether: Keep all lines in paragraph: switch
    KeepFirstLines: Lines kept at start
    KeepLastLines: Lines kept at end
    StartParagraph: Start paragraph: Anywhere NextColumn NextFrame NextPage NextOddPage NextEvenPage
    SpanColumnType: Paragraph layout: SingleColumn SpanColumns SplitColumns
    SpanSplitColumnCount: Columns spanned or split
    SpanColumnMinSpace{Before,After}: Space $ span: pt
    SplitColumn{Inside,Outside}Gutter: $ gutter: pt`,
  "Hyphenation and justification": `
    Hyphenation: Hyphenate: switch
    HyphenateWordsLongerThan: Hyphenate words with at least
    HyphenateAfterFirst: Hyphenate after first
    HyphenateBeforeLast: Hyphenate before last
    HyphenateLadderLimit: Hyphen limit
    HyphenationZone: Hyphenation zone: pt
    HyphenWeight: Better spacing or fewer hyphens
    HyphenateCapitalizedWords: Hyphenate capitalised words: switch
    HyphenateLastWord: Hyphenate last word: switch
    HyphenateAcrossColumns: Hyphenate across column: switch
    {Minimum,Desired,Maximum}WordSpacing: Word spacing, $: %
    {Minimum,Desired,Maximum}LetterSpacing: Letter spacing, $: %
    {Minimum,Desired,Maximum}GlyphScaling: Glyph scaling, $: %
    AutoLeading: Auto leading: %
    SingleWordJustification: Single word justification: FullyJustified LeftAlign CenterAlign RightAlign
    Composer: Composer`,
  "Paragraph rules": `
    Rule{Above,Below}: Rule $: switch
    Rule{Above,Below}LineWeight: Rule $, weight: pt
    Rule{Above,Below}Type: Rule $, type
    Rule{Above,Below}Color: Rule $, colour
    Rule{Above,Below}Width: Rule $, width: ColumnWidth TextWidth
    Rule{Above,Below}Offset: Rule $, offset: pt
    KeepRuleAboveInFrame: Keep rule above in frame: switch`,
  "Paragraph border and shading": `
    Paragraph{Border,Shading}On: $: switch
    Paragraph{Border,Shading}Color: $ colour
    Paragraph{Border,Shading}Tint: $ tint: tint
    ParagraphBorder{Top,Left,Bottom,Right}LineWeight: Border weight, $: pt
    MergeConsecutiveParaBorders: Merge consecutive borders: switch`,
  "Underline and strikethrough": `
    Underline{Weight,Offset}: Underline $: pt
    StrikeThrough{Weight,Offset}: Strikethrough $: pt`,
  OpenType: `
    OTFFigureStyle: Figure style: Default TabularLining ProportionalOldstyle ProportionalLining TabularOldstyle
    OTFDiscretionaryLigature: Discretionary ligatures: switch
    OTFContextualAlternate: Contextual alternates: switch
    OTFFraction: Fractions: switch
    OTFOrdinal: Ordinals: switch
    OTFSwash: Swash alternates: switch
    OTFTitling: Titling alternates: switch
    OTFSlashedZero: Slashed zero: switch
    OTFHistorical: Historical forms: switch
    OTFMark: Mark positioning: switch
    OTFLocale: Localised forms: switch
    OTFStylisticSets: Stylistic sets
    PositionalForm: Positional form
    OpenTypeFeatures: Other features`,
  Cell: `
    Text{Top,Left,Bottom,Right}Inset: $ inset: pt
    Graphic{Top,Left,Bottom,Right}Inset: $ inset of a graphic: pt
    VerticalJustification: Vertical justification: TopAlign CenterAlign BottomAlign JustifyAlign
    FirstBaselineOffset: First baseline
    RotationAngle: Text rotation: °
    ClipContentToTextCell: Clip contents to cell: switch
    {Top,Left,Bottom,Right}EdgeStrokeWeight: $ stroke weight: pt
    {Top,Left,Bottom,Right}EdgeStrokeColor: $ stroke colour
    {Top,Left,Bottom,Right}EdgeStrokeType: $ stroke type
    {Row,Column}Span: $s spanned`,
  Table: `
    {Header,Body,Footer}RowCount: $ rows
    ColumnCount: Columns
    {Header,Body,Footer}RegionCellStyle: Cell style of $ rows
    {Left,Right}ColumnRegionCellStyle: Cell style of $ column
    {Header,Footer,LeftColumn,RightColumn}RegionSameAsBodyRegion: $ same as body rows: switch
    {Top,Left,Bottom,Right}BorderStrokeWeight: $ border weight: pt
    {Top,Left,Bottom,Right}BorderStrokeColor: $ border colour
    StrokeOrder: Stroke drawing order
    TableDirection: Table direction: LeftToRightDirection RightToLeftDirection`,
  "Alternating fills and strokes": `
    Start{Row,Column}FillCount: First $s, how many
    Start{Row,Column}FillColor: First $s, colour
    Start{Row,Column}FillTint: First $s, tint: tint
    End{Row,Column}FillCount: Next $s, how many
    End{Row,Column}FillColor: Next $s, colour
    End{Row,Column}FillTint: Next $s, tint: tint
    SkipFirstAlternatingFill{Rows,Columns}: Fills skip first $
    SkipLastAlternatingFill{Rows,Columns}: Fills skip last $
    ColumnFillsPriority: Fills alternate by column: switch`,
  "Text frame": `
    AppliedParagraphStyle: Paragraph style
    ApplyNextParagraphStyle: Apply next style: switch
    TextFramePreference.TextColumnCount: Columns
    TextFramePreference.TextColumnGutter: Gutter: pt
    TextFramePreference.TextColumnFixedWidth: Column width: pt
    TextFramePreference.VerticalBalanceColumns: Balance columns: switch
    TextFramePreference.InsetSpacing: Inset spacing: pt
    TextFramePreference.VerticalJustification: Vertical justification: TopAlign CenterAlign BottomAlign JustifyAlign
    TextFramePreference.IgnoreWrap: Ignore text wrap: switch
    TextFramePreference.FirstBaselineOffset: First baseline: AscentOffset CapHeight LeadingOffset XHeight FixedHeight
    TextFramePreference.AutoSizingType: Auto-sizing: Off HeightOnly WidthOnly HeightAndWidth
    StoryPreference.OpticalMarginAlignment: Optical margin alignment: switch`,
  "Text wrap": `
    TextWrapPreference.TextWrapMode: Text wrap: None BoundingBoxTextWrap Contour JumpObjectTextWrap NextColumnTextWrap
    TextWrapPreference.TextWrapOffset: Wrap offset: pt
    TextWrapPreference.TextWrapSide: Wrap to
    TextWrapPreference.Inverse: Invert wrap: switch`,
  Effects: `
    TransparencySetting.BlendingSetting.Opacity: Opacity: %
    TransparencySetting.BlendingSetting.BlendMode: Blending mode
    TransparencySetting.DropShadowSetting.Mode: Drop shadow: None Drop`,
  "Anchoring and fitting": `
    AnchoredObjectSetting.AnchoredPosition: Anchored position: InlinePosition AboveLine Anchored
    AnchoredObjectSetting.AnchorXoffset: X offset: pt
    AnchoredObjectSetting.AnchorYoffset: Y offset: pt
    FrameFittingOption.AutoFit: Auto-fit: switch
    FrameFittingOption.FittingOnEmptyFrame: Content fitting
    FrameFittingOption.FittingAlignment: Align content from`,
  "Categories of the style": "",
  Export: "",
  "East Asian and Middle Eastern": "",
  Other: "",
};

/** The group of an attribute that has no line above. The first that matches counts. */
export const GROUP_PATTERNS: [RegExp, string][] = [
  [/^Enable|CategorySettings\./, "Categories of the style"],
  [/TransparencySetting\./, "Effects"],
  [/^(TextFrame\w+|BaselineFrameGridOption|StoryPreference)\./, "Text frame"],
  [/^TextWrapPreference\./, "Text wrap"],
  [/^(AnchoredObjectSetting|FrameFittingOption|TransformAttributeOption)\./, "Anchoring and fitting"],
  [/^ObjectExportOption\./, "Export"],
  [/^Rule(Above|Below)/, "Paragraph rules"],
  [/^Paragraph(Border|Shading)/, "Paragraph border and shading"],
  [/^(Underline|StrikeThrough)/, "Underline and strikethrough"],
  [/^OTF/, "OpenType"],
  [/Hyphenation/, "Hyphenation and justification"],
  [/^(Start|End)(Row|Column)|Alternating/, "Alternating fills and strokes"],
  [/BorderStroke|^Default(Row|Column)/, "Table"],
  [/EdgeStroke|DiagonalLine|Cell/, "Cell"],
  [/^(Stroke|Gradient)|ArrowHead/, "Fill and stroke"],
  [
    /Ruby|Kenten|Warichu|Shatai|Tatechuyoko|Tcy|Kinsoku|Kinshi|Mojikumi|Aki$|Tsume|Jidori|Gyoudori|Rensuuji|Cjk|Ideographic|SingleByte|Kashida|Diacritic|^(GlyphForm|LeadingModel|Character(Alignment|Rotation)|KeyboardDirection|ParagraphJustification|ScaleAffectsLineHeight)$/,
    "East Asian and Middle Eastern",
  ],
];

/** The unit of an attribute that has no line above. */
export const UNIT_PATTERNS: [RegExp, string][] = [
  [/^Shatai/, ""],
  [/Tint$/, "tint"],
  [/(Scale|Opacity|Percent)$/, "%"],
  [/Angle$/, "°"],
  [/^(Ruby|Kenten)(FontSize|Weight)$/, "auto-pt"],
  [
    /(Weight|Offset|Indent|Inset|Radius|Gutter|Width|Height|Crop|Distance|Space(Above|Before|After)|Setting\.Size|MarginSize|GridIncrement|(Height|Width)ForAutoSizing)$/,
    "pt",
  ],
];

/** Values that InDesign's dialogs word otherwise than the file. */
export const VALUE_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    true: "On",
    false: "Off",
    Nothing: "None",
    n: "None",
    LeftAlign: "Left",
    CenterAlign: "Centre",
    RightAlign: "Right",
    TopAlign: "Top",
    BottomAlign: "Bottom",
    JustifyAlign: "Justify",
    LeftJustified: "Left justify",
    CenterJustified: "Centre justify",
    RightJustified: "Right justify",
    FullyJustified: "Full justify",
    ToBindingSide: "Towards spine",
    AwayFromBindingSide: "Away from spine",
    CapToSmallCap: "OpenType all small caps",
    LeftToRightDirection: "Left to right",
    RightToLeftDirection: "Right to left",
    DefaultDirection: "Default",
    AlignBaseline: "Baseline grid",
    NoList: "None",
    BulletList: "Bullets",
    NumberedList: "Numbers",
    NoBalancing: "Off",
    SetIgnore: "Ignore",
    CenterAlignment: "Centre",
    InsideAlignment: "Inside",
    OutsideAlignment: "Outside",
    BoundingBoxTextWrap: "Around bounding box",
    Contour: "Around object shape",
    JumpObjectTextWrap: "Jump object",
    NextColumnTextWrap: "Jump to next column",
    "Text Color": "Text colour",
    "HL Composer": "Adobe Paragraph Composer",
    "HL Single": "Adobe Single-line Composer",
    "HL Composer Optyca": "Adobe World-Ready Paragraph Composer",
    "HL Single Optyca": "Adobe World-Ready Single-line Composer",
  }),
);
