/**
 * InDesign's attributes, by group, in the order of its dialogs. A line is `Attribute: Label|Alias: type`.
 *
 * - `{A,B}` repeats a line for each word. `$` in the label stands for the word of the first braces.
 * - With no label, one is made from the name.
 * - The type is one of value-types.ts, then a range, then a set of `KEYWORDS`. Each may be left out.
 * - A line that starts with `@` names the kinds of style, and of content, that can hold the attributes below it.
 */
export type Glossary = Record<string, string>;

export const TEXT_GLOSSARY: Glossary = {
  Character: `
    @character paragraph
    AppliedFont: Font|Font family|Typeface: font
    FontStyle: Font style|Face|Weight|Font weight: face
    PointSize: Size|Font size|Text size|Type size: size 0.1..1296
    Leading: Leading|Line spacing|Line height: typographic 0..5000 Auto
    KerningMethod: Kerning: Kerning
    @character
    KerningValue: Manual kerning: number -1000..10000 NoKerning
    @character paragraph
    Tracking: Tracking|Letter spacing|Character spacing: number -1000..10000
    Capitalization: Case|Caps: Case
    Position: Position: Position
    Underline: Underline: switch
    StrikeThru: Strikethrough: switch
    Ligatures: Ligatures: switch
    NoBreak: No break: switch
    {Horizontal,Vertical}Scale: $ scale: % 1..1000
    BaselineShift: Baseline shift: typographic -5000..5000
    Skew: Skew: ° -85..85
    AppliedLanguage: Language: language
    CharacterDirection: Character direction: CharacterDirection
    DigitsType: Digits: Digits
    Kashidas: Kashidas: Kashidas
    DiacriticPosition: Diacritic position: Diacritics`,
  "Fill and stroke": `
    @character paragraph object table cell
    FillColor: Fill colour|Colour|Text colour|Font colour|Character colour|Fill: colour
    @character paragraph object
    StrokeColor: Stroke colour: colour
    @object
    GapColor: Gap colour: colour
    @character paragraph object table cell
    FillTint: Fill tint|Tint: tint
    @character paragraph object
    StrokeTint: Stroke tint: tint
    @object
    GapTint: Gap tint: tint
    @character paragraph object
    StrokeWeight: Stroke weight: weight 0..1000
    @object
    StrokeType: Stroke type: stroke
    StrokeAlignment: Align stroke: StrokeAlignment
    EndCap: Cap: Cap
    EndJoin: Join: Join
    MiterLimit: Mitre limit: number 1..500
    LeftLineEnd: Line start: Arrowhead
    RightLineEnd: Line end: Arrowhead
    @character paragraph
    StrokeAlignment:: TextStrokeAlignment
    EndJoin:: Join
    MiterLimit:: number 0..1000
    @character paragraph object table cell
    OverprintFill: Overprint fill: switch
    @character paragraph object
    OverprintStroke: Overprint stroke: switch
    @object
    OverprintGap: Overprint gap: switch
    @character paragraph object
    Gradient{Fill,Stroke}Angle: $ gradient angle: ° -180..180
    Gradient{Fill,Stroke}Length: $ gradient length: x 0..15552 Automatic
    Gradient{Fill,Stroke}Start: $ gradient start: lengths
    @object
    {TopLeft,TopRight,BottomLeft,BottomRight}CornerOption: $ corner shape: Corner
    {TopLeft,TopRight,BottomLeft,BottomRight}CornerRadius: $ corner size: x 0..8640
    CornerOption: Corner shape: Corner
    CornerRadius: Corner size: x 0..8640
    Gradient{Fill,Stroke}HiliteAngle: $ gradient highlight angle: ° -180..180
    Gradient{Fill,Stroke}HiliteLength: $ gradient highlight length: x
    {Left,Right}ArrowHeadScale:: % 1..1000
    ArrowHeadAlignment:: ArrowheadAlignment
    StrokeCornerAdjustment:: DashCorners
    StrokeDashAndGap:: lengths`,
  "Indents and spacing": `
    @paragraph
    Justification: Alignment|Align|Text alignment: Justification
    LeftIndent: Left indent: x 0..8640
    FirstLineIndent: First line indent: x -8640..8640
    RightIndent: Right indent: x 0..8640
    LastLineIndent: Last line indent: x -8640..8640
    Space{Before,After}: Space $|Spacing $: y 0..8640
    SameParaStyleSpacing: Space between paragraphs of the same style: y 0..8640 Ignore
    BalanceRaggedLines: Balance ragged lines: Balancing
    IgnoreEdgeAlignment: Ignore optical margin: switch
    GridAlignment: Align to grid|Align to baseline grid|Baseline grid: Grid
    GridAlignFirstLineOnly: Align only the first line to the grid: switch
    ParagraphDirection: Paragraph direction: Direction
    TabList: Tabs|Tab stops: list
    @table
    Space{Before,After}:: y -8640..8640`,
  "Drop caps, nested and GREP styles": `
    @paragraph
    DropCapLines: Drop cap lines: whole 0..25
    DropCapCharacters: Drop cap characters: whole 0..150
    DropcapDetail: Drop cap alignment: DropCap
    AllNestedStyles: Nested styles|Nested style: list
    AllLineStyles: Nested line styles|Line styles: list
    AllGREPStyles: GREP styles|GREP style|GREP: list`,
  "Bullets and numbering": `
    @paragraph
    BulletsAndNumberingListType: List type: ListType
    BulletChar: Bullet character|Bullet: bullet
    BulletsTextAfter: Text after the bullet: text
    BulletsCharacterStyle: Bullet’s character style: style
    BulletsFont: Bullet’s font: font AsText
    BulletsFontStyle: Bullet’s font style: face AsText
    BulletsAlignment: Bullet alignment: ListAlignment
    AppliedNumberingList: List: numberingList
    NumberingLevel: List level: whole 1..9
    NumberingFormat: Number format: NumberFormat
    NumberingExpression: Number: text
    NumberingCharacterStyle: Number’s character style: style
    NumberingAlignment: Number alignment: ListAlignment
    NumberingContinue: Continue from previous number: switch
    NumberingStartAt: Start at: whole 1..999999
    NumberingApplyRestartPolicy: Restart numbers after a higher level: switch
    NumberingRestartPolicies: Restart numbers after: restart`,
  "Keep and span": `
    @paragraph
    KeepWithPrevious: Keep with previous: switch
    KeepWithNext: Keep with next lines: whole 0..5
    KeepLinesTogether: Keep lines together: switch
    KeepAllLinesTogether: Keep all lines in paragraph: switch
    KeepFirstLines: Lines kept at start: whole 1..50
    KeepLastLines: Lines kept at end: whole 1..50
    StartParagraph: Start paragraph: Start
    SpanColumnType: Paragraph layout|Span columns: Span
    SpanSplitColumnCount: Columns spanned or split: whole 1..40 All
    SpanColumnMinSpace{Before,After}: Space $ span: y 0..8640
    SplitColumn{Inside,Outside}Gutter: $ gutter: x 0..8640`,
  "Hyphenation and justification": `
    @paragraph
    Hyphenation: Hyphenate: switch
    HyphenateWordsLongerThan: Hyphenate words with at least: whole 3..25
    HyphenateAfterFirst: Hyphenate after first: whole 1..15
    HyphenateBeforeLast: Hyphenate before last: whole 1..15
    HyphenateLadderLimit: Hyphen limit: whole 0..25 Unlimited
    HyphenationZone: Hyphenation zone: x 0..8640
    HyphenWeight: Better spacing or fewer hyphens: whole 0..10
    HyphenateCapitalizedWords: Hyphenate capitalised words: switch
    HyphenateLastWord: Hyphenate last word: switch
    HyphenateAcrossColumns: Hyphenate across column: switch
    {Minimum,Desired,Maximum}WordSpacing: Word spacing, $: % 0..1000
    {Minimum,Desired,Maximum}LetterSpacing: Letter spacing, $: % -100..500
    {Minimum,Desired,Maximum}GlyphScaling: Glyph scaling, $: % 50..200
    AutoLeading: Auto leading: % 0..500
    SingleWordJustification: Single word justification: SingleWord
    Composer: Composer: Composer
    ProviderHyphenationStyle: Hyphenation style: HyphenationStyle
    AllowArbitraryHyphenation:: switch`,
  "Paragraph rules": `
    @paragraph
    Rule{Above,Below}: Rule $: switch
    Rule{Above,Below}LineWeight: Rule $, weight: weight 0..1000
    Rule{Above,Below}Type: Rule $, type: stroke
    Rule{Above,Below}Color: Rule $, colour: colour TextColour
    Rule{Above,Below}Width: Rule $, width: Width
    Rule{Above,Below}Offset: Rule $, offset: y -8640..8640
    KeepRuleAboveInFrame: Keep rule above in frame: switch
    Rule{Above,Below}GapColor:: colour TextColour
    Rule{Above,Below}{,Gap}Tint:: tint
    Rule{Above,Below}{,Gap}Overprint:: switch
    Rule{Above,Below}{Left,Right}Indent:: x -8640..8640`,
  "Paragraph border and shading": `
    @paragraph
    Paragraph{Border,Shading}On: $|Paragraph $: switch
    Paragraph{Border,Shading}Color: $ colour: colour TextColour
    Paragraph{Border,Shading}Tint: $ tint: tint
    ParagraphBorder{Top,Left,Bottom,Right}LineWeight: Border weight, $: weight 0..1000
    MergeConsecutiveParaBorders: Merge consecutive borders: switch
    Paragraph{Border,Shading}{Left,Right}Offset:: x -8640..8640
    Paragraph{Border,Shading}{Top,Bottom}Offset:: y -8640..8640
    Paragraph{Border,Shading}{Top,Bottom}{Left,Right}CornerOption:: Corner
    Paragraph{Border,Shading}{Top,Bottom}{Left,Right}CornerRadius:: x 0..8640
    Paragraph{Border,Shading}Width:: Width
    Paragraph{Border,Shading}TopOrigin:: TopEdge
    Paragraph{Border,Shading}BottomOrigin:: BottomEdge
    ParagraphBorder{Overprint,GapOverprint,DisplayIfSplits}:: switch
    ParagraphShading{Overprint,ClipToFrame,SuppressPrinting}:: switch
    ParagraphBorderGapColor:: colour TextColour
    ParagraphBorderGapTint:: tint
    ParagraphBorderType:: stroke
    ParagraphBorderStrokeEndCap:: Cap
    ParagraphBorderStrokeEndJoin:: Join`,
  "Underline and strikethrough": `
    @character paragraph
    {Underline,StrikeThrough}Weight: $ weight: weight 0..1000 AutomaticLine
    {Underline,StrikeThrough}Offset: $ offset: typographic -5000..5000 AutomaticLine
    {Underline,StrikeThrough}{,Gap}Color:: colour TextColour
    {Underline,StrikeThrough}{,Gap}Tint:: tint
    {Underline,StrikeThrough}{,Gap}Overprint:: switch
    {Underline,StrikeThrough}Type:: stroke`,
  OpenType: `
    @character paragraph
    OTFFigureStyle: Figure style: Figures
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
    OTFStylisticSets: Stylistic sets: stylisticSets
    PositionalForm: Positional form: PositionalForm
    OTF{OverlapSwash,StylisticAlternate,JustificationAlternate,StretchedAlternate}:: switch
    OTF{ProportionalMetrics,HVKana,RomanItalics}:: switch
    @character
    OpenTypeFeatures: Other features: features`,
};

