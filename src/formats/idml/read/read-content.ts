import type { Content } from "../../../cascade/content.ts";
import { checkSize } from "../../../container/package.ts";
import type { Part } from "../../../container/part.ts";
import { streamXml } from "../../../container/xml.ts";
import { readParts } from "../../read-parts.ts";
import { ContentReader } from "./content-reader.ts";
import { Layout } from "./layout.ts";
import { RangeMarkups } from "./ranges.ts";
import { type Resources, readTree } from "./resources.ts";
import type { StyleSheet } from "./style-sheet.ts";

/** Larger spreads, as embedded pictures make them, would hold up the first text. */
const SPREADS_FIRST_BELOW = 2 ** 22;

/** A story's part is named after its id. */
function inReadingOrder(parts: Part[], storyIds: string[]): Part[] {
  const ranks = new Map<string | undefined, number>(storyIds.map((id, rank) => [id, rank]));
  const rankOf = ({ path }: Part): number => ranks.get(/Story_([^/]*)\.xml$/i.exec(path)?.[1]) ?? storyIds.length;
  return parts
    .map((part) => ({ part, rank: rankOf(part) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ part }) => part);
}

export function* readContent(resources: Resources, styles: StyleSheet, content: Content): Generator<number> {
  const { stories, spreads, settings, faults } = resources;
  const layout = new Layout(content);
  const runs = new RangeMarkups(content.markups, "run");
  const paragraphs = new RangeMarkups(content.markups, "paragraph");
  const destination = { content, layout, styles, runs, paragraphs };
  const total = Math.max(1, checkSize([...stories, ...spreads, ...settings]));
  let done = 0;

  function* stream(part: Part): Generator<number> {
    const reader = new ContentReader(destination, part.path);
    try {
      yield* streamXml(part, reader);
    } finally {
      reader.finish();
    }
  }

  function* phase(parts: Part[], read = stream): Generator<number> {
    const size = checkSize(parts);
    for (const share of readParts(parts, read, faults)) yield (done + share * size) / total;
    done += size;
  }

  const spreadsFirst = checkSize(spreads) < SPREADS_FIRST_BELOW;
  if (spreadsFirst) yield* phase(spreads);
  yield* phase(inReadingOrder(stories, layout.storyOrder()));
  if (!spreadsFirst) yield* phase(spreads);
  layout.finish();
  yield* phase(settings, (part) => readTree(part, ({ root }) => styles.noteReferences(root)));
}
