import { element, type NewElement } from "../../../container/xml-node.ts";
import { parseStructure, type Structure } from "../read/lists.ts";

/** The values that InDesign's schemas want as children of `Properties`. All others are attributes. */
const PROPERTY = new RegExp(
  `^(${[
    "(Rule(Above|Below)|Underline|StrikeThrough|ParagraphBorder)((Gap)?Color|Type)|ParagraphShadingColor",
    "AppliedFont|(Kenten|Ruby|Bullets)Font(Style)?|Kenten(Fill|Stroke)Color|Ruby(Fill|Stroke)",
    "Leading|SameParaStyleSpacing|BalanceRaggedLines|SpanSplitColumnCount|KinsokuSet|Mojikumi",
    "(Bullets|Numbering)CharacterStyle|BulletChar|AppliedNumberingList|NumberingFormat|NumberingRestartPolicies",
    "All(Nested|GREP|Line)Styles|TabList|OpenTypeFeatures|InsetSpacing|TextWrapOffset|BaselineFrameGridColor",
  ].join("|")})$`,
);
const REFERENCE = /^(Color|Swatch|Tint|Gradient|MixedInk|\w*StrokeStyle|CharacterStyle|NumberingList|\w+Table)\//;
/** Each is a number, or else a keyword. */
const NUMBER_TYPES = new Map(
  Object.entries({
    Leading: "unit",
    SameParaStyleSpacing: "unit",
    InsetSpacing: "unit",
    Position: "unit",
    SpanSplitColumnCount: "short",
    BaselineFrameGridColor: "double",
    Repetition: "long",
    LineCount: "long",
    RepeatLast: "long",
  }),
);
const KEYWORD = /^(Delimiter|Alignment|BalanceRaggedLines|KinsokuSet|Mojikumi|NumberingFormat)$/;
const TYPED_TEXT = /^(DelimiterCharacters|GrepExpression|Leader|AlignmentCharacter)$/;

export const isProperty = (name: string): boolean => PROPERTY.test(name);

function typeOf(name: string, value: string): string {
  if (TYPED_TEXT.test(name)) return "string";
  const isNumber = value.trim() !== "" && Number.isFinite(Number(value));
  if (NUMBER_TYPES.has(name)) return (isNumber && NUMBER_TYPES.get(name)) || "enumeration";
  if (name === "OpenTypeFeatures") return isNumber ? "long" : "string";
  if (name === "AppliedCharacterStyle" || REFERENCE.test(value)) return "object";
  if (value === "true" || value === "false") return "boolean";
  const isKeyword = KEYWORD.test(name)
    ? /^[A-Z]\w+$/.test(value)
    : /^(Nothing|Auto)$/.test(value) && name !== "AppliedFont";
  return isKeyword ? "enumeration" : "string";
}

/** `valueName` is the name that decides its type: a list's items go by the list's. */
function structureElement(name: string, structure: Structure, valueName = name): NewElement {
  if (typeof structure === "string") return element(name, { type: typeOf(valueName, structure) }, [structure]);
  if (Array.isArray(structure))
    return element(
      name,
      { type: "list" },
      structure.map((item) => structureElement("ListItem", item, valueName)),
    );
  if (name !== "ListItem") return element(name, structure as Record<string, string>);
  const fields = Object.entries(structure).map(([field, value]) =>
    structureElement(field === "DelimiterCharacters" ? "Delimiter" : field, value, field),
  );
  return element(name, { type: "record" }, fields);
}

/** The child of `Properties` that is read as this value. */
export function propertyElement(name: string, value: string): NewElement {
  return structureElement(name, parseStructure(value) ?? value);
}
