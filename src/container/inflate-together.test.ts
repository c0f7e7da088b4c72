import { expect, test, vi } from "vitest";
import { nodeHost } from "../cli/node-host.ts";
import { inflateTogether } from "./inflate-together.ts";
import { bytesOf } from "./package.ts";
import { sourceOfBytes } from "./source.ts";
import { type Entry, writeZip } from "./testing/zip-writer.ts";
import { zipParts } from "./zip.ts";

const ENTRIES: Entry[] = [
  { name: "a", data: "first ".repeat(200_000) },
  { name: "empty", data: "" },
  { name: "stored", data: "as it is", stored: true },
  { name: "b", data: "second" },
  { name: "c", data: "third" },
];

async function opened(entries: Entry[]) {
  const run = vi.fn(nodeHost.inflate.run);
  const parts = zipParts(sourceOfBytes("a.zip", writeZip(entries)), { ...nodeHost.inflate, run });
  const release = await inflateTogether(parts, nodeHost.inflateTogether);
  const read = (name: string) => Buffer.from(bytesOf(parts.find(({ path }) => path === name))).toString();
  return { run, release, read };
}

test("parts are read from what was inflated together, until that is let go", async () => {
  const { run, release, read } = await opened(ENTRIES);
  expect(["a", "stored", "b", "c", "b"].map(read)).toEqual([ENTRIES[0].data, "as it is", "second", "third", "second"]);
  expect(run).not.toHaveBeenCalled();
  release();
  expect(read("b")).toBe("second");
  expect(run).toHaveBeenCalledOnce();
});

test("a small package is not worth it", async () => {
  const { run, read } = await opened(ENTRIES.slice(1));
  expect(read("b")).toBe("second");
  expect(run).toHaveBeenCalledOnce();
});

test.each<[Partial<Entry>, RegExp]>([
  [{ damage: (packed) => packed.fill(0xff) }, /corrupt/],
  [{ declared: { checksum: 7 } }, /checksum/],
  [{ declared: { size: 60 } }, /ends after/],
  [{ declared: { size: 2 } }, /past its declared size/],
  [{ declared: { offset: 7 } }, /wrong place/],
])("a damaged part is named as ever, and the others are whole: %#", async (fault, cause) => {
  const { read } = await opened(ENTRIES.map((entry) => (entry.name === "b" ? { ...entry, ...fault } : entry)));
  expect(() => read("b")).toThrow(cause);
  expect(["a", "c"].map(read)).toEqual([ENTRIES[0].data, "third"]);
});
