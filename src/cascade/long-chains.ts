import { type Chain, findSetter, type Link } from "./chain.ts";

// Walking a chain is quickest while it is short. With thousands of styles in one chain, a walk for each of them
// would be quadratic, so these answers are shared between links.

const LONG_FROM = 64;
const NO_NAMES: ReadonlySet<string> = new Set();
const namesByLink = new WeakMap<Link, ReadonlySet<string>>();

export const isLong = ({ length }: Chain): boolean => length >= LONG_FROM;

/** Folds from the far end back to `from`, going no further than the first link that `known` has. */
function foldBack<T>(from: Link | undefined, known: WeakMap<Link, T>, atEnd: T, step: (link: Link, beyond: T) => T): T {
  const path: Link[] = [];
  let link = from;
  for (; link && !known.has(link); link = link.next) path.push(link);
  let result = link ? (known.get(link) as T) : atEnd;
  for (const each of path.reverse()) {
    result = step(each, result);
    known.set(each, result);
  }
  return result;
}

function withOwnNames({ block }: Link, beyond: ReadonlySet<string>): ReadonlySet<string> {
  const fresh = [...block.values.keys()].filter((name) => !beyond.has(name));
  return fresh.length > 0 ? new Set([...beyond, ...fresh]) : beyond;
}

export function namesInLong(chain: Chain): string[] {
  return [...foldBack(chain.first, namesByLink, NO_NAMES, withOwnNames)].filter((name) => findSetter(chain, name));
}

/** The ids of styles or blocks. */
export interface Owners {
  has(id: string): boolean;
}

const MAX_OWNED = 16;
const nearestByOwners = new WeakMap<Owners, WeakMap<Link, Link | undefined>>();

/** The nearest few links of the chain that belong to these owners. */
export function linksOwnedBy({ first, length }: Chain, owners: Owners): Link[] {
  const known = nearestByOwners.get(owners) ?? new WeakMap<Link, Link | undefined>();
  nearestByOwners.set(owners, known);
  const nearest = (from: Link | undefined): Link | undefined =>
    foldBack(from, known, undefined, (link, beyond) =>
      link.block.owner && owners.has(link.block.owner.id) ? link : beyond,
    );
  const links: Link[] = [];
  const end = (first?.height ?? 0) - length;
  for (let link = nearest(first); link && link.height > end && links.length < MAX_OWNED; link = nearest(link.next))
    links.push(link);
  return links;
}
