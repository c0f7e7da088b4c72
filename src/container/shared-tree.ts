import type { Ahead, Attributes } from "./xml.ts";
import { TreeBuilder, type XmlElement } from "./xml-tree.ts";

/** A tree in which elements of one name share their children where those are written alike. They are parsed once. */
export class SharingTreeBuilder extends TreeBuilder {
  private readonly name: string;
  private readonly byContent = new Map<string, XmlElement>();

  constructor(name: string) {
    super();
    this.name = name;
  }

  override open(name: string, attributes: Attributes, at: number, ahead?: Ahead): void {
    super.open(name, attributes, at);
    const content = name === this.name ? ahead?.content() : undefined;
    if (content === undefined) return;
    const element = this.path.at(-1) as XmlElement;
    const first = this.byContent.get(content);
    if (first) {
      element.children = first.children;
      element.text = first.text;
      ahead?.skip(content);
    } else if (ahead?.isWhole(content)) this.byContent.set(content, element);
  }
}
