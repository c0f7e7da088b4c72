import type { Content } from "../../cascade/content.ts";
import { type ContentPlace, type Redactor, type Snippet, snippetOf } from "../../document/places.ts";
import { counted, listed } from "../../lib/wording.ts";
import type { HitList } from "./hit-list.ts";

export interface HitSummary {
  runs: number;
  items: number;
  /** "12 runs and 2 cells", or "no text". */
  summary: string;
  snippets: Snippet[];
}

const SNIPPETS = 3;

function firstOfEachParagraph(places: ContentPlace[]): ContentPlace[] {
  const firsts = new Map<unknown, ContentPlace>();
  for (const place of places) {
    const holder = place.type === "text" ? place.paragraph : place.item;
    if (!firsts.has(holder)) firsts.set(holder, place);
    if (firsts.size === SNIPPETS) break;
  }
  return [...firsts.values()];
}

export function summariseHits(
  content: Content,
  { runs, markers, items, places }: HitList,
  redactor: Redactor,
): HitSummary {
  const types = new Set(places.flatMap((place) => (place.type === "item" ? place.item.type : [])));
  const noun = types.size === 1 ? ([...types][0] as string) : "item";
  const counts = [
    runs > 0 && counted(runs, "run"),
    markers > 0 && counted(markers, "bullet or number", "bullets or numbers"),
    items > 0 && counted(items, noun),
  ].filter((count) => count !== false);
  const snippets = firstOfEachParagraph(places).map((place) => snippetOf(content, place, redactor));
  return { runs, items, summary: listed(counts) || "no text", snippets };
}
