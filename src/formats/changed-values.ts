import type { Content, Item, Paragraph } from "../cascade/content.ts";
import type { Overlay } from "../cascade/overlay.ts";

type Values = ReadonlyMap<string, string>;

/** The names whose values differ, with the new value; undefined where it is gone. */
export function changedValues(before: Values, after: Values): [name: string, value: string | undefined][] {
  if (before === after) return [];
  return [...new Set([...after.keys(), ...before.keys()])].flatMap((name) =>
    before.get(name) === after.get(name) ? [] : [[name, after.get(name)]],
  );
}

/** The holders whose markup the edits really change, in the order of the document. */
export function changedHolders(
  { paragraphs, items, markups, runs }: Content,
  overlay: Overlay,
): { runs: number[]; paragraphs: Paragraph[]; items: Item[] } {
  const isChanged = (holder: Paragraph | Item): boolean => overlay.markup(holder) !== holder.markup;
  return {
    runs: overlay.editedHolders("run").filter((run) => overlay.runMarkup(run) !== markups.all[runs.markup(run)]),
    paragraphs: overlay
      .editedHolders("paragraph")
      .flatMap((index) => paragraphs[index] ?? [])
      .filter(isChanged),
    items: overlay
      .editedHolders("item")
      .flatMap((index) => items[index] ?? [])
      .filter(isChanged),
  };
}

/** The first of `wanted`, `wanted 2`, `wanted 3`… that is free, with `separator` before the number. */
export function freeId(wanted: string, separator: string, isTaken: (id: string) => boolean): string {
  let id = wanted;
  for (let number = 2; isTaken(id); number += 1) id = wanted + separator + number;
  return id;
}
