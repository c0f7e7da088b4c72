import type { Attributes } from "../../../container/xml.ts";
import { TreeBuilder, type XmlElement } from "../../../container/xml-tree.ts";
import { bounded } from "../../../lib/numbers.ts";

/** Megabytes of embedded pictures and metadata, which say nothing about formatting. */
const BULK = new Set(["Contents", "GraphicProxy", "MetadataPacketPreference", "x:xmpmeta", "Label"]);

/** Builds an element's tree without its bulk, nor the descendants that `omit` names. */
export class PrunedTree extends TreeBuilder {
  private readonly omit: ((name: string) => boolean) | undefined;
  private skipped = 0;

  constructor(omit?: (name: string) => boolean) {
    super();
    this.omit = omit;
  }

  override open(name: string, attributes: Attributes, at: number): void {
    if (this.skipped > 0 || BULK.has(name) || this.omit?.(name)) this.skipped += 1;
    else super.open(name, attributes, at);
  }

  override close(): void {
    if (this.skipped > 0) this.skipped -= 1;
    else super.close();
  }

  override text(text: string): void {
    if (this.skipped === 0) super.text(text);
  }
}

/** An element and all below it, in the order of the file. */
export function* descendants(root: XmlElement): Generator<XmlElement> {
  const pending = [root];
  for (let element = pending.pop(); element; element = pending.pop()) {
    yield element;
    for (let index = element.children.length - 1; index >= 0; index -= 1)
      pending.push(element.children[index] as XmlElement);
  }
}

export function numbersIn(text: string | undefined): number[] {
  return (text ?? "").trim().split(/\s+/).map(Number.parseFloat).filter(Number.isFinite).map(bounded);
}
