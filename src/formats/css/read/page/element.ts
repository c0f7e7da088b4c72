export const XHTML = "http://www.w3.org/1999/xhtml";

/** How a page is parsed and matched: "quirks" is HTML with no doctype. */
export type PageMode = "html" | "quirks" | "xml";

export interface Element {
  name: string;
  namespace: string;
  /** In XHTML an attribute with a prefix is also here as "<namespace> <name>". */
  attributes: Map<string, string>;
  parent: Element | undefined;
  children: Element[];
  /** Its children with the text between them. */
  content: (Element | string)[];
  /** Among its parent's `children`. */
  position: number;
  depth: number;
  /** Among the page's elements, in their order. Set once the page is parsed. */
  number: number;
  /** Where its start tag ends. */
  line: number;
}

export function appendElement(
  parent: Element | undefined,
  { name, namespace, attributes, line }: Pick<Element, "name" | "namespace" | "attributes" | "line">,
): Element {
  const depth = parent ? parent.depth + 1 : 0;
  const position = parent?.children.length ?? 0;
  const element = { name, namespace, attributes, line, parent, children: [], content: [], position, depth, number: 0 };
  parent?.children.push(element);
  parent?.content.push(element);
  return element;
}

export function classesOf(element: Element): string[] {
  return element.attributes.get("class")?.match(/[^ \t\n\f\r]+/g) ?? [];
}

/** The element itself, or its nearest ancestor that passes. */
export function closest(element: Element | undefined, test: (element: Element) => boolean): Element | undefined {
  let current = element;
  while (current && !test(current)) current = current.parent;
  return current;
}

/** The root and all within it, in the order of the page. */
export function* elementsUnder(root: Element): Generator<Element> {
  const pending = [root];
  for (let element = pending.pop(); element; element = pending.pop()) {
    yield element;
    for (let at = element.children.length - 1; at >= 0; at -= 1) pending.push(element.children[at] as Element);
  }
}

const MOST_CLASSES = 3;

/** "p#intro.lead". */
export function labelOf(element: Element): string {
  const id = element.attributes.get("id");
  const classes = classesOf(element);
  const shown = classes.slice(0, MOST_CLASSES).map((name) => `.${name}`);
  return `${element.name}${id ? `#${id}` : ""}${shown.join("")}${classes.length > MOST_CLASSES ? "…" : ""}`;
}

/** Whether what it holds is code or a fallback, and no text of the page. */
export const holdsNoText = ({ name }: Element): boolean =>
  /^(script|style|noscript|noembed|noframes|iframe)$/.test(name);
