import type { SaxesTagPlain } from "saxes";
import { detached } from "../lib/detached.ts";

interface KnownTag {
  /** From the name to the ">". */
  source: string;
  tag: SaxesTagPlain;
  /** The start tag that came after it last time. Comparing with that is quicker than looking one up. */
  next: KnownTag | undefined;
}

const MOST_REMEMBERED = 2 ** 14;
/** A longer tag could overflow the stack of `PLAIN_TAG`. */
const LONGEST_READ = 2 ** 16;
const LONGEST_REMEMBERED = 512;
const LONGEST_GUESSED = 40;
/** On one line, with ASCII names, and values that stand for themselves. */
const PLAIN_TAG = /^[A-Z_a-z][\w.:-]*(?: [A-Z_a-z][\w.:-]*="[ !#-%'-;=?-\uD7FF]*")* ?\/?>$/;
const NAME_END = /[ />]/;
/** The prototype of all attributes. V8 reads an object with an empty prototype faster than one with none. */
const NO_ATTRIBUTES = Object.freeze(Object.create(null));

/** The engine keeps one copy of each property name, and compares those by address. */
const interned = (name: string): string => Object.keys({ [name]: true })[0] as string;

/** Start tags of the plainest form, which is the one that programs write. A book repeats a few thousand of them. */
export class KnownTags {
  private readonly bySource = new Map<string, KnownTag>();
  private readonly names = new Map<string, string>();
  private latest: KnownTag | undefined = undefined;

  /** The tag whose name begins at `start`. Undefined for one of any other form, and so for every faulty one. */
  at(chunk: string, start: number): KnownTag | undefined {
    const { latest } = this;
    let known = latest?.next;
    if (!known || !standsAt(chunk, start, known.source)) {
      const source = chunk.slice(start, chunk.indexOf(">", start) + 1);
      known = this.bySource.get(source);
      if (!known) known = this.read(source);
      else if (latest && source.length <= LONGEST_GUESSED) latest.next = known;
    }
    this.latest = known;
    return known;
  }

  private read(slice: string): KnownTag | undefined {
    if (slice.length > LONGEST_READ || !PLAIN_TAG.test(slice)) return undefined;
    const source = detached(slice);
    const attributes: Record<string, string> = Object.create(NO_ATTRIBUTES);
    const nameEnd = source.search(NAME_END);
    for (let at = nameEnd, equals = source.indexOf("=", at); equals >= 0; equals = source.indexOf("=", at)) {
      const name = this.nameOf(source.slice(at + 1, equals));
      if (name in attributes) return undefined;
      at = source.indexOf('"', equals + 2) + 1;
      attributes[name] = source.slice(equals + 2, at - 1);
    }
    const tag = { name: this.nameOf(source.slice(0, nameEnd)), attributes, isSelfClosing: source.endsWith("/>") };
    const known = { source, tag, next: undefined };
    if (this.bySource.size === MOST_REMEMBERED) this.bySource.clear();
    if (source.length <= LONGEST_REMEMBERED) this.bySource.set(source, known);
    return known;
  }

  private nameOf(text: string): string {
    let name = this.names.get(text);
    if (name === undefined) {
      if (this.names.size === MOST_REMEMBERED) this.names.clear();
      name = interned(text);
      this.names.set(name, name);
    }
    return name;
  }
}

const FIRST_SURROGATE = 0xd800;

/** Never for a character of two code units, which saxes counts as one column. */
export function standsAt(chunk: string, start: number, text: string): boolean {
  if (start + text.length > chunk.length) return false;
  for (let at = text.length - 1; at >= 0; at -= 1) {
    const code = text.charCodeAt(at);
    if (code !== chunk.charCodeAt(start + at) || code >= FIRST_SURROGATE) return false;
  }
  return true;
}
