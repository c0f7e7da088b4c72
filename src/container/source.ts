/** A file that can be read in pieces, so that a package's images are never loaded. */
export interface Source {
  /** Its name, or its path within a dropped folder. */
  path: string;
  size: number;
  /** `sniffing` is set on a look at what the file is, after which it may prove to be no part of the document. */
  read(start: number, end: number, sniffing?: boolean): Uint8Array;
}

/** What someone opened: one file, several, or a folder's. */
export interface Input {
  /** Shown as the document's name. */
  name: string;
  sources: Source[];
  /** Which of the documents in it to open, by its path in `listContents`. By default the main one. */
  document?: string;
  /** Finds a file that a page links to, where the host allows it. */
  beside?(path: string): Source | undefined;
  /** Whether a path leads out of the folder in which `beside` may look. */
  isOutside?(path: string): boolean;
}

const READ_AHEAD = 2 ** 17;

export function sourceOfBytes(path: string, bytes: Uint8Array): Source {
  return { path, size: bytes.length, read: (start, end) => bytes.subarray(start, end) };
}

export function inputOfBytes(name: string, bytes: Uint8Array): Input {
  return { name, sources: [sourceOfBytes(name, bytes)] };
}

/** For many small reads side by side, as of a package's parts: each read of a file is a round trip to the system. */
export function readingAhead(source: Source): Source {
  let held: { start: number; bytes: Uint8Array } = { start: 0, bytes: new Uint8Array() };
  return {
    ...source,
    read(start, end) {
      if (end - start >= READ_AHEAD) return source.read(start, end);
      if (start < held.start || end > held.start + held.bytes.length)
        held = { start, bytes: source.read(start, Math.min(source.size, start + READ_AHEAD)) };
      return held.bytes.subarray(start - held.start, end - held.start);
    },
  };
}

export function* slices(source: Source, start: number, end: number, step: number): Generator<Uint8Array> {
  for (let at = start; at < end; at += step) yield source.read(at, Math.min(at + step, end));
}

export function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}
