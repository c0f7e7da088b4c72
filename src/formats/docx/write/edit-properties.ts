import type { EditableElement } from "../../../container/editable-element.ts";
import { element, isElement, type NewElement } from "../../../container/xml-node.ts";
import { groupBy } from "../../../lib/maps.ts";
import { changedValues } from "../../changed-values.ts";
import { normalised, PROPERTY_GROUPS } from "../read/properties.ts";
import { PLAIN_VALUE, type Theme, themeAttributes } from "../read/theme.ts";
import { elementPath } from "../resolve/merge-rules.ts";
import { regionPrefix, splitRegion } from "../resolve/regions.ts";
import { orderIn, propertiesElement } from "./properties.ts";

type Values = ReadonlyMap<string, string>;

/** Finds the element for a group of properties, such as `rPr`, or adds it. */
export type GroupFinder = (group: string) => EditableElement;

const GROUP_NAMES = PROPERTY_GROUPS.map((group) => `w:${group}`);
/** Of a style, and of a table style's region. */
export const STYLE_ORDER = [
  ..."name aliases basedOn next link autoRedefine hidden uiPriority semiHidden unhideWhenUsed qFormat locked personal personalCompose personalReply rsid"
    .split(" ")
    .map((name) => `w:${name}`),
  ...GROUP_NAMES,
  "w:tblStylePr",
];

/** Strict writes `start` and `end` for `left` and `right`. */
const sideOf = (name: string): string => name.replace(/^w:start$/, "w:left").replace(/^w:end$/, "w:right");

function isSameProperty(read: EditableElement, step: string): boolean {
  if (read.name === "w:tab")
    return String(Math.round(Number(normalised("twips", read.attributes["w:pos"] ?? "0")))) === step;
  return sideOf(read.name) === (step.includes(":") ? step : `w:${step}`);
}

/** Writes anew the one element at `path`, such as `pPr.pBdr.top`, from all its values. */
function setProperty(group: EditableElement, path: string, values: Values): void {
  const [groupName = "", first = "", second] = path.split(".");
  const own = [...values].filter(([name]) => elementPath(name) === path);
  let made = propertiesElement(groupName, own)?.children.find(isElement);
  if (second !== undefined) made = made?.children.find(isElement);
  if (!made && second !== undefined && !group.child(`w:${first}`)) return;
  const holder = second === undefined ? group : group.ensure(`w:${first}`, orderIn(group.name));
  const former = holder.children.filter((child) => isSameProperty(child, second ?? first));
  if (made) place(holder, made, former[0]);
  holder.removeChildren((child) => former.includes(child));
  if (holder !== group && holder.children.length === 0) holder.remove();
}

function place(holder: EditableElement, made: NewElement, former: EditableElement | undefined): void {
  const order = orderIn(holder.name);
  if (former) holder.insert({ ...made, name: former.name }, holder.children.indexOf(former));
  else if (order.includes(made.name)) holder.insertInOrder(made, order);
  else {
    // What the list does not name goes last, but for the records that must end their group.
    const closing = holder.children.findIndex(
      ({ name }) =>
        /^w:(rPr|sectPr|ins|del|\w+Change)$/.test(name) && (holder.name !== "w:rPr" || name.endsWith("Change")),
    );
    holder.insert(made, closing < 0 ? undefined : closing);
  }
}

/** A font or colour that was changed or removed no longer comes from the theme. */
function withoutStaleTheme(values: Values, changed: string[], theme: Theme): Values {
  const kept = new Map(values);
  for (const name of changed)
    if (!theme.entryBehind(name, values) && themeAttributes(name).every((each) => !changed.includes(each)))
      for (const stale of [...themeAttributes(name), name + PLAIN_VALUE]) kept.delete(stale);
  return kept;
}

/** Changes the property elements whose values differ, and no others. */
export function setValues(groupOf: GroupFinder, before: Values, after: Values, theme: Theme): void {
  const changed = changedValues(before, after).map(([name]) => name);
  if (changed.length === 0) return;
  const values = withoutStaleTheme(after, changed, theme);
  for (const [name, paths] of groupBy(new Set(changed.map(elementPath)), (path) => path.slice(0, path.indexOf(".")))) {
    const group = groupOf(name);
    for (const path of paths) setProperty(group, path, values);
    if (group.children.length === 0 && group.parent?.name !== "w:tbl") group.remove();
  }
}

/** For a style, whose values may lie in table regions. */
export function setStyleValues(style: EditableElement, before: Values, after: Values, theme: Theme): void {
  const regions = new Set(changedValues(before, after).map(([name]) => splitRegion(name)[0]));
  for (const region of regions) {
    const within = (values: Values): Values =>
      new Map(
        [...values]
          .filter(([name]) => splitRegion(name)[0] === region)
          .map(([name, value]) => [name.slice(region ? regionPrefix(region).length : 0), value]),
      );
    const holder =
      region === undefined
        ? style
        : (style.children.findLast(
            ({ name, attributes }) => name === "w:tblStylePr" && attributes["w:type"] === region,
          ) ?? style.insert(element("w:tblStylePr", { "w:type": region })));
    setValues((group) => holder.ensure(`w:${group}`, STYLE_ORDER), within(before), within(after), theme);
  }
}

/** Sets, replaces or removes a child such as `w:pStyle` or `w:basedOn`. */
export function setReference(
  holder: EditableElement,
  name: string,
  value: string | null,
  order = orderIn(holder.name),
): void {
  holder.removeChildren((child) => child.name === name);
  if (value !== null) holder.insertInOrder(element(name, { "w:val": value }), order);
}
