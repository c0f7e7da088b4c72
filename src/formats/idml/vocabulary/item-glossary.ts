import type { Glossary } from "./glossary.ts";

const SIDE = "{Top,Left,Bottom,Right}";
const EFFECT = "{,Stroke,Fill,Content}TransparencySetting";

/** The attributes of the strokes with this prefix that no line has labelled. */
const strokes = (prefix: string): string => `${prefix}StrokeWeight:: weight 0..1000
    ${prefix}Stroke{,Gap}Color:: colour
    ${prefix}Stroke{,Gap}Tint:: tint
    ${prefix}Stroke{,Gap}Overprint:: switch
    ${prefix}StrokeType:: stroke`;

export const ITEM_GLOSSARY: Glossary = {
  Cell: `
    @table cell
    TextTopInset: Top inset: y 0..8640
    TextLeftInset: Left inset: x 0..8640
    TextBottomInset: Bottom inset: y 0..8640
    TextRightInset: Right inset: x 0..8640
    Graphic{Top,Bottom}Inset: $ inset of a graphic: y 0..8640
    Graphic{Left,Right}Inset: $ inset of a graphic: x 0..8640
    VerticalJustification: Vertical justification|Vertical alignment: VerticalJustification
    FirstBaselineOffset: First baseline: FirstBaseline
    RotationAngle: Text rotation: QuarterTurn
    ClipContentToTextCell: Clip contents to cell: switch
    {MinimumFirstBaselineOffset,ParagraphSpacingLimit}:: y 0..8640
    {ClipContentToGraphicCell,TopLeftDiagonalLine,TopRightDiagonalLine,DiagonalLineInFront}:: switch
    ${strokes("DiagonalLine")}
    @cell
    ${SIDE}EdgeStrokeWeight: $ stroke weight: weight 0..1000
    ${SIDE}EdgeStrokeColor: $ stroke colour: colour
    ${SIDE}EdgeStrokeType: $ stroke type: stroke
    ${strokes(`${SIDE}Edge`)}
    ${strokes("Inner{Row,Column}")}
    CellType:: CellType
    @
    {Row,Column}Span: $s spanned: whole`,
  Table: `
    @
    {Header,Body,Footer}RowCount: $ rows: whole
    ColumnCount: Columns: whole
    @table
    {Header,Body,Footer}RegionCellStyle: Cell style of $ rows: style
    {Left,Right}ColumnRegionCellStyle: Cell style of $ column: style
    {Header,Footer,LeftColumn,RightColumn}RegionSameAsBodyRegion: $ same as body rows: switch
    ${SIDE}BorderStrokeWeight: $ border weight: weight 0..1000
    ${SIDE}BorderStrokeColor: $ border colour: colour
    StrokeOrder: Stroke drawing order: StrokeOrder
    TableDirection: Table direction: Direction
    ${strokes(`${SIDE}Border`)}
    ${strokes("Default{Row,Column}")}
    {Minimum,Maximum,SingleRow}Height:: y 0..8640
    SingleColumnWidth:: x 0..8640`,
  "Alternating fills and strokes": `
    @table
    Start{Row,Column}FillCount: First $s, how many: whole 0..9999
    Start{Row,Column}FillColor: First $s, colour: colour
    Start{Row,Column}FillTint: First $s, tint: tint
    End{Row,Column}FillCount: Next $s, how many: whole 0..9999
    End{Row,Column}FillColor: Next $s, colour: colour
    End{Row,Column}FillTint: Next $s, tint: tint
    SkipFirstAlternatingFill{Rows,Columns}: Fills skip first $: whole 0..9999
    SkipLastAlternatingFill{Rows,Columns}: Fills skip last $: whole 0..9999
    ColumnFillsPriority: Fills alternate by column: switch
    {Start,End}{Row,Column}FillOverprint:: switch
    {Start,End}{Row,Column}StrokeCount:: whole 0..9999
    Skip{First,Last}AlternatingStroke{Rows,Columns}:: whole 0..9999
    ${strokes("{StartRow,EndRow,StartColumn}")}
    ${strokes("EndColumn").replace("StrokeType", "LineStyle")}`,
  "Text frame": `
    @object cell
    AppliedParagraphStyle: Paragraph style: style
    @object
    ApplyNextParagraphStyle: Apply next style: switch
    TextFramePreference.TextColumnCount: Columns: whole 1..40
    TextFramePreference.TextColumnGutter: Gutter: x 0..8640
    TextFramePreference.TextColumnFixedWidth: Column width: x 0..8640
    TextFramePreference.VerticalBalanceColumns: Balance columns: switch
    TextFramePreference.InsetSpacing: Inset spacing|Inset: sides 0..8640
    TextFramePreference.VerticalJustification: Vertical justification|Vertical alignment: VerticalJustification
    TextFramePreference.IgnoreWrap: Ignore text wrap: switch
    TextFramePreference.FirstBaselineOffset: First baseline: FirstBaseline
    TextFramePreference.AutoSizingType: Auto-sizing: AutoSize
    StoryPreference.OpticalMarginAlignment: Optical margin alignment: switch
    TextFramePreference.VerticalThreshold: Paragraph spacing limit: y 0..8640
    TextFramePreference.{MinimumFirstBaselineOffset,MinimumHeightForAutoSizing}:: y 0..8640
    TextFramePreference.{TextColumnMaxWidth,MinimumWidthForAutoSizing}:: x 0..8640
    TextFramePreference.Use{Fixed,Flexible}ColumnWidth:: switch
    TextFramePreference.Use{MinimumHeight,MinimumWidth,NoLineBreaks}ForAutoSizing:: switch
    TextFramePreference.AutoSizingReferencePoint:: ReferencePoint
    TextFramePreference.Footnotes{EnableOverrides,SpanAcrossColumns}:: switch
    TextFramePreference.Footnotes{MinimumSpacing,SpaceBetween}:: y 0..8640
    TextFramePreference.ColumnRule{,InsetChain,Overprint}Override:: switch
    TextFramePreference.ColumnRuleOffset:: x -10000..10000
    TextFramePreference.ColumnRule{Top,Bottom}Inset:: y -10000..10000
    TextFramePreference.ColumnRuleStrokeWidth:: weight 0..10000
    TextFramePreference.ColumnRuleStrokeColor:: colour
    TextFramePreference.ColumnRuleStrokeTint:: % 0..100
    TextFramePreference.ColumnRuleStrokeType:: stroke
    TextFrameFootnoteOptionsObject.{EnableOverrides,SpanFootnotesAcross}:: switch
    TextFrameFootnoteOptionsObject.{MinimumSpacingOption,SpaceBetweenFootnotes}:: y 0..8640
    BaselineFrameGridOption.UseCustomBaselineFrameGrid:: switch
    BaselineFrameGridOption.StartingOffsetForBaselineFrameGrid:: y 0..8640
    BaselineFrameGridOption.BaselineFrameGridIncrement:: typographic 1..8640
    BaselineFrameGridOption.BaselineFrameGridRelativeOption:: GridOrigin
    StoryPreference.OpticalMarginSize:: size 0.1..1296
    StoryPreference.FrameType:: FrameType
    StoryPreference.StoryOrientation:: Orientation
    StoryPreference.StoryDirection:: Direction`,
  "Text wrap": `
    @object
    TextWrapPreference.TextWrapMode: Text wrap: Wrap
    TextWrapPreference.TextWrapOffset: Wrap offset: sides -8640..8640
    TextWrapPreference.TextWrapSide: Wrap to: WrapSide
    TextWrapPreference.Inverse: Invert wrap: switch
    TextWrapPreference.{ApplyToMasterPageOnly,ContourOption.IncludeInsideEdges}:: switch
    TextWrapPreference.ContourOption.ContourType:: Contour`,
  Effects: `
    @object
    TransparencySetting.BlendingSetting.Opacity: Opacity|Transparency: % 0..100
    TransparencySetting.BlendingSetting.BlendMode: Blending mode: Blend
    TransparencySetting.DropShadowSetting.Mode: Drop shadow: Shadow
    ${EFFECT}.{Blending,DropShadow}Setting.Opacity:: % 0..100
    ${EFFECT}.{Blending,DropShadow}Setting.BlendMode:: Blend
    ${EFFECT}.BlendingSetting.{KnockoutGroup,IsolateBlending}:: switch
    ${EFFECT}.DropShadowSetting.Mode:: Shadow
    ${EFFECT}.DropShadowSetting.EffectColor:: colour
    ${EFFECT}.DropShadowSetting.{Size,Distance}:: x 0..1000
    ${EFFECT}.DropShadowSetting.XOffset:: x -1000..1000
    ${EFFECT}.DropShadowSetting.YOffset:: y -1000..1000
    ${EFFECT}.DropShadowSetting.{Noise,Spread}:: % 0..100
    ${EFFECT}.{InnerShadow,OuterGlow,InnerGlow,BevelAndEmboss,Satin}Setting.Applied:: switch
    ${EFFECT}.{Directional,Gradient}FeatherSetting.Applied:: switch
    ${EFFECT}.GradientFeatherSetting.Length:: x
    ${EFFECT}.GradientFeatherSetting.GradientStart:: lengths`,
  "Anchoring and fitting": `
    @object
    AnchoredObjectSetting.AnchoredPosition: Anchored position: Anchoring
    AnchoredObjectSetting.AnchorXoffset: X offset: x
    AnchoredObjectSetting.AnchorYoffset: Y offset: y
    FrameFittingOption.AutoFit: Auto-fit: switch
    FrameFittingOption.FittingOnEmptyFrame: Content fitting: Fitting
    FrameFittingOption.FittingAlignment: Align content from: AnchorPoint
    FrameFittingOption.{Left,Right}Crop:: x
    FrameFittingOption.{Top,Bottom}Crop:: y
    AnchoredObjectSetting.{SpineRelative,LockPosition,PinPosition}:: switch
    AnchoredObjectSetting.AnchorPoint:: AnchorPoint
    AnchoredObjectSetting.AnchorSpaceAbove:: y
    AnchoredObjectSetting.HorizontalAlignment:: AnchorHorizontal
    AnchoredObjectSetting.VerticalAlignment:: AnchorVertical
    AnchoredObjectSetting.HorizontalReferencePoint:: HorizontalReference
    AnchoredObjectSetting.VerticalReferencePoint:: VerticalReference
    TransformAttributeOption.TransformAttrX:: x -432..15984
    TransformAttributeOption.TransformAttrWidth:: x 1..16416
    TransformAttributeOption.TransformAttrY:: y -432..15984
    TransformAttributeOption.TransformAttrHeight:: y 1..16416
    TransformAttributeOption.TransformAttr{Left,Top}Reference:: PositionReference
    TransformAttributeOption.TransformAttrRefAnchorPoint:: AnchorPoint`,
  "Categories of the style": `
    @object
    Enable{Fill,Stroke,StrokeAndCornerOptions,ParagraphStyle,StoryOptions,TextWrapAndOthers}:: switch
    EnableTextFrame{General,Baseline,AutoSizing,ColumnRule,Footnote}Options:: switch
    Enable{AnchoredObjectOptions,FrameFittingOptions,TransformAttributes}:: switch`,
  Export: "",
};

