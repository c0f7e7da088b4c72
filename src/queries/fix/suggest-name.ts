import type { Paragraph } from "../../cascade/content.ts";
import { declaredOf } from "../../cascade/stack.ts";
import type { Style } from "../../cascade/style.ts";
import type { Resolution } from "../../document/resolution.ts";
import { entryOf, groupBy } from "../../lib/maps.ts";
import { hasEffectOnAny } from "../findings/overrides/effect.ts";
import { type NameWord, nameWords } from "./name-words.ts";
import type { Group } from "./override-groups.ts";

const SAMPLES = 12;
const MOST_WORDS = 2;
/** How many more it may take to tell two styles apart. After that they are numbered. */
const MOST_FURTHER_WORDS = 2;
const [HEADING_FROM, SMALL_UP_TO] = [1.2, 0.85];

const spread = <Item>(items: readonly Item[], most: number): Item[] =>
  items.filter((_, index) => index % Math.ceil(items.length / most) === 0);

/** The size that most of these paragraphs' letters have. */
function usualSize(resolution: Resolution, paragraphs: readonly Paragraph[]): number {
  const letters = new Map<number, number>();
  for (const [key, pieces] of groupBy(
    paragraphs.flatMap((paragraph) => resolution.pieces(paragraph)),
    ({ stackKey }) => stackKey,
  )) {
    const { points = 0 } = resolution.vocabulary.look((name) => declaredOf(resolution.stack(key), name));
    letters.set(
      points,
      entryOf(letters, points, () => 0) + pieces.reduce((sum, { start, end }) => sum + end - start, 0),
    );
  }
  return [...letters].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
}

/** What to call paragraphs that have no style of their own. */
function roleOf(resolution: Resolution, paragraphs: Paragraph[]): string {
  const { content } = resolution;
  if (paragraphs.every((paragraph) => /^\s*$/.test(content.textOf(paragraph)))) return "Blank Line";
  if (paragraphs.every(({ outer }) => outer?.type === "cell")) return "Table Text";
  if (paragraphs.every((paragraph) => resolution.markers(paragraph).some(({ kind }) => kind === "list")))
    return "List Item";
  const body = resolution.memo(roleOf, () => usualSize(resolution, spread(content.paragraphs, 200)));
  const ratio = usualSize(resolution, paragraphs) / body;
  if (ratio >= HEADING_FROM)
    return paragraphs.every((each) => content.textOf(each).length < 120) ? "Heading" : "Large Text";
  return ratio <= SMALL_UP_TO ? "Small Text" : "Body";
}

export function wordsOf(resolution: Resolution, { movable, places }: Group): NameWord[] {
  const runs = spread(places, SAMPLES).map(({ paragraph, run }) => run ?? paragraph.firstRun);
  return nameWords(resolution.vocabulary, movable.values, (name) => hasEffectOnAny(resolution, runs, name));
}

/** By word, whether it is given with its value. */
type Choice = Map<NameWord, "short" | "exact">;

function spelled(stem: string | undefined, choice: Choice): string {
  const words = [...choice].sort(([a], [b]) => a.place - b.place).map(([word, form]) => word[form]);
  return [...new Set([stem, ...words])].filter(Boolean).join(" ");
}

/** The choice with one more thing that `theirs` lack: a word, or a word's value. */
function setApart(choice: Choice, ours: NameWord[], theirs: NameWord[]): Choice | undefined {
  const isSaid = (each: NameWord): boolean => choice.has(each) && each[choice.get(each) ?? "short"] === each.exact;
  const word = ours.find((each) => each.shows && !isSaid(each) && !theirs.some(({ exact }) => exact === each.exact));
  const needsValue = word && (choice.has(word) || theirs.some(({ short }) => short === word.short));
  return word && new Map(choice).set(word, needsValue ? "exact" : "short");
}

/**
 * Gives names that a designer might: "Italic", "Body Centred", "Heading Bold 18 pt". Call it with the largest group
 * first: a later one that would get the same name adds what sets it apart. `base` is the text's style, if it has one.
 */
export function nameSuggester(
  resolution: Resolution,
  isFree: (name: string) => boolean,
): (group: Group, base: Style | undefined) => string {
  const given = new Map<string, NameWord[]>();
  return (group, base) => {
    const { places } = group;
    const paragraphs = spread(places, SAMPLES).flatMap(({ paragraph, run }) => (run === undefined ? paragraph : []));
    const role = !base && paragraphs.length > 0 ? roleOf(resolution, paragraphs) : undefined;
    const stem = base?.name.replace(/[[\]]/g, "") ?? role;
    const words = wordsOf(resolution, group).filter(({ short }) => !` ${stem} `.includes(` ${short} `));
    const telling = words.filter(({ tells }) => tells);
    // Nobody would put the font and size in the name of a document's main style.
    const isMain = role === "Body" && isFree(role) && places.length * 3 >= resolution.content.paragraphs.length;
    const first = isMain ? [] : telling.length > 0 ? telling.slice(0, MOST_WORDS) : words.slice(0, 1);
    let choice: Choice = new Map(first.map((word) => [word, "short"]));
    for (let further = 0; further < MOST_FURTHER_WORDS && !isFree(spelled(stem, choice)); further += 1)
      choice = setApart(choice, words, given.get(spelled(stem, choice)) ?? []) ?? choice;
    const name = spelled(stem, choice);
    if (!given.has(name)) given.set(name, words);
    return name;
  };
}
