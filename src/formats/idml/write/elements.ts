import { DOMImplementation, type Document, type Element, XMLSerializer } from "@xmldom/xmldom";
import type { XmlElement } from "../../../container/xml-tree.ts";
import { PACKAGING_NAMESPACE, XML_DECLARATION } from "./pack.ts";

/** An element to write. A string among its children is text, and `instruction` is a special character. */
export interface Written {
  name: string;
  attributes: Record<string, string>;
  children: (Written | string | { instruction: string })[];
}

export function element(
  name: string,
  attributes: Written["attributes"] = {},
  ...children: Written["children"]
): Written {
  return { name, attributes, children };
}

export function copied({ name, attributes, children, text }: XmlElement): Written {
  return { name, attributes, children: children.length > 0 ? children.map(copied) : [text] };
}

function nodeOf(document: Document, { name, attributes, children }: Written): Element {
  const node = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  for (const child of children) {
    if (typeof child === "string") {
      if (child !== "") node.appendChild(document.createTextNode(child));
    } else if ("instruction" in child) node.appendChild(document.createProcessingInstruction("ACE", child.instruction));
    else for (const each of [document.createTextNode("\n"), nodeOf(document, child)]) node.appendChild(each);
  }
  return node;
}

/** The text of a part, whose root declares the packaging prefix and the version. */
export function serialised(root: Written, version: string, instruction = ""): string {
  const attributes = { "xmlns:idPkg": PACKAGING_NAMESPACE, DOMVersion: version, ...root.attributes };
  const document = new DOMImplementation().createDocument(null, "");
  return (
    XML_DECLARATION + instruction + new XMLSerializer().serializeToString(nodeOf(document, { ...root, attributes }))
  );
}
