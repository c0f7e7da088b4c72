import { expect, test, vi } from "vitest";
import { readingAhead, sourceOfBytes } from "./source.ts";

test("neighbours are read together, and any range reads as it would alone", () => {
  const bytes = new Uint8Array(1_000_000).map((_, index) => index % 251);
  const source = sourceOfBytes("a", bytes);
  const trips = vi.spyOn(source, "read");
  const { read } = readingAhead(source);
  const agrees = (start: number, end: number) => Buffer.from(read(start, end)).equals(bytes.subarray(start, end));
  expect([agrees(500, 530), agrees(530, 9000), trips.mock.calls.length]).toEqual([true, true, 1]);
  expect([agrees(999_990, 1_000_020), agrees(3, 5), agrees(0, 900_000)]).toEqual([true, true, true]);
});
