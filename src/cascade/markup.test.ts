import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { MarkupPool, perMarkup } from "./markup.ts";

test("two markups are one object only if they say the same, whatever their text holds", () => {
  const text = fc.string({ unit: fc.constantFrom("1", ",", " ", "null"), maxLength: 2 });
  const entries = fc.array(fc.tuple(text, text), { maxLength: 2 }).map((pairs) => new Map(pairs));
  const fields = fc.record({ style: fc.option(text), mark: fc.option(text), values: entries, traits: entries });
  const said = ({ style, mark, values, traits }) => JSON.stringify([style, mark, [...values], [...traits]]);
  const pool = new MarkupPool();
  const known = new Map();
  for (const each of fc.sample(fields, { seed: 22, numRuns: 20_000 })) {
    const markup = pool.intern({ role: "run", ...each });
    expect(said(markup)).toBe(said(each));
    expect(known.get(said(each)) ?? markup).toBe(markup);
    known.set(said(each), markup);
  }
  expect(known.size).toBeLessThan(20_000);
});

test("a memo tells apart the markups of two documents that have one index", () => {
  const [ours, theirs] = ["a", "b"].map((style) => new MarkupPool().intern({ role: "run", style }));
  const compute = vi.fn(({ style }) => style);
  expect([ours, theirs, ours, theirs].map(perMarkup(compute))).toEqual(["a", "b", "a", "b"]);
  expect(compute).toHaveBeenCalledTimes(2);
});
