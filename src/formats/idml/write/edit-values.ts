import type { Markup } from "../../../cascade/markup.ts";
import type { EditableElement } from "../../../container/editable-element.ts";
import { changedValues } from "../../changed-values.ts";
import { BASIC_PARAGRAPH, KIND_OF_ROLE, PARAGRAPH } from "../kinds.ts";
import { NESTED_STYLES } from "../read/lists.ts";
import type { StyleSheet } from "../read/style-sheet.ts";
import { CELL_ALIASES } from "../read/values.ts";
import { isProperty, propertyElement } from "./properties.ts";

/** A child with settings comes after these, and before the items within an item. */
const BEFORE_SETTINGS = ["Properties", "GridDataInformation", "TextPath"];
const OLDER_NAMES = new Map([...CELL_ALIASES].map(([older, newer]) => [newer, older]));

export const propertiesOf = (holder: EditableElement): EditableElement => holder.ensure("Properties", ["Properties"]);

function setOwn(holder: EditableElement, name: string, value: string | undefined): void {
  const properties = holder.child("Properties");
  const property = properties?.child(name);
  if (value === undefined) {
    holder.setAttribute(name, undefined);
    properties?.removeChildren((child) => child.name === name);
    if (property && properties?.children.length === 0) properties.remove();
  } else if (property) property.replaceWith(propertyElement(name, value));
  else if (isProperty(name) && holder.attributes[name] === undefined)
    propertiesOf(holder).insert(propertyElement(name, value));
  else holder.setAttribute(name, value);
}

/** In the form that the value has there, or else in the schema's. Undefined removes it. */
export function setValue(holder: EditableElement, path: string, value: string | undefined): void {
  const steps = path.split(".");
  const name = steps.pop() as string;
  let own: EditableElement | undefined = holder;
  for (const step of steps)
    own = value === undefined ? own?.child(step) : own?.ensure(step, [...BEFORE_SETTINGS, step]);
  if (!own) return;
  if (name === NESTED_STYLES) own.removeChildren((child) => child.name === "NestedStyle");
  const older = OLDER_NAMES.get(path);
  const hasOlder = older !== undefined && own.attributes[older] !== undefined;
  if (hasOlder) own.setAttribute(older, value);
  if (!hasOlder || own.attributes[name] !== undefined) setOwn(own, name, value);
}

export function setValues(
  holder: EditableElement,
  before: ReadonlyMap<string, string>,
  after: ReadonlyMap<string, string>,
): void {
  for (const [name, value] of changedValues(before, after)) setValue(holder, name, value);
}

/** Makes a range or an item, which was read as `before`, say `after`. */
export function setMarkup(holder: EditableElement, before: Markup, after: Markup, styles: StyleSheet): void {
  const kind = KIND_OF_ROLE[after.role];
  const applied = `Applied${kind.element}`;
  const namesStyle =
    holder.attributes[applied] !== undefined || holder.child("Properties")?.child(applied) !== undefined;
  setValues(holder, before.values, after.values);
  if (after.style === before.style) return;
  const none = (kind === PARAGRAPH && styles.find(kind, BASIC_PARAGRAPH)) || styles.rootOf(kind);
  setOwn(holder, applied, after.style ?? none.style.id);
  // It took its story's defaults only while it named no style.
  if (!namesStyle) setValues(holder, new Map(), after.values);
}
