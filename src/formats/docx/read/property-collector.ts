import { NO_VALUES } from "../../../cascade/chain.ts";
import type { Markup } from "../../../cascade/markup.ts";
import type { Attributes } from "../../../container/xml.ts";
import { TreeBuilder, type XmlElement } from "../../../container/xml-tree.ts";
import { entryOf } from "../../../lib/maps.ts";
import { childValue } from "./namespaces.ts";
import { readProperties } from "./properties.ts";
import type { Theme } from "./theme.ts";

/** What one `rPr`, `pPr` or the like says. Shared by all that are written alike. */
export interface Properties {
  style: string | null;
  values: ReadonlyMap<string, string>;
  /** A tracked change to it, or to what it formats. */
  mark: string | null;
  /** In a `pPr`: the paragraph mark's `rPr`. */
  ofMark?: Properties;
  /** The markup made from it so far, by context. */
  markups: Map<string, Markup>;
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
const OPAQUE = new Set([...MARKS.keys(), "w:sectPr", "w:cnfStyle", "w:tblPrExChange", "w:numberingChange"]);
const NO_ATTRIBUTES: Attributes = Object.create(null);

/** A point in a tree of all that has been read. Following it is quicker than joining the events into a key. */
class Trail {
  /** Set where an outermost element closes. */
  properties: Properties | undefined;
  private elements: Map<string, Trail> | undefined;
  private words: Map<string, Trail> | undefined;
  private closed: Trail | undefined;

  open(name: string): Trail {
    this.elements ??= new Map();
    return entryOf(this.elements, name, newTrail);
  }

  /** An attribute's name, or its value. */
  word(word: string): Trail {
    this.words ??= new Map();
    return entryOf(this.words, word, newTrail);
  }

  close(): Trail {
    this.closed ??= new Trail();
    return this.closed;
  }
}

const newTrail = (): Trail => new Trail();

/** Takes the events of one property element at a time, and builds a tree only for one that is new. */
export class PropertyCollector {
  readonly none: Properties = { style: null, values: NO_VALUES, mark: null, markups: new Map() };
  /** Above 0 while it is inside an element. */
  depth = 0;
  private opaqueAt = 0;
  private readonly start = new Trail();
  private trail = this.start;
  private count = 0;
  private readonly names: string[] = [];
  /** Undefined stands for an end tag. */
  private readonly attributes: (Attributes | undefined)[] = [];
  private readonly theme: Theme;

  constructor(theme: Theme) {
    this.theme = theme;
  }

  open(name: string, attributes: Attributes): void {
    this.depth += 1;
    if (this.opaqueAt > 0) return;
    if (OPAQUE.has(name)) this.opaqueAt = this.depth;
    const kept = this.opaqueAt > 0 || this.depth === 1 ? NO_ATTRIBUTES : attributes;
    this.trail = this.trail.open(name);
    if (kept !== NO_ATTRIBUTES) for (const key in kept) this.trail = this.trail.word(key).word(kept[key] as string);
    this.record(name, kept);
  }

  /** Gives the properties once their element has closed. */
  close(): Properties | undefined {
    if (this.opaqueAt === this.depth) this.opaqueAt = 0;
    this.depth -= 1;
    if (this.opaqueAt > 0) return undefined;
    this.trail = this.trail.close();
    this.record("", undefined);
    if (this.depth > 0) return undefined;
    const { trail } = this;
    trail.properties ??= this.propertiesOf(this.tree());
    this.reset();
    return trail.properties;
  }

  /** Drops what a damaged part left unfinished. */
  reset(): void {
    this.depth = 0;
    this.opaqueAt = 0;
    this.trail = this.start;
    this.count = 0;
  }

  private record(name: string, attributes: Attributes | undefined): void {
    this.names[this.count] = name;
    this.attributes[this.count] = attributes;
    this.count += 1;
  }

  private tree(): XmlElement {
    const builder = new TreeBuilder();
    for (const [index, attributes] of this.attributes.slice(0, this.count).entries()) {
      if (attributes) builder.open(this.names[index] as string, attributes, 0);
      else builder.close();
    }
    return builder.root as XmlElement;
  }

  private propertiesOf(element: XmlElement): Properties {
    const ofMark = element.children.find(({ name }) => name === "w:rPr");
    const change = [...MARKS].find(([name]) => element.children.some((child) => child.name === name));
    return {
      style: childValue(element, element.name.replace(/Pr$/, "Style")) || null,
      values: readProperties([element], this.theme),
      mark: change?.[1] ?? null,
      ofMark: ofMark && this.propertiesOf(ofMark),
      markups: new Map(),
    };
  }
}
