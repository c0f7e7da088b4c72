import type { Part } from "./part.ts";
import { type Attributes, streamXml, type XmlHandler } from "./xml.ts";

export interface XmlElement {
  name: string;
  attributes: Attributes;
  children: XmlElement[];
  /** Its own character data, untrimmed. */
  text: string;
  at: number;
}

/** Builds one small tree. A streaming reader can hand it an element's events until `root` is set. */
export class TreeBuilder implements XmlHandler {
  /** Set once the first element has closed. */
  root: XmlElement | undefined;
  protected readonly path: XmlElement[] = [];

  open(name: string, attributes: Attributes, at: number): void {
    const element: XmlElement = { name, attributes, children: [], text: "", at };
    this.path.at(-1)?.children.push(element);
    this.path.push(element);
  }

  close(): void {
    const element = this.path.pop();
    if (this.path.length === 0) this.root = element;
  }

  text(text: string): void {
    const element = this.path.at(-1);
    if (element) element.text += text;
  }
}

/** For small parts only: stories are streamed. `adapt` may rename elements on their way in. */
export function readXml(
  part: Part,
  adapt = (handler: XmlHandler): XmlHandler => handler,
  builder = new TreeBuilder(),
): XmlElement {
  Array.from(streamXml(part, adapt(builder)));
  return builder.root as XmlElement;
}

export function childNamed(element: XmlElement | undefined, name: string): XmlElement | undefined {
  if (element) for (const child of element.children) if (child.name === name) return child;
  return undefined;
}
