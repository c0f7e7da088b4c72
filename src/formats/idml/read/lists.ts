import type { XmlElement } from "../../../container/xml-tree.ts";

/** A value with parts (tab stops, nested styles, a bullet) is kept as JSON, so that it compares as a string. */
export type Structure = string | Structure[] | { [field: string]: Structure };
export type Entry = Readonly<Record<string, string | undefined>>;

export const NESTED_STYLES = "AllNestedStyles";
export const GREP_STYLES = "AllGREPStyles";
export const LINE_STYLES = "AllLineStyles";
export const EMPTY_LIST = "[]";

/** Each list of rules: its name in a sentence, and the flag with which a style clears it. */
export const RULE_LISTS = [
  { name: NESTED_STYLES, noun: "nested style", flag: "EmptyNestedStyles" },
  { name: GREP_STYLES, noun: "GREP style", flag: "EmptyGrepStyles" },
  { name: LINE_STYLES, noun: "line style", flag: "EmptyLineStyles" },
] as const;

/** Typed characters get a field of their own, or the four letters "Tabs" could not be told from tabs. */
function fieldName({ name, attributes }: XmlElement): string {
  return name === "Delimiter" && attributes.type === "string" ? "DelimiterCharacters" : name;
}

function record(fields: [string, Structure][]): Structure {
  return Object.fromEntries(fields.sort(([a], [b]) => (a < b ? -1 : 1)));
}

function structureOf(element: XmlElement): Structure {
  const { attributes, children, text } = element;
  const { type } = attributes;
  if (type === "list" || children[0]?.name === "ListItem") return children.map(structureOf);
  if (children.length > 0) return record(children.map((child) => [fieldName(child), structureOf(child)]));
  if (type === undefined && Object.keys(attributes).length > 0) return record(Object.entries(attributes));
  return type === "string" || type === undefined ? text : text.trim();
}

/** The value of a child of `Properties`. */
export function propertyValue(element: XmlElement): string {
  const structure = structureOf(element);
  return typeof structure === "string" ? structure : JSON.stringify(structure);
}

/** Some generators write `<NestedStyle>` children, whose attributes are an entry's fields. */
export function listOfElements(elements: XmlElement[]): string {
  return JSON.stringify(
    elements.map(({ attributes }) => record(Object.entries(attributes).filter(([name]) => name !== "Self"))),
  );
}

/** Undefined for a plain value. */
export function parseStructure(value: string): Exclude<Structure, string> | undefined {
  if (!/^[[{]/.test(value)) return undefined;
  try {
    return JSON.parse(value);
  } catch {
    return undefined;
  }
}

export function entriesOf(value: string | undefined): Entry[] {
  const list = value === undefined ? undefined : parseStructure(value);
  if (!Array.isArray(list)) return [];
  return list.map((item) =>
    Object.fromEntries(Object.entries(item ?? {}).filter(([, field]) => typeof field === "string")),
  ) as Entry[];
}
