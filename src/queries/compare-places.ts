import { columnsOf } from "./columns.ts";
import { differingNames } from "./differences.ts";
import { type Place, stackAt } from "./places.ts";
import type { Resolution } from "./resolution.ts";
import { type RowView, rowView, sortedNames } from "./rows.ts";

/** Only the rows on which two places differ, each side with its cause. */
export async function comparePlaces(resolution: Resolution, a: Place, b: Place): Promise<[RowView, RowView][]> {
  const { vocabulary } = resolution;
  const [first, second] = [await stackAt(resolution, a), await stackAt(resolution, b)];
  const [firstColumns, secondColumns] = [columnsOf(first, []), columnsOf(second, [])];
  return sortedNames(vocabulary, differingNames(vocabulary, first, second)).map((name) => [
    rowView(vocabulary, first, firstColumns, name),
    rowView(vocabulary, second, secondColumns, name),
  ]);
}
