import fc from "fast-check";
import { expect, test } from "vitest";
import { EMPTY_CHAIN, prepend } from "../../cascade/chain.ts";
import { fold, type Layer, strongestIn } from "../../cascade/stack.ts";

const INACTIVE = [undefined, () => "all of it", (_name, value) => (value === "odd" ? "that value" : undefined)];
const declared = fc.option(fc.constantFrom("odd", "one", "two"), { freq: 2 });
// Empty styles below the declarations make a chain long, which takes a path of its own.
const layer = fc
  .tuple(fc.array(declared, { maxLength: 4 }), fc.constantFrom(0, 300), fc.constantFrom(...INACTIVE))
  .map(([values, padding, inactive]): Layer => {
    const blocks = [...Array(padding).fill(null), ...values].map((value) => ({
      source: null,
      label: "",
      values: new Map(value ? [["name", value]] : []),
    }));
    const chain = blocks.reduce((below, block) => prepend(block, below), EMPTY_CHAIN);
    return { id: "style", kind: "style", caption: "style", chain, inactive };
  });

test("the strongest value is the one that wins the fold", () => {
  const agrees = (layers: Layer[]) => expect(strongestIn(layers, "name")).toBe(fold({ layers }, "name").value);
  fc.assert(
    fc.property(fc.array(layer, { maxLength: 4 }), (layers) => void agrees(layers)),
    { seed: 22, numRuns: 300 },
  );
});
