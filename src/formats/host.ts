import type { InflateTogether } from "../container/inflate-together.ts";
import type { InflateWhole } from "../container/zip.ts";
import type { Deflate } from "../container/zip-writer.ts";

export interface Pattern {
  source: string;
  /** With `g`, and with `d` if it has groups named `keep…`: a match starts at the last of those that it passed. */
  flags: string;
}

/** What only the page or the command line can do. */
export interface Host {
  inflate?: InflateWhole;
  /** On another thread. */
  inflateTogether?: InflateTogether;
  /** A quicker way to pack a part. */
  deflate?: Deflate;
  /**
   * Runs `matchTexts` where it can be stopped, and gives "stopped" once one text has taken a second.
   * The answer may cover only the first texts: ask again for the rest.
   */
  match(pattern: Pattern, texts: string[]): Promise<number[][] | "stopped">;
}

const BATCH_MS = 50;
export const MATCH_TIMEOUT_MS = 1000 + BATCH_MS;

function startOf({ index, indices }: RegExpExecArray): number {
  let start = index;
  for (const name in indices?.groups)
    if (name.startsWith("keep")) start = Math.max(start, indices.groups[name]?.[0] ?? 0);
  return start;
}

/** Start and end offsets of the matches in each text. As in InDesign, a search ends at its first empty match. */
export function matchTexts({ source, flags }: Pattern, texts: string[]): number[][] {
  const regex = new RegExp(source, flags);
  const deadline = Date.now() + BATCH_MS;
  const results: number[][] = [];
  const offsets: number[] = [];
  for (const text of texts) {
    let count = 0;
    regex.lastIndex = 0;
    for (let match = regex.exec(text); match; match = regex.exec(text)) {
      const start = startOf(match);
      if (start >= regex.lastIndex) break;
      offsets[count] = start;
      offsets[count + 1] = regex.lastIndex;
      count += 2;
    }
    // A copy is as long as it needs to be, and a book keeps very many.
    results.push(offsets.slice(0, count));
    if (Date.now() > deadline) break;
  }
  return results;
}
