import { type Place, stackAt } from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";
import { columnsOf } from "../explain/columns.ts";
import { type RowView, rowView, sortedNames } from "../explain/rows.ts";
import { differingNames, isWorthComparing } from "./values.ts";

/** Only the rows on which two places differ, each side with its cause. */
export async function comparePlaces(resolution: Resolution, a: Place, b: Place): Promise<[RowView, RowView][]> {
  const { vocabulary } = resolution;
  const [first, second] = [await stackAt(resolution, a), await stackAt(resolution, b)];
  const [firstColumns, secondColumns] = [columnsOf(first, []), columnsOf(second, [])];
  const names = differingNames(vocabulary, first, second).filter((name) => isWorthComparing(first, second, name));
  return sortedNames(vocabulary, names).map((name) => [
    rowView(vocabulary, first, firstColumns, name),
    rowView(vocabulary, second, secondColumns, name),
  ]);
}
