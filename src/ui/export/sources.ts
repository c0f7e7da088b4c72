import { shortened } from "../../lib/wording.ts";
import type { Location } from "../../worker/export-questions.ts";
import type { Column, RowView, Target } from "../../worker/views.ts";
import { nameOf, winningCell } from "../provenance/table-shape.ts";

/** One line for an engineer, in the file's own terms. */
export interface SourceLine {
  label: string;
  /** A raw attribute, or a link's parameter. */
  code: string;
  where: string;
}

const MAX_RAW_LENGTH = 200;

export const placeLine = (label: string, target: Target, { part, where }: Location): SourceLine => ({
  label,
  code: `at=${target}`,
  where: [part, where].filter(Boolean).join(", "),
});

/** The declaration that decides a row, and the part that holds it. */
export function declarationLine(row: RowView, columns: Column[], label = row.label): SourceLine {
  const column = columns[winningCell(row)?.column ?? -1];
  const declared =
    row.raw === undefined ? `${row.name} is not set` : `${row.name} = ${shortened(row.raw, MAX_RAW_LENGTH)}`;
  const [name, part] = [nameOf(column), column?.origin?.part];
  return {
    label,
    code: row.used?.raw === undefined ? declared : `${declared}, used ${row.used.raw}`,
    // A CSS rule's name already has its sheet and line.
    where: part === undefined || name.includes(part) ? name : `${name}, in ${part}`,
  };
}
