import crc from "crc-32";
import { deflateSync, unzipSync } from "fflate";

export interface Entry {
  /** A string is written in UTF-8. */
  name: string | Uint8Array;
  data: string | Uint8Array;
  stored?: boolean;
  /** Info-ZIP's second name, for one in a legacy encoding. */
  unicodeName?: string;
  /** What the directory says, where that is not the truth. */
  declared?: { size?: number; checksum?: number; method?: number; flags?: number; offset?: number };
  /** Changes the packed bytes in place. */
  damage?(packed: Uint8Array): void;
}

const SEE_ZIP64 = 0xffffffff;

/** Little-endian numbers, each with its width in bytes. */
function fields(...pairs: [width: number, value: number][]) {
  return Buffer.from(pairs.flatMap(([width, value]) => Array.from({ length: width }, (_, at) => byteOf(value, at))));
}

const byteOf = (value: number, at: number) => Math.floor(value / 256 ** at) % 256;
const extra = (id: number, body: Uint8Array) => Buffer.concat([fields([2, id], [2, body.length]), body]);

/** Writes the zips that a well-behaved library will not. */
export function writeZip(entries: Entry[], { zip64 = false, comment = "" } = {}): Uint8Array {
  const body: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  const small = (value: number) => (zip64 ? SEE_ZIP64 : value);
  let end = 0;
  for (const entry of entries) {
    const name = Buffer.from(entry.name);
    const data = Buffer.from(entry.data);
    const packed = entry.stored ? Buffer.from(data) : deflateSync(data);
    entry.damage?.(packed);
    const truth = { size: data.length, checksum: crc.buf(data) >>> 0, method: entry.stored ? 0 : 8, offset: end };
    const { size, checksum, method, offset, flags = 0 } = { ...truth, ...entry.declared };
    const extras = Buffer.concat([
      ...(entry.unicodeName
        ? [extra(0x7075, Buffer.concat([fields([1, 1], [4, crc.buf(name) >>> 0]), Buffer.from(entry.unicodeName)]))]
        : []),
      ...(zip64 ? [extra(1, fields([8, size], [8, packed.length], [8, offset]))] : []),
    ]);
    const common = fields(
      [2, 45],
      [2, flags],
      [2, method],
      [4, 0],
      [4, checksum],
      [4, small(packed.length)],
      [4, small(size)],
      [2, name.length],
      [2, extras.length],
    );
    const local = Buffer.concat([fields([4, 0x04034b50]), common, name, extras, packed]);
    body.push(local);
    directory.push(
      Buffer.concat([fields([4, 0x02014b50], [2, 45]), common, fields([10, 0], [4, small(offset)]), name, extras]),
    );
    end += local.length;
  }
  const list = Buffer.concat(directory);
  const count = entries.length;
  const record = fields(
    [4, 0x06064b50],
    [8, 44],
    [2, 45],
    [2, 45],
    [8, 0],
    [8, count],
    [8, count],
    [8, list.length],
    [8, end],
  );
  const locator = fields([4, 0x07064b50], [4, 0], [8, end + list.length], [4, 1]);
  const last = fields(
    [4, 0x06054b50],
    [4, 0],
    [2, count],
    [2, count],
    [4, small(list.length)],
    [4, small(end)],
    [2, comment.length],
  );
  return Buffer.concat([Buffer.concat(body), list, ...(zip64 ? [record, locator] : []), last, Buffer.from(comment)]);
}

/** The parts of a package whose parts are all text. */
export function entriesOf(zip: Uint8Array): { name: string; data: string }[] {
  return Object.entries(unzipSync(zip)).map(([name, data]) => ({ name, data: Buffer.from(data).toString() }));
}
