import { promisify } from "node:util";
import { type Context, createContext, Script } from "node:vm";
import { crc32, deflateRawSync, gunzip, inflateRawSync, type ZlibOptions } from "node:zlib";
import type { Packed } from "../container/part.ts";
import { type Host, MATCH_TIMEOUT_MS, matchTexts } from "../formats/host.ts";

const MIN_CHUNK = 64;
const MAX_INFLATED_WHOLE = 2 ** 25;
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);
let sandbox: { context: Context; script: Script } | undefined;

/** A gzip file may have many members, and zlib holds each against its checksum and size. */
function asGzip(parts: Packed[]): Buffer {
  return Buffer.concat(
    parts.flatMap(({ bytes, checksum, size }) => {
      const trailer = Buffer.allocUnsafe(8);
      trailer.writeInt32LE(checksum, 0);
      trailer.writeUInt32LE(size, 4);
      return [GZIP_HEADER, bytes, trailer];
    }),
  );
}

/** With room for all of it, zlib's thread goes to the end without waiting for this one. */
const roomFor = (size: number): ZlibOptions => ({
  maxOutputLength: size + 1,
  chunkSize: Math.max(MIN_CHUNK, size + 1),
});

export const nodeHost: Host = {
  inflate: {
    takes: (packedSize, size) => Math.max(packedSize, size) <= MAX_INFLATED_WHOLE,
    run: (packed, size) => inflateRawSync(packed, roomFor(size)),
    crc32: (bytes, before) => (bytes.length === 0 ? before : crc32(bytes, before >>> 0) | 0),
  },

  async inflateTogether(parts) {
    const total = parts.reduce((sum, { size }) => sum + size, 0);
    const bytes = await promisify(gunzip)(asGzip(parts), roomFor(total));
    if (bytes.length !== total) throw new Error("A part has more after its end.");
    return bytes;
  },

  deflate: (bytes) => ({
    method: 8,
    checksum: bytes.length === 0 ? 0 : crc32(bytes) | 0,
    size: bytes.length,
    bytes: deflateRawSync(bytes, { level: 2 }),
  }),

  // A script's timeout is the one way to interrupt a regular expression on its own thread.
  async match(pattern, texts) {
    sandbox ??= { context: createContext(), script: new Script("run()") };
    const { context, script } = sandbox;
    context.run = (): number[][] => matchTexts(pattern, texts);
    try {
      return script.runInContext(context, { timeout: MATCH_TIMEOUT_MS }) as number[][];
    } catch (error) {
      if (error instanceof RangeError || (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT")
        return "stopped";
      throw error;
    }
  },
};
