import { dumpJson } from "../queries/dump/json.ts";
import { attributesOf, type Flags } from "./arguments.ts";
import { openFile, settingsOf } from "./open-file.ts";
import { printable, writeBytes } from "./terminal.ts";

export async function run([file = ""]: string[], flags: Flags): Promise<number> {
  const resolution = await openFile(file, await settingsOf(flags));
  const names = attributesOf(flags);
  await writeBytes(await dumpJson(resolution, names, printable));
  return 0;
}
