import type { Content, Paragraph, Story } from "../../../../cascade/content.ts";
import { holdersOf, withDescendants } from "../../../../cascade/pages.ts";
import { entryOf } from "../../../../lib/maps.ts";
import type { IdmlDocument } from "../../read/document.ts";
import { SPECIAL_CHARACTERS } from "../text-rules/character-codes.ts";
import { type Numbering, withCodes } from "./list-settings.ts";
import { type NumberFormat, numberFormat } from "./number-formats.ts";

export interface ListNumber {
  /** With the tab or space after it. */
  text: string;
  count: number;
  /** Why it has that count. */
  reason: "first" | "start-at" | "restart" | "continues";
  /** Its list runs through several stories. */
  acrossStories: boolean;
  /** It shows the number of a level that no paragraph has had yet. */
  showsEmptyLevel: boolean;
}

interface Level {
  count: number;
  format: NumberFormat;
  /** When it was last counted, in paragraphs of its list. */
  turn: number;
}

/** The count of one list. A level keeps its count until one of its own paragraphs starts again. */
class Counter {
  private readonly levels: (Level | undefined)[] = [];
  private turns = 0;

  next(numbering: Numbering, chapter: string): Omit<ListNumber, "acrossStories"> {
    const { level, format, expression, startAt, continues, restartsAfter } = numbering;
    const last = this.levels[level];
    let [count, reason]: [number, ListNumber["reason"]] = [startAt, continues ? "first" : "start-at"];
    if (last && continues) {
      const restarts = restartsAfter.some((higher) => (this.levels[higher]?.turn ?? 0) > last.turn);
      [count, reason] = restarts ? [1, "restart"] : [last.count + 1, "continues"];
    }
    this.turns += 1;
    this.levels[level] = { count, format, turn: this.turns };
    let showsEmptyLevel = false;
    const text = withCodes(expression, (code) => {
      if (code === "H") return chapter;
      const wanted = code === "#" ? level : /[1-9]/.test(code) && Number(code);
      // Past its own level, a digit is a special character's code: ^8 is a bullet.
      if (!wanted || (wanted > level && SPECIAL_CHARACTERS.has(code))) return undefined;
      const shown = this.levels[wanted];
      showsEmptyLevel ||= !shown;
      return shown ? shown.format.write(shown.count) : "1";
    });
    return { text, count, reason, showsEmptyLevel };
  }
}

/** Only the stories on the document's own pages share a count. */
const pageOf = ({ thread: [frame] }: Story): number => (frame && holdersOf(frame).at(-1)?.page?.index) ?? -1;

/** By the page on which they start, and on one page in the order in which their frames were made. */
function storiesInOrder({ stories }: Content): Story[] {
  const rank = (story: Story): number =>
    story.thread[0] && holdersOf(story.thread[0]).some(({ anchor }) => anchor)
      ? Number.MAX_SAFE_INTEGER
      : pageOf(story);
  return stories
    .map((story) => ({ story, page: rank(story), made: story.thread[0]?.item?.index ?? 0 }))
    .sort((a, b) => a.page - b.page || a.made - b.made)
    .map(({ story }) => story);
}

function anchoredStories(content: Content, paragraph: Paragraph): Story[] {
  const shapes = (content.embedded.get(paragraph) ?? []).flatMap((held) => ("item" in held && held.item.shape) || []);
  return withDescendants(shapes).flatMap(
    ({ storyId }) => (storyId !== undefined && content.storyWithId(storyId)) || [],
  );
}

/** Every paragraph once, with the text of an anchored frame, such as a caption, right after its anchor. */
function* inCountingOrder(content: Content): Generator<Paragraph> {
  const visited = new Set<Story>();
  const open: Iterator<Paragraph>[] = [];
  const enter = (story: Story): void => {
    if (!visited.has(story)) open.push(story.paragraphs.values());
    visited.add(story);
  };
  for (const story of storiesInOrder(content)) {
    enter(story);
    for (let current = open.at(-1); current; current = open.at(-1)) {
      const { value: paragraph, done } = current.next();
      if (done) open.pop();
      else {
        yield paragraph;
        if (content.embedded.has(paragraph)) anchoredStories(content, paragraph).reverse().forEach(enter);
      }
    }
  }
}

/** Counts all that has been read. `numberingOf` gives nothing for a paragraph that has no number, or is hidden. */
export function countLists(
  { content, preferences, listsAcrossStories }: IdmlDocument,
  numberingOf: (paragraph: Paragraph) => Numbering | undefined,
): Map<Paragraph, ListNumber> {
  const chapter = numberFormat(preferences.get("ChapterNumberPreference", "ChapterNumberFormat")).write(
    preferences.number("ChapterNumberPreference", "ChapterNumber") ?? 1,
  );
  const counters = new Map<string, Counter>();
  const numbers = new Map<Paragraph, ListNumber>();
  for (const paragraph of inCountingOrder(content)) {
    const numbering = numberingOf(paragraph);
    if (!numbering) continue;
    const { story, label = "" } = paragraph;
    const acrossStories = listsAcrossStories.has(numbering.list) && (pageOf(story) >= 0 || content.pages.length === 0);
    // The label keeps a list in the footnotes apart from the one in the text.
    const key = JSON.stringify([numbering.list, label, acrossStories || story.id]);
    const counter = entryOf(counters, key, () => new Counter());
    numbers.set(paragraph, { ...counter.next(numbering, chapter), acrossStories });
  }
  return numbers;
}
