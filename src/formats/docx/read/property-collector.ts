import { NO_VALUES } from "../../../cascade/chain.ts";
import type { Markup } from "../../../cascade/markup.ts";
import type { Attributes } from "../../../container/xml.ts";
import { childNamed, TreeBuilder, type XmlElement } from "../../../container/xml-tree.ts";
import { entryOf } from "../../../lib/maps.ts";
import { PropertyReader } from "./properties.ts";
import type { Theme } from "./theme.ts";

/** What one `rPr`, `pPr` or the like says. Shared by all that are written alike. */
export interface Properties {
  style: string | null;
  values: ReadonlyMap<string, string>;
  /** A tracked change to it, or to what it formats. */
  mark: string | null;
  /** In a `pPr`: the paragraph mark's `rPr`. */
  paragraphMark: Properties | undefined;
  /** The markup made from it so far: a paragraph's, and those of runs by their traits and mark. */
  ofParagraph: Markup | undefined;
  ofRuns: Map<string, Markup> | undefined;
}

export const REVISION_MARKS: ReadonlyMap<string, string> = new Map([
  ["w:del", "deleted"],
  ["w:moveFrom", "moved away"],
  ["w:ins", "inserted"],
  ["w:moveTo", "moved here"],
]);

const MARKS = new Map([
  ...REVISION_MARKS,
  ["w:cellDel", "deleted"],
  ["w:cellIns", "inserted"],
  ...["rPr", "pPr", "tblPr", "trPr", "tcPr"].map((name): [string, string] => [`w:${name}Change`, "reformatted"]),
]);

/** Only their presence counts: what they hold differs each time, and would defeat the cache. */
const OPAQUE = new Set([...MARKS.keys(), "w:cnfStyle", "w:tblPrExChange", "w:numberingChange"]);
const NO_ATTRIBUTES: Attributes = Object.create(null);

/** A trie of the XML events seen so far. Walking it is quicker than joining the events into a cache key. */
class TrieNode {
  /** Set where an outermost element closes. */
  properties: Properties | undefined;
  private elements: Map<string, TrieNode> | undefined;
  private words: Map<string, TrieNode> | undefined;
  private closed: TrieNode | undefined;

  open(name: string): TrieNode {
    this.elements ??= new Map();
    return entryOf(this.elements, name, newNode);
  }

  /** An attribute's name, or its value. */
  word(word: string): TrieNode {
    this.words ??= new Map();
    return entryOf(this.words, word, newNode);
  }

  close(): TrieNode {
    this.closed ??= new TrieNode();
    return this.closed;
  }
}

const newNode = (): TrieNode => new TrieNode();

/** Takes the events of one property element at a time, and builds a tree only for one that is new. */
export class PropertyCollector {
  readonly none: Properties = {
    style: null,
    values: NO_VALUES,
    mark: null,
    paragraphMark: undefined,
    ofParagraph: undefined,
    ofRuns: undefined,
  };
  /** Above 0 while it is inside an element. */
  depth = 0;
  private opaqueAt = 0;
  private readonly start = new TrieNode();
  private node = this.start;
  private count = 0;
  private readonly names: string[] = [];
  /** Undefined stands for an end tag. */
  private readonly attributes: (Attributes | undefined)[] = [];
  private readonly reader: PropertyReader;

  constructor(theme: Theme) {
    this.reader = new PropertyReader(theme);
  }

  open(name: string, attributes: Attributes): void {
    this.depth += 1;
    if (this.opaqueAt > 0) return;
    if (OPAQUE.has(name)) this.opaqueAt = this.depth;
    const kept = this.opaqueAt > 0 || this.depth === 1 ? NO_ATTRIBUTES : attributes;
    this.node = this.node.open(name);
    if (kept !== NO_ATTRIBUTES) for (const key in kept) this.node = this.node.word(key).word(kept[key] as string);
    this.record(name, kept);
  }

  /** Gives the properties once their element has closed. */
  close(): Properties | undefined {
    if (this.opaqueAt === this.depth) this.opaqueAt = 0;
    this.depth -= 1;
    if (this.opaqueAt > 0) return undefined;
    this.node = this.node.close();
    this.record("", undefined);
    if (this.depth > 0) return undefined;
    const { node } = this;
    node.properties ??= this.propertiesOf(this.tree());
    this.reset();
    return node.properties;
  }

  /** Drops what a damaged part left unfinished. */
  reset(): void {
    this.depth = 0;
    this.opaqueAt = 0;
    this.node = this.start;
    this.count = 0;
  }

  private record(name: string, attributes: Attributes | undefined): void {
    this.names[this.count] = name;
    this.attributes[this.count] = attributes;
    this.count += 1;
  }

  private tree(): XmlElement {
    const builder = new TreeBuilder();
    for (let index = 0; index < this.count; index += 1) {
      const attributes = this.attributes[index];
      if (attributes) builder.open(this.names[index] as string, attributes, 0);
      else builder.close();
    }
    return builder.root as XmlElement;
  }

  private propertiesOf(element: XmlElement): Properties {
    const { name, children } = element;
    const paragraphMark = childNamed(element, "w:rPr");
    const styleName = name.replace(/Pr$/, "Style");
    const isChanged = children.some((child) => MARKS.has(child.name));
    const change = isChanged ? [...MARKS].find(([mark]) => childNamed(element, mark)) : undefined;
    return {
      // Of two styles on one paragraph, Word takes the last.
      style: children.findLast((child) => child.name === styleName)?.attributes["w:val"] || null,
      values: this.reader.valuesOf([element]),
      mark: change?.[1] ?? null,
      paragraphMark: paragraphMark && this.propertiesOf(paragraphMark),
      ofParagraph: undefined,
      ofRuns: undefined,
    };
  }
}
