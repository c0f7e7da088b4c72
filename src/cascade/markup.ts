import { detached } from "../lib/detached.ts";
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

/** Markup but for its style. Interned: a book has thousands of markups, and far fewer of these. */
export interface Local extends Omit<MarkupFields, "style"> {
  byStyle: Map<string | null, Markup>;
}

/** Interned: equal markup is the same object. */
export interface Markup extends MarkupFields {
  index: number;
  local: Local;
}

/** Markup with all that it depends on: a run's, in its paragraph's, in its cell's. Interned too. */
export interface Formatting {
  markup: Markup;
  outer: Formatting | undefined;
  inner?: Map<Markup, Formatting>;
}

type LocalKey = [Role, string | null, [string, string][], [string, string][]];

const toMap = (entries: [string, string][]): ReadonlyMap<string, string> =>
  entries.length > 0 ? new Map(entries) : NO_VALUES;

export class MarkupPool {
  readonly all: Markup[] = [];
  private readonly locals = new Map<string, Local>();
  private readonly outermost = new Map<Markup, Formatting>();

  intern(fields: Partial<MarkupFields> & { role: Role }): Markup {
    return this.styled(this.local(fields), fields.style ?? null);
  }

  local({ role, mark = null, values = NO_VALUES, traits = NO_VALUES }: Partial<Local> & { role: Role }): Local {
    const key = JSON.stringify([role, mark, [...values], [...traits]] satisfies LocalKey);
    return this.locals.get(key) ?? this.addLocal(key);
  }

  styled(local: Local, style: string | null): Markup {
    return local.byStyle.get(style) ?? this.addMarkup(local, detached(style));
  }

  /** Rebuilt from the key, which detaches its strings. */
  private addLocal(key: string): Local {
    const [role, mark, values, traits] = JSON.parse(key) as LocalKey;
    const local = { role, mark, values: toMap(values), traits: toMap(traits), byStyle: new Map() };
    this.locals.set(key, local);
    return local;
  }

  private addMarkup(local: Local, style: string | null): Markup {
    const { role, mark, values, traits } = local;
    const markup = { index: this.all.length, role, style, mark, values, traits, local };
    this.all.push(markup);
    local.byStyle.set(style, markup);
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
