import type { XmlElement } from "../../../container/xml-tree.ts";
import { REGION_LABELS, regionPrefix } from "../resolve/regions.ts";
import type { ValueType } from "../vocabulary/attribute-table.ts";
import { attributeOf } from "../vocabulary/attributes.ts";
import { isOn } from "./namespaces.ts";
import type { Theme } from "./theme.ts";

export const PROPERTY_GROUPS = ["pPr", "rPr", "tblPr", "trPr", "tcPr"];

/** Elements whose children are inherited one by one, as those of a property group are. */
export const CONTAINERS = new Set(["pBdr", "tblBorders", "tcBorders", "tblCellMar", "tcMar", "numPr", "tabs"]);

/** Revision records and descriptions. They hold names and prose, so they are never kept or shown. */
export const PRIVATE_ELEMENT = /^(\w+Change|ins|del|move(From|To)|cell(Ins|Del|Merge)|tbl(Caption|Description))$/;

const NOT_FORMATTING = new Set(["pStyle", "rStyle", "tblStyle", "rPr", "sectPr", "cnfStyle", "divId", "headers"]);
const POINTS_PER_UNIT: Record<string, number> = { pt: 1, in: 72, cm: 72 / 2.54, mm: 7.2 / 2.54, pc: 12, pi: 12 };
const STEPS_PER_POINT = new Map<ValueType, number>([
  ["twips", 20],
  ["width", 20],
  ["lineSpacing", 20],
  ["halfPoints", 2],
  ["eighths", 8],
  ["points", 1],
]);
const DEFAULT_LOOK = "04A0";
const LOOK_BITS = {
  firstRow: 0x20,
  lastRow: 0x40,
  firstColumn: 0x80,
  lastColumn: 0x100,
  noHBand: 0x200,
  noVBand: 0x400,
};

/** An effect's whole element is one value, in JSON. */
export type Effect = [name: string, attributes: Record<string, string>, children: Effect[]];

const effectOf = ({ name, attributes, children }: XmlElement): Effect => [
  name,
  Object.fromEntries(Object.entries(attributes).filter(([key]) => key.startsWith("w14:"))),
  children.filter((child) => child.name.startsWith("w14:")).map(effectOf),
];

export function stepsPerPoint(type: ValueType): number | undefined {
  return STEPS_PER_POINT.get(type);
}

/** On and off become `true` and `false`, and Strict's "12pt" the plain number that Transitional has. */
export function normalised(type: ValueType, value: string): string {
  if (type === "flag") return isOn(value) ? "true" : /^(0|off)$/.test(value) ? "false" : value;
  const steps = stepsPerPoint(type);
  const [, amount, unit] = (steps && /^(-?(?:\d+\.?\d*|\.\d+)) ?(pt|in|cm|mm|pc|pi)$/.exec(value)) || [];
  return steps && unit ? String(Math.round(Number(amount) * (POINTS_PER_UNIT[unit] as number) * steps)) : value;
}

/** Strict writes `start` and `end` for `left` and `right`. */
const withTransitionalSide = (name: string): string =>
  name.replace(/^start(?=Chars$|$)/, "left").replace(/^end(?=Chars$|$)/, "right");

function addElement(values: Map<string, string>, path: string, element: XmlElement): void {
  const { type } = attributeOf(path);
  if (type === "effect") {
    values.set(path, JSON.stringify(effectOf(element)));
    return;
  }
  if (type === "flag") values.set(path, "true");
  if (element.name === "w:vMerge") values.set(path, "continue");
  if (element.name === "w:tblLook") {
    // Word reads the hex number only where none of the six switches is spelled out.
    const spelledOut = Object.keys(LOOK_BITS).some((name) => element.attributes[`w:${name}`] !== undefined);
    const bits = spelledOut ? 0 : Number.parseInt(element.attributes["w:val"] ?? DEFAULT_LOOK, 16);
    for (const [name, bit] of Object.entries(LOOK_BITS)) values.set(`${path}.${name}`, String((bits & bit) !== 0));
  }
  for (const [key, value] of Object.entries(element.attributes)) {
    const local = /^w(?:14)?:([a-z]\w*)$/i.exec(key)?.[1];
    if (local === undefined || (local === "pos" && element.name === "w:tab")) continue;
    const name = local === "val" ? path : `${path}.${withTransitionalSide(local)}`;
    values.set(name, normalised(attributeOf(name).type, value));
  }
}

function addChildren(values: Map<string, string>, path: string, { name, children }: XmlElement): void {
  for (const child of children) {
    const local = child.name.replace(/^w:/, "");
    if (!/^w(14)?:[a-z]\w*$/i.test(child.name) || NOT_FORMATTING.has(local) || PRIVATE_ELEMENT.test(local)) continue;
    if (CONTAINERS.has(local) && !CONTAINERS.has(name.slice("w:".length)))
      addChildren(values, `${path}.${local}`, child);
    else if (name === "w:tabs") {
      if (local !== "tab") continue;
      const position = Math.round(Number(normalised("twips", child.attributes["w:pos"] ?? "0")));
      addElement(values, `${path}.${position}`, child);
    } else addElement(values, `${path}.${withTransitionalSide(local)}`, child);
  }
}

function addGroups(values: Map<string, string>, prefix: string, elements: XmlElement[]): void {
  for (const element of elements) {
    // A row's exceptions to its table's properties go by the table's names.
    const group = element.name === "w:tblPrEx" ? "tblPr" : element.name.replace(/^w:/, "");
    const region = element.attributes["w:type"] ?? "";
    if (PROPERTY_GROUPS.includes(group)) addChildren(values, prefix + group, element);
    else if (group === "tblStylePr" && prefix === "" && REGION_LABELS.has(region))
      addGroups(values, regionPrefix(region), element.children);
  }
}

/** What the property elements among `elements` declare, by path, with the theme applied. */
export function readProperties(elements: XmlElement[], theme: Theme): Map<string, string> {
  const values = new Map<string, string>();
  addGroups(values, "", elements);
  theme.apply(values);
  return values;
}
