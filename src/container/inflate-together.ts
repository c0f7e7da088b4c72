import type { Packed, Part } from "./part.ts";
import { DEFLATED } from "./zip.ts";

/** Gives the parts' bytes one after the other, held against their sizes and checksums. It may fail. */
export type InflateTogether = (parts: Packed[]) => Promise<Uint8Array>;

/** Less than this is not worth another thread. */
const LEAST_BYTES = 2 ** 20;
const MOST_BYTES = 2 ** 25;

function chosenFrom(parts: Part[]): Map<Part, Packed> {
  const chosen = new Map<Part, Packed>();
  if (parts.reduce((total, { size }) => total + size, 0) < LEAST_BYTES) return chosen;
  let room = MOST_BYTES;
  for (const part of parts) {
    const packed = part.size <= room ? part.packed?.(room) : undefined;
    if (packed?.method !== DEFLATED) continue;
    chosen.set(part, packed);
    room -= Math.max(part.size, packed.bytes.length);
  }
  return chosen;
}

async function bytesByPart(parts: Part[], inflate: InflateTogether): Promise<Map<Part, Uint8Array>> {
  const inflated = new Map<Part, Uint8Array>();
  const chosen = chosenFrom(parts);
  if (chosen.size === 0) return inflated;
  const all = await inflate([...chosen.values()]);
  let at = 0;
  for (const part of chosen.keys()) {
    inflated.set(part, all.subarray(at, at + part.size));
    at += part.size;
  }
  return inflated;
}

/**
 * Has the parts inflated in one go, and read from those bytes until the returned function is called.
 * It never fails: after any fault each part is inflated as it is read, which names the fault.
 */
export async function inflateTogether(parts: Part[], inflate: InflateTogether): Promise<() => void> {
  const inflated = await bytesByPart(parts, inflate).catch(() => new Map<Part, Uint8Array>());
  const usual = new Map([...inflated.keys()].map((part) => [part, part.chunks]));
  for (const [part, bytes] of inflated) part.chunks = (): Uint8Array[] => [bytes];
  return () => {
    for (const [part, chunks] of usual) part.chunks = chunks;
  };
}
