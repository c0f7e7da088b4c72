import { Refusal } from "../container/errors.ts";
import type { Input, Source } from "../container/source.ts";

// Only workers have it, so the DOM's types leave it out.
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

export interface Files {
  name: string;
  files: { path: string; blob: Blob }[];
  /** The path of the one document to open. The others are then not listed. */
  document?: string;
  /** Which of those that are listed to open, if it is there: its path, or its index. */
  preferred?: string | number;
}

/** Each read is a round trip to the browser, so a small file is read once. It then also survives being saved over. */
const READ_WHOLE_UP_TO = 2 ** 25;

function read(blob: Blob): Uint8Array {
  try {
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob));
  } catch {
    throw new Refusal("The browser can’t read it: it may have been moved or changed. Open it again.");
  }
}

function sourceOfBlob(path: string, blob: Blob, mayKeep: () => boolean): Source {
  let whole: Uint8Array | undefined;
  return {
    path,
    size: blob.size,
    read(start, end) {
      if (!whole && (blob.size > READ_WHOLE_UP_TO || !mayKeep())) return read(blob.slice(start, end));
      whole ??= read(blob);
      return whole.subarray(start, end);
    },
  };
}

/** Of several files, none is kept in memory unless `mayKeep` says so: most of a job is not the document in view. */
export function inputOfFiles({ name, files, document }: Files, mayKeep = (): boolean => true): Input {
  const keeps = (): boolean => files.length === 1 || mayKeep();
  return { name, document, sources: files.map(({ path, blob }) => sourceOfBlob(path, blob, keeps)) };
}
