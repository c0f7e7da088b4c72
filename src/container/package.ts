import { DamagedPart, OverLimit } from "./errors.ts";
import { checkPartCount, MAX_INFLATED_BYTES, MAX_TEXT_LENGTH } from "./limits.ts";
import type { Part } from "./part.ts";
import { normalisePath } from "./paths.ts";
import { type Input, type Source, slices } from "./source.ts";
import { type InflateWhole, zipParts } from "./zip.ts";
import { isZip } from "./zip-directory.ts";

const FILE_MANAGER_LITTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$)/;
const READ_STEP = 2 ** 18;
const HEAD_SIZE = 4096;

function partOfSource(source: Source): Part {
  return {
    path: source.path,
    size: source.size,
    source,
    chunks: () => slices(source, 0, source.size, READ_STEP),
    head: () => source.read(0, Math.min(HEAD_SIZE, source.size), true),
  };
}

/** Named parts, whether they came as a zip, a folder or loose files. */
export class Package {
  readonly parts: Part[] = [];
  /** The file that it was read from, if it is the whole of one zip. */
  zip: Source | undefined;
  private readonly byPath = new Map<string, Part>();
  private readonly beside: Input["beside"];
  /** Whether a path leads out of the folder in which the host may look for linked files. */
  readonly isOutside: (path: string) => boolean;

  constructor(parts: Part[], beside?: Input["beside"], isOutside: Input["isOutside"] = () => false) {
    this.isOutside = isOutside;
    checkPartCount(parts.length);
    this.beside = beside;
    for (const found of parts) {
      const part = { ...found, path: normalisePath(found.path) };
      if (FILE_MANAGER_LITTER.test(part.path)) continue;
      this.parts.push(part);
      this.byPath.set(part.path, part);
      if (!this.byPath.has(part.path.toLowerCase())) this.byPath.set(part.path.toLowerCase(), part);
    }
  }

  static of({ sources, beside, isOutside }: Input, inflate?: InflateWhole): Package {
    const [only] = sources;
    if (only && sources.length === 1 && isZip(only.read(0, Math.min(4, only.size))))
      return Object.assign(new Package(zipParts(only, inflate)), { zip: only });
    return new Package(sources.map(partOfSource), beside, isOutside);
  }

  /** Falls back to any letter case, as the file systems that documents are made on do. */
  get(path: string): Part | undefined {
    const key = normalisePath(path);
    const part = this.byPath.get(key) ?? this.byPath.get(key.toLowerCase());
    if (part) return part;
    const source = this.beside?.(key);
    return source && partOfSource(source);
  }

  /** The parts under `folder` (with its closing slash), as if they were at the top. */
  within(folder: string): Package {
    if (folder === "") return this;
    const inside = this.parts.filter(({ path }) => path.startsWith(folder));
    return new Package(
      inside.map((part) => ({ ...part, path: part.path.slice(folder.length) })),
      (path) => {
        const source = this.beside?.(folder + path);
        return source && { ...source, path };
      },
    );
  }
}

/** Call it with every part to be read, before reading them. Returns their total size. */
export function checkSize(parts: Iterable<Pick<Part, "size">>): number {
  let total = 0;
  for (const { size } of parts) total += size;
  if (total > MAX_INFLATED_BYTES)
    throw new OverLimit(
      `Its parts would inflate to ${(total / 2 ** 30).toFixed(1)} GiB, and the limit is 2 GiB. Export fewer pages at a time.`,
    );
  return total;
}

export function bytesOf(part: Part): Uint8Array {
  checkSize([part]);
  // Collected first: a forged size must not decide how much is allocated.
  const chunks = [...part.chunks()];
  const bytes = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** For a part that is decoded in one piece. */
export function textBytesOf(part: Part): Uint8Array {
  checkSize([part]);
  if (part.size > MAX_TEXT_LENGTH)
    throw new DamagedPart(part.path, "it is larger than 256 MiB, the limit for a page or sheet");
  return bytesOf(part);
}

/** The first few kilobytes, for telling what a part is. Empty if it is damaged. */
export function headOf(part: Part): Uint8Array {
  if (part.head) return part.head();
  try {
    for (const chunk of part.chunks()) if (chunk.length > 0) return chunk.subarray(0, HEAD_SIZE);
  } catch (error) {
    if (!(error instanceof DamagedPart)) throw error;
  }
  return new Uint8Array();
}
