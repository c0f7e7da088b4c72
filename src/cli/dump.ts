import { type DumpLine, dumpLines } from "../queries/dump.ts";
import type { Flags } from "./arguments.ts";
import { openFile, settingsOf } from "./open-file.ts";
import { printLines } from "./terminal.ts";

function* asJson(lines: Iterable<DumpLine>): Generator<string> {
  for (const line of lines) yield JSON.stringify(line);
}

export async function run([file = ""]: string[], flags: Flags): Promise<number> {
  const resolution = await openFile(file, await settingsOf(flags));
  const names = flags.attributes?.split(",").map((name) => name.trim());
  await printLines(asJson(await dumpLines(resolution, names)));
  return 0;
}
