import type { Stack } from "../../cascade/stack.ts";
import type { Vocabulary } from "../../cascade/vocabulary.ts";
import { type Place, stackAt } from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";
import { columnsOf } from "../explain/columns.ts";
import { type RowView, rowView, sortedNames } from "../explain/rows.ts";
import { differingNames, isWorthComparing } from "./values.ts";

/** Only the rows on which two stacks differ, each side with its cause. Two documents have a vocabulary each. */
export function differingRows(
  [first, second]: [Stack, Stack],
  [firstVocabulary, vocabulary]: [Vocabulary, Vocabulary],
): [RowView, RowView][] {
  const [firstColumns, secondColumns] = [columnsOf(first, []), columnsOf(second, [])];
  const names = differingNames(vocabulary, first, second).filter((name) => isWorthComparing(first, second, name));
  return sortedNames(vocabulary, names).map((name) => [
    rowView(firstVocabulary, first, firstColumns, name),
    rowView(vocabulary, second, secondColumns, name),
  ]);
}

export async function comparePlaces(resolution: Resolution, a: Place, b: Place): Promise<[RowView, RowView][]> {
  const { vocabulary } = resolution;
  return differingRows([await stackAt(resolution, a), await stackAt(resolution, b)], [vocabulary, vocabulary]);
}
