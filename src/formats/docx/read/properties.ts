import type { XmlElement } from "../../../container/xml-tree.ts";
import { memoised } from "../../../lib/maps.ts";
import { REGION_LABELS, regionPrefix } from "../resolve/regions.ts";
import type { ValueType } from "../vocabulary/attribute-table.ts";
import { attributeOf } from "../vocabulary/attributes.ts";
import { isOn } from "./namespaces.ts";
import type { Theme } from "./theme.ts";

export const PROPERTY_GROUPS = ["pPr", "rPr", "tblPr", "trPr", "tcPr"];
/** A row's exceptions to its table's properties go by the table's names. */
const GROUP_OF_ELEMENT = new Map([
  ...PROPERTY_GROUPS.map((group) => [`w:${group}`, group] as const),
  ["w:tblPrEx", "tblPr"],
]);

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

/** What an element or an attribute stands for. A document repeats a few hundred names, so each is worked out once. */
class Path {
  readonly name: string;
  readonly type: ValueType;
  /** Undefined for one that is no formatting. */
  readonly ofChild = memoised((element: string): Path | undefined => {
    const local = element.replace(/^w:/, "");
    if (!/^w(14)?:[a-z]\w*$/i.test(element) || NOT_FORMATTING.has(local) || PRIVATE_ELEMENT.test(local))
      return undefined;
    return new Path(`${this.name}.${withTransitionalSide(local)}`, CONTAINERS.has(local));
  });
  readonly ofAttribute = memoised((key: string): Path | undefined => {
    const local = /^w(?:14)?:([a-z]\w*)$/i.exec(key)?.[1];
    if (local === undefined) return undefined;
    return local === "val" ? this : new Path(`${this.name}.${withTransitionalSide(local)}`);
  });
  readonly isContainer: boolean;

  constructor(name: string, isContainer = false) {
    this.name = name;
    this.type = attributeOf(name).type;
    this.isContainer = isContainer;
  }
}

function addElement(values: Map<string, string>, path: Path, element: XmlElement): void {
  const { name, attributes } = element;
  if (path.type === "effect") {
    values.set(path.name, JSON.stringify(effectOf(element)));
    return;
  }
  if (path.type === "flag") values.set(path.name, "true");
  if (name === "w:vMerge") values.set(path.name, "continue");
  if (name === "w:tblLook") {
    // Word reads the hex number only where none of the six switches is spelled out.
    const spelledOut = Object.keys(LOOK_BITS).some((each) => attributes[`w:${each}`] !== undefined);
    const bits = spelledOut ? 0 : Number.parseInt(attributes["w:val"] ?? DEFAULT_LOOK, 16);
    for (const [each, bit] of Object.entries(LOOK_BITS)) values.set(`${path.name}.${each}`, String((bits & bit) !== 0));
  }
  for (const key in attributes) {
    const own = name === "w:tab" && key.endsWith(":pos") ? undefined : path.ofAttribute(key);
    if (own) values.set(own.name, normalised(own.type, attributes[key] as string));
  }
}

function addChildren(values: Map<string, string>, path: Path, name: string, children: XmlElement[]): void {
  for (const child of children) {
    const own = path.ofChild(child.name);
    if (!own) continue;
    if (own.isContainer && !path.isContainer) addChildren(values, own, child.name, child.children);
    else if (name !== "w:tabs") addElement(values, own, child);
    else if (child.name === "w:tab") {
      const position = Math.round(Number(normalised("twips", child.attributes["w:pos"] ?? "0")));
      addElement(values, new Path(`${path.name}.${position}`), child);
    }
  }
}

/** Reads the property elements of one document. */
export class PropertyReader {
  private readonly theme: Theme;
  private readonly groupAt = memoised((name: string) => new Path(name));

  constructor(theme: Theme) {
    this.theme = theme;
  }

  /** What the property elements among `elements` declare, by path, with the theme applied. */
  valuesOf(elements: XmlElement[]): Map<string, string> {
    const values = new Map<string, string>();
    this.addGroups(values, "", elements);
    this.theme.apply(values);
    return values;
  }

  private addGroups(values: Map<string, string>, prefix: string, elements: XmlElement[]): void {
    for (const { name, attributes, children } of elements) {
      const group = GROUP_OF_ELEMENT.get(name);
      const region = attributes["w:type"] ?? "";
      if (group) addChildren(values, this.groupAt(prefix + group), name, children);
      else if (name === "w:tblStylePr" && prefix === "" && REGION_LABELS.has(region))
        this.addGroups(values, regionPrefix(region), children);
    }
  }
}
