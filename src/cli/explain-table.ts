import { counted, listed, shortened } from "../lib/wording.ts";
import type { Column } from "../queries/explain/columns.ts";
import type { Provenance } from "../queries/explain/provenance.ts";
import type { RowView } from "../queries/explain/rows.ts";
import { alignedRows } from "./terminal.ts";

const VALUE_WIDTH = 32;
const STATES = { winning: "wins", overridden: "loses", inactive: "inactive" };

function resultText({ text, used }: RowView): string {
  if (!used) return shortened(text, VALUE_WIDTH);
  if (used.noEffect) return `${shortened(text, VALUE_WIDTH)} (${used.text})`;
  return `${shortened(text, VALUE_WIDTH)}${used.differs ? ` → ${shortened(used.text, VALUE_WIDTH)}` : ""}`;
}

/** A row's declarations, strongest first, as lines of the table. */
function declarationLines(row: RowView, columns: Column[]): string[][] {
  const { label, text, cells, used } = row;
  const steps = cells.map(({ column, state, reason, text: value }) => {
    const { label: name, layer, detail, baseline } = columns[column] ?? {};
    const why = reason && (state === "inactive" || !baseline) ? ` [${reason}]` : "";
    return [shortened(value, VALUE_WIDTH), STATES[state], `${name} (${detail ?? layer})${why}`];
  });
  // Where the result is not simply the first value, it gets a line of its own.
  const plain = !used && cells[0]?.state === "winning" && cells[0].text === text;
  const lines = plain ? steps : [[resultText(row), "result", ...(used ? [used.label] : [])], ...steps];
  return lines.map((line, index) => [index === 0 ? `  ${label}` : "", ...line]);
}

/** All that the page says of a row. */
function* sentencesOn(row: RowView): Generator<string> {
  const { label, why, advice, background, notes, details, assumed, disagreement } = row;
  yield `  ${[why, advice].filter(Boolean).join(" ")}`;
  for (const sentence of [...background, ...notes, ...details]) yield `    ${sentence}`;
  for (const rule of assumed) yield `  ${label}, assumed: ${rule}`;
  if (disagreement) yield `  ${label} is ${disagreement.text} under ${disagreement.ruleSet}. ${disagreement.cause}`;
}

export function* tableLines(table: Provenance, shown: RowView[]): Generator<string> {
  const { target, noun, title, where, notes, hidden, columns, rows } = table;
  yield `${target.startsWith("marker:") ? `${noun} ` : ""}“${title}”${where && `, ${where}`}`;
  yield* [hidden ?? [], notes].flat().map((note) => `  ${note}`);
  yield "";
  yield* alignedRows([["  ATTRIBUTE", "VALUE", "", "FROM"], ...shown.flatMap((row) => declarationLines(row, columns))]);
  yield "";
  for (const row of shown) yield* sentencesOn(row);
  const folded = rows.filter((row) => row.foldedAway && !shown.includes(row));
  const reasons = listed([...new Set(folded.flatMap(({ used }) => used?.label ?? []))]);
  if (folded.length > 0) yield `  ${counted(folded.length, "setting has", "settings have")} no effect: ${reasons}.`;
  if (shown.length < rows.length) yield `  ${counted(rows.length - shown.length, "more attribute")}: add --all.`;
}
