import { expect, test } from "vitest";
import { xmlText } from "./encoding.ts";

const partOf = (bytes: Uint8Array, step: number) => ({
  path: "a.xml",
  size: bytes.length,
  chunks: () => Array.from({ length: bytes.length / step + 1 }, (_, i) => bytes.subarray(i * step, (i + 1) * step)),
});

test.each([1, 2, 3, 4, 5, 7])("a character is read whole from chunks of %i bytes", (step) => {
  const text = "<a>é€😀\uFEFF😀€é</a>";
  expect([...xmlText(partOf(new TextEncoder().encode(text), step))].join("")).toBe(text);
});

test.each([1, 2, 9])("a character that breaks off is damage, in chunks of %i bytes", (step) => {
  const bytes = Uint8Array.of(0x3c, 0x61, 0x3e, 0xe2, 0x82, 0x3c, 0x2f, 0x61, 0x3e);
  expect(() => [...xmlText(partOf(bytes, step))]).toThrow("not valid UTF-8");
});
