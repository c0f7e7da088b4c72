import type { Block, Link } from "../../cascade/chain.ts";
import { attributeNames, fold, type Stack } from "../../cascade/stack.ts";
import type { Style } from "../../cascade/style.ts";
import type { Definition } from "../../formats/definitions.ts";
import { entryOf, memoised } from "../../lib/maps.ts";
import type { Side } from "../compare/namesakes.ts";

/** What a style or swatch comes to in one document, in a form that holds on to nothing of that document. */
export interface Reading {
  values: ReadonlyMap<string, string>;
  /** The attributes that only the root style sets. */
  fromRoot: ReadonlySet<string>;
}

/** Each version of InDesign writes more attributes on its roots. That a file is silent on one is no difference. */
export function differingIn(a: Reading, b: Reading): string[] {
  if (a === b) return [];
  const names: string[] = [];
  for (const [name, value] of a.values)
    if (value !== b.values.get(name) && (b.values.has(name) || !a.fromRoot.has(name))) names.push(name);
  for (const name of b.values.keys()) if (!a.values.has(name) && !b.fromRoot.has(name)) names.push(name);
  return names;
}

const NONE: ReadonlySet<string> = new Set();

export const readingOfColour = ({ values }: Definition): Reading => ({
  values: structuredClone(values),
  fromRoot: NONE,
});

function readingOfStack(stack: Stack, portable: (name: string, value: string) => string): Reading {
  const values = new Map<string, string>();
  const fromRoot = new Set<string>();
  for (const name of attributeNames(stack)) {
    const { value, winner, declarations } = fold(stack, name, true);
    const isFromRoot = winner?.block.baseline && winner.block.style !== undefined;
    // An object style leaves alone what lies in a category that it has switched off.
    if (value === undefined || (isFromRoot && declarations[0]?.state === "inactive")) continue;
    values.set(name, portable(name, value));
    if (isFromRoot) fromRoot.add(name);
  }
  // A value that was cut from a part's text would keep all of that text in memory.
  return structuredClone({ values, fromRoot });
}

/** The chapters of a book mostly agree, so a style is folded once for all those that declare its chain alike. */
export class Readings {
  private readonly numbers = new Map<string, number>();
  private readonly byStack = new Map<string, Reading>();

  /** Use the result only while that document is open. */
  readerOf(side: Side): (style: Style) => Reading {
    const { cascade, ruleSet } = side.resolution;
    const forms = memoised((name: string) => memoised((value: string) => side.definitions.portable(name, value)));
    const portable = (name: string, value: string): string => forms(name)(value);
    const numberOfBlock = memoised(({ label, baseline, values }: Block) => {
      const own = Array.from(values.keys(), (name) => `${name}=${portable(name, values.get(name) as string)}`);
      return this.numberOf(JSON.stringify([label, baseline, own]));
    });
    const links = new Map<Link, number>();
    const numberOfLink = (first: Link | undefined): number => {
      const path: Link[] = [];
      let link = first;
      for (; link && !links.has(link); link = link.next) path.push(link);
      let number = (link && links.get(link)) ?? -1;
      for (const each of path.reverse()) {
        number = this.numberOf(`${numberOfBlock(each.block)} ${number}`);
        links.set(each, number);
      }
      return number;
    };
    const basis = this.numberOf(`${ruleSet.id} ${cascade.layering?.basis}`);
    return (style) => {
      const stack = cascade.styleStack(style);
      const layers = stack.layers.map(({ id, chain }) => `${id} ${numberOfLink(chain.first)} ${chain.length}`);
      return entryOf(this.byStack, `${basis} ${style.kind} ${layers}`, () => readingOfStack(stack, portable));
    };
  }

  private numberOf(text: string): number {
    return entryOf(this.numbers, text, () => this.numbers.size);
  }
}
