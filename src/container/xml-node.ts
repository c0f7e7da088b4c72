import type { XmlElement } from "./xml-tree.ts";

/** An element to write. Unlike one that was read, it keeps the order of its text, children and instructions. */
export interface NewElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlNode[];
}

export interface Instruction {
  target: string;
  data: string;
}

/** Written as it is, unchecked: never make one from a document's text. */
export interface RawXml {
  xml: string;
}

/** A string is text. */
export type XmlNode = NewElement | Instruction | RawXml | string;

/** What is undefined, false or empty is left out, so that a child can depend on a condition. */
export type Child = XmlNode | undefined | false;
export type NewAttributes = Readonly<Record<string, string | number | boolean | undefined>>;

export function element(name: string, given: NewAttributes = {}, children: Child[] = []): NewElement {
  const attributes: Record<string, string> = {};
  for (const key in given) if (given[key] !== undefined) attributes[key] = String(given[key]);
  return { name, attributes, children: children.filter((child): child is XmlNode => Boolean(child)) };
}

export function raw(xml: string | undefined): RawXml | undefined {
  return xml ? { xml } : undefined;
}

export function isElement(node: XmlNode): node is NewElement {
  return typeof node === "object" && "name" in node;
}

/** Text between child elements is taken for indentation, and left out. */
export function copyOf({ name, attributes, children, text }: XmlElement): NewElement {
  return element(name, attributes, children.length > 0 ? children.map(copyOf) : [text]);
}

/** Puts the children in a schema's order. Those that it does not name come last, in the order that they had. */
export function inOrder(children: XmlNode[], order: readonly string[]): XmlNode[] {
  const rank = (child: XmlNode): number => (isElement(child) && order.indexOf(child.name) + 1) || order.length + 1;
  return children.toSorted((a, b) => rank(a) - rank(b));
}
