import type { Style } from "../../../cascade/style.ts";
import { type Child, element, type NewElement } from "../../../container/xml-node.ts";
import { isBuiltIn } from "../read/built-in-styles.ts";
import { propertiesElement, propertyElements, valued } from "./properties.ts";

export interface StyleFields extends Pick<Style, "id" | "kind" | "name" | "parent" | "values"> {
  isDefault?: boolean;
  next?: string;
  link?: string;
}

export function styleElement({ id, kind, name, parent, values, isDefault, next, link }: StyleFields): NewElement {
  const attributes = {
    "w:type": kind,
    "w:default": isDefault ? 1 : undefined,
    "w:customStyle": isBuiltIn(name) ? undefined : 1,
    "w:styleId": id,
  };
  return element("w:style", attributes, [
    valued("w:name", name),
    valued("w:basedOn", parent),
    valued("w:next", next),
    valued("w:link", link),
    ...propertyElements(values),
  ]);
}

export function stylesElement(defaults: ReadonlyMap<string, string>, styles: StyleFields[]): NewElement {
  const defaultsOf = (holder: string): Child =>
    element(`w:${holder}Default`, {}, [propertiesElement(holder, defaults)]);
  return element("w:styles", {}, [
    element("w:docDefaults", {}, ["rPr", "pPr"].map(defaultsOf)),
    ...styles.map(styleElement),
  ]);
}
