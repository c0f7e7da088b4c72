import type { FindingView } from "../../worker/views.ts";
import type { ExportOrigin } from "./report.ts";

/** A spreadsheet runs a cell that starts like a formula, even a quoted one; an apostrophe keeps it text. */
export function csvCell(text: string): string {
  const clean = text.replace(/\p{Cc}/gu, " ");
  return `"${(/^\s*[=+\-@＝＋－＠]/.test(clean) ? `'${clean}` : clean).replaceAll('"', '""')}"`;
}

export function csvOf({ file, facts, cautions }: ExportOrigin, findings: FindingView[]): string {
  const context = [facts.join(" · "), ...cautions].join(". ");
  const rows = findings.map(({ severity, code, subjects, message }) => [
    file,
    severity,
    code,
    subjects.join("; "),
    message,
    context,
  ]);
  const lines = [["file", "severity", "code", "subjects", "message", "context"], ...rows].map((row) =>
    row.map(csvCell).join(","),
  );
  // The byte-order mark makes Excel read it as UTF-8.
  return `\uFEFF${lines.join("\r\n")}\r\n`;
}
