/** One file of a package. */
export interface Part {
  path: string;
  /** As declared, inflated. */
  size: number;
  /** Reads it afresh on each call. Throws `DamagedPart`. */
  chunks(): Iterable<Uint8Array>;
  /** Its first bytes, where they can be had apart. */
  head?(): Uint8Array;
}
