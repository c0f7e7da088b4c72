import type { Style } from "../../cascade/style.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { HitList } from "../hits/hit-list.ts";
import type { Condition, Misreading } from "./condition.ts";
import { byPage, type HitsByPage, hitsOf } from "./hits.ts";
import { AS_SET, readPhrase } from "./phrase.ts";
import { unusedStyles } from "./unused.ts";

export type Found =
  | ({ type: "places"; condition: Condition; hitList: HitList } & HitsByPage)
  | { type: "styles"; styles: Style[] }
  | ({ type: "misreading" } & Misreading)
  /** The phrase is no question about formatting. It may still occur in the text. */
  | { type: "words" };

async function answer(resolution: Resolution, phrase: string): Promise<Found> {
  const unused = await unusedStyles(resolution, phrase);
  if (Array.isArray(unused)) return { type: "styles", styles: unused };
  const reading = unused ?? (await readPhrase(resolution, phrase));
  if (!reading) return { type: "words" };
  if ("fault" in reading) return { type: "misreading", ...reading };
  const hitList = await hitsOf(resolution, reading);
  return { type: "places", condition: reading, hitList, ...(await byPage(resolution, hitList.places)) };
}

/** Keeps the latest answer, which is first listed and then stepped through. */
export function findByPhrase(resolution: Resolution, phrase: string): Promise<Found> {
  const latest = resolution.memo(findByPhrase, (): { phrase?: string; found?: Promise<Found> } => ({}));
  if (latest.phrase !== phrase || !latest.found) [latest.phrase, latest.found] = [phrase, answer(resolution, phrase)];
  return latest.found;
}

/** What is set as the phrase asks, but is seen otherwise: 10 pt text in a frame that is scaled to 200%. */
export async function hitsOnlyAsSet(
  resolution: Resolution,
  phrase: string,
  seen: Condition,
): Promise<HitList | undefined> {
  if (!resolution.cascade.used || !seen.attribute || phrase.toLowerCase().endsWith(AS_SET)) return undefined;
  const asSet = await readPhrase(resolution, phrase + AS_SET);
  if (!asSet || "fault" in asSet) return undefined;
  return hitsOf(resolution, { ...asSet, holds: (candidate) => asSet.holds(candidate) && !seen.holds(candidate) });
}
