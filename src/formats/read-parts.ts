import type { Finding } from "../cascade/finding.ts";
import { DamagedPart } from "../container/errors.ts";
import { checkSize } from "../container/package.ts";
import type { Part } from "../container/part.ts";
import { damagedPart } from "./findings/damaged-part.ts";

/** Reads parts in turn, pausing with the share done. A damaged part becomes a finding, and the rest go on. */
export function* readParts(
  parts: Part[],
  read: (part: Part) => Iterable<number>,
  findings: Finding[],
): Generator<number> {
  const total = Math.max(1, checkSize(parts));
  let before = 0;
  for (const part of parts) {
    let done = before;
    try {
      for (const characters of read(part)) {
        done += characters;
        yield Math.min(1, done / total);
      }
    } catch (error) {
      if (!(error instanceof DamagedPart)) throw error;
      findings.push(damagedPart(part.path, error.detail));
    }
    before += part.size;
  }
}
