import type { Content, Item, Paragraph } from "../../cascade/content.ts";
import { holdersOf, type Page, type Shape } from "../../cascade/pages.ts";
import { holdersIn } from "../../document/lines.ts";
import type { ContentPlace } from "../../document/places.ts";
import type { Working } from "./drawings.ts";
import { parentsOf } from "./spread-shapes.ts";
import { isBefore } from "./thread.ts";
import type { Typesetter } from "./typesetter.ts";

/** The spread that shows a place, or a sentence on why none does. */
export type Location = { state: "shown"; spread: number } | { state: "absent"; reason: string };

/** Deeper anchoring than this is a loop. */
const MOST_ANCHORS = 16;

const absent = (reason: string): Location => ({ state: "absent", reason });

/** For a footnote's paragraph, its reference. */
function referenceOf(
  { embedded }: Content,
  paragraph: Paragraph,
): { paragraph: Paragraph; offset: number } | undefined {
  if (!paragraph.depth) return undefined;
  for (const [host, held] of embedded) {
    const found = held.find((each) => "note" in each && each.note.includes(paragraph));
    if (found) return { paragraph: host, offset: found.offset };
  }
  return undefined;
}

function firstParagraphIn(item: Item): Paragraph | undefined {
  const lines = item.lines ?? item.rows?.filter(Boolean) ?? [];
  return lines.flatMap(holdersIn).find((holder) => holder.type === "paragraph");
}

class Locator {
  private readonly setter: Typesetter;
  private readonly near: number;
  private readonly outOfTime: () => boolean;
  private anchors = 0;

  constructor(setter: Typesetter, near: number, outOfTime: () => boolean) {
    this.setter = setter;
    this.near = near;
    this.outOfTime = outOfTime;
  }

  item(item: Item): Location | Working {
    if (item.shape?.spread || item.shape?.anchor) return this.shape(item.shape);
    const paragraph = firstParagraphIn(item);
    if (paragraph) return this.text(paragraph, 0);
    return item.parent ? this.item(item.parent) : absent("It is not on a page.");
  }

  text(paragraph: Paragraph, offset: number): Location | Working {
    const { story } = paragraph;
    const reference = referenceOf(this.setter.resolution.content, paragraph);
    const position = { paragraph: (reference?.paragraph ?? paragraph).ordinal, offset: reference?.offset ?? offset };
    const thread = this.setter.threadOf(story);
    if (story.thread.length === 0) return absent("Its story is in no frame.");
    if (thread.frames.length === 0) return absent("Its frame has no size, or is flattened by its transform.");
    if (!thread.advance(() => !thread.rest || isBefore(position, thread.rest), this.outOfTime))
      return { state: "working", progress: (thread.rest?.paragraph ?? 0) / Math.max(1, position.paragraph) };
    const frame = thread.frameAt(position);
    return frame
      ? this.shape(frame)
      : absent("It does not fit its frames as they are drawn here. It may be overset in InDesign too.");
  }

  private shape(shape: Shape): Location | Working {
    const { spread, page, anchor, layer } = shape;
    if (layer?.visible === false) return absent("It is on a hidden layer.");
    if (holdersOf(shape).some((holder) => this.setter.looks.shape(holder).hidden))
      return absent("Its frame is hidden.");
    if (!spread) {
      this.anchors += 1;
      return anchor && this.anchors <= MOST_ANCHORS
        ? this.text(anchor.paragraph, anchor.offset)
        : absent("It is not on a page.");
    }
    if (!page) return absent("It is on the pasteboard.");
    if (!spread.isParent) return { state: "shown", spread: spread.index };
    const shows = (each: Page): boolean =>
      !each.overridden.has(shape.id ?? "") && parentsOf(each).some((parent) => parent.page === page);
    const distance = (each: Page): number => Math.abs(each.spread.index - this.near);
    const [nearest] = this.setter.resolution.content.pages.filter(shows).sort((a, b) => distance(a) - distance(b));
    return nearest
      ? { state: "shown", spread: nearest.spread.index }
      : absent("It is on a parent page, and no page shows it.");
  }
}

/** What is on a parent page is found on the spread nearest to `near` that shows it. */
export function locate(
  setter: Typesetter,
  place: ContentPlace,
  near: number,
  outOfTime: () => boolean,
): Location | Working {
  const locator = new Locator(setter, near, outOfTime);
  return place.type === "item" ? locator.item(place.item) : locator.text(place.paragraph, place.offset);
}
