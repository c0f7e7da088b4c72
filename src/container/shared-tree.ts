import type { Attributes } from "./xml.ts";
import { TreeBuilder, type XmlElement } from "./xml-tree.ts";

/** One event of an element's content, reached by the events before it. Without `attributes` it is an end tag. */
interface Step {
  before?: Step;
  name: string;
  attributes?: Attributes;
  /** The parser gives equal start tags one object of attributes, and other tags other ones. */
  opening?: Map<Attributes, Step>;
  closing?: Step;
  children?: XmlElement[];
}

function childrenUpTo(last: Step): XmlElement[] {
  const steps: Step[] = [];
  for (let step: Step | undefined = last; step; step = step.before) steps.push(step);
  const tree = new TreeBuilder();
  for (const { name, attributes } of steps.reverse()) {
    if (attributes) tree.open(name, attributes, 0);
    else tree.close();
  }
  tree.close();
  return tree.root?.children ?? [];
}

/** A tree in which elements of one name share their children where those are equal. Those have no text and no offset. */
export class SharingTreeBuilder extends TreeBuilder {
  private readonly first: Step;
  private step: Step | undefined;
  private depth = 0;

  constructor(name: string) {
    super();
    this.first = { name, attributes: {} };
  }

  override open(name: string, attributes: Attributes, at: number): void {
    const { step: before } = this;
    if (!before) {
      super.open(name, attributes, at);
      if (name === this.first.name) this.step = this.first;
      return;
    }
    before.opening ??= new Map();
    this.step = before.opening.get(attributes);
    if (!this.step) {
      this.step = { before, name, attributes };
      before.opening.set(attributes, this.step);
    }
    this.depth += 1;
  }

  override close(): void {
    const { step } = this;
    if (step && this.depth > 0) {
      step.closing ??= { before: step, name: "" };
      this.step = step.closing;
      this.depth -= 1;
      return;
    }
    if (step) {
      step.children ??= childrenUpTo(step);
      (this.path.at(-1) as XmlElement).children = step.children;
      this.step = undefined;
    }
    super.close();
  }

  override text(text: string): void {
    if (!this.step) super.text(text);
  }
}
