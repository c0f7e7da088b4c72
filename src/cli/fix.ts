import { readFileSync } from "node:fs";
import { counted, figure } from "../lib/wording.ts";
import { CHECKED_HERE } from "../queries/fix/codes.ts";
import { type Mended, mend } from "../queries/fix/mend.ts";
import { type Flags, wrongCall } from "./arguments.ts";
import { onDisk } from "./node-input.ts";
import { aboutFile, openFile, settingsOf } from "./open-file.ts";
import { checkOutput, writeOutput } from "./output-file.ts";
import { printLines } from "./terminal.ts";

function jsonLines({ done, left, findings, overrides }: Mended, out: string): string[] {
  return [
    ...done.map((each) => ({ type: "fix", ...each })),
    ...left.map((each) => ({ type: "left", ...each })),
    ...findings,
    { type: "summary", out, fixes: done.length, left: left.length, overrides },
  ].map((line) => JSON.stringify(line));
}

function textLines({ done, left, findings, overrides }: Mended, out: string): string[] {
  const section = (heading: string, entries: { code: string; message: string }[]): string[] =>
    entries.length > 0 ? [heading, ...entries.map(({ code, message }) => `  ${code}: ${message}`)] : [];
  const fewer =
    overrides.after < overrides.before
      ? `, and ${figure(overrides.after)} of ${counted(overrides.before, "override")} left`
      : "";
  return [
    ...(done.length > 0 ? section("Done", done) : ["Nothing to do."]),
    ...section("Left", left),
    ...section("Still found", findings),
    `Wrote ${out}, with ${counted(done.length, "change")}${fewer}. ${CHECKED_HERE}`,
  ];
}

export async function run([file = ""]: string[], flags: Flags): Promise<number> {
  const { out, edits: list } = flags;
  if (!out) throw wrongCall("fix needs --out, the file to write.");
  await checkOutput(out, list === undefined ? [file] : [file, list]);
  const edits = list === undefined ? undefined : await aboutFile(list, () => onDisk(() => readFileSync(list, "utf8")));
  const resolution = await openFile(file, await settingsOf(flags));
  const only = flags.only?.split(",").map((code) => code.trim());
  const mended = await aboutFile(file, () => mend(resolution, { only, edits }));
  await writeOutput(out, mended.bytes);
  await printLines((flags.json ? jsonLines : textLines)(mended, out));
  return 0;
}
