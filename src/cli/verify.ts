import { oneLine } from "../document/places.ts";
import { counted, figure } from "../lib/wording.ts";
import type { PageProgress } from "../pdf/read.ts";
import { CAUSE_LABELS } from "../queries/verify/causes.ts";
import { textOf } from "../queries/verify/differences.ts";
import type { Report } from "../queries/verify/report.ts";
import { countsInWords, unpairedInWords } from "../queries/verify/wording.ts";
import { attributesOf, type Flags } from "./arguments.ts";
import { openFile, settingsOf } from "./open-file.ts";
import { verifyFile } from "./pdf/verify-file.ts";
import { printLines } from "./terminal.ts";

const EXAMPLES = 3;
/** A PDF with so many pages shows its progress from the start; a shorter one only if it is slow. */
const LONG_PDF = 40;
/** A log gets a line now and then; a terminal has one line that changes. */
const PROGRESS_MS = { first: 15_000, log: 5000, terminal: 200 };

function progressOnStandardError(): { onProgress: PageProgress; clear(): void } {
  const { isTTY } = process.stderr;
  let due = Date.now() + PROGRESS_MS.first;
  let isShown = false;
  return {
    onProgress(done, total) {
      if (Date.now() < due && (isShown || total < LONG_PDF)) return;
      due = Date.now() + (isTTY ? PROGRESS_MS.terminal : PROGRESS_MS.log);
      const line = `Reading the PDF: page ${figure(done)} of ${figure(total)}`;
      process.stderr.write(isTTY ? `\r${line}` : `${line}\n`);
      isShown = true;
    },
    clear: () => void (isTTY && isShown && process.stderr.write("\r\x1b[K")),
  };
}

function textLines({ comparison, groups, summary }: Report): string[] {
  const { vocabulary } = comparison.expectations.resolution;
  const lines = groups.flatMap(({ attribute, expected, actual, cause, stretches, characters }, index) => [
    ...(groups[index - 1]?.cause.code === cause.code ? [] : [CAUSE_LABELS[cause.code]]),
    `  ${vocabulary.describe(attribute).label}: ${expected.text} → ${actual.text}, on ${counted(characters, "character")}`,
    `    ${cause.why}`,
    ...stretches.slice(0, EXAMPLES).map((each) => `    “${oneLine(textOf(comparison, each))}”, page ${each.page + 1}`),
    ...(stretches.length > EXAMPLES ? [`    and ${counted(stretches.length - EXAMPLES, "more place")}`] : []),
  ]);
  for (const { rule, confirmed, contradicted } of summary.assumed) {
    if (contradicted > 0)
      lines.push(`The PDF contradicts an assumed rule on ${counted(contradicted, "character")}: ${rule}`);
    if (confirmed > 0) lines.push(`The PDF confirms an assumed rule on ${counted(confirmed, "character")}: ${rule}`);
  }
  return [...lines, countsInWords(summary), ...[unpairedInWords(summary) ?? []].flat()];
}

export async function run([file = "", pdfFile = ""]: string[], flags: Flags): Promise<number> {
  const resolution = await openFile(file, await settingsOf(flags));
  const { onProgress, clear } = progressOnStandardError();
  const report = await verifyFile(resolution, pdfFile, { attributes: attributesOf(flags), onProgress }).finally(clear);
  const jsonLines = (): object[] => [
    ...report.differences.map((difference) => ({ type: "difference", ...difference })),
    { type: "summary", ...report.summary },
  ];
  await printLines(flags.json ? jsonLines().map((line) => JSON.stringify(line)) : textLines(report));
  return report.differences.length > 0 ? 1 : 0;
}
