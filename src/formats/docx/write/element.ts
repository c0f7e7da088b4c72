import type { XmlElement } from "../../../container/xml-tree.ts";

export type Child = XmlElement | undefined | false;

/** Attributes and children that are undefined are left out. */
export function element(
  name: string,
  attributes: Record<string, string | number | undefined> = {},
  children: Child[] = [],
  text = "",
): XmlElement {
  const given = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, String(value)]],
  );
  return {
    name,
    attributes: Object.fromEntries(given),
    children: children.filter((child) => typeof child === "object"),
    text,
    at: 0,
  };
}

/** `<name w:val="…"/>`, if there is a value. */
export function valued(name: string, value: string | number | null | undefined): XmlElement | undefined {
  return value === null || value === undefined ? undefined : element(name, { "w:val": value });
}
