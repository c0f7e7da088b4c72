import { statSync } from "node:fs";
import { basename, dirname, sep } from "node:path";
import type { Severity } from "../cascade/finding.ts";
import { messageOf, Refusal } from "../container/errors.ts";
import { isDocumentName } from "../formats/endings.ts";
import { counted } from "../lib/wording.ts";
import { type Flags, wrongCall } from "./arguments.ts";
import type { Report } from "./check-file.ts";
import { checkFiles } from "./check-threads.ts";
import { filesUnder, onDisk } from "./node-input.ts";
import { aboutFile, settingsOf } from "./open-file.ts";
import { printable, printError, printLines } from "./terminal.ts";

/** Word's lock files and the Finder's hidden copies are named after their documents. */
const COMPANION_NAME = /^(~\$|\._)/;
const PACKAGE_MARKS = ["designmap.xml", "[Content_Types].xml", "mimetype"];

/** In a folder, documents go by their names; a folder that is an unzipped package is one document. */
function documentsAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const files = filesUnder(path);
  const packages = [...new Set(files.filter((file) => PACKAGE_MARKS.includes(basename(file))).map(dirname))];
  const inPackage = (file: string): boolean =>
    packages.some((folder) => folder === "." || file.startsWith(folder + sep));
  const isDocument = (file: string): boolean => isDocumentName(file) && !COMPANION_NAME.test(basename(file));
  const documents = [...packages, ...files.filter((file) => isDocument(file) && !inPackage(file))];
  if (documents.length === 0) throw new Refusal("It holds no IDML, DOCX, HTML or EPUB file. Check the path.");
  return documents.sort();
}

function showProgress(text: string): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${printable(text).slice(0, (process.stderr.columns || 80) - 1)}`);
}

export async function run(paths: string[], flags: Flags): Promise<number> {
  const failOn = flags["fail-on"] ?? "error";
  if (failOn !== "error" && failOn !== "warning") throw wrongCall(`--fail-on takes error or warning, not “${failOn}”.`);
  const settings = await settingsOf(flags);
  const counts: Record<Severity | "unreadable", number> = { error: 0, warning: 0, info: 0, unreadable: 0 };
  const refuse = (message: string): void => {
    printError(message);
    counts.unreadable += 1;
  };

  let files: string[] = [];
  for (const path of paths) {
    await aboutFile(path, () => {
      files = files.concat(onDisk(() => documentsAt(path)));
    }).catch((error: unknown) => refuse(messageOf(error)));
  }
  const total = files.length + counts.unreadable;

  const print = async (report: Report, file: string, position: string): Promise<void> => {
    if ("refusal" in report) {
      refuse(report.refusal);
      return;
    }
    const { findings } = report;
    for (const { severity } of findings) counts[severity] += 1;
    const heading = `${files.length > 1 ? position : file}${findings.length === 0 ? ": no findings" : ""}`;
    await printLines(
      flags.json
        ? findings.map((finding) => JSON.stringify({ ...finding, file }))
        : [heading, ...findings.map(({ severity, code, message }) => `  ${severity} ${code}: ${message}`)],
    );
  };
  const positionOf = (index: number): string => `[${index + 1}/${files.length}] ${files[index]}`;
  let next = 0;
  if (files.length > 0) showProgress(positionOf(next));
  for await (const report of checkFiles(files, settings)) {
    showProgress("");
    await print(report, files[next] as string, positionOf(next));
    next += 1;
    if (next < files.length) showProgress(positionOf(next));
  }

  const found = [counted(counts.error, "error"), counted(counts.warning, "warning"), counted(counts.info, "note")];
  if (counts.unreadable > 0) found.push(`${counts.unreadable} unreadable`);
  const summary = `${counted(total, "file")} checked: ${found.join(", ")}.`;
  if (flags.json) printError(summary);
  else await printLines([summary]);
  if (counts.unreadable > 0) return 2;
  return counts.error > 0 || (failOn === "warning" && counts.warning > 0) ? 1 : 0;
}
