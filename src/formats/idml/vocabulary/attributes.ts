const JUSTIFICATIONS = [
  "LeftAlign",
  "CenterAlign",
  "RightAlign",
  "LeftJustified",
  "CenterJustified",
  "RightJustified",
  "FullyJustified",
  "ToBindingSide",
  "AwayFromBindingSide",
];

/** Attributes whose every value is known, so that any other is a fault. */
export const CLOSED_VALUES: ReadonlyMap<string, readonly string[]> = new Map([["Justification", JUSTIFICATIONS]]);

const PARAGRAPH_ONLY = new RegExp(
  `^(${[
    "(SingleWord)?Justification",
    "(Left|Right|FirstLine|LastLine)Indent",
    "Space(Before|After)",
    "SameParaStyleSpacing",
    "AutoLeading",
    "Composer",
    "BalanceRaggedLines",
    "StartParagraph",
    "TabList",
    "All\\w+Styles",
    "(Minimum|Desired|Maximum)(WordSpacing|LetterSpacing|GlyphScaling)",
    "Paragraph(Shading|Border|Direction|Justification)\\w*",
    "(Hyphen|Keep|RuleAbove|RuleBelow|Drop[cC]ap|Bullet|Numbering|SpanColumn|SplitColumn|GridAlign)\\w*",
  ].join("|")})$`,
);

const CELL_ATTRIBUTES =
  /Inset$|^ClipContent|EdgeStroke|DiagonalLine|FirstBaselineOffset$|^(Fill(Color|Tint)|OverprintFill|VerticalJustification|RotationAngle|ParagraphSpacingLimit|WritingDirection)$/;

export function isUnknownValue(name: string, value: string): boolean {
  return CLOSED_VALUES.get(name)?.includes(value) === false;
}

/** Such an attribute belongs to the paragraph, whatever a run or a character style says. */
export function isParagraphAttribute(name: string): boolean {
  return PARAGRAPH_ONLY.test(name);
}

/** A table and its style may carry these for all its cells. */
export function isCellAttribute(name: string): boolean {
  return CELL_ATTRIBUTES.test(name);
}
