import { entryOf } from "./maps.ts";

/** A memo for large values. Once it is full, the oldest makes room. */
export class Recent<Key, Value> {
  private readonly known = new Map<Key, Value>();
  private readonly capacity: number;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get(key: Key, compute: () => Value): Value {
    const { known } = this;
    if (known.size === this.capacity && !known.has(key)) known.delete(known.keys().next().value as Key);
    return entryOf(known, key, compute);
  }
}
