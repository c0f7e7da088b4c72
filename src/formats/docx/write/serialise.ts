import { DOMImplementation, type Element, XMLSerializer } from "@xmldom/xmldom";
import type { XmlElement } from "../../../container/xml-tree.ts";
import { NAMESPACES } from "../read/namespaces.ts";

const URIS: ReadonlyMap<string, string> = new Map([
  ...Object.entries(NAMESPACES),
  ["xml", "http://www.w3.org/XML/1998/namespace"],
  ["xmlns", "http://www.w3.org/2000/xmlns/"],
]);

const namespaceOf = (name: string): string | null =>
  (name.includes(":") && URIS.get(name.split(":")[0] as string)) || null;

export function serialise(root: XmlElement): string {
  const tree = new DOMImplementation().createDocument(null, "");
  let extended = false;
  const build = ({ name, attributes, children, text }: XmlElement): Element => {
    const node = tree.createElementNS(namespaceOf(name), name);
    extended ||= name.startsWith("w14:");
    for (const [key, value] of Object.entries(attributes)) node.setAttributeNS(namespaceOf(key), key, value);
    for (const child of children) node.appendChild(build(child));
    if (text !== "") node.appendChild(tree.createTextNode(text));
    return node;
  };
  const top = build(root);
  if (extended) {
    // Readers that do not know Word 2010's text effects must be told that they may pass over them.
    top.setAttributeNS(namespaceOf("xmlns:w14"), "xmlns:w14", NAMESPACES.w14);
    top.setAttributeNS(NAMESPACES.mc, "mc:Ignorable", "w14");
  }
  return new XMLSerializer().serializeToString(top);
}
