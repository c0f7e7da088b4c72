import { strToU8, zipSync } from "fflate";
import { describe, expect, it, vi } from "vitest";
import { bytesOf } from "../container/package.ts";
import { sourceOfBytes } from "../container/source.ts";
import { zipParts } from "../container/zip.ts";
import { browserHost } from "./browser-host.ts";

const text = strToU8(Array.from({ length: 150_000 }, (_, index) => index * 7919).join(" "));
const zip = zipSync({ "large.xml": text });
const DECLARED_SIZE = zip.length - 22 - "large.xml".length - 22;

async function outcome(bytes: Uint8Array, ahead: boolean) {
  const [part] = zipParts(sourceOfBytes("a.zip", bytes), browserHost.inflate);
  if (ahead) await part.inflateAhead();
  try {
    return Buffer.from(bytesOf(part)).equals(text) ? "whole" : "changed";
  } catch (error) {
    return (error as Error).message;
  }
}

describe("a part that is inflated ahead", () => {
  it("is read from the file once, and afresh the next time", async () => {
    const source = sourceOfBytes("a.zip", zip);
    const [part] = zipParts(source, browserHost.inflate);
    await part.inflateAhead();
    const read = vi.spyOn(source, "read");
    expect(Buffer.from(bytesOf(part)).equals(text)).toBe(true);
    expect(read).not.toHaveBeenCalled();
    expect(Buffer.from(bytesOf(part)).equals(text)).toBe(true);
    expect(read).toHaveBeenCalled();
  });

  it.each([
    ["a changed byte", (bytes: Uint8Array) => bytes.fill(0xff, 5000, 5040), "large.xml"],
    [
      "a size that is too small",
      (bytes: Uint8Array) => new DataView(bytes.buffer).setUint32(DECLARED_SIZE, 600_000, true),
      "past its declared size",
    ],
  ])("is refused for %s as any other is", async (_, damage, cause) => {
    const damaged = zip.slice();
    damage(damaged);
    const message = await outcome(damaged, true);
    expect(message).toContain(cause);
    expect(message).toBe(await outcome(damaged, false));
  });
});
