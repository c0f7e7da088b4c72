import type { Attributes } from "./xml.ts";
import { element, isElement, type NewElement } from "./xml-node.ts";
import { writeFragment } from "./xml-writer.ts";

/** The start tags that were written last: an edit gives thousands of elements the same one. */
const startTags = new Map<string, string>();
const MOST_START_TAGS = 10_000;

const NO_CHILDREN: readonly EditableElement[] = [];

function startTagOf(name: string, attributes: Attributes): string {
  const key = name + JSON.stringify(attributes);
  let tag = startTags.get(key);
  if (tag === undefined) {
    if (startTags.size >= MOST_START_TAGS) startTags.clear();
    tag = writeFragment(element(name, attributes));
    startTags.set(key, tag);
  }
  return tag;
}

/** An element of an existing part. It keeps its own text, so whatever is not changed is written as it was read. */
export class EditableElement {
  readonly name: string;
  attributes: Attributes;
  parent: EditableElement | undefined;
  children = NO_CHILDREN;
  /** The offset by which readers know it; -1 if it is new. */
  at = -1;
  /** Its character data, with entities resolved. Kept only where it has no children. */
  text = "";
  /** What stands between its previous sibling and it, as written. */
  before = "";
  /** What stands after its last child, as written: all the content of an element without children. */
  tail = "";
  /** As written. Undefined once its attributes have changed. */
  startTag: string | undefined;
  /** All of it as written. Undefined once anything in it has changed. */
  source: string | undefined;

  constructor(name: string, attributes: Attributes) {
    this.name = name;
    this.attributes = attributes;
  }

  static of({ name, attributes, children }: NewElement): EditableElement {
    const made = new EditableElement(name, attributes);
    const elements = children.filter(isElement);
    if (elements.length > 0) made.setChildren(elements.map(EditableElement.of));
    else made.tail = children.map((child) => writeFragment(child)).join("");
    return made;
  }

  child(name: string): EditableElement | undefined {
    return this.children.find((child) => child.name === name);
  }

  /** It and all within it, in the order of the file. */
  descendants(): EditableElement[] {
    const found: EditableElement[] = [];
    const visit = (each: EditableElement): void => {
      found.push(each);
      for (const child of each.children) visit(child);
    };
    visit(this);
    return found;
  }

  /** Undefined removes it. */
  setAttribute(name: string, value: string | undefined): void {
    if (this.attributes[name] === value) return;
    // Elements that were written alike share their attributes.
    const attributes: Record<string, string> = { ...this.attributes };
    if (value === undefined) delete attributes[name];
    else attributes[name] = value;
    this.attributes = attributes;
    this.startTag = undefined;
    this.markChanged();
  }

  setChildren(children: readonly EditableElement[]): void {
    this.children = children;
    for (const child of children) child.parent = this;
    this.markChanged();
  }

  /** It is indented like its neighbour. */
  insert(added: NewElement, index = this.children.length): EditableElement {
    const child = EditableElement.of(added);
    child.before = (this.children[index] ?? this.children[index - 1])?.indent ?? "";
    child.parent = this;
    this.children = this.children.toSpliced(index, 0, child);
    this.markChanged();
    return child;
  }

  /** After the last child that a schema's `order` puts before it, or has its name. */
  insertInOrder(added: NewElement, order: readonly string[]): EditableElement {
    const rank = order.indexOf(added.name);
    if (rank < 0) return this.insert(added);
    return this.insert(added, this.children.findLastIndex(({ name }) => order.slice(0, rank + 1).includes(name)) + 1);
  }

  /** The child of that name, which is added if there is none. */
  ensure(name: string, order: readonly string[] = []): EditableElement {
    return this.child(name) ?? this.insertInOrder(element(name), order);
  }

  replaceWith(added: NewElement): void {
    this.parent?.insert(added, this.parent.children.indexOf(this));
    this.remove();
  }

  remove(): void {
    this.parent?.setChildren(this.parent.children.filter((child) => child !== this));
  }

  removeChildren(test: (child: EditableElement) => boolean): void {
    if (this.children.some(test)) this.setChildren(this.children.filter((child) => !test(child)));
  }

  /** With copies of the children that pass the test. */
  copy(keeps: (child: EditableElement) => boolean = () => true): EditableElement {
    const made = new EditableElement(this.name, this.attributes);
    Object.assign(made, { before: this.indent, text: this.text, tail: this.tail, startTag: this.startTag });
    made.setChildren(this.children.filter(keeps).map((child) => child.copy()));
    return made;
  }

  get indent(): string {
    return this.before.slice(this.before.trimEnd().length);
  }

  /** Adds its text to `pieces`, without what stands before it. */
  writeTo(pieces: string[]): void {
    if (this.source !== undefined) {
      pieces.push(this.source);
      return;
    }
    const tag = this.startTag ?? startTagOf(this.name, this.attributes);
    const isEmptyTag = tag.endsWith("/>");
    if (isEmptyTag && this.children.length === 0 && this.tail === "") {
      pieces.push(tag);
      return;
    }
    pieces.push(isEmptyTag ? `${tag.slice(0, -2)}>` : tag);
    for (const child of this.children) {
      pieces.push(child.before);
      child.writeTo(pieces);
    }
    // The file's own prefix may differ from the one in `name`.
    pieces.push(this.tail, `</${tag.slice(1, tag.search(/[\s/>]/))}>`);
  }

  private markChanged(): void {
    this.source = undefined;
    for (let holder = this.parent; holder?.source !== undefined; holder = holder.parent) holder.source = undefined;
  }
}