export const WORLD_GLOSSARY: Glossary = {
  "East Asian and Middle Eastern": `
    @character paragraph
    KeyboardDirection:: CharacterDirection
    {X,Y}OffsetDiacritic:: number -1000..1000
    {Leading,Trailing}Aki:: em 0..1 Automatic
    Tsume:: number 0..1
    Jidori:: whole 0..20 Off
    CharacterAlignment:: CharacterAlignment
    CharacterRotation:: ° -360..360
    GlyphForm:: GlyphForm
    {ScaleAffectsLineHeight,CjkGridTracking,Tatechuyoko,Warichu,ShataiAdjustRotation,ShataiAdjustTsume}:: switch
    ShataiMagnification:: %/100 0..9000
    ShataiDegreeAngle:: °/100 0..18000
    {Tatechuyoko,Ruby}{X,Y}Offset:: typographic -5000..5000
    {KentenFillColor,KentenStrokeColor,RubyFill,RubyStroke}:: colour TextColour
    {Kenten,Ruby}{,Stroke}Tint:: tint
    {Kenten,Ruby}Weight:: weight 0..1000 Automatic
    {Kenten,Ruby}Overprint{Fill,Stroke}:: Overprint
    {Kenten,Ruby}Font:: font AsText
    {Kenten,Ruby}FontStyle:: face AsText
    {Kenten,Ruby}FontSize:: size 0.1..1296 Automatic
    {Kenten,Ruby}{X,Y}Scale:: % 1..1000
    {Kenten,Ruby}Position:: RubyPosition
    KentenPlacement:: typographic -5000..5000
    KentenKind:: Kenten
    KentenAlignment:: KentenAlignment
    KentenCustomCharacter:: text
    KentenCharacterSet:: CharacterSet
    Ruby{OpenTypePro,AutoAlign,Overhang,AutoScaling,AutoTcyIncludeRoman,AutoTcyAutoScale}:: switch
    RubyType:: RubyType
    RubyAlignment:: RubyAlignment
    RubyParentSpacing:: RubySpacing
    RubyParentOverhangAmount:: RubyOverhang
    {RubyParentScalingPercent,WarichuSize}:: % 1..100
    {RubyAutoTcyDigits,WarichuLines,WarichuCharsAfterBreak,WarichuCharsBeforeBreak}:: whole 0..25
    WarichuLineSpacing:: typographic -5000..5000
    WarichuAlignment:: WarichuAlignment
    @paragraph
    ParagraphJustification:: ArabicJustification
    ParagraphKashidaWidth:: KashidaWidth
    {GridGyoudori,AutoTcy}:: whole 0..50 Off
    {AutoTcyIncludeRoman,BunriKinshi,Rensuuji,RotateSingleByteCharacters,ParagraphGyoudori}:: switch
    TreatIdeographicSpaceAsSpace:: switch
    LeadingModel:: LeadingModel
    KinsokuType:: KinsokuType
    KinsokuHangType:: KinsokuHang
    KinsokuSet:: named KinsokuSet
    Mojikumi:: named`,
};
