import { entryOf } from "../../../lib/maps.ts";

/** An `@layer`, or at the top the rules that are in none. */
export class CascadeLayer {
  /** "base.reset"; empty at the top. */
  readonly name: string;
  /** Higher is stronger, for normal declarations. Set by `assignOrder`. */
  order = 0;
  private readonly inner = new Map<string | symbol, CascadeLayer>();

  constructor(name = "") {
    this.name = name;
  }

  /** The layer that a dotted name stands for. A layer takes its place when it is first named. */
  within(path: string): CascadeLayer {
    return path.split(".").reduce((outer: CascadeLayer, written) => {
      const step = written.trim();
      const name = `${outer.name && `${outer.name}.`}${step || "(unnamed)"}`;
      return entryOf(outer.inner, step || Symbol(), () => new CascadeLayer(name));
    }, this);
  }

  /** A layer's own rules come after those of the layers in it. */
  assignOrder(): void {
    const pending: CascadeLayer[] = [this];
    for (let layer = pending.pop(), order = 0; layer; layer = pending.pop(), order -= 1) {
      layer.order = order;
      for (const inner of layer.inner.values()) pending.push(inner);
    }
  }
}
