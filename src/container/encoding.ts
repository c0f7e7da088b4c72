import { DamagedPart } from "./errors.ts";
import { headOf, type Part } from "./package.ts";
import { startsWith } from "./source.ts";

const DECODE_STEP = 2 ** 16;

/** The encoding that a byte-order mark gives, or the zero bytes of UTF-16 without one. */
export function markedEncoding(head: Uint8Array): string | undefined {
  if (startsWith(head, [0xef, 0xbb, 0xbf])) return "utf-8";
  if (startsWith(head, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(head, [0xfe, 0xff])) return "utf-16be";
  if (head[0] && head[1] === 0 && head[2] && head[3] === 0) return "utf-16le";
  if (head[0] === 0 && head[1] && head[2] === 0 && head[3]) return "utf-16be";
  return undefined;
}

/** The start of a part as text, good enough to find its markup in. */
export function headText(part: Part): string {
  const head = headOf(part);
  return new TextDecoder(markedEncoding(head) ?? "utf-8").decode(head);
}

function xmlDecoder(head: Uint8Array, path: string): InstanceType<typeof TextDecoder> {
  const start = String.fromCharCode(...head.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(start)?.[1];
  // A declaration that could be read bytewise is not in UTF-16, whatever it says.
  const encoding = markedEncoding(head) ?? (declared && !/^utf-?16/i.test(declared) ? declared : "utf-8");
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new DamagedPart(path, `it declares the unknown encoding “${encoding}”`);
  }
}

/** An XML part as text, in steps small enough to stop between. */
export function* xmlText(part: Part): Generator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for (const chunk of part.chunks()) {
    for (let at = 0; at < chunk.length; at += DECODE_STEP) {
      const first = !decoder;
      decoder ??= xmlDecoder(chunk, part.path);
      let text: string;
      try {
        text = decoder.decode(chunk.subarray(at, at + DECODE_STEP), { stream: true });
      } catch {
        const name = decoder.encoding.toUpperCase();
        throw new DamagedPart(part.path, `it is not valid ${name}, and declares no other encoding`);
      }
      // Editors leave blank lines before the declaration, which XML forbids.
      yield first ? text.trimStart() : text;
    }
  }
}
