import { checkSize } from "../../../container/package.ts";
import type { Part } from "../../../container/part.ts";
import { streamXml } from "../../../container/xml.ts";
import { groupBy } from "../../../lib/maps.ts";
import { readParts } from "../../read-parts.ts";
import { ContentReader } from "./content-reader.ts";
import type { IdmlDocument } from "./document.ts";
import { Layout } from "./layout.ts";
import { PageReader } from "./page-reader.ts";
import { PlainParagraphs } from "./plain-paragraphs.ts";
import { RangeMarkups } from "./ranges.ts";
import { referencesIn } from "./references.ts";
import { readTree } from "./resources.ts";

/** Bytes of spreads that are read before their stories. All of a book's would hold up its first page. */
const SPREADS_AT_A_TIME = 2 ** 17;

function inBatches(spreads: Part[]): Part[][] {
  const batches: Part[][] = [];
  let size = SPREADS_AT_A_TIME;
  for (const part of spreads) {
    if (size >= SPREADS_AT_A_TIME) {
      batches.push([]);
      size = 0;
    }
    batches.at(-1)?.push(part);
    size += part.size;
  }
  return batches;
}

/** A story's part is named after its id. */
const storyIdOf = ({ path }: Part): string | undefined => /Story_([^/]*)\.xml$/i.exec(path)?.[1];
const holdsParentPages = ({ path }: Part): boolean => /MasterSpread/i.test(path);

const pageBatches = (spreads: Part[]): Part[][] => inBatches(spreads.filter((part) => !holdsParentPages(part)));

/** With embedded pictures they can be tens of megabytes. */
export const firstSpreads = ({ resources }: IdmlDocument): Part[] => pageBatches(resources.spreads)[0] ?? [];

export function* readContent({ resources, styles, content, preferences }: IdmlDocument): Generator<number> {
  const { trees, stories, spreads, settings, faults } = resources;
  const layout = new Layout(content, new PageReader(trees[0].root, preferences));
  const runs = new RangeMarkups(content.markups, "run");
  const paragraphs = new RangeMarkups(content.markups, "paragraph");
  const destination = { content, layout, styles, runs, paragraphs, plain: new PlainParagraphs(paragraphs, runs) };
  const total = Math.max(1, checkSize([...stories, ...spreads, ...settings]));
  const partsOfStory = groupBy(stories, storyIdOf);
  const unread = new Set(stories);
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

  const take = (storyIds: string[]): Part[] =>
    storyIds.flatMap((id) => partsOfStory.get(id) ?? []).filter((part) => unread.delete(part));

  yield* phase(spreads.filter(holdsParentPages));
  for (const batch of pageBatches(spreads)) {
    const firstPage = content.pages.length;
    yield* phase(batch);
    layout.extendThreads();
    yield* phase(take(layout.storiesOnPages(firstPage)));
  }
  yield* phase(take(layout.storiesOffPages()));
  yield* phase([...unread]);
  layout.finish();
  for (const values of new Set(content.markups.all.map((markup) => markup.values)))
    for (const { kind, reference } of referencesIn(values)) styles.need(kind, reference);
  yield* phase(settings, (part) => readTree(part, ({ root }) => styles.noteReferences(root)));
}
