import { counted } from "../lib/wording.ts";
import { reproductionOf } from "../queries/reproduce/reproduction.ts";
import { type Flags, wrongCall } from "./arguments.ts";
import { hitsOf } from "./explain.ts";
import { aboutFile, openFile, settingsOf } from "./open-file.ts";
import { checkOutput, writeOutput } from "./output-file.ts";
import { printError, printLines } from "./terminal.ts";

export async function run([file = "", text = ""]: string[], flags: Flags): Promise<number> {
  const { out } = flags;
  if (!out) throw wrongCall("repro needs --out, the file to write.");
  const resolution = await openFile(file, await settingsOf(flags));
  await checkOutput(out, [file]);
  const hits = hitsOf(resolution, file, text);
  const { bytes, warnings } = await aboutFile(file, () => reproductionOf(resolution, hits[0], flags.redact === true));
  await writeOutput(out, bytes);
  const which = hits.length > 1 ? `, from the first of ${counted(hits.length, "place")} with this text` : "";
  const redacted = flags.redact ? ["The text is redacted; style names and patterns are not."] : [];
  await printLines([`Wrote ${out} (${counted(bytes.length, "byte")})${which}.`, ...redacted]);
  for (const warning of warnings) printError(warning);
  return 0;
}
