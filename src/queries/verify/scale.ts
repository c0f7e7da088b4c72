import type { Expectations, Sighting } from "./expectations.ts";

export interface CommonScale {
  share: number;
  /** With one size alone, a change of that size looks the same. */
  hasSeveralSizes: boolean;
}

const MOST_TEXT = 0.9;
/** Sizes in a PDF are rounded. */
const SLACK = 0.02;

export function scaleOf(expectations: Expectations, { stackKey, ink }: Sighting): number | undefined {
  const size = expectations.lookOf(stackKey).sizes?.[0]?.[0];
  return size && ink.isSized ? ink.size / size : undefined;
}

export const isSameScale = (a: number | undefined, b: number): boolean => a !== undefined && Math.abs(a - b) <= SLACK;

/** The one factor, other than 1, by which nearly all text is larger in the PDF. */
export function commonScale(
  expectations: Expectations,
  stretches: readonly { sighting: Sighting; start: number; end: number }[],
): CommonScale | undefined {
  const letters = new Map<Sighting, number>();
  for (const { sighting, start, end } of stretches) letters.set(sighting, (letters.get(sighting) ?? 0) + end - start);
  const all = [...letters].flatMap(([sighting, count]) => {
    const share = scaleOf(expectations, sighting);
    return share === undefined ? [] : { share, count, size: sighting.ink.size };
  });
  const countOf = (some: typeof all): number => some.reduce((sum, { count }) => sum + count, 0);
  const { share } = all.reduce((most, each) => (each.count > most.count ? each : most), { share: 1, count: 0 });
  const alike = all.filter((each) => isSameScale(each.share, share));
  if (isSameScale(share, 1) || countOf(alike) <= countOf(all) * MOST_TEXT) return undefined;
  return { share, hasSeveralSizes: new Set(alike.map(({ size }) => size)).size > 1 };
}
