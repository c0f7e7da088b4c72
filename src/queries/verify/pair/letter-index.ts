import { entryOf } from "../../../lib/maps.ts";
import { EDGE, type Letters } from "./letters.ts";

/** How many letters are looked up at once. */
export const SEED = 8;

const NONE = new Int32Array(0);

/** Finds where a few letters occur in a text. */
export class LetterIndex {
  private readonly mask: number;
  private readonly bucketStarts: Int32Array;
  private readonly positions: Int32Array;
  /** Blocks that are too short for a seed, by their whole text. */
  private readonly shortBlocks = new Map<string, number[]>();

  constructor({ text, edges }: Letters) {
    const count = Math.max(0, text.length - SEED + 1);
    this.mask = 2 ** Math.ceil(Math.log2(count + 2) + 1) - 1;
    const buckets = Int32Array.from({ length: count }, (_, at) => this.bucketOf(text, at));
    const starts = new Int32Array(this.mask + 2);
    for (const bucket of buckets) starts[bucket] = (starts[bucket] as number) + 1;
    for (let bucket = 1; bucket < starts.length; bucket++)
      starts[bucket] = (starts[bucket] as number) + (starts[bucket - 1] as number);
    this.positions = new Int32Array(count);
    for (let at = count - 1; at >= 0; at--) this.positions[--(starts[buckets[at] as number] as number)] = at;
    this.bucketStarts = starts;

    for (let start = 0, end = 1; end <= text.length; end++) {
      if ((edges[end] as number) < EDGE.block) continue;
      if (end - start < SEED) entryOf(this.shortBlocks, text.slice(start, end), (): number[] => []).push(start);
      start = end;
    }
  }

  /** In rising order. A few may hold other letters. */
  seedsLike(text: string, at: number): Int32Array {
    if (at + SEED > text.length) return NONE;
    const bucket = this.bucketOf(text, at);
    return this.positions.subarray(this.bucketStarts[bucket], this.bucketStarts[bucket + 1]);
  }

  blocksEqualTo(text: string): readonly number[] {
    return this.shortBlocks.get(text) ?? [];
  }

  private bucketOf(text: string, at: number): number {
    let hash = 0;
    for (let index = at; index < at + SEED; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1);
    return (hash ^ (hash >>> 15)) & this.mask;
  }
}
