import { detached } from "../lib/detached.ts";
import { standsAt } from "./known-tags.ts";
import type { Ahead, Attributes } from "./xml.ts";
import { TreeBuilder, type XmlElement } from "./xml-tree.ts";

interface KnownContent {
  /** As written, with the end tag. */
  source: string;
  element: XmlElement;
  /** That of the next element last time. Comparing with it is quicker than looking one up. */
  next: KnownContent | undefined;
}

const LONGEST_SHARED = 2048;

/** A tree in which elements of one name share their children where those are written alike. They are parsed once. */
export class SharingTreeBuilder extends TreeBuilder {
  private readonly name: string;
  private readonly endTag: string;
  private readonly bySource = new Map<string, KnownContent>();
  private latest: KnownContent | undefined = undefined;

  constructor(name: string) {
    super();
    this.name = name;
    this.endTag = `</${name}>`;
  }

  override open(name: string, attributes: Attributes, at: number, ahead?: Ahead): void {
    super.open(name, attributes, at);
    if (name !== this.name || !ahead) return;
    const element = this.path.at(-1) as XmlElement;
    const guess = this.latest?.next;
    const known = guess && standsAt(ahead.chunk, ahead.i, guess.source) ? guess : this.contentOf(element, ahead);
    if (this.latest) this.latest.next = known;
    this.latest = known;
    if (!known || known.element === element) return;
    element.children = known.element.children;
    element.text = known.element.text;
    ahead.i += known.source.length - this.endTag.length;
  }

  /** Undefined unless the element surely ends soon, in the text at hand. */
  private contentOf(element: XmlElement, { chunk, i }: Ahead): KnownContent | undefined {
    const length = chunk.slice(i, i + LONGEST_SHARED).indexOf(this.endTag);
    if (length < 0) return undefined;
    const source = chunk.slice(i, i + length + this.endTag.length);
    let known = this.bySource.get(source);
    if (!known && this.isWhole(source.slice(0, length))) {
      known = { source: detached(source), element, next: undefined };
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
