import crc from "crc-32";
import { deflateSync, strToU8 } from "fflate";
import { Refusal } from "./errors.ts";
import type { Packed } from "./part.ts";

// fflate's `zipSync` can't take bytes that are packed already, and its streams put sizes after the data, which some
// readers refuse for a stored part.

const [LOCAL_HEADER, DIRECTORY_ENTRY, END_RECORD] = [0x04034b50, 0x02014b50, 0x06054b50];
const [LOCAL_HEADER_SIZE, DIRECTORY_ENTRY_SIZE, END_RECORD_SIZE] = [30, 46, 22];
const VERSION = 20;
const UTF8_NAME = 0x800;
/** 1 January 2000, so that the same content gives the same bytes. */
const DATE = ((2000 - 1980) << 9) | (1 << 5) | 1;

export const stored = (bytes: Uint8Array): Packed => ({
  method: 0,
  checksum: crc.buf(bytes),
  size: bytes.length,
  bytes,
});

export type Deflate = (bytes: Uint8Array) => Packed;

export const deflated: Deflate = (bytes) => ({
  ...stored(bytes),
  method: 8,
  bytes: deflateSync(bytes, { level: 2 }),
});

export function writeZip(parts: (Packed & { path: string })[]): Uint8Array {
  const entries = parts.map((part) => ({ ...part, name: strToU8(part.path) }));
  const directoryAt = entries.reduce((sum, { name, bytes }) => sum + LOCAL_HEADER_SIZE + name.length + bytes.length, 0);
  const directorySize = entries.reduce((sum, { name }) => sum + DIRECTORY_ENTRY_SIZE + name.length, 0);
  if (entries.length >= 0xffff || directoryAt + directorySize >= 2 ** 31)
    throw new Refusal("A copy can have at most 65,534 parts and 2 GiB. Export fewer pages at a time.");
  const zip = new Uint8Array(directoryAt + directorySize + END_RECORD_SIZE);
  const view = new DataView(zip.buffer);
  let [localAt, entryAt] = [0, directoryAt];
  for (const { path, name, method, checksum, size, bytes } of entries) {
    view.setUint32(localAt, LOCAL_HEADER, true);
    view.setUint32(entryAt, DIRECTORY_ENTRY, true);
    view.setUint16(entryAt + 4, VERSION, true);
    // Both headers have these fields, in this order.
    for (const at of [localAt + 4, entryAt + 6]) {
      view.setUint16(at, VERSION, true);
      view.setUint16(at + 2, name.length === path.length ? 0 : UTF8_NAME, true);
      view.setUint16(at + 4, method, true);
      view.setUint16(at + 8, DATE, true);
      view.setInt32(at + 10, checksum, true);
      view.setUint32(at + 14, bytes.length, true);
      view.setUint32(at + 18, size, true);
      view.setUint16(at + 22, name.length, true);
    }
    view.setUint32(entryAt + 42, localAt, true);
    zip.set(name, entryAt + DIRECTORY_ENTRY_SIZE);
    zip.set(name, localAt + LOCAL_HEADER_SIZE);
    zip.set(bytes, localAt + LOCAL_HEADER_SIZE + name.length);
    localAt += LOCAL_HEADER_SIZE + name.length + bytes.length;
    entryAt += DIRECTORY_ENTRY_SIZE + name.length;
  }
  view.setUint32(entryAt, END_RECORD, true);
  view.setUint16(entryAt + 8, entries.length, true);
  view.setUint16(entryAt + 10, entries.length, true);
  view.setUint32(entryAt + 12, directorySize, true);
  view.setUint32(entryAt + 16, directoryAt, true);
  return zip;
}
