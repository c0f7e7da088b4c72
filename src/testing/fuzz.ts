import fc from "fast-check";

const SCALE = Number(process.env.FUZZ ?? 1);

/** Checks a property. FUZZ=50 tries fifty times as many cases, and FUZZ_SEED=7 other ones. */
export const holds = <Values>(property: fc.IAsyncProperty<Values>, cases: number) =>
  fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: cases * SCALE, includeErrorInReport: true });

export const FUZZ_TIMEOUT = { timeout: 60_000 * SCALE };
