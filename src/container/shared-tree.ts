import { detached } from "../lib/detached.ts";
import { standsAt } from "./known-tags.ts";
import type { Ahead, Attributes } from "./xml.ts";
import { TreeBuilder, type XmlElement } from "./xml-tree.ts";

interface Known {
  /** As written, from its start tag to its end tag. */
  source: string;
  startTagLength: number;
  element: XmlElement;
  /** The one that came after it last time. Comparing with that is quicker than parsing. */
  next: Known | undefined;
}

const LONGEST_SHARED = 2048;

/** A tree in which elements of one name share their children where they are written alike, start tag and all. They are parsed once. */
export class SharingTreeBuilder extends TreeBuilder {
  private readonly name: string;
  private readonly endTag: string;
  private readonly bySource = new Map<string, Known>();
  private latest: Known | undefined = undefined;

  constructor(name: string) {
    super();
    this.name = name;
    this.endTag = `</${name}>`;
  }

  override open(name: string, attributes: Attributes, at: number, ahead?: Ahead): void {
    super.open(name, attributes, at);
    if (name !== this.name || !ahead) return;
    const element = this.path.at(-1) as XmlElement;
    const known = this.knownAs(element, ahead);
    if (this.latest) this.latest.next = known;
    this.latest = known;
    if (!known || known.element === element) return;
    element.children = known.element.children;
    element.text = known.element.text;
    ahead.i += known.source.length - known.startTagLength - this.endTag.length;
  }

  /** Takes the siblings that follow as they did last time. */
  override close(name?: string, ahead?: Ahead): void {
    super.close();
    const parent = this.path.at(-1);
    if (name !== this.name || !ahead || !parent) return;
    for (let known = this.latest?.next; known && standsAt(ahead.chunk, ahead.i, known.source); known = known.next) {
      const { attributes, children, text } = known.element;
      parent.children.push({ name, attributes, children, text, at: ahead.position + known.startTagLength });
      ahead.i += known.source.length;
      this.latest = known;
    }
  }

  /** Undefined unless the element surely ends soon, in the text at hand. */
  private knownAs(element: XmlElement, { chunk, i }: Ahead): Known | undefined {
    const length = chunk.slice(i, i + LONGEST_SHARED).indexOf(this.endTag);
    if (length < 0) return undefined;
    const start = chunk.lastIndexOf("<", i - 1);
    const source = chunk.slice(start, i + length + this.endTag.length);
    let known = this.bySource.get(source);
    if (!known && this.isWhole(chunk.slice(i, i + length))) {
      known = { source: detached(source), startTagLength: i - start, element, next: undefined };
      this.bySource.set(known.source, known);
    }
    return known;
  }

  /** Whether the end tag after it is the element's own. */
  private isWhole(content: string): boolean {
    const names = content.split(/<\/?/).map((tag) => tag.split(/[\s/>]/, 1)[0]);
    return !/<[!?]/.test(content) && !names.includes(this.name);
  }
}
