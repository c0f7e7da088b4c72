import { type Child, element, type NewAttributes, type NewElement, raw } from "../container/xml-node.ts";
import { CHARACTER, type Kind } from "../formats/idml/kinds.ts";
import { STYLE_REFERENCES } from "../formats/idml/read/references.ts";
import type { Formatted, Values } from "./idml-spec.ts";

const DECLARED_NAMES = new Map([
  ["[Basic Paragraph]", "$ID/NormalParagraphStyle"],
  ["[Basic Text Frame]", "$ID/[Normal Text Frame]"],
  ["[Basic Graphics Frame]", "$ID/[Normal Graphics Frame]"],
]);

/** InDesign writes these as children of `Properties`. */
const PROPERTY =
  /^(AppliedFont|Leading|BalanceRaggedLines|NumberingFormat|InsetSpacing|(Bullets|Numbering)Font(Style)?|AppliedNumberingList|\w+CharacterStyle|(Rule|Underline|StrikeThrough|ParagraphBorder|ParagraphShading)\w*(Color|Type))$/;

/** These too, with their fields as attributes. */
const RECORD_PROPERTY = /^(BulletChar|NumberingRestartPolicies)$/;

export function declaredName(name: string): string {
  return DECLARED_NAMES.get(name) ?? (name.startsWith("[") ? `$ID/${name}` : name);
}

export function styleId(kind: Kind, name = kind.roots[0]): string {
  return `${kind.element}/${declaredName(name).replaceAll(":", "%3a")}`;
}

export function typed(name: string, type: string, value: Values[string]): NewElement {
  return element(name, { type }, [String(value)]);
}

function property(name: string, value: Values[string]): NewElement {
  if (typeof value === "number") return typed(name, "unit", value);
  if (/^\w+\//.test(String(value))) return typed(name, "object", value);
  return typed(name, name === "Leading" || name === "BalanceRaggedLines" ? "enumeration" : "string", value);
}

function list<T>(name: string, items: T[] | undefined, fields: (item: T) => NewElement[]): Child {
  const records = items?.map((item) => element("ListItem", { type: "record" }, fields(item)));
  return records && element(name, { type: "list" }, records);
}

function lists({ nested, grep, lines, tabs }: Formatted): Child[] {
  const applies = (style?: string): NewElement => typed("AppliedCharacterStyle", "object", styleId(CHARACTER, style));
  return [
    list("AllNestedStyles", nested, ({ style, delimiter, characters = "", count = 1, upTo }) => [
      applies(style),
      typed("Delimiter", delimiter ? "enumeration" : "string", delimiter ?? characters),
      typed("Repetition", "long", count),
      typed("Inclusive", "boolean", !upTo),
    ]),
    list("AllGREPStyles", grep, ({ style, pattern }) => [applies(style), typed("GrepExpression", "string", pattern)]),
    list("AllLineStyles", lines, ({ style, count }) => [applies(style), typed("LineCount", "long", count)]),
    list("TabList", tabs, ({ position, alignment = "LeftAlign", leader = "" }) => [
      typed("Alignment", "enumeration", alignment),
      typed("AlignmentCharacter", "string", "."),
      typed("Leader", "string", leader),
      typed("Position", "unit", position),
    ]),
  ];
}

/** An element with its formatting, each value in the form that InDesign gives it. */
export function formatted(
  name: string,
  own: NewAttributes,
  spec: Formatted,
  inner: Child[] = [],
  ownProperties: Child[] = [],
): NewElement {
  const attributes = { ...own };
  const settings = new Map<string, Values>();
  const properties = [...ownProperties, ...lists(spec), raw(spec.properties)];
  for (const [key, given] of Object.entries(spec.values ?? {})) {
    const kind = STYLE_REFERENCES.get(key)?.[1];
    const value = kind && given !== "n" ? styleId(kind, String(given)) : given;
    const [child = "", ...rest] = key.split(".");
    if (rest.length > 0) settings.set(child, { ...settings.get(child), [rest.join(".")]: value });
    else if (PROPERTY.test(key)) properties.push(property(key, value));
    else attributes[key] = value;
  }
  const children: Child[] = [];
  for (const [child, values] of settings)
    (RECORD_PROPERTY.test(child) ? properties : children).push(formatted(child, {}, { values }));
  return element(name, attributes, [
    properties.some(Boolean) && element("Properties", {}, properties),
    ...children,
    ...inner,
  ]);
}
