import type { Content, Item, Story } from "../../../cascade/content.ts";
import { type Page, pageUnder, placedBounds, type Shape, type Spread } from "../../../cascade/pages.ts";
import type { XmlElement } from "../../../container/xml-tree.ts";
import { entryOf } from "../../../lib/maps.ts";
import { flattened, type PageItem, pageItemsIn, type ThreadLink } from "./page-items.ts";
import type { PageReader } from "./page-reader.ts";
import { threadOf } from "./page-threads.ts";

/** The items of a page, of the pasteboard around a spread, or of a spread of parent pages. */
interface ItemList {
  id: string;
  part: string;
  spread: Spread;
  page?: Page;
  items: PageItem[];
}

/** Ids of the stories that start in these lists, from the top of each. */
function storiesStartingIn(lists: ItemList[]): string[] {
  return lists.flatMap(({ items }) =>
    flattened(items)
      .flatMap(({ link, shape }) => (link && !link.previous ? { id: link.storyId, box: placedBounds(shape) } : []))
      .sort(({ box: a }, { box: b }) => (a && b ? a.top - b.top || a.left - b.left : Number(!a) - Number(!b)))
      .map(({ id }) => id),
  );
}

/** Puts spreads, pages and threads into the content. Spreads and stories may be read in any order. */
export class Layout {
  private readonly content: Content;
  private readonly pageReader: PageReader;
  private readonly pages: ItemList[] = [];
  private readonly pasteboards: ItemList[] = [];
  private readonly parents: ItemList[] = [];
  private readonly stories = new Map<string, Story>();
  private readonly links = new Map<string, ThreadLink[]>();
  /** Ids of the stories that have had frames added since they were threaded. */
  private readonly grown = new Set<string>();

  constructor(content: Content, pageReader: PageReader) {
    this.content = content;
    this.pageReader = pageReader;
  }

  addSpread(element: XmlElement, part: string): void {
    const { content } = this;
    const { Self: id = part } = element.attributes;
    const spread = this.pageReader.read(element, { spreads: content.spreads.length, pages: content.pages.length });
    const items = pageItemsIn(element, content.markups);
    spread.shapes = items.map(({ shape }) => shape);
    for (const item of items) this.place(item, spread);
    if (spread.isParent) {
      this.parents.push({ id, part, spread, items });
      return;
    }
    const on = (page: Page | undefined): PageItem[] => items.filter(({ shape }) => shape.page === page);
    const elements = element.children.filter(({ name }) => name === "Page");
    for (const [index, page] of spread.pages.entries()) {
      this.pages.push({
        id: elements[index]?.attributes.Self ?? `${id}-${index}`,
        part,
        spread,
        page,
        items: on(page),
      });
      content.pages.push(page);
    }
    this.pasteboards.push({ id, part, spread, items: on(undefined) });
    content.spreads.push(spread);
  }

  /** Ids of the stories that start on the pages from this index on, in reading order. */
  storiesOnPages(from: number): string[] {
    return storiesStartingIn(this.pages.slice(from));
  }

  storiesOffPages(): string[] {
    return storiesStartingIn([...this.pasteboards, ...this.parents]);
  }

  addStory(self: string, part: string, title?: string): Story {
    const id = this.stories.has(self) ? `${self}-${this.stories.size}` : self;
    const story = this.content.addStory({ id, part, title });
    this.stories.set(id, story);
    this.thread(story, false);
    return story;
  }

  /** For an item within a story. */
  addAnchored(story: Story, item: PageItem, anchor: Shape["anchor"], parent: Item | undefined, depth: number): Item {
    for (const { shape, link } of flattened([item])) {
      shape.anchor = anchor;
      if (link) this.addLink(link);
    }
    return this.addItem(story, item, parent, depth);
  }

  /** Gives the stories that have been read the frames that have been read since. */
  extendThreads(): void {
    for (const id of this.grown) {
      const story = this.stories.get(id);
      if (story) this.thread(story, false);
    }
    this.grown.clear();
  }

  /** Lists each page's items, and settles every story's thread. */
  finish(): void {
    for (const { id, part, spread, page, items } of [...this.pages, ...this.pasteboards, ...this.parents]) {
      if (items.length === 0) continue;
      const list = this.content.addStory({ id: `items-${id}`, part, lists: { spread, page } });
      for (const item of items) this.addItem(list, item, undefined, 0);
    }
    for (const story of this.stories.values()) this.thread(story, true);
  }

  private place(item: PageItem, spread: Spread, holder?: Shape): void {
    const { shape, layerId, link, children } = item;
    // A picture may reach far beyond the frame that crops it.
    const bounds = shape.type === "picture" ? undefined : placedBounds(shape);
    shape.spread = spread;
    shape.page = bounds ? pageUnder(bounds, spread) : (holder?.page ?? spread.pages[0]);
    shape.layer = holder?.layer ?? this.pageReader.layers.get(layerId);
    if (link) this.addLink(link);
    for (const child of children) this.place(child, spread, shape);
  }

  private addLink(link: ThreadLink): void {
    entryOf(this.links, link.storyId, (): ThreadLink[] => []).push(link);
    this.grown.add(link.storyId);
  }

  private addItem(
    story: Story,
    { shape, label, at, children }: PageItem,
    parent: Item | undefined,
    depth: number,
  ): Item {
    const { id, markup } = shape;
    const item = this.content.addItem({ type: "object", story, id, label, at, markup, parent, depth, shape });
    shape.item = item;
    for (const child of children) this.addItem(story, child, item, depth + 1);
    return item;
  }

  private thread(story: Story, complete: boolean): void {
    Object.assign(story, threadOf(this.links.get(story.id) ?? [], complete));
    story.frame = story.thread[0]?.item;
  }
}
