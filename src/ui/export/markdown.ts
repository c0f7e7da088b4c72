import type { Cell, Column, RowView } from "../../worker/views.ts";
import { actualInBrackets, actualSentences } from "../pdf/sentences.ts";
import { nameOf } from "../provenance/table-shape.ts";
import type { Compared } from "./comparisons.ts";
import type { Report } from "./report.ts";

/** Text that stays text: no markup, link, mention or cell boundary survives. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029]+/gu, " ")
    .replace(/[\\`*_[\]|~$#!@]|:(?=\/\/)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/gi, "\\$&")
    .replace(/[&<>]/g, (character) => `&${{ "&": "amp", "<": "lt", ">": "gt" }[character]};`);
}

const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;
const table = (heads: string[], rows: string[][]): string =>
  [line(heads), line(heads.map(() => "---")), ...rows.map(line)].join("\n");

const list = (items: string[]): string => items.map((item) => `- ${escapeMarkdown(item)}`).join("\n");
const bold = (value: string): string => `**${escapeMarkdown(value.trim() || "(empty)")}**`;

/** What follows the cascade's value: " → **24 pt** on the grid". */
function usedText(used: RowView["used"]): string {
  if (!used) return "";
  if (used.noEffect) return ` (${escapeMarkdown(used.text)})`;
  return `${used.differs ? ` → ${bold(used.text)}` : ""} ${escapeMarkdown(used.label)}`;
}

function rowCells({ label, text, used, actual, cells, assumed, disagreement }: RowView, columns: Column[]): string[] {
  const from = ({ column }: Cell): string => escapeMarkdown(nameOf(columns[column]));
  const winner = cells.find(({ state }) => state === "winning");
  const losers = cells
    .filter((cell) => cell !== winner)
    .map((cell) => {
      const value = escapeMarkdown(cell.text);
      return `${cell.state === "inactive" ? `inactive: ${value}` : `~~${value}~~`} in ${from(cell)}${cell.reason ? ` (${escapeMarkdown(cell.reason)})` : ""}`;
    });
  const flags = [
    escapeMarkdown(actualInBrackets(actual)),
    assumed.length > 0 && " (assumed)",
    disagreement && escapeMarkdown(` (${disagreement.ruleSet}: ${disagreement.text})`),
  ];
  return [
    escapeMarkdown(label),
    `${bold(text)}${usedText(used)}${flags.filter(Boolean).join("")}`,
    winner ? from(winner) : "",
    losers.join("; "),
  ];
}

function comparisonTable({ titles, pairs }: Compared): string {
  // A used value's sentence may not hold the cascade's value, so that follows.
  const side = ({ used, why, background }: RowView): string => (used ? [why, ...background].join(" ") : why);
  return table(
    ["Attribute", ...titles].map(escapeMarkdown),
    pairs.map(([a, b]) => [a.label, side(a), side(b)].map(escapeMarkdown)),
  );
}

function rowBlocks({ provenance: { columns, notes, hidden }, rows, row, causes }: Report): string[] {
  const sentences = row
    ? [row.why, row.advice, ...actualSentences(row.actual), ...row.background, ...row.notes, ...row.assumed]
    : [];
  return [
    ...[sentences.filter(Boolean).join(" "), hidden ?? "", ...notes].map(escapeMarkdown),
    table(
      ["Attribute", "Result", "Winner", "Beats"],
      rows.map((each) => rowCells(each, columns)),
    ),
    list(causes.map(({ label, sentences }) => `${label}: ${sentences}`)),
  ];
}

export function markdownOf(report: Report): string {
  const { file, olderFile, facts, cautions, provenance, pinned, older, sources } = report;
  const files = olderFile === undefined ? file : `${file} compared with ${olderFile}`;
  const blocks = [
    `**${escapeMarkdown(`${provenance.noun} “${provenance.title}”`)}** in ${escapeMarkdown([files, ...facts].join(" · "))}`,
    ...cautions.map((each) => `> ${escapeMarkdown(each)}`),
    ...(pinned ? [comparisonTable(pinned)] : rowBlocks(report)),
    older?.note && escapeMarkdown(older.note),
    older?.pairs.length && comparisonTable(older),
    `In the file${provenance.where ? ` (${escapeMarkdown(provenance.where)})` : ""}:`,
    list(sources.map(({ label, code, where }) => `${label}: ${code}${where && ` (${where})`}`)),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
