import { memoised } from "./maps.ts";

/** Most keys only ever meet one other, and need no map. */
class Partners<Key, Result> {
  isKnown = false;
  first: Key | undefined;
  result: Result | undefined;
  others: Map<Key, Result> | undefined;
}

type Memoiser<Key> = <Value>(compute: (key: Key) => Value) => (key: Key) => Value;

/** `judge`, called once for each pair. `perKey` may be a quicker `memoised`. */
export function perPair<Key, Result>(
  judge: (a: Key, b: Key) => Result,
  perKey: Memoiser<Key> = memoised,
): (a: Key, b: Key) => Result {
  const partnersOf = perKey(() => new Partners<Key, Result>());
  return (a, b) => {
    const partners = partnersOf(a);
    if (!partners.isKnown) {
      partners.result = judge(a, b);
      partners.first = b;
      partners.isKnown = true;
    }
    if (partners.first === b) return partners.result as Result;
    partners.others ??= new Map();
    if (!partners.others.has(b)) partners.others.set(b, judge(a, b));
    return partners.others.get(b) as Result;
  };
}
