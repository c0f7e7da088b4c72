import { entryOf } from "../../../cascade/group.ts";

/** `compute`, called once for each key. */
export function memoised<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => known.get(key) ?? entryOf(known, key, () => compute(key));
}
