import { escapeXml } from "../container/xml-excerpt.ts";
import { CHARACTER, type Kind } from "../formats/idml/kinds.ts";
import { STYLE_REFERENCES } from "../formats/idml/resolve/links.ts";
import type { Formatted, Values } from "./idml-spec.ts";

type Attributes = Record<string, Values[string] | undefined>;

const DECLARED_NAMES = new Map([
  ["[Basic Paragraph]", "$ID/NormalParagraphStyle"],
  ["[Basic Text Frame]", "$ID/[Normal Text Frame]"],
  ["[Basic Graphics Frame]", "$ID/[Normal Graphics Frame]"],
]);

/** InDesign writes these as children of `Properties`. */
const PROPERTY =
  /^(AppliedFont|Leading|BalanceRaggedLines|NumberingFormat|InsetSpacing|\w+CharacterStyle|(Rule|Underline|StrikeThrough|ParagraphBorder|ParagraphShading)\w*(Color|Type))$/;

export function tag(name: string, attributes: Attributes = {}, inner = ""): string {
  let start = `<${name}`;
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined) start += ` ${key}="${escapeXml(String(value))}"`;
  return inner === "" ? `${start}/>` : `${start}>${inner}</${name}>`;
}

export function declaredName(name: string): string {
  return DECLARED_NAMES.get(name) ?? (name.startsWith("[") ? `$ID/${name}` : name);
}

export function styleId(kind: Kind, name = kind.roots[0]): string {
  return `${kind.element}/${declaredName(name).replaceAll(":", "%3a")}`;
}

export function typed(name: string, type: string, value: Values[string]): string {
  return tag(name, { type }, escapeXml(String(value)));
}

function property(name: string, value: Values[string]): string {
  if (typeof value === "number") return typed(name, "unit", value);
  if (/^\w+\//.test(String(value))) return typed(name, "object", value);
  return typed(name, name === "Leading" || name === "BalanceRaggedLines" ? "enumeration" : "string", value);
}

function list<T>(name: string, items: T[] | undefined, fields: (item: T) => string[]): string {
  if (!items) return "";
  return tag(
    name,
    { type: "list" },
    items.map((item) => tag("ListItem", { type: "record" }, fields(item).join(""))).join(""),
  );
}

function lists({ nested, grep, lines, tabs }: Formatted): string {
  const applies = (style?: string): string => typed("AppliedCharacterStyle", "object", styleId(CHARACTER, style));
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
  ].join("");
}

/** An element with its formatting, each value in the form that InDesign gives it. */
export function formatted(name: string, own: Attributes, spec: Formatted, inner = "", ownProperties = ""): string {
  const attributes = { ...own };
  const settings = new Map<string, Values>();
  let properties = ownProperties + lists(spec);
  for (const [key, given] of Object.entries(spec.values ?? {})) {
    const kind = STYLE_REFERENCES.get(key)?.[1];
    const value = kind && given !== "n" ? styleId(kind, String(given)) : given;
    const [child = "", ...rest] = key.split(".");
    if (rest.length > 0) settings.set(child, { ...settings.get(child), [rest.join(".")]: value });
    else if (PROPERTY.test(key)) properties += property(key, value);
    else attributes[key] = value;
  }
  const children = [...settings].map(([child, values]) => formatted(child, {}, { values })).join("");
  return tag(name, attributes, (properties && tag("Properties", {}, properties)) + children + inner);
}
