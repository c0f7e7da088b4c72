import { type Child, element, inOrder, isElement, type NewElement } from "../../../container/xml-node.ts";
import { entryOf, groupBy } from "../../../lib/maps.ts";
import { type Effect, PROPERTY_GROUPS } from "../read/properties.ts";
import { PLAIN_VALUE } from "../read/theme.ts";
import { elementPath } from "../resolve/merge-rules.ts";
import { splitRegion } from "../resolve/regions.ts";
import { attributeOf } from "../vocabulary/attributes.ts";

type Entries = Iterable<readonly [name: string, value: string]>;

const EDGES = "top start left bottom end right between bar insideH insideV tl2br tr2bl";

/** The schema fixes the order of children, and Word refuses some files that break it. */
const ORDER: Record<string, string> = {
  "w:pPr": `pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr shd tabs
    suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN bidi adjustRightInd
    snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection textAlignment
    textboxTightWrap outlineLvl divId cnfStyle rPr sectPr pPrChange`,
  "w:rPr": `ins del moveFrom moveTo rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint noProof snapToGrid
    vanish webHidden color spacing w kern position sz szCs highlight u effect bdr shd fitText vertAlign rtl cs em lang
    eastAsianLayout specVanish oMath`,
  "w:tblPr": `tblStyle tblpPr tblOverlap bidiVisual tblStyleRowBandSize tblStyleColBandSize tblW jc tblCellSpacing
    tblInd tblBorders shd tblLayout tblCellMar tblLook tblCaption tblDescription`,
  "w:tcPr":
    "cnfStyle tcW gridSpan hMerge vMerge tcBorders shd noWrap tcMar textDirection tcFitText vAlign hideMark headers cellIns cellDel cellMerge",
  "w:numPr": "ilvl numId",
  ...Object.fromEntries(["pBdr", "tblBorders", "tcBorders", "tblCellMar", "tcMar"].map((name) => [`w:${name}`, EDGES])),
};

const NAMES_IN_ORDER = new Map(
  Object.entries(ORDER).map(([parent, names]) => [parent, names.split(/\s+/).map((name) => `w:${name}`)]),
);

/** The order of an element’s children, as far as the schema fixes one. */
export const orderIn = (name: string): string[] => NAMES_IN_ORDER.get(name.replace(/Ex$/, "")) ?? [];

function sortChildren(parent: NewElement): NewElement {
  parent.children = inOrder(parent.children, orderIn(parent.name));
  for (const child of parent.children) if (isElement(child)) sortChildren(child);
  return parent;
}

/** `<name w:val="…"/>`, if there is a value. */
export function valued(name: string, value: string | number | null | undefined): NewElement | undefined {
  return value === null || value === undefined ? undefined : element(name, { "w:val": value });
}

const effectElement = ([name, attributes, children]: Effect): NewElement =>
  element(name, attributes, children.map(effectElement));

function setValue(target: NewElement, path: string, name: string, value: string): void {
  const prefix = target.name.slice(0, target.name.indexOf(":"));
  const { type } = attributeOf(name);
  const attribute = `${prefix}:${name === path ? "val" : name.slice(path.length + 1)}`;
  if (type === "effect") Object.assign(target, effectElement(JSON.parse(value)));
  else if (name !== path || type !== "flag" || value !== "true") target.attributes[attribute] = value;
}

/** One property element, such as `w:rPr`, from the values whose paths start with its name. None if it would be empty. */
export function propertiesElement(holder: string, values: Entries, more: Child[] = []): NewElement | undefined {
  const root = element(`w:${holder}`, {}, more);
  const byPath = new Map([[holder, root]]);
  const elementAt = (path: string): NewElement =>
    entryOf(byPath, path, () => {
      const dot = path.lastIndexOf(".");
      const [parent, step] = [elementAt(path.slice(0, dot)), path.slice(dot + 1)];
      const child =
        parent.name === "w:tabs"
          ? element("w:tab", { "w:pos": step })
          : element(step.includes(":") ? step : `w:${step}`);
      parent.children.push(child);
      return child;
    });
  const own = new Map([...values].filter(([name]) => name.startsWith(`${holder}.`)));
  for (const [name, value] of own) {
    const path = elementPath(name);
    if (!name.endsWith(PLAIN_VALUE)) setValue(elementAt(path), path, name, own.get(name + PLAIN_VALUE) ?? value);
  }
  return root.children.length > 0 ? sortChildren(root) : undefined;
}

/** All the property elements of a style, its table regions included. */
export function propertyElements(values: Entries): Child[] {
  const byRegion = groupBy([...values], ([name]) => splitRegion(name)[0]);
  const holders = (entries: Entries): Child[] => PROPERTY_GROUPS.map((holder) => propertiesElement(holder, entries));
  const regions = [...byRegion].map(
    ([region, entries]) =>
      region !== undefined &&
      element(
        "w:tblStylePr",
        { "w:type": region },
        holders(entries.map(([name, value]) => [splitRegion(name)[1], value])),
      ),
  );
  return [...holders(byRegion.get(undefined) ?? []), ...regions];
}
