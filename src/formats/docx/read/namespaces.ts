import type { Part } from "../../../container/part.ts";
import type { XmlHandler } from "../../../container/xml.ts";
import { CanonicalNames, type Prefixes } from "../../../container/xml-namespaces.ts";
import { childNamed, readXml, type TreeBuilder, type XmlElement } from "../../../container/xml-tree.ts";

export const NAMESPACES = {
  w: "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
  w14: "http://schemas.microsoft.com/office/word/2010/wordml",
  a: "http://schemas.openxmlformats.org/drawingml/2006/main",
  m: "http://schemas.openxmlformats.org/officeDocument/2006/math",
  mc: "http://schemas.openxmlformats.org/markup-compatibility/2006",
  r: "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
} as const;

const PREFIXES: Prefixes = new Map([
  ...Object.entries(NAMESPACES).map(([prefix, uri]): [string, string] => [uri, prefix]),
  ["http://schemas.microsoft.com/office/word/2010/wordprocessingShape", "wps"],
  ["http://purl.oclc.org/ooxml/wordprocessingml/main", "w"],
  ["http://purl.oclc.org/ooxml/drawingml/main", "a"],
  ["http://purl.oclc.org/ooxml/officeDocument/math", "m"],
]);

/** Extensions whose text is ordinary paragraphs and runs. */
const SUPPORTED_PREFIX = /^(w|m|v|wps|wpg|wpc|wp14|w14|w15|a14)$/;

export function canonical(handler: XmlHandler): XmlHandler {
  return new CanonicalNames(handler, PREFIXES);
}

export function readTree(part: Part, builder?: TreeBuilder): XmlElement {
  return readXml(part, canonical, builder);
}

/** Whether to read an `mc:Choice` that requires these prefixes. */
export function supportsChoice(requires = ""): boolean {
  return requires.split(" ").every((prefix) => SUPPORTED_PREFIX.test(prefix));
}

/** The `w:val` of a child. */
export function childValue(element: XmlElement | undefined, name: string): string | undefined {
  return childNamed(element, name)?.attributes["w:val"];
}

export function childrenNamed(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((child) => child.name === name) ?? [];
}

export function isOn(value: string | undefined): boolean {
  return value === "1" || value === "true" || value === "on";
}

/** For an element such as `<w:isLgl/>`, which is on unless it says otherwise. */
export function isSwitchedOn(element: XmlElement | undefined): boolean {
  return element !== undefined && isOn(element.attributes["w:val"] ?? "true");
}
