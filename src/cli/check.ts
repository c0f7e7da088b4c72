import { join } from "node:path";
import type { Severity } from "../cascade/finding.ts";
import { messageOf, Refusal } from "../container/errors.ts";
import { counted } from "../lib/wording.ts";
import { type Flags, wrongCall } from "./arguments.ts";
import { type Batch, type Report, templateOf } from "./check-file.ts";
import { type Targets, targetsAt } from "./check-targets.ts";
import { checkFiles } from "./check-threads.ts";
import { onDisk } from "./node-input.ts";
import { aboutFile, settingsOf } from "./open-file.ts";
import { printable, printError, printLines } from "./terminal.ts";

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

  const listed: Targets[] = [];
  for (const path of paths)
    await aboutFile(path, () => listed.push(onDisk(() => targetsAt(path)))).catch((error: unknown) =>
      refuse(messageOf(error)),
    );
  const targets = listed.flatMap((each) => each.files);
  const files = targets.map(({ path }) => path);
  const batch: Batch = { files, settings, against: flags.against, taken: new Int32Array(new SharedArrayBuffer(4)) };
  if (flags.against !== undefined) await templateOf(batch, flags.against);
  let compared = 0;
  const total = files.length + counts.unreadable;

  const nameOf = (index: number): string => {
    const { path, document } = targets[index] as Targets["files"][number];
    return document ? join(path, document) : path;
  };
  const positionOf = (index: number): string => `[${index + 1}/${files.length}] ${nameOf(index)}`;
  const print = async (report: Report, index: number): Promise<void> => {
    if ("refusal" in report) {
      refuse(report.refusal);
      return;
    }
    const { findings, notCompared } = report;
    if (notCompared === undefined) compared += 1;
    for (const { severity } of findings) counts[severity] += 1;
    const { path: file, document } = targets[index] as Targets["files"][number];
    const heading = `${files.length > 1 ? positionOf(index) : nameOf(index)}${findings.length === 0 ? ": no findings" : ""}`;
    await printLines(
      flags.json
        ? findings.map((finding) => JSON.stringify({ ...finding, file, document }))
        : [heading, ...findings.map(({ severity, code, message }) => `  ${severity} ${code}: ${message}`)],
    );
    if (notCompared)
      await printLines([
        flags.json
          ? JSON.stringify({ type: "not-compared", file, reason: notCompared })
          : `  Not held against the template. ${notCompared}`,
      ]);
  };
  let next = 0;
  if (files.length > 0) showProgress(positionOf(next));
  for await (const report of checkFiles(batch)) {
    showProgress("");
    await print(report, next);
    next += 1;
    if (next < files.length) showProgress(positionOf(next));
  }

  await printLines(
    listed
      .flatMap(({ passedOver }) => passedOver)
      .map(({ path, reason }) =>
        flags.json ? JSON.stringify({ type: "passed-over", file: path, reason }) : `Passed over ${path}: ${reason}`,
      ),
  );

  const found = [counted(counts.error, "error"), counted(counts.warning, "warning"), counted(counts.info, "note")];
  if (counts.unreadable > 0) found.push(`${counts.unreadable} unreadable`);
  const summary = `${counted(total, "file")} checked: ${found.join(", ")}.`;
  if (flags.json) printError(summary);
  else await printLines([summary]);
  if (counts.unreadable > 0) return 2;
  if (compared === 0 && files.length > 0)
    throw new Refusal(`${flags.against}: No document has this template’s format. Give another template.`);
  return counts.error > 0 || (failOn === "warning" && counts.warning > 0) ? 1 : 0;
}