export const OTHER_GLOSSARY: Glossary = {
  Other: `
    @object
    Nonprinting: Non-printing: switch
    Visible:: switch
    @
    FontSize: Size of a form field’s text: size
    {Actual,Effective}Ppi:: resolution
    ClippingPathGeometry: Clipping path: path
    ClippingPathSettings.Index:: whole 0..999 NoPath
    ClippingPathSettings.InsetFrame:: x
    Space: Colour space: ImageSpace`,
};

/** The group of an attribute that has no line in the glossary. The first that matches counts. */
export const GROUP_PATTERNS: [RegExp, string][] = [
  [/^Enable|CategorySettings\./, "Categories of the style"],
  [/TransparencySetting\./, "Effects"],
  [/^(TextFrame\w+|BaselineFrameGridOption|StoryPreference)\./, "Text frame"],
  [/^TextWrapPreference\./, "Text wrap"],
  [/^ObjectExportOption\./, "Export"],
  [/^OTF/, "OpenType"],
  [/EdgeStroke|Cell/, "Cell"],
  [/^(Stroke|Gradient)/, "Fill and stroke"],
  [/Ruby|Kenten/, "East Asian and Middle Eastern"],
];

/** The type of an attribute that has no line in the glossary. */
export const TYPE_PATTERNS: [RegExp, string][] = [
  [/Tint$/, "tint"],
  [/(Scale|Opacity|Percent|Noise|Spread|ChokeAmount)$/, "%"],
  [/(Angle|Altitude)$/, "°"],
  [/Weight$/, "weight"],
  [/(Offset|Indent|Inset|Radius|Gutter|Width|Height|Distance|Space(Above|Before|After)|Setting\.Size)$/, "x"],
];
