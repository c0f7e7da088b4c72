import { entryOf } from "../../../lib/maps.ts";

const MOST_REMEMBERED = 50_000;

/** Memoises a pure function of a property and a value. It outlives documents, so it forgets when it is full. */
export function memoisedByDeclaration<Result>(
  work: (name: string, value: string) => Result,
): (name: string, value: string) => Result {
  // Two levels, as a key that is joined anew has to be hashed anew.
  const byName = new Map<string, Map<string, Result>>();
  let count = 0;
  return (name, value) => {
    const known = byName.get(name);
    if (known?.has(value)) return known.get(value) as Result;
    const result = work(name, value);
    count += 1;
    if (count % MOST_REMEMBERED === 0) byName.clear();
    entryOf(byName, name, () => new Map()).set(value, result);
    return result;
  };
}
