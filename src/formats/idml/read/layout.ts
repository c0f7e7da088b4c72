import type { Content, Item, Story } from "../../../cascade/content.ts";
import type { XmlElement } from "../../../container/xml-tree.ts";
import { Box, transformOf } from "./geometry.ts";
import { withoutKey } from "./names.ts";
import { type PageItem, pageItemsIn } from "./page-items.ts";
import { numbersIn } from "./trees.ts";

/** A page, or the pasteboard around a spread. */
interface Area {
  id: string;
  part: string;
  place: string | undefined;
  box: Box;
  items: PageItem[];
}

function pageBox(page: XmlElement): Box {
  const box = new Box();
  const [top, left, bottom, right] = numbersIn(page.attributes.GeometricBounds);
  if (top === undefined || left === undefined || bottom === undefined || right === undefined) return box;
  box.include(left, top, transformOf(page));
  box.include(right, bottom, transformOf(page));
  return box;
}

function pageUnder(item: PageItem, pages: Area[]): Area | undefined {
  if (!item.box.known || !pages[0]?.box.known) return pages[0];
  let best: Area | undefined;
  for (const page of pages) if (page.box.overlap(item.box) > (best?.box.overlap(item.box) ?? -1)) best = page;
  return best;
}

/** A page's items and all within them. */
function flattened(items: PageItem[]): PageItem[] {
  return items.flatMap((item) => [item, ...flattened(item.children)]);
}

/** Which page each item and story is on. Spreads and stories may be read in either order. */
export class Layout {
  private readonly content: Content;
  private readonly pages: Area[] = [];
  private readonly pasteboards: Area[] = [];
  private readonly masters: Area[] = [];
  private readonly stories = new Map<string, Story>();
  private readonly places = new Map<string, string | undefined>();
  private readonly frames = new Map<string, Item>();

  constructor(content: Content) {
    this.content = content;
  }

  addSpread(spread: XmlElement, part: string): void {
    const { Self = part, Name = "", NamePrefix = withoutKey(Name) } = spread.attributes;
    const items = pageItemsIn(spread, this.content.markups);
    const area = (id: string, place?: string, box = new Box()): Area => ({ id, part, place, box, items: [] });
    if (spread.name === "MasterSpread") {
      const master = { ...area(Self, `Parent page ${NamePrefix}`.trim()), items };
      this.masters.push(master);
      this.notePlaces([master]);
      return;
    }
    const pages = spread.children
      .filter(({ name }) => name === "Page")
      .map((page, index) => {
        const { Self: id = `${Self}-${index}`, Name: number } = page.attributes;
        return area(id, `Page ${number || this.pages.length + index + 1}`, pageBox(page));
      });
    const pasteboard = area(Self, pages[0]?.place?.replace("Page", "Pasteboard by page"));
    for (const item of items) (pageUnder(item, pages) ?? pasteboard).items.push(item);
    for (const page of pages) this.pages.push(page);
    this.pasteboards.push(pasteboard);
    this.notePlaces([...pages, pasteboard]);
  }

  /** Ids of the placed stories in reading order: by page, then from the top. */
  storyOrder(): string[] {
    return this.areas().flatMap(({ items }) =>
      flattened(items)
        .filter(({ stories }) => stories.length > 0)
        .sort((a, b) => a.box.top - b.box.top || a.box.left - b.box.left || 0)
        .flatMap(({ stories }) => stories),
    );
  }

  addStory(self: string, part: string, place = this.places.get(self)): Story {
    const id = this.stories.has(self) ? `${self}-${this.stories.size}` : self;
    const story = this.content.addStory({ id, part, place, frame: this.frames.get(self) });
    this.stories.set(id, story);
    return story;
  }

  addItem(story: Story, { id, label, at, markup, stories, children }: PageItem, parent?: Item, depth = 0): void {
    const item = this.content.addItem({ type: "object", story, id, label, at, markup, parent, depth });
    for (const flowing of stories) if (!this.frames.has(flowing)) this.frames.set(flowing, item);
    for (const child of children) this.addItem(story, child, item, depth + 1);
  }

  /** Lists each page's items, and gives every story its frame and place. */
  finish(): void {
    const stories = [...this.stories];
    for (const { id, part, place, items } of this.areas()) {
      if (items.length === 0) continue;
      const list = this.addStory(`items-${id}`, part, `${place ?? "Page"} items`);
      for (const item of items) this.addItem(list, item);
    }
    for (const [id, story] of stories) {
      story.frame = this.frames.get(id);
      story.place ??= this.places.get(id);
    }
    for (const [, story] of stories) {
      if (story.place !== undefined || this.pages.length === 0) continue;
      const host = story.frame?.story.place;
      story.place = story.frame
        ? [host?.replace(/, anchored$/, "") ?? "In a story", "anchored"].join(", ")
        : "Not on a page";
    }
  }

  private areas(): Area[] {
    return [...this.pages, ...this.pasteboards, ...this.masters];
  }

  private notePlaces(areas: Area[]): void {
    for (const { items, place } of areas)
      for (const { stories } of flattened(items))
        for (const story of stories) if (!this.places.has(story)) this.places.set(story, place);
  }
}
