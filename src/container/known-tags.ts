import type { SaxesTagPlain } from "saxes";
import { detached } from "../lib/detached.ts";
import { entryOf } from "../lib/maps.ts";

interface KnownTag {
  /** From the name to the ">". */
  source: string;
  tag: SaxesTagPlain;
  /** The start tag that came after it last time. Comparing with that is quicker than looking one up. */
  next: KnownTag | undefined;
  name: Name;
}

interface Name {
  /** The engine keeps one copy of each property name, and compares those by address. */
  text: string;
  /**
   * Pays for remembering a tag of this name, and grows when one is met again.
   * Tags with an id in them never are, and would only keep the collector busy.
   */
  credit: number;
}

/** A tag that is not remembered earns 1, so that a name can come back into use. */
const PRICE = 16;
const MOST_CREDIT = 512 * PRICE;
const MOST_REMEMBERED = 2 ** 14;
/** A longer tag could overflow the stack of `PLAIN_TAG`. */
const LONGEST_READ = 2 ** 16;
const LONGEST_REMEMBERED = 512;
const LONGEST_GUESSED = 40;
/** On one line, with ASCII names, and values that stand for themselves. */
const PLAIN_TAG = /^[A-Z_a-z][\w.:-]*(?: [A-Z_a-z][\w.:-]*="[ !#-%'-;=?-\uD7FF]*")* ?\/?>$/;
const ONE_NUMBER = /^([\w:]+ ([\w:]+)=)"\d+"( ?\/?>)$/;
const NAME_END = /[ />]/;
/** The prototype of all attributes. V8 reads an object with an empty prototype faster than one with none. */
const NO_ATTRIBUTES = Object.freeze(Object.create(null));

const names = new Map<string, Name>();

function nameOf(text: string): Name {
  let name = names.get(text);
  if (!name) {
    if (names.size === MOST_REMEMBERED) names.clear();
    name = { text: Object.keys({ [text]: true })[0] as string, credit: MOST_CREDIT };
    names.set(name.text, name);
  }
  return name;
}

/** A start tag, from its name to its ">". Undefined unless it has the plainest form, and so for every faulty one. */
export function plainTag(source: string): SaxesTagPlain | undefined {
  if (source.length > LONGEST_READ || !PLAIN_TAG.test(source)) return undefined;
  const attributes: Record<string, string> = Object.create(NO_ATTRIBUTES);
  const nameEnd = source.search(NAME_END);
  for (let at = nameEnd, equals = source.indexOf("=", at); equals >= 0; equals = source.indexOf("=", at)) {
    const name = nameOf(source.slice(at + 1, equals)).text;
    if (name in attributes) return undefined;
    at = source.indexOf('"', equals + 2) + 1;
    attributes[name] = source.slice(equals + 2, at - 1);
  }
  return { name: nameOf(source.slice(0, nameEnd)).text, attributes, isSelfClosing: source.endsWith("/>") };
}

function metAgain(known: KnownTag): KnownTag {
  known.name.credit = Math.min(known.name.credit + PRICE, MOST_CREDIT);
  return known;
}

/** Stands for all tags that differ only in a number, such as a list's id. It holds the one that was met last. */
class NumberedTag implements KnownTag {
  source = "";
  tag: SaxesTagPlain;
  next: KnownTag | undefined;
  readonly name: Name;
  private readonly attribute: string;
  private readonly pattern: RegExp;

  constructor(tag: SaxesTagPlain, attribute: string, pattern: string) {
    this.tag = tag;
    this.name = nameOf(tag.name);
    this.attribute = nameOf(attribute).text;
    this.pattern = new RegExp(pattern, "y");
  }

  /** False where another kind of tag stands there. */
  take(chunk: string, start: number): boolean {
    this.pattern.lastIndex = start;
    const match = this.pattern.exec(chunk);
    if (!match) return false;
    const attributes: Record<string, string> = Object.create(NO_ATTRIBUTES);
    attributes[this.attribute] = match[1] as string;
    this.source = match[0];
    this.tag = { name: this.tag.name, attributes, isSelfClosing: this.tag.isSelfClosing };
    return true;
  }
}

/** Start tags of the plainest form, which is the one that programs write. A book repeats a few thousand of them. */
export class KnownTags {
  private readonly bySource = new Map<string, KnownTag>();
  private readonly numbered = new Map<string, NumberedTag>();
  private latest: KnownTag | undefined = undefined;

  /** The tag whose name begins at `start`. Undefined for one of any other form. */
  at(chunk: string, start: number): KnownTag | undefined {
    const guess = this.latest?.next;
    if (guess instanceof NumberedTag && guess.take(chunk, start)) this.latest = guess;
    else if (guess && !(guess instanceof NumberedTag) && standsAt(chunk, start, guess.source))
      this.latest = metAgain(guess);
    else this.latest = this.find(chunk.slice(start, chunk.indexOf(">", start) + 1));
    return this.latest;
  }

  /** Looks the tag up or reads it, and makes it the next guess where that is worth it. */
  private find(source: string): KnownTag | undefined {
    const remembered = this.bySource.get(source);
    const known = remembered ? metAgain(remembered) : this.read(source);
    const isGoodGuess = remembered ? source.length <= LONGEST_GUESSED : known instanceof NumberedTag;
    if (this.latest && isGoodGuess) this.latest.next = known;
    return known;
  }

  private asNumbered(source: string, tag: SaxesTagPlain): NumberedTag | undefined {
    const [, before, attribute, after] = ONE_NUMBER.exec(source) ?? [];
    if (attribute === undefined) return undefined;
    const pattern = `${before}"(\\d+)"${after}`;
    const known = entryOf(this.numbered, pattern, () => new NumberedTag(tag, attribute, pattern));
    known.take(source, 0);
    return known;
  }

  private read(slice: string): KnownTag | undefined {
    const tag = plainTag(slice);
    if (!tag) return undefined;
    const name = nameOf(tag.name);
    if (name.credit < PRICE || slice.length > LONGEST_REMEMBERED) {
      name.credit += 1;
      return this.asNumbered(slice, tag) ?? { source: slice, tag, next: undefined, name };
    }
    name.credit -= PRICE;
    const source = detached(slice);
    const known = { source, tag: plainTag(source) as SaxesTagPlain, next: undefined, name };
    if (this.bySource.size === MOST_REMEMBERED) this.bySource.clear();
    this.bySource.set(source, known);
    return known;
  }
}

/** Quicker than `startsWith`, and than a loop. */
export const standsAt = (chunk: string, start: number, text: string): boolean =>
  chunk.slice(start, start + text.length) === text;
