import type { Cell, Column, Provenance, RowView } from "../../worker/views.ts";
import type { State } from "../store/store.ts";

/** One column of the table: a block, or the folded middle of a chain. */
export interface Shown {
  column: Column;
  indexes: number[];
}

const UNFOLDED_UP_TO = 4;
const MAX_UNFOLDED = 80;
const KIND_ORDER = ["local", "character", "rule", "style"];

export const winningCell = ({ cells }: RowView): Cell | undefined => cells.find(({ state }) => state === "winning");

/** The winner, or where nothing counts, the one that would have won. */
const leadingCell = (row: RowView): Cell | undefined => winningCell(row) ?? row.cells[0];

/** The first of a column's details: a rule's sheet and line. */
export const whereOf = ({ detail }: Column): string | undefined => detail?.split(/ · |, /)[0];

/** Enough to tell a column from the others where there is no heading. */
export function nameOf(column: Column | undefined): string {
  if (!column) return "";
  const where = whereOf(column) ?? (column.layerKind === "rule" ? column.caption : undefined);
  if (column.caption.endsWith(" from")) return `${column.caption} ${column.label}`;
  return where ? `${column.label} (${where})` : column.label;
}

/** A reason may start with the step at which it lost: "order: …". */
export const lostBy = (reason = ""): string =>
  /^[a-z ]{1,16}: /.test(reason) ? `loses on ${reason}` : `loses: ${reason}`;

/** A cause after the cascade that a reader would not expect. */
const surprises = ({ used }: RowView): boolean => used !== undefined && !used.routine && !used.noEffect;

export const toneOf = (row: RowView): string => (surprises(row) ? "used" : (row.layerKind ?? "default"));

export const linkedNames = (row: RowView | undefined): string[] =>
  row?.used && !row.used.routine ? row.used.rows.map(({ name }) => name) : [];

/** With the chosen row, and those that take part in its used value. */
export function rowsInScope(
  { rows }: Provenance,
  scope: State["scope"],
  attribute?: string,
  withoutEffect = false,
): RowView[] {
  const always = [
    attribute,
    ...(scope === "overrides" ? [] : linkedNames(rows.find(({ name }) => name === attribute))),
  ];
  const inScope = (row: RowView): boolean =>
    scope === "overrides" ? row.override : row.notable || (withoutEffect && row.foldedAway);
  return rows.filter((row) => scope === "all" || always.includes(row.name) || inScope(row));
}

/** Lower is likelier to be the question: a plain look that is set on the text itself, then a surprise, then by layer. */
function rankOf(row: RowView, columns: Column[]): number[] {
  const cell = leadingCell(row);
  const column = columns[cell?.column ?? -1];
  // What a web page's text only inherits says less than any rule that meets its own element.
  const counts =
    column && !column.baseline && column.layer !== "inherited" && (row.override || row.layerKind !== "local");
  const strength =
    counts && KIND_ORDER.includes(column.layerKind) ? KIND_ORDER.indexOf(column.layerKind) : KIND_ORDER.length;
  const idle = cell?.state === "winning" && row.cells[row.cells.indexOf(cell) + 1]?.raw === cell.raw;
  const onText = strength < KIND_ORDER.indexOf("style") && row.headline && !idle;
  const surprise = surprises(row);
  const tier = surprise ? (onText ? 0 : row.used?.differs ? 2 : 3) : onText ? 1 : 4;
  return [tier, strength, Number(idle), Number(!row.headline)];
}

function byRank(a: number[], b: number[]): number {
  return a.map((each, index) => each - (b[index] ?? 0)).find((difference) => difference !== 0) ?? 0;
}

/** The chosen row; failing that, the one most likely to be the question. Never a setting that has no effect. */
export function chosenRow({ rows, columns }: Provenance, attribute: string | undefined): RowView | undefined {
  const notable = rows.filter((row) => row.notable);
  return (
    rows.find(({ name }) => name === attribute) ??
    notable.toSorted((a, b) => byRank(rankOf(a, columns), rankOf(b, columns)))[0] ??
    rows[0]
  );
}

function foldChain(indexes: number[], keep: (index: number) => boolean): number[][] {
  const groups: number[][] = [];
  let folding: number[] | undefined;
  for (const [position, index] of indexes.entries()) {
    if (position === 0 || position === indexes.length - 1 || keep(index)) {
      groups.push([index]);
      folding = undefined;
    } else if (folding) folding.push(index);
    else {
      folding = [index];
      groups.push(folding);
    }
  }
  return groups;
}

interface Shaping {
  unfolded?: boolean;
  /** Columns to show whether or not they set anything. */
  wanted?(column: Column, index: number): boolean;
}

/** The columns that set any of these rows, and each applied style even if it sets none. */
export function shownColumns(columns: Column[], rows: RowView[], { unfolded, wanted }: Shaping = {}): Shown[] {
  const speaking = new Set(rows.flatMap(({ cells }) => cells.map(({ column }) => column)));
  const winning = new Set(rows.map((row) => leadingCell(row)?.column));
  const isApplied = (column: Column, index: number): boolean =>
    column.owner?.type === "style" &&
    !column.prefix &&
    columns[index - 1]?.chain !== column.chain &&
    (column.layerKind === "style" || columns[index + 1]?.chain === column.chain);
  const indexes = [...columns.entries()]
    .filter(([index, column]) => speaking.has(index) || isApplied(column, index) || wanted?.(column, index))
    .map(([index]) => index);
  // A browser's many small rules for one element read as a single column.
  const keyOf = ({ layerKind, style, chain, layer }: Column): unknown =>
    layerKind === "default" && style !== undefined && !unfolded ? layer : chain;
  const stretches: number[][] = [];
  for (const index of indexes) {
    const last = stretches.at(-1);
    if (last && keyOf(columns[last[0] as number] as Column) === keyOf(columns[index] as Column)) last.push(index);
    else stretches.push([index]);
  }
  return stretches
    .flatMap((chain) => {
      if (columns[chain[0] as number]?.chain !== columns[chain.at(-1) as number]?.chain) return [chain];
      const open = chain.length <= UNFOLDED_UP_TO || (unfolded && chain.length <= MAX_UNFOLDED);
      const crowded = chain.length > MAX_UNFOLDED && chain.filter((index) => winning.has(index)).length > MAX_UNFOLDED;
      return foldChain(chain, (index) => open || (!crowded && winning.has(index)));
    })
    .map((group) => ({ column: columns[group[0] as number] as Column, indexes: group }));
}
