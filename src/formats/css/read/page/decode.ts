import { markedEncoding } from "../../../../container/encoding.ts";
import { textBytesOf } from "../../../../container/package.ts";
import type { Part } from "../../../../container/part.ts";

export interface Decoded {
  text: string;
  encoding: string;
}

const PAGE_DECLARATION = /<meta\s[^>]*?charset\s*=\s*["']?\s*([\w:.-]+)|^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/i;
const SHEET_DECLARATION = /^@charset "([^"]+)";/;
const HEAD_SIZE = 4096;

/** Undefined for an unknown encoding, or with `fatal` for bytes that are not in it. */
function decodeAs(bytes: Uint8Array, label: string | undefined, fatal = false): Decoded | undefined {
  if (label === undefined) return undefined;
  try {
    const decoder = new TextDecoder(label, { fatal });
    // Node 20 decodes windows-1252 as Latin-1 unless it streams.
    return { text: decoder.decode(bytes, { stream: true }) + decoder.decode(), encoding: decoder.encoding };
  } catch {
    return undefined;
  }
}

function decode(bytes: Uint8Array, declaration: RegExp, fallback?: string): Decoded {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_SIZE)).replace(/<!--.*?-->/gs, "");
  const [, first, second] = declaration.exec(head) ?? [];
  // A declaration that could be read bytewise is not in UTF-16, whatever it says.
  const declared = (first ?? second ?? fallback)?.replace(/^utf-?16.*/i, "utf-8");
  return (decodeAs(bytes, markedEncoding(bytes) ?? declared) ??
    decodeAs(bytes, "utf-8", true) ??
    decodeAs(bytes, "windows-1252")) as Decoded;
}

export const decodePage = (part: Part): Decoded => decode(textBytesOf(part), PAGE_DECLARATION);

/** A sheet that declares no encoding has that of whatever links it, if that is an older one. */
export function decodeSheet(bytes: Uint8Array, linkedFrom: string): Decoded {
  return decode(bytes, SHEET_DECLARATION, linkedFrom.startsWith("utf-") ? undefined : linkedFrom);
}
