import { NO_VALUES } from "./chain.ts";

export type ItemType = "object" | "table" | "cell" | "element";
export type Role = "run" | "paragraph" | ItemType;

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

/** Interned: equal markup is the same object. */
export interface Markup extends MarkupFields {
  index: number;
}

/** Markup with all that it depends on: a run's, in its paragraph's, in its cell's. Interned too. */
export interface Formatting {
  markup: Markup;
  outer: Formatting | undefined;
  inner?: Map<Markup, Formatting>;
}

type MarkupKey = [Role, string | null, string | null, [string, string][], [string, string][]];

const toMap = (entries: [string, string][]): ReadonlyMap<string, string> =>
  entries.length > 0 ? new Map(entries) : NO_VALUES;

export class MarkupPool {
  readonly all: Markup[] = [];
  private readonly byKey = new Map<string, Markup>();
  private readonly outermost = new Map<Markup, Formatting>();

  intern(fields: Partial<MarkupFields> & { role: Role }): Markup {
    const { role, style = null, mark = null, values = NO_VALUES, traits = NO_VALUES } = fields;
    const key = JSON.stringify([role, style, mark, [...values], [...traits]] satisfies MarkupKey);
    return this.byKey.get(key) ?? this.add(key);
  }

  /** Rebuilt from the key, as the parser's strings are slices that would keep whole parts alive. */
  private add(key: string): Markup {
    const [role, style, mark, values, traits] = JSON.parse(key) as MarkupKey;
    const markup = { index: this.all.length, role, style, mark, values: toMap(values), traits: toMap(traits) };
    this.all.push(markup);
    this.byKey.set(key, markup);
    return markup;
  }

  join(markup: Markup, outer: Formatting | undefined): Formatting {
    if (outer) outer.inner ??= new Map();
    const siblings = outer?.inner ?? this.outermost;
    let formatting = siblings.get(markup);
    if (!formatting) {
      formatting = { markup, outer, inner: undefined };
      siblings.set(markup, formatting);
    }
    return formatting;
  }
}

/** The nearest formatting of that role, from `formatting` outwards. */
export function enclosing(formatting: Formatting | undefined, role: Role): Formatting | undefined {
  let current = formatting;
  while (current && current.markup.role !== role) current = current.outer;
  return current;
}
