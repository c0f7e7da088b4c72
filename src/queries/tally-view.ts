import type { Content } from "../cascade/content.ts";
import { counted } from "../cascade/wording.ts";
import type { Tally } from "./pairs.ts";
import { type Snippet, snippetOf, type Veil } from "./places.ts";

export interface TallyView {
  runs: number;
  items: number;
  /** "12 runs and 2 cells", or "no text". */
  summary: string;
  snippets: Snippet[];
}

const SNIPPETS = 3;

export function tallyView(content: Content, { runs, items, places }: Tally, veil: Veil): TallyView {
  const types = new Set(places.slice(runs).map((place) => (place.type === "item" ? place.item.type : "item")));
  const noun = types.size === 1 ? ([...types][0] as string) : "item";
  const counts = [runs > 0 && counted(runs, "run"), items > 0 && counted(items, noun)].filter(Boolean);
  const snippets = places.slice(0, SNIPPETS).map((place) => snippetOf(content, place, veil));
  return { runs, items, summary: counts.join(" and ") || "no text", snippets };
}
