import crc from "crc-32";
import { Inflate } from "fflate";
import { DamagedPart, Refusal } from "./errors.ts";
import type { Packed, Part } from "./part.ts";
import { readingAhead, type Source, slices } from "./source.ts";
import { dataOffset, readZipDirectory, type ZipEntry } from "./zip-directory.ts";

/** Signed, and going on from the sum of the bytes before. */
type Crc32 = (bytes: Uint8Array, before: number) => number;

/** A host's quicker way to inflate a part, in one go. */
export interface InflateWhole {
  takes(packedSize: number, size: number): boolean;
  /** Never gives more than `size` bytes and one. It may throw. */
  run(packed: Uint8Array, size: number): Uint8Array;
  crc32?: Crc32;
  /** For a large part, before it is read. `read` gives its packed bytes. Undefined where it does not take the part. */
  runAhead?(read: () => Uint8Array, size: number): Promise<Uint8Array[] | undefined>;
}

const STORED = 0;
export const DEFLATED = 8;
const READ_STEP = 2 ** 20;
// Deflate expands at most a thousandfold, so this bounds the memory that one step takes.
const INFLATE_STEP = 2 ** 13;

function* inflateInSteps(packed: Iterable<Uint8Array>, { path }: ZipEntry): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflate = new Inflate((chunk) => ready.push(chunk));
  for (const bytes of packed) {
    for (let at = 0; at < bytes.length; at += INFLATE_STEP) {
      try {
        inflate.push(bytes.subarray(at, at + INFLATE_STEP));
      } catch {
        throw new DamagedPart(path, "its compressed data is corrupt");
      }
      yield* ready.splice(0);
    }
  }
}

function unpack(source: Source, entry: ZipEntry, inflateWhole?: InflateWhole): Iterable<Uint8Array> {
  if (entry.encrypted)
    throw new Refusal("The zip is password-protected. Unzip it with its password, then open the document inside.");
  const start = dataOffset(source, entry);
  if (start === undefined) throw new DamagedPart(entry.path, "the package’s directory points at the wrong place");
  const end = start + entry.packedSize;
  if (entry.method === STORED) return slices(source, start, end, READ_STEP);
  if (entry.method !== DEFLATED)
    throw new Refusal(
      `The zip uses compression method ${entry.method}, and only Deflate can be read. Unzip it, then open what is inside.`,
    );
  if (inflateWhole?.takes(entry.packedSize, entry.size)) {
    try {
      return [inflateWhole.run(source.read(start, end), entry.size)];
    } catch {
      // The slower way names the fault, and names it alike in every host.
    }
  }
  return inflateInSteps(slices(source, start, end, READ_STEP), entry);
}

function* checkedChunks(
  chunks: Iterable<Uint8Array>,
  { path, size, checksum }: ZipEntry,
  sumOf: Crc32 = crc.buf,
): Generator<Uint8Array> {
  let total = 0;
  let sum = 0;
  for (const chunk of chunks) {
    total += chunk.length;
    if (total > size) throw new DamagedPart(path, `it inflates past its declared size of ${size} bytes`);
    sum = sumOf(chunk, sum);
    yield chunk;
  }
  if (total < size) throw new DamagedPart(path, `it ends after ${total} of its ${size} bytes`);
  // A changed byte often still inflates, and would be explained as if it were meant. Some writers leave the sum 0.
  if (checksum !== 0 && sum !== checksum) throw new DamagedPart(path, "its contents don’t match their checksum");
}

function packedBytes(source: Source, entry: ZipEntry, mostBytes = Infinity): Packed | undefined {
  const { method, checksum, size, packedSize, encrypted } = entry;
  const start = dataOffset(source, entry);
  if (start === undefined || encrypted || checksum === 0 || packedSize > mostBytes) return undefined;
  return { method, checksum, size, bytes: source.read(start, start + packedSize) };
}

/** Undefined on any fault, which the slower way will name. */
async function inflatedAhead(
  source: Source,
  entry: ZipEntry,
  inflateWhole?: InflateWhole,
): Promise<Uint8Array[] | undefined> {
  try {
    const start = dataOffset(source, entry);
    if (start === undefined || entry.encrypted || entry.method !== DEFLATED) return undefined;
    return await inflateWhole?.runAhead?.(() => source.read(start, start + entry.packedSize), entry.size);
  } catch {
    return undefined;
  }
}

export function zipParts(source: Source, inflateWhole?: InflateWhole): Part[] {
  const buffered = readingAhead(source);
  const partOf = (entry: ZipEntry): Part => {
    let ahead: Uint8Array[] | undefined;
    return {
      path: entry.path,
      size: entry.size,
      chunks() {
        const chunks = ahead ?? unpack(buffered, entry, inflateWhole);
        ahead = undefined;
        return checkedChunks(chunks, entry, inflateWhole?.crc32);
      },
      async inflateAhead() {
        ahead = await inflatedAhead(buffered, entry, inflateWhole);
      },
      packed: (mostBytes) => packedBytes(buffered, entry, mostBytes),
    };
  };
  return readZipDirectory(source)
    .filter(({ path }) => !/[\\/]$/.test(path))
    .map(partOf);
}
