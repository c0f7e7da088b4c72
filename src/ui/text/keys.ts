import type { KeyboardEvent } from "react";
import { clamp } from "../../lib/numbers.ts";
import type { Target } from "../../worker/views.ts";
import { select, selectedStyle } from "../store/selection.ts";
import { getState, report } from "../store/store.ts";

const PAGE_STEP = 8;

/** Where a key leads from the selection. */
async function targetAfter(key: string): Promise<Target | undefined> {
  const { client, selection, hits, document } = getState();
  const lines = document?.lines ?? 0;
  const from = (selectedStyle(selection) !== undefined && hits?.target) || selection;
  if (!client || !from) return undefined;
  if (key === "Home" || key === "End")
    return client.ask("fromLine", key === "Home" ? 0 : lines - 1, key === "Home" ? 1 : -1);
  const step = /Down|Right/.test(key) ? 1 : -1;
  if (key.startsWith("Arrow")) return client.ask("neighbour", from, /Left|Right/.test(key) ? "run" : "line", step);
  const line = (await client.ask("lineOf", from)) + step * PAGE_STEP;
  return client.ask("fromLine", clamp(line, 0, lines - 1), line <= 0 ? 1 : -1);
}

/** By worker, as a closed one never answers. */
const moves = new WeakMap<object, Promise<void>>();

export function moveSelectionByKey(event: KeyboardEvent): void {
  const { key } = event;
  const { client } = getState();
  if (!client || !/^(Arrow|Page|Home|End)/.test(key) || event.altKey) return;
  event.preventDefault();
  // In turn, so that a held key moves on from where the last press arrived.
  const after = (moves.get(client) ?? Promise.resolve()).then(() => targetAfter(key));
  moves.set(
    client,
    after.then((target) => void (target && select(target)), report),
  );
}
