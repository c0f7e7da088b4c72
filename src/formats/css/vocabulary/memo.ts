import { entryOf } from "../../../lib/maps.ts";

const MOST_REMEMBERED = 50_000;

/** Memoises a pure function of a property and a value. It outlives documents, so it forgets when it is full. */
export function memoisedByDeclaration<Result>(
  work: (name: string, value: string) => Result,
): (name: string, value: string) => Result {
  const known = new Map<string, Result>();
  return (name, value) => {
    if (known.size > MOST_REMEMBERED) known.clear();
    return entryOf(known, `${name}:${value}`, () => work(name, value));
  };
}
