import { type Context, createContext, Script } from "node:vm";
import { crc32, deflateRawSync, inflateRawSync } from "node:zlib";
import { type Host, MATCH_TIMEOUT_MS, matchTexts } from "../formats/host.ts";

const MIN_CHUNK = 64;
const MAX_INFLATED_WHOLE = 2 ** 25;
let sandbox: { context: Context; script: Script } | undefined;

export const nodeHost: Host = {
  inflate: {
    takes: (packedSize, size) => Math.max(packedSize, size) <= MAX_INFLATED_WHOLE,
    run: (packed, size) =>
      inflateRawSync(packed, { maxOutputLength: size + 1, chunkSize: Math.max(MIN_CHUNK, size + 1) }),
    crc32: (bytes, before) => (bytes.length === 0 ? before : crc32(bytes, before >>> 0) | 0),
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
