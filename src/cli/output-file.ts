import { realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { wrongCall } from "./arguments.ts";
import { onDisk } from "./node-input.ts";
import { aboutFile } from "./open-file.ts";

function isOrLiesIn(out: string, input: string): boolean {
  const [first, second] = [out, input].map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
  if (!first || !second) return false;
  if (second.isDirectory()) return `${realpathSync(out)}${sep}`.startsWith(`${realpathSync(input)}${sep}`);
  return first.ino === second.ino && first.dev === second.dev;
}

/** Refuses to write over a file that the command reads, under any name. */
export async function checkOutput(out: string, inputs: string[]): Promise<void> {
  if (await aboutFile(out, () => onDisk(() => inputs.some((input) => isOrLiesIn(out, input)))))
    throw wrongCall("--out names the document itself, or another input, which is never modified. Name a new file.");
}

/** Whole or not at all: a full disk leaves no half-written file. */
export function writeOutput(out: string, bytes: Uint8Array): Promise<void> {
  return aboutFile(out, () =>
    onDisk(() => {
      const existing = statSync(out, { throwIfNoEntry: false });
      // A pipe or a device can't be replaced, only written to.
      if (existing && !existing.isFile()) return writeFileSync(out, bytes);
      const target = existing ? realpathSync(out) : out;
      const partial = join(dirname(target), `.${basename(target)}.${process.pid}.partial`);
      try {
        writeFileSync(partial, bytes, { flag: "wx" });
        renameSync(partial, target);
      } finally {
        rmSync(partial, { force: true });
      }
    }),
  );
}
