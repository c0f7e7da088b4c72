import { strToU8 } from "fflate";
import { entryOf } from "../lib/maps.ts";
import { EditableElement } from "./editable-element.ts";
import { xmlText } from "./encoding.ts";
import { Refusal } from "./errors.ts";
import { MAX_TEXT_LENGTH } from "./limits.ts";
import { bytesOf, type Package } from "./package.ts";
import type { Part } from "./part.ts";
import { QuickSaxes } from "./quick-saxes.ts";
import type { Ahead, Attributes, XmlHandler } from "./xml.ts";
import { type Deflate, deflated, stored, writeZip } from "./zip-writer.ts";

/** Renames elements on their way in, as the format's reader does. */
type Adapter = (handler: XmlHandler) => XmlHandler;

/** Called for an element as it opens. Content that it moves past is kept as text, and can't be edited. */
export type Skipper = (element: EditableElement, ahead: Ahead) => void;

/** The whole of a part, whose offsets are those that readers know its elements by. */
export function wholeText(part: Part): string {
  if (part.size > MAX_TEXT_LENGTH)
    throw new Refusal(
      `${part.path} is larger than 256 MiB, the limit for a part that is changed. Link its pictures instead of embedding them.`,
    );
  return [...xmlText(part)].join("");
}

/** One XML part, open for changes. */
export class EditablePart {
  readonly root: EditableElement;
  /** As they were read, and so by offset. */
  private readonly elements: EditableElement[] = [];
  private readonly epilogue: string;

  /** The part must have been read without a fault. */
  constructor(part: Part, adapt: Adapter, saxes: QuickSaxes, skip?: Skipper) {
    const text = wholeText(part);
    const starts: number[] = [];
    // Each open element, followed by its children so far. An array that is pushed to would take room for seventeen.
    const gathered: EditableElement[] = [];
    const firstChildren: number[] = [];
    const startTags = new Map<Attributes, string>();
    let open = new EditableElement("", {});
    let done = 0;
    // A tag can hold no other “<”, so the last one before its end is its start.
    const tagStart = (): number => text.lastIndexOf("<", saxes.position - 1);
    const handler = adapt({
      open: (name, attributes, at, ahead) => {
        // Only tags that are written alike share their attributes.
        let tag = startTags.get(attributes);
        if (tag === undefined) {
          tag = text.slice(tagStart(), at);
          startTags.set(attributes, tag);
        }
        const start = at - tag.length;
        const opened = new EditableElement(name, attributes);
        opened.at = at;
        opened.parent = open;
        opened.before = text.slice(done, start);
        opened.startTag = tag;
        firstChildren.push(gathered.push(opened));
        this.elements.push(opened);
        starts.push(start);
        open = opened;
        done = at;
        if (ahead) skip?.(opened, ahead);
      },
      close: () => {
        const start = starts.pop();
        const isEmptyTag = saxes.position === open.at;
        const first = firstChildren.pop() as number;
        if (first < gathered.length) open.children = gathered.splice(first);
        if (!isEmptyTag) open.tail = text.slice(done, tagStart());
        done = saxes.position;
        open.source = isEmptyTag ? open.startTag : text.slice(start, done);
        open = open.parent as EditableElement;
      },
      text: (piece) => {
        if (gathered.at(-1) === open) open.text += piece;
      },
    });
    saxes.on("opentag", ({ name, attributes, isSelfClosing }) =>
      handler.open(name, attributes as Attributes, saxes.position, isSelfClosing ? undefined : saxes.ahead),
    );
    saxes.on("closetag", ({ name }) => handler.close(name));
    saxes.on("text", (piece) => handler.text(piece));
    saxes.on("cdata", (piece) => handler.text(piece));
    saxes.write(text).close();
    this.root = gathered[0] as EditableElement;
    this.root.parent = undefined;
    this.epilogue = text.slice(done);
  }

  get isChanged(): boolean {
    return this.root.source === undefined;
  }

  elementAt(at: number): EditableElement {
    const { elements } = this;
    let [low, high] = [0, elements.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((elements[middle] as EditableElement).at < at) low = middle + 1;
      else high = middle;
    }
    const found = elements[low];
    if (found?.at !== at) throw new Refusal("The file has changed since it was opened. Open it again.");
    return found;
  }

  /** In UTF-8, whatever it was read in. */
  bytes(): Uint8Array {
    const pieces = [this.root.before.replace(/^(<\?xml[^>]*encoding\s*=\s*["'])(?!utf-8["'])[^"']*/i, "$1UTF-8")];
    this.root.writeTo(pieces);
    return strToU8(pieces.join("") + this.epilogue);
  }
}

/** Changes some parts of a package, and copies the others as they were packed. */
export class PackageEditor {
  /** One for all parts, as it remembers the tags that it has read. */
  private readonly saxes = new QuickSaxes();
  private readonly container: Package;
  private readonly adapt: Adapter;
  private readonly opened = new Map<Part, EditablePart>();
  private readonly closed = new Map<Part, Uint8Array | undefined>();

  constructor(container: Package, adapt: Adapter = (handler) => handler) {
    this.container = container;
    this.adapt = adapt;
  }

  /** `skip` counts only if the part is not open yet. */
  part(path: string, skip?: Skipper): EditablePart {
    const part = this.container.get(path) as Part;
    if (this.closed.has(part)) throw new Error(`${path} was changed after it was closed`);
    return entryOf(this.opened, part, () => new EditablePart(part, this.adapt, this.saxes, skip));
  }

  /** Lets go of the tree of a part that needs no further change. Those of a whole book would fill the memory. */
  close(path: string): void {
    const part = this.container.get(path) as Part;
    this.closed.set(part, this.changedBytes(part));
    this.opened.delete(part);
  }

  elementAt({ part, at }: { part: string; at: number }): EditableElement {
    return this.part(part).elementAt(at);
  }

  changedParts(): EditablePart[] {
    return [...this.opened.values()].filter(({ isChanged }) => isChanged);
  }

  /** For a document that is a single part. */
  bytesOf(part: Part): Uint8Array {
    return this.changedBytes(part) ?? bytesOf(part);
  }

  /** A `mimetype` goes first and is stored, so that the type can be read at a fixed offset. */
  zip(deflate: Deflate = deflated, mimetype?: string): Uint8Array {
    const { container } = this;
    // Of two parts with one name, only the one that was read is kept.
    const parts = container.parts.filter(
      (part) => container.get(part.path) === part && !(mimetype && part.path === "mimetype"),
    );
    const entries = parts.map((part) => {
      const changed = this.changedBytes(part);
      return { path: part.path, ...((!changed && part.packed?.()) || deflate(changed ?? bytesOf(part))) };
    });
    return writeZip(mimetype ? [{ path: "mimetype", ...stored(strToU8(mimetype)) }, ...entries] : entries);
  }

  private changedBytes(part: Part): Uint8Array | undefined {
    const edited = this.opened.get(part);
    return edited?.isChanged ? edited.bytes() : this.closed.get(part);
  }
}
