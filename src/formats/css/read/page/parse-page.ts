import { decodeHTMLStrict } from "entities/decode";
import { defaultTreeAdapter, parse, type DefaultTreeAdapterTypes as Tree } from "parse5";
import { SaxesParser } from "saxes";
import { messageOf } from "../../../../container/errors.ts";
import { MAX_NESTING } from "../../../../container/limits.ts";
import { appendElement, type Element, type PageMode } from "./element.ts";

export interface ParsedPage {
  root: Element;
  mode: PageMode;
  /** A clause, if the page could not be read as it was meant. */
  damage?: string;
}

const TOO_DEEP = "it nests deeper than 1,000 elements";

function converted(html: Tree.Element): Element {
  const open = (node: Tree.Element, parent?: Element): Element =>
    appendElement(parent, {
      name: node.tagName,
      namespace: node.namespaceURI,
      attributes: new Map(node.attrs.map(({ name, value }) => [name.toLowerCase(), value])),
      line: node.sourceCodeLocation?.startTag?.endLine ?? parent?.line ?? 1,
    });
  const root = open(html);
  const pending = new Map([[html, root]]);
  for (const [node, element] of pending) {
    for (const child of node.childNodes) {
      if ("tagName" in child) pending.set(child, open(child, element));
      else if ("value" in child) element.content.push(child.value);
    }
  }
  return root;
}

export function parseHtml(text: string): ParsedPage {
  const tree = defaultTreeAdapter.createDocument();
  let depth = 0;
  let damage: string | undefined;
  const treeAdapter = {
    ...defaultTreeAdapter,
    createDocument: () => tree,
    // Where things end is not needed, and costs a copy for each word.
    updateNodeSourceCodeLocation: (): void => undefined,
    onItemPush(): void {
      depth += 1;
      if (depth > MAX_NESTING) throw new RangeError(TOO_DEEP);
    },
    onItemPop(): void {
      depth -= 1;
    },
  };
  try {
    parse(text, { treeAdapter, sourceCodeLocationInfo: true });
  } catch (error) {
    damage = messageOf(error);
  }
  const html = tree.childNodes.find((node) => "tagName" in node) as Tree.Element;
  return { root: converted(html), mode: tree.mode === "quirks" ? "quirks" : "html", damage };
}

/** HTML's named characters, which XHTML's doctypes declare. */
const ENTITIES = new Proxy<Record<string, string>>(
  {},
  {
    get(_, name): string | undefined {
      const reference = `&${String(name)};`;
      const character = decodeHTMLStrict(reference);
      return character === reference ? undefined : character;
    },
  },
);

/** A page that is not well formed is read as HTML, as far as that goes. */
export function parseXhtml(text: string): ParsedPage {
  const parser = new SaxesParser({ xmlns: true });
  parser.ENTITIES = ENTITIES;
  let root: Element | undefined;
  let current: Element | undefined;
  parser.on("opentag", (tag) => {
    const attributes = new Map<string, string>();
    for (const { name, local, prefix, uri, value } of Object.values(tag.attributes)) {
      attributes.set(name, value);
      if (prefix) attributes.set(`${uri} ${local}`, value);
    }
    current = appendElement(current, { name: tag.local, namespace: tag.uri, attributes, line: parser.line });
    root ??= current;
    if (current.depth >= MAX_NESTING) throw new RangeError(TOO_DEEP);
  });
  parser.on("closetag", () => {
    current = current?.parent;
  });
  parser.on("text", (characters) => current?.content.push(characters));
  parser.on("cdata", (characters) => current?.content.push(characters));
  parser.on("error", () => {
    throw new SyntaxError(`its XML breaks at line ${parser.line}, column ${parser.column}, so it is read as HTML`);
  });
  try {
    parser.write(text.trimStart()).close();
    return { root: root as Element, mode: "xml" };
  } catch (error) {
    return { ...parseHtml(text), damage: messageOf(error) };
  }
}
