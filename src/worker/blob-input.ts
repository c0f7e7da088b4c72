import { Refusal } from "../container/errors.ts";
import type { Input, Source } from "../container/source.ts";

// Only workers have it, so the DOM's types leave it out.
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

export interface Files {
  name: string;
  files: { path: string; blob: Blob }[];
}

/** Each read is a round trip to the browser, so a small file is read once. It then also survives being saved over. */
const READ_WHOLE_UP_TO = 2 ** 25;
/** A large one is read ahead, as the small parts of a package lie side by side. */
const READ_AHEAD = 2 ** 18;

function read(blob: Blob): Uint8Array {
  try {
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob));
  } catch {
    throw new Refusal("The browser can’t read it: it may have been moved or changed. Open it again.");
  }
}

function sourceOfBlob(path: string, blob: Blob): Source {
  let held: { start: number; end: number; bytes: Uint8Array } | undefined;
  return {
    path,
    size: blob.size,
    read(start, end) {
      if (!held || start < held.start || end > held.end) {
        const [from, to] = blob.size > READ_WHOLE_UP_TO ? [start, Math.max(end, start + READ_AHEAD)] : [0, Infinity];
        held = { start: from, end: to, bytes: read(blob.slice(from, Math.min(to, blob.size))) };
      }
      return held.bytes.subarray(start - held.start, end - held.start);
    },
  };
}

export function inputOfFiles({ name, files }: Files): Input {
  return { name, sources: files.map(({ path, blob }) => sourceOfBlob(path, blob)) };
}
