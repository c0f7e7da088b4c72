export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

export function median(values: number[]): number {
  return quantile(values, 0.5);
}

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] as number;
}

const shown = (value: number, unit: string): string => `${value.toFixed(unit === "×" ? 2 : 0)} ${unit}`.padStart(12);

export function figure(label: string, value: number, unit: string, note = ""): void {
  console.log(`  ${label.padEnd(66)}${shown(value, unit)}  ${note}`.trimEnd());
}

/** A missed target makes the benchmark's exit status 1. */
export function target(label: string, value: number, unit: string, most: number): void {
  if (!(value <= most)) process.exitCode = 1;
  figure(label, value, unit, `${value <= most ? "holds" : "MISSED"}: at most ${Number(most.toFixed(3))} ${unit}`);
}

/**
 * Runs each in turn, round after round, so that a change in the machine's pace falls on all alike.
 * The answer gives the median of the results, or another quantile.
 */
export async function inTurn<Key extends string, Result>(
  keys: readonly Key[],
  measure: (key: Key) => Promise<Result>,
): Promise<(key: Key, of: (result: Result) => number, share?: number) => number> {
  const results = new Map(keys.map((key): [Key, Result[]] => [key, []]));
  for (let round = 0; round < ROUNDS; round += 1) for (const [key, each] of results) each.push(await measure(key));
  return (key, of, share = 0.5) => quantile((results.get(key) as Result[]).map(of), share);
}
