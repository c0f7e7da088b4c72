import { readFileSync } from "node:fs";
import { caseOfText } from "../cases/of-text.ts";
import { counted, listed } from "../lib/wording.ts";
import { attributesOf, type Flags, wrongCall } from "./arguments.ts";
import { onDisk } from "./node-input.ts";
import { aboutFile, openFile, settingsOf } from "./open-file.ts";
import { checkOutput, writeOutput } from "./output-file.ts";
import { printError, printLines } from "./terminal.ts";

const INSIDE = {
  whole: "the whole document",
  minimal: "a minimal reproduction",
  redacted: "a redacted reproduction, in which style names and patterns stay",
};

export async function run([file = "", text = ""]: string[], flags: Flags): Promise<number> {
  const { out, note, edits: list } = flags;
  if (!out) throw wrongCall("case needs --out, the file to write.");
  const [attribute, ...more] = attributesOf(flags) ?? [];
  if (more.length > 0) throw wrongCall("A case marks one row, so --attributes takes one name here.");
  await checkOutput(out, list === undefined ? [file] : [file, list]);
  const edits = list === undefined ? undefined : await aboutFile(list, () => onDisk(() => readFileSync(list, "utf8")));
  const resolution = await openFile(file, await settingsOf(flags));
  const extent = flags.redact ? "redacted" : flags.minimal ? "minimal" : "whole";
  const saved = await aboutFile(file, () => caseOfText(resolution, { text, attribute, note, edits, extent }));
  await writeOutput(out, saved.bytes);
  const files = listed(saved.files.map(({ name }) => name));
  await printLines([`Wrote ${out} (${counted(saved.bytes.length, "byte")}). It holds ${INSIDE[extent]}: ${files}.`]);
  for (const warning of saved.warnings) printError(warning);
  return 0;
}
