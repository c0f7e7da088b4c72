import type { Content, Item, Paragraph, Story } from "../cascade/content.ts";
import type { Page, PageMap, Shape, Spread } from "../cascade/pages.ts";
import type { ContentPlace } from "./content-place.ts";

/** Where something is in the document. None of it is the document's text, so it needs no redaction. */
export type Where = { anchored?: boolean; title?: string } & (
  | { type: "page"; name: string; estimated: boolean }
  /** On one of these, in the order of the document. */
  | { type: "pages"; names: string[] }
  | { type: "pasteboard"; beside: string | undefined }
  | { type: "parent"; name: string }
  | { type: "unplaced" }
  /** The document does not say. */
  | { type: "unknown" }
);

/** Deeper anchoring than this is a loop. */
const MOST_ANCHORS = 16;

function onSpread(spread: Spread, page: Page | undefined): Where {
  if (spread.isParent) return { type: "parent", name: spread.name };
  if (page) return { type: "page", name: page.name, estimated: false };
  return { type: "pasteboard", beside: spread.pages[0]?.name };
}

function ofShape(content: Content, shape: Shape, anchors: number): Where {
  const { spread, page, anchor } = shape;
  if (spread) return onSpread(spread, page);
  if (!anchor || anchors > MOST_ANCHORS) return { type: "unplaced" };
  return { ...ofText(content, anchor.paragraph, anchor.offset, anchors + 1), anchored: true };
}

const ranges = new WeakMap<readonly Shape[], string[]>();

function pagesOf(thread: readonly Shape[]): string[] {
  let names = ranges.get(thread);
  if (!names) {
    const pages = new Set(thread.flatMap(({ page }) => (page && page.index >= 0 ? [page] : [])));
    names = [...pages].sort((a, b) => a.index - b.index).map(({ name }) => name);
    ranges.set(thread, names);
  }
  return names;
}

/** Where a story is as a whole. */
export function whereIsStory(content: Content, story: Story, anchors = 0): Where {
  const { title, thread, lists } = story;
  if (lists) return onSpread(lists.spread, lists.page);
  if (title !== undefined) return { type: "unknown", title };
  const [first] = thread;
  if (!first) return { type: content.pages.length > 0 ? "unplaced" : "unknown" };
  const names = pagesOf(thread);
  if (names.length > 1) return { type: "pages", names };
  return names[0] === undefined ? ofShape(content, first, anchors) : { type: "page", name: names[0], estimated: false };
}

function pageInMap({ starts, end }: PageMap, paragraph: number, offset: number): string | undefined {
  if (end !== undefined && paragraph >= end) return undefined;
  let [low, high] = [0, starts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const start = starts[middle] as PageMap["starts"][number];
    if ((start.paragraph - paragraph || start.offset - offset) <= 0) low = middle + 1;
    else high = middle;
  }
  return starts[low - 1]?.name;
}

function ofText(content: Content, { story, ordinal }: Paragraph, offset: number, anchors = 0): Where {
  const { pageMap, thread, title } = story;
  const whole = whereIsStory(content, story, anchors);
  const first = thread[0]?.page;
  if (whole.type === "pages" && first && ordinal === 0 && offset === 0) return onSpread(first.spread, first);
  const name = pageMap && whole.type !== "page" ? pageInMap(pageMap, ordinal, offset) : undefined;
  if (!pageMap || name === undefined) return whole;
  // The first story is the main text, which needs no title beside its page.
  return { type: "page", name, estimated: pageMap.estimated, title: story.line > 0 ? title : undefined };
}

/** The paragraph that an item within a story starts with, or is next to. */
function paragraphAt({ story, at }: Item): Paragraph | undefined {
  const { paragraphs } = story;
  let [low, high] = [0, paragraphs.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((paragraphs[middle] as Paragraph).at < at) low = middle + 1;
    else high = middle;
  }
  return paragraphs[low];
}

/** A place's page; else an estimate of it, marked as one; else the pages that its story runs over. */
export function whereIs(content: Content, place: ContentPlace): Where {
  if (place.type !== "item") return ofText(content, place.paragraph, place.offset);
  const { item } = place;
  if (item.shape) return ofShape(content, item.shape, 0);
  const paragraph = paragraphAt(item);
  return paragraph ? ofText(content, paragraph, 0) : whereIsStory(content, item.story);
}

function pageInWords(where: Where): string {
  switch (where.type) {
    case "page":
      return `${where.estimated ? "About page" : "Page"} ${where.name}`;
    case "pages":
      return `Pages ${where.names[0]}–${where.names.at(-1)}`;
    case "pasteboard":
      return where.beside === undefined ? "Pasteboard" : `Pasteboard by page ${where.beside}`;
    case "parent":
      return `Parent page ${where.name}`.trim();
    case "unplaced":
      return "Not on a page";
    case "unknown":
      return "";
  }
}

/** "Page 3", "About page 4", "Pages 3–5", "Footnotes, page 2". Empty where nothing is known. */
export function whereInWords(where: Where): string {
  const page = pageInWords(where);
  const parts = where.title ? [where.title, page.charAt(0).toLowerCase() + page.slice(1)] : [page];
  return [...parts, where.anchored && "anchored"].filter(Boolean).join(", ");
}

export function mayBeOnPage(where: Where, name: string): boolean {
  return where.type === "page" ? where.name === name : where.type === "pages" && where.names.includes(name);
}

/** The numbers of all pages that are known, as printed. */
export function pageNames({ pages, stories }: Content): string[] {
  const named = pages.length > 0 ? pages : stories.flatMap(({ pageMap }) => pageMap?.starts ?? []);
  return [...new Set(named.map(({ name }) => name))];
}
