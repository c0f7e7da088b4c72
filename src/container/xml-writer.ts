import { DOMImplementation, type Node, XMLSerializer } from "@xmldom/xmldom";
import { element, type Instruction, isElement, type NewElement, type XmlNode } from "./xml-node.ts";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
/** With more children than this, each is written apart: a DOM of a whole book would take gigabytes. */
const MANY_CHILDREN = 50;

export interface XmlOptions {
  /** They go between the declaration and the root. */
  instructions?: Instruction[];
  /** Starts a line for each element that has only elements beside it, for a file that people will read. */
  lineBreaks?: boolean;
}

/** One node, with no declaration. Names are written as they are given, so declare their prefixes as attributes. */
export function writeFragment(root: XmlNode, lineBreaks = false): string {
  const owner = new DOMImplementation().createDocument(null, "");
  const nodeOf = (node: XmlNode): Node => {
    if (typeof node === "string") {
      if (!node.includes("\r")) return owner.createTextNode(node);
      // xmldom leaves a carriage return bare, which every reader takes for a line feed.
      return nodeOf({ xml: serialiser.serializeToString(owner.createTextNode(node)).replaceAll("\r", "&#13;") });
    }
    // xmldom has no node for finished XML. A comment carries it, and the filter below unwraps it.
    if ("xml" in node) return owner.createComment(node.xml);
    if ("target" in node) return owner.createProcessingInstruction(node.target, node.data);
    const made = owner.createElement(node.name);
    for (const [name, value] of Object.entries(node.attributes)) made.setAttribute(name, value);
    const breaks = lineBreaks && node.children.every(isElement);
    const apart = node.children.length > MANY_CHILDREN;
    for (const child of node.children) {
      if (breaks) made.appendChild(owner.createTextNode("\n"));
      made.appendChild(nodeOf(apart ? { xml: written(child) } : child));
    }
    return made;
  };
  const serialiser = new XMLSerializer();
  const unwrapped = (node: Node): Node => (node.nodeType === node.COMMENT_NODE ? node.nodeValue : node) as Node;
  const written = (node: XmlNode): string => serialiser.serializeToString(nodeOf(node), unwrapped);
  return written(root);
}

/** The text of a whole part. */
export function writeXml(root: NewElement, { instructions = [], lineBreaks }: XmlOptions = {}): string {
  return DECLARATION + [...instructions, root].map((node) => writeFragment(node, lineBreaks)).join("\n");
}

/** `META-INF/container.xml`, by which IDML and EPUB packages name their main part. */
export function containerXml(path: string, type: string): string {
  const main = element("rootfile", { "full-path": path, "media-type": type });
  const attributes = { version: "1.0", xmlns: "urn:oasis:names:tc:opendocument:xmlns:container" };
  return writeXml(element("container", attributes, [element("rootfiles", {}, [main])]));
}
