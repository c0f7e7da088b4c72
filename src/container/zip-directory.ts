import { Refusal } from "./errors.ts";
import { checkPartCount, MAX_PARTS } from "./limits.ts";
import { type Source, startsWith } from "./source.ts";
import { entryName } from "./zip-names.ts";

// fflate's own reader wants the whole file in memory and keeps offsets and flags to itself.

export interface ZipEntry {
  path: string;
  size: number;
  packedSize: number;
  method: number;
  /** CRC-32 of the inflated bytes, signed. */
  checksum: number;
  encrypted: boolean;
  headerOffset: number;
}

const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const LOCAL_HEADER = 0x04034b50;
const ZIP64_FIELD = 0x0001;
const UNICODE_PATH_FIELD = 0x7075;
const SEE_ZIP64 = 0xffffffff;
const END_RECORD_SIZE = 22;
const LOCATOR_SIZE = 20;
const MAX_COMMENT = 0xffff;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
const uint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

export function isZip(head: Uint8Array): boolean {
  return startsWith(head, [0x50, 0x4b, 3, 4]) || startsWith(head, [0x50, 0x4b, 5, 6]);
}

function locateDirectory(source: Source): { offset: number; size: number; count: number } {
  const tail = viewOf(
    source.read(Math.max(0, source.size - MAX_COMMENT - END_RECORD_SIZE - LOCATOR_SIZE), source.size),
  );
  let at = tail.byteLength - END_RECORD_SIZE;
  while (tail.getUint32(at, true) !== END_RECORD) at -= 1;
  if (at >= LOCATOR_SIZE && tail.getUint32(at - LOCATOR_SIZE, true) === ZIP64_LOCATOR) {
    const start = uint64(tail, at - LOCATOR_SIZE + 8);
    if (start > source.size) throw new RangeError();
    const record = viewOf(source.read(start, start + 56));
    return { count: uint64(record, 32), size: uint64(record, 40), offset: uint64(record, 48) };
  }
  return {
    count: tail.getUint16(at + 10, true),
    size: tail.getUint32(at + 12, true),
    offset: tail.getUint32(at + 16, true),
  };
}

function extraField(extra: Uint8Array, id: number): DataView | undefined {
  if (extra.length === 0) return undefined;
  const view = viewOf(extra);
  for (let at = 0; at + 4 <= extra.length; at += 4 + view.getUint16(at + 2, true))
    if (view.getUint16(at, true) === id) return viewOf(extra.subarray(at + 4, at + 4 + view.getUint16(at + 2, true)));
  return undefined;
}

function applyZip64(entry: ZipEntry, sizes: DataView | undefined): void {
  if (!sizes) return;
  const large = (["size", "packedSize", "headerOffset"] as const).filter((field) => entry[field] === SEE_ZIP64);
  for (const [index, field] of large.entries()) entry[field] = uint64(sizes, 8 * index);
}

function readEntries(source: Source): ZipEntry[] {
  const { offset, size, count } = locateDirectory(source);
  if (offset + size > source.size) throw new RangeError();
  checkPartCount(count);
  const bytes = source.read(offset, offset + size);
  const view = viewOf(bytes);
  const entries: ZipEntry[] = [];
  // The count wraps at 65,536 in some writers, so the directory's size decides.
  for (let at = 0; at < size && entries.length <= MAX_PARTS; ) {
    if (view.getUint32(at, true) !== DIRECTORY_ENTRY) throw new RangeError();
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    const extra = bytes.subarray(nameEnd, extraEnd);
    const entry: ZipEntry = {
      path: entryName(bytes.subarray(at + 46, nameEnd), extraField(extra, UNICODE_PATH_FIELD)),
      encrypted: (view.getUint16(at + 8, true) & 1) === 1,
      method: view.getUint16(at + 10, true),
      checksum: view.getInt32(at + 16, true),
      packedSize: view.getUint32(at + 20, true),
      size: view.getUint32(at + 24, true),
      headerOffset: view.getUint32(at + 42, true),
    };
    applyZip64(entry, extraField(extra, ZIP64_FIELD));
    entries.push(entry);
    at = extraEnd + view.getUint16(at + 32, true);
  }
  return entries;
}

export function readZipDirectory(source: Source): ZipEntry[] {
  try {
    return readEntries(source);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new Refusal(
      "The file is truncated or damaged: the list of its parts, at its end, can’t be read. Download, copy or export it again.",
    );
  }
}

/** Where an entry's packed bytes start, or undefined if the directory points at something else. */
export function dataOffset(source: Source, { headerOffset, packedSize }: ZipEntry): number | undefined {
  if (headerOffset + 30 > source.size) return undefined;
  const header = viewOf(source.read(headerOffset, headerOffset + 30));
  const start = headerOffset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  return header.getUint32(0, true) === LOCAL_HEADER && start + packedSize <= source.size ? start : undefined;
}
