import { clamp } from "../../lib/numbers.ts";
import type { Target } from "../../worker/views.ts";
import { selectedStyle } from "../store/selection.ts";
import { getState } from "../store/store.ts";

const PAGE_STEP = 8;

/** Where a key leads from the selection. */
export async function targetAfter(key: string, lines: number): Promise<Target | undefined> {
  const { client, selection, hits } = getState();
  const from = (selectedStyle(selection) !== undefined && hits?.target) || selection;
  if (!client || !from) return undefined;
  if (key === "Home" || key === "End")
    return client.ask("fromLine", key === "Home" ? 0 : lines - 1, key === "Home" ? 1 : -1);
  const step = /Down|Right/.test(key) ? 1 : -1;
  if (key.startsWith("Arrow")) return client.ask("neighbour", from, /Left|Right/.test(key) ? "run" : "line", step);
  const line = (await client.ask("lineOf", from)) + step * PAGE_STEP;
  return client.ask("fromLine", clamp(line, 0, lines - 1), line <= 0 ? 1 : -1);
}
