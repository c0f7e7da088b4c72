import type { SourceRef } from "../../../cascade/chain.ts";
import type { Package } from "../../../container/package.ts";
import { elementAt, printXml } from "../../../container/xml-excerpt.ts";
import type { XmlElement } from "../../../container/xml-tree.ts";
import type { Listing } from "../../format.ts";
import { isPrivate, isSettings } from "./values.ts";

/** Whether a descendant of a style, range or item is part of its formatting. */
export function isFormatting(name: string, depth: number): boolean {
  if (depth === 1) return name === "Properties" || name === "NestedStyle" || isSettings(name);
  return !isPrivate(name) && name !== "PathGeometry" && name !== "CustomGlyph";
}

/** Without labels, alt text and the like. A style's name is no secret, and references need it. */
export function withoutPrivate(element: XmlElement): XmlElement {
  const keepsName = /^(\w+Style|Cell)$/.test(element.name);
  const isKept = (name: string): boolean => !isPrivate(name) || (keepsName && name === "Name");
  return {
    ...element,
    attributes: Object.fromEntries(Object.entries(element.attributes).filter(([name]) => isKept(name))),
    children: element.children
      .filter(({ name }) => isFormatting(name, 2))
      .map(withoutPrivate)
      .filter(({ name, children }) => name !== "Properties" || children.length > 0),
  };
}

export function sourceListing(container: Package, { part: path, at }: SourceRef): Listing {
  const part = container.get(path);
  const element = part && elementAt(part, at, isFormatting);
  if (!element) return { title: path, text: "" };
  // Text outside any range leads to its story, or to a tracked change with its author's name.
  const isFormatted = !/^(\w*Story|Change|Note|TextVariableInstance)$/.test(element.name);
  const shown = isFormatted
    ? withoutPrivate({ ...element, text: "" })
    : { ...element, attributes: {}, children: [], text: "" };
  return { title: path, text: printXml(shown) };
}
