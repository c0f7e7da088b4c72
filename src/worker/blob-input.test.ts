import { afterEach, expect, test, vi } from "vitest";
import { inputOfFiles } from "./blob-input.ts";

/** A file whose every byte is its offset, less the multiples of 251. */
function open(size: number) {
  const readAsArrayBuffer = vi.fn(
    ([start, end]) => new Uint8Array(end - start).map((_, index) => (start + index) % 251).buffer,
  );
  vi.stubGlobal(
    "FileReaderSync",
    class {
      readAsArrayBuffer = readAsArrayBuffer;
    },
  );
  const blob = { size, slice: (start, end) => [start, end] };
  const [source] = inputOfFiles({ name: "a", files: [{ path: "a", blob }] }).sources;
  return { read: (start, end) => [...source.read(start, end)], trips: () => readAsArrayBuffer.mock.calls.length };
}

afterEach(() => vi.unstubAllGlobals());

test("a small file is read once", () => {
  const { read, trips } = open(1000);
  expect([read(998, 1004), read(0, 2), trips()]).toEqual([[245, 246], [0, 1], 1]);
});

test("neighbours in a large file are read together", () => {
  const size = 251 * 1_000_000;
  const { read, trips } = open(size);
  expect([read(2510, 2512), read(5021, 5023), trips()]).toEqual([[0, 1], [1, 2], 1]);
  expect([read(size - 2, size + 5), read(3, 5), trips()]).toEqual([[249, 250], [3, 4], 3]);
});
