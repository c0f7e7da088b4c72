import type { Source } from "./source.ts";

/** A part as a zip holds it. */
export interface Packed {
  method: number;
  /** CRC-32 of the inflated bytes, signed. */
  checksum: number;
  /** Inflated. */
  size: number;
  bytes: Uint8Array;
}

/** One file of a package. */
export interface Part {
  path: string;
  /** As declared, inflated. */
  size: number;
  /** Where it is a file of its own, which can be read at any offset. */
  source?: Source;
  /** Reads it afresh on each call. Throws `DamagedPart`. */
  chunks(): Iterable<Uint8Array>;
  /** Makes the next `chunks` quicker, where the host has a way that must be waited for. It never fails. */
  inflateAhead?(): Promise<void>;
  /** Its first bytes, where they can be had apart. */
  head?(): Uint8Array;
  /** For copying it into another zip without inflating it. Undefined where it can’t be copied so, or is too long. */
  packed?(mostBytes?: number): Packed | undefined;
}
