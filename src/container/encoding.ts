import { DamagedPart } from "./errors.ts";
import { headOf } from "./package.ts";
import type { Part } from "./part.ts";
import { startsWith } from "./source.ts";

/** Under 128 KiB, as V8 is slow to allocate longer strings. */
const DECODE_STEP = 120_000;
const STRICT = { fatal: true, ignoreBOM: true };
/** Shared by all parts, as it is never asked to keep anything between calls. */
const UTF8 = new TextDecoder("utf-8", STRICT);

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
  // A spread would step through the bytes with an iterator, for each of a book's many parts.
  const start: string = Reflect.apply(String.fromCharCode, undefined, head.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(start)?.[1];
  // A declaration that could be read bytewise is not in UTF-16, whatever it says.
  const encoding = markedEncoding(head) ?? (declared && !/^utf-?16/i.test(declared) ? declared : "utf-8");
  try {
    return encoding.toLowerCase() === UTF8.encoding ? UTF8 : new TextDecoder(encoding, STRICT);
  } catch {
    throw new DamagedPart(path, `it declares the unknown encoding “${encoding}”`);
  }
}

/** How many of the bytes come before a character that they hold only the start of. */
function wholeCharacters(utf8: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, utf8.length); back += 1) {
    const byte = utf8[utf8.length - back] as number;
    const leadingOnes = Math.clz32(~(byte << 24));
    if (leadingOnes !== 1) return leadingOnes > back ? utf8.length - back : utf8.length;
  }
  return utf8.length;
}

/** Node's streaming decoder is slower, and makes strings of twice the size, so UTF-8 is cut between characters here. */
function stepDecoder(decoder: InstanceType<typeof TextDecoder>): (step: Uint8Array) => string {
  if (decoder.encoding !== "utf-8") return (step) => decoder.decode(step, { stream: true });
  let left: Uint8Array = new Uint8Array();
  return (step) => {
    let bytes = step;
    if (left.length > 0) {
      bytes = new Uint8Array(left.length + step.length);
      bytes.set(left);
      bytes.set(step, left.length);
    }
    const end = wholeCharacters(bytes);
    left = bytes.subarray(end);
    return decoder.decode(bytes.subarray(0, end));
  };
}

/** An XML part as text, in steps small enough to stop between. */
export function* xmlText(part: Part): Generator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let decode: ((step: Uint8Array) => string) | undefined;
  for (const chunk of part.chunks()) {
    for (let at = 0; at < chunk.length; at += DECODE_STEP) {
      const first = !decoder;
      decoder ??= xmlDecoder(chunk, part.path);
      decode ??= stepDecoder(decoder);
      let text: string;
      try {
        text = decode(chunk.subarray(at, at + DECODE_STEP));
      } catch {
        const name = decoder.encoding.toUpperCase();
        throw new DamagedPart(part.path, `it is not valid ${name}, and declares no other encoding`);
      }
      // Editors leave blank lines before the declaration, which XML forbids. A byte-order mark goes with them.
      yield first ? text.trimStart() : text;
    }
  }
}
