import { type Random, times } from "./random.ts";

export type Values = Record<string, string | number | boolean>;

/** For each attribute, the values that it may be given. */
export type Palette = Record<string, Values[string][]>;

export interface BookStyle {
  name: string;
  basedOn: string | undefined;
  values: Values;
}

export interface BookParagraph {
  style: string;
  runs: { text: string; style?: string; values?: Values }[];
}

const RUNS_PER_PARAGRAPH = 4;
const WORDS_PER_RUN = 12;
/** One style in so many starts a chain of its own, under the root. */
const NEW_CHAIN_EVERY = 10;

function valuesFrom(random: Random, palette: Palette, count: number): Values {
  const entries = times(count, () => random.pick(Object.entries(palette)));
  return Object.fromEntries(entries.map(([name, values]) => [name, random.pick(values)]));
}

/** Each is based on any earlier one or on the root, and sets up to four attributes. */
export function stylesOf(random: Random, prefix: string, count: number, palette: Palette): BookStyle[] {
  return times(count, (index) => ({
    name: `${prefix}${index}`,
    basedOn: index === 0 || random.below(NEW_CHAIN_EVERY) === 0 ? undefined : `${prefix}${random.below(index)}`,
    values: valuesFrom(random, palette, 1 + random.below(4)),
  }));
}

/** Every second run has a character style, and a fifth have an override. */
export function paragraphsOf(
  random: Random,
  runs: number,
  styles: { paragraph: BookStyle[]; character: BookStyle[] },
  overrides: Palette,
): BookParagraph[] {
  return times(runs / RUNS_PER_PARAGRAPH, () => ({
    style: random.pick(styles.paragraph).name,
    runs: times(RUNS_PER_PARAGRAPH, (index) => ({
      text: `${random.words(WORDS_PER_RUN)} `,
      style: index % 2 === 1 ? random.pick(styles.character).name : undefined,
      values: random.below(5) === 0 ? valuesFrom(random, overrides, 1) : undefined,
    })),
  }));
}
