import { counted } from "../../lib/wording.ts";
import type { BookCell, BookRow } from "../../worker/book/views.ts";

/** Namesakes that resolve alike share a letter, and A is the commonest. After Z comes AA. */
export function letterOf(reading: number): string {
  return (reading >= 26 ? letterOf(Math.floor(reading / 26) - 1) : "") + String.fromCharCode(65 + (reading % 26));
}

export type CellState = "absent" | "same" | "differs" | "extra";

export function stateOf(cell: BookCell | null | undefined): CellState {
  if (!cell) return "absent";
  return cell.differing === undefined ? "extra" : cell.differing === 0 ? "same" : "differs";
}

export function cellInWords(cell: BookCell | null): string {
  if (!cell) return "absent";
  const against = {
    absent: "",
    same: "as in the template",
    extra: "not in the template",
    differs: `${counted(cell.differing ?? 0, "attribute differs", "attributes differ")} from the template`,
  };
  return `reading ${letterOf(cell.reading)}, ${against[stateOf(cell)]}`;
}

/** "A in 9 of 12". */
export function commonReading({ cells, common }: BookRow): string {
  return common === undefined ? "none" : `A in ${common} of ${cells.filter(Boolean).length}`;
}

/** Without the ending, and without the words at the start that all the long ones share. */
export function shortNames(names: string[]): string[] {
  const stems = names.map((name) => name.replace(/\.\w{3,4}$/, ""));
  if (new Set(stems).size < stems.length) return names;
  const long = stems.filter((stem) => stem.length > 20);
  let start = long.length > 1 ? (long[0] as string) : "";
  while (start && !long.every((stem) => stem.startsWith(start) && stem !== start))
    start = start.slice(0, -1).replace(/[^\s_/-]*$/, "");
  return stems.map((stem) => (start && long.includes(stem) ? `…${stem.slice(start.length)}` : stem));
}
