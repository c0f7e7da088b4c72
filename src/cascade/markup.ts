import { detached } from "../lib/detached.ts";
import { memoised } from "../lib/maps.ts";
import { NO_VALUES } from "./chain.ts";

export type ItemType = "object" | "table" | "cell" | "element";
export type Role = "run" | "marker" | "paragraph" | ItemType;

/** What the file says on one run, paragraph or item. It names styles but resolves nothing. */
export interface MarkupFields {
  role: Role;
  /** The applied style, as the file refers to it. */
  style: string | null;
  /** Local values. */
  values: ReadonlyMap<string, string>;
  /** Facts that are no formatting but change the stack: a cell's region, a run's conditions. */
  traits: ReadonlyMap<string, string>;
  /** Shown on text that is not ordinary: "deleted", "note", "variable". */
  mark: string | null;
}

// These are classes for speed. Once V8 sees that the objects of a literal live long, it discards the optimised code
// that makes them, in the middle of reading a book.

/** Markup but for its style. Interned: a book has thousands of markups, and far fewer of these. */
export class Local implements Omit<MarkupFields, "style"> {
  readonly role: Role;
  readonly mark: string | null;
  readonly values: ReadonlyMap<string, string>;
  readonly traits: ReadonlyMap<string, string>;
  /** Many never have a second, and get no map. */
  first: Markup | undefined;
  others: Map<string | null, Markup> | undefined;

  constructor(role: Role, mark: string | null, values: Local["values"], traits: Local["traits"]) {
    this.role = role;
    this.mark = mark;
    this.values = values;
    this.traits = traits;
  }
}

/** Interned: equal markup is the same object. */
export class Markup implements MarkupFields {
  readonly index: number;
  readonly role: Role;
  readonly style: string | null;
  readonly mark: string | null;
  readonly values: ReadonlyMap<string, string>;
  readonly traits: ReadonlyMap<string, string>;
  readonly local: Local;
  /** Its formatting where nothing lies around it. */
  outermost: Formatting | undefined;

  constructor(index: number, local: Local, style: string | null) {
    this.index = index;
    this.role = local.role;
    this.style = style;
    this.mark = local.mark;
    this.values = local.values;
    this.traits = local.traits;
    this.local = local;
  }
}

/** Markup with all that it depends on: a run's, in its paragraph's, in its cell's. Interned too. */
export class Formatting {
  readonly markup: Markup;
  readonly outer: Formatting | undefined;
  inner?: Map<Markup, Formatting>;

  constructor(markup: Markup, outer: Formatting | undefined) {
    this.markup = markup;
    this.outer = outer;
  }
}

/** Engines copy a slice that is shorter. */
const SHORTEST_SLICE = 13;

/** With the lengths in it, no text can pass for another. */
function keyOf(values: ReadonlyMap<string, string>): string {
  let key = "";
  values.forEach((value, name) => {
    key += `${name.length},${value.length},${name}${value}`;
  });
  return key;
}

function kept(values: ReadonlyMap<string, string>): ReadonlyMap<string, string> {
  if (values.size === 0) return NO_VALUES;
  for (const value of values.values())
    if (value.length >= SHORTEST_SLICE) return new Map([...values].map(([name, each]) => [name, detached(each)]));
  return values;
}

/** It may keep the maps that it is given, so they must not change afterwards. */
export class MarkupPool {
  readonly all: Markup[] = [];
  private readonly locals = new Map<string, Local>();

  intern(fields: Partial<MarkupFields> & { role: Role }): Markup {
    return this.styled(this.local(fields), fields.style ?? null);
  }

  local({ role, mark = null, values = NO_VALUES, traits = NO_VALUES }: Partial<Local> & { role: Role }): Local {
    const key = `${role} ${mark?.length} ${mark} ${keyOf(values)} ${keyOf(traits)}`;
    let local = this.locals.get(key);
    if (!local) {
      local = new Local(role, mark, kept(values), kept(traits));
      this.locals.set(key, local);
    }
    return local;
  }

  styled(local: Local, style: string | null): Markup {
    if (local.first?.style === style) return local.first;
    return local.others?.get(style) ?? this.addMarkup(local, detached(style));
  }

  private addMarkup(local: Local, style: string | null): Markup {
    const markup = new Markup(this.all.length, local, style);
    this.all.push(markup);
    if (local.first) {
      local.others ??= new Map();
      local.others.set(style, markup);
    } else local.first = markup;
    return markup;
  }

  join(markup: Markup, outer: Formatting | undefined): Formatting {
    if (!outer) {
      markup.outermost ??= new Formatting(markup, outer);
      return markup.outermost;
    }
    outer.inner ??= new Map();
    let formatting = outer.inner.get(markup);
    if (!formatting) {
      formatting = new Formatting(markup, outer);
      outer.inner.set(markup, formatting);
    }
    return formatting;
  }
}

/** As `memoised`, but quicker: an array needs no hashing, and a book asks for each of its runs. */
export function perMarkup<Value>(compute: (markup: Markup) => Value): (markup: Markup) => Value {
  const markups: Markup[] = [];
  const values: Value[] = [];
  // Another document's markup may have an index that is taken.
  const ofOther = memoised(compute);
  return (markup) => {
    const { index } = markup;
    const known = markups[index];
    if (known === undefined) {
      values[index] = compute(markup);
      markups[index] = markup;
    } else if (known !== markup) return ofOther(markup);
    return values[index] as Value;
  };
}

/** The nearest formatting of that role, from `formatting` outwards. */
export function enclosing(formatting: Formatting | undefined, role: Role): Formatting | undefined {
  let current = formatting;
  while (current && current.markup.role !== role) current = current.outer;
  return current;
}
