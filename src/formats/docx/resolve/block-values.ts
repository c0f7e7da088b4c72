import { type Chain, findSetter, type Values } from "../../../cascade/chain.ts";
import { themedAttribute } from "../read/theme.ts";

/** The start of the names that can apply to one kind of target. */
const SCOPES = {
  character: /^rPr\./,
  paragraph: /^pPr\./,
  text: /^[rp]Pr\./,
  table: /^tblPr\./,
  cell: /^t(bl|r|c)Pr\./,
  all: /^/,
};

export type Scope = keyof typeof SCOPES;

/** A pseudo-attribute that every block with a declaration has, so that `findSetter` can tell if a chain is empty. */
const ANYTHING = "*";

/** A theme entry is a note on the row of its font or colour, and `tblLook`'s hex number is shown as six switches. */
export function hasOwnRow(name: string): boolean {
  return themedAttribute(name) === undefined && !name.endsWith("tblLook");
}

/** A view of a style's values: only those in one scope, and under one table region's prefix. */
export class BlockValues implements Values {
  private readonly values: ReadonlyMap<string, string>;
  private readonly scope: RegExp;
  private readonly prefix: string;
  private names: string[] | undefined;

  constructor(values: ReadonlyMap<string, string>, scope: Scope, prefix = "") {
    this.values = values;
    this.scope = SCOPES[scope];
    this.prefix = prefix;
  }

  get(name: string): string | undefined {
    if (name === ANYTHING) return this.keys()[0];
    const value = this.values.get(this.prefix === "" ? name : this.prefix + name);
    return value !== undefined && this.scope.test(name) ? value : undefined;
  }

  keys(): string[] {
    this.names ??= [...this.values.keys()]
      .filter((name) => name.startsWith(this.prefix))
      .map((name) => name.slice(this.prefix.length))
      .filter((name) => this.scope.test(name) && hasOwnRow(name));
    return this.names;
  }
}

export function declaresAnything(chain: Chain): boolean {
  return findSetter(chain, ANYTHING) !== undefined;
}
