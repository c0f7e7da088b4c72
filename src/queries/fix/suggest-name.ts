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
/** Keeps the work linear where thousands of sets differ only in a number. */
const MOST_RIVALS = 16;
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

/** A name in the making. */
interface Naming {
  stem: string | undefined;
  /** All that could be said, the most telling first. */
  words: NameWord[];
  /** By word, whether it is given with its value. */
  said: Map<NameWord, "short" | "exact">;
}

function spelled({ stem, said }: Naming): string {
  const words = [...said].sort(([a], [b]) => a.place - b.place).map(([word, form]) => word[form]);
  return [...new Set([stem, ...words])].filter(Boolean).join(" ");
}

/** Adds the one thing that the fewest of its rivals have: a word, or a word's value. */
function setApart({ words, said }: Naming, rivals: Naming[]): void {
  const having = (form: "short" | "exact", word: NameWord): number =>
    rivals.filter((rival) => rival.words.some((each) => each[form] === word[form])).length;
  const unsaid = words.filter((word) => !said.has(word) || word[said.get(word) ?? "short"] !== word.exact);
  const [word] = unsaid
    .filter((each) => each.tells && (rivals.length === 0 || having("exact", each) < rivals.length))
    .sort((a, b) => Number(b.shows) - Number(a.shows) || having("exact", a) - having("exact", b));
  if (word) said.set(word, said.has(word) || having("short", word) > having("exact", word) ? "exact" : "short");
}

/** A font that most of the new styles have tells none of them apart. */
function usualFont(all: NameWord[][]): string | undefined {
  const fonts = groupBy(
    all.flatMap((words) => words.filter(({ isFont }) => isFont)),
    ({ short }) => short,
  );
  return [...fonts].find(([, { length }]) => length > 2 && length * 2 > all.length)?.[0];
}

/**
 * Names that a designer might give: "Italic", "Body Centred", "Heading Bold 18 pt". Of several that would get one
 * name, the plainest keeps it. `bases` has the style that each group's text has, if any, and the largest group first.
 */
export function suggestedNames(
  resolution: Resolution,
  bases: ReadonlyMap<Group, Style | undefined>,
  isFree: (name: string) => boolean,
): Map<Group, string> {
  const wordsByGroup = new Map([...bases.keys()].map((group) => [group, wordsOf(resolution, group)]));
  const font = usualFont([...wordsByGroup.values()]);
  const namings = new Map<Group, Naming>();
  for (const [group, base] of bases) {
    const { places } = group;
    const paragraphs = spread(places, SAMPLES).flatMap(({ paragraph, run }) => (run === undefined ? paragraph : []));
    const role = !base && paragraphs.length > 0 ? roleOf(resolution, paragraphs) : undefined;
    const stem = base?.name.replace(/[[\]]/g, "") ?? role;
    const words = (wordsByGroup.get(group) ?? []).filter(({ short }) => !` ${stem} `.includes(` ${short} `));
    const telling = words.filter(({ tells, short }) => tells && short !== font);
    // Nobody would put the font and size in the name of a document's main style.
    const isMain = role === "Body" && isFree(role) && places.length * 3 >= resolution.content.paragraphs.length;
    const first = isMain ? [] : telling.length > 0 || role ? telling.slice(0, MOST_WORDS) : words.slice(0, 1);
    namings.set(group, { stem, words, said: new Map(first.map((word) => [word, "short"])) });
  }
  const plainness = ({ words }: Naming): number => words.filter(({ shows }) => shows).length;
  for (let further = 0; further < MOST_FURTHER_WORDS; further += 1) {
    for (const [name, alike] of groupBy(namings.values(), spelled)) {
      const rivals = alike.toSorted((a, b) => plainness(a) - plainness(b)).slice(0, MOST_RIVALS);
      const keeper = isFree(name) ? rivals[0] : undefined;
      for (const naming of alike.filter((each) => each !== keeper))
        setApart(
          naming,
          rivals.filter((rival) => rival !== naming),
        );
    }
  }
  return new Map([...namings].map(([group, naming]) => [group, spelled(naming)]));
}
