import type { Cell, Column, RowView } from "../../worker/views.ts";
import { nameOf } from "../provenance/table-shape.ts";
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

function rowCells({ label, text, cells, assumed, disagreement }: RowView, columns: Column[]): string[] {
  const from = ({ column }: Cell): string => escapeMarkdown(nameOf(columns[column]));
  const winner = cells.find(({ state }) => state === "winning");
  const losers = cells
    .filter((cell) => cell !== winner)
    .map((cell) => {
      const value = escapeMarkdown(cell.text);
      return `${cell.state === "inactive" ? `inactive: ${value}` : `~~${value}~~`} in ${from(cell)}${cell.reason ? ` (${escapeMarkdown(cell.reason)})` : ""}`;
    });
  const flags = [
    assumed.length > 0 && " (assumed)",
    disagreement && escapeMarkdown(` (${disagreement.ruleSet}: ${disagreement.text})`),
  ];
  return [
    escapeMarkdown(label),
    `**${escapeMarkdown(text.trim() || "(empty)")}**${flags.filter(Boolean).join("")}`,
    winner ? from(winner) : "",
    losers.join("; "),
  ];
}

export function markdownOf({ file, facts, cautions, provenance, rows, row, comparison }: Report): string {
  const { noun, title, columns, notes } = provenance;
  const heading = [
    `**${escapeMarkdown(`${noun} “${title}”`)}** in ${escapeMarkdown([file, ...facts].join(" · "))}`,
    ...cautions.map((each) => `> ${escapeMarkdown(each)}`),
  ];
  const body = comparison
    ? [
        table(
          ["Attribute", comparison.pinned.title, title].map(escapeMarkdown),
          comparison.pairs.map(([a, b]) => [a.label, a.why, b.why].map(escapeMarkdown)),
        ),
      ]
    : [
        ...[row ? [row.why, row.advice, ...row.notes, ...row.assumed].join(" ") : [], notes].flat().map(escapeMarkdown),
        table(
          ["Attribute", "Result", "Winner", "Beats"],
          rows.map((each) => rowCells(each, columns)),
        ),
      ];
  return `${[...heading, ...body].join("\n\n")}\n`;
}
