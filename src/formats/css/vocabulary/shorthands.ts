import { matchesGrammar } from "./grammar.ts";
import { memoisedByDeclaration } from "./memo.ts";
import { initialValue, longhandsOf } from "./properties.ts";
import { componentsOf, withoutSpace } from "./tokens.ts";

/** Values by longhand; those left out are reset. Undefined where the value can't be split. */
type Split = Map<string, string> | undefined;
type Splitter = (words: string[], longhands: string[]) => Split;

const spaced = (words: string[]): string => words.join(" ").replaceAll(" , ", ", ");
const is = (word: string | undefined, keyword: string): boolean => word?.toLowerCase() === keyword;

function zipped(longhands: string[], values: (string | undefined)[]): Map<string, string> {
  return new Map(longhands.flatMap((name, index) => (values[index] ? [[name, values[index]]] : [])));
}

function splitAt(separator: string, words: string[]): string[][] {
  const groups: string[][] = [[]];
  for (const word of words) {
    if (word === separator) groups.push([]);
    else groups.at(-1)?.push(word);
  }
  return groups;
}

const clockwise = ([top, right = top, bottom = top, left = right]: string[]): (string | undefined)[] => [
  top,
  right,
  bottom,
  left,
];

const sides: Splitter = (words, longhands) => zipped(longhands, clockwise(words));

const LONGEST_PART = 4;

/** Each stretch of words goes to the first free longhand that takes it. A name after a slash starts with one. */
const anyOrder: Splitter = (words, longhands) => {
  const split = new Map<string, string>();
  const free = new Set(longhands);
  const take = (at: number): number => {
    const slash = words[at] === "/";
    const start = at + Number(slash);
    for (const slot of free) {
      if (slot.startsWith("/") !== slash) continue;
      const name = slot.replace("/", "");
      for (let end = Math.min(words.length, start + LONGEST_PART); end > start; end -= 1) {
        const value = spaced(words.slice(start, end));
        if (!matchesGrammar(name, value)) continue;
        split.set(name, value);
        free.delete(slot);
        return end;
      }
    }
    return -1;
  };
  let at = 0;
  while (at >= 0 && at < words.length) at = take(at);
  return at < 0 ? undefined : split;
};

/** The second is as the first, unless it is given. */
const pair: Splitter = (words, longhands) => {
  const split = anyOrder(words, longhands);
  const [first = "", second = ""] = longhands;
  const value = split?.get(first);
  if (value && !split?.has(second)) split?.set(second, matchesGrammar(second, value) ? value : "start");
  return split;
};

const radii: Splitter = (words, longhands) => {
  const [across = [], down = across] = splitAt("/", words).map(clockwise);
  return zipped(
    longhands,
    across.map((radius, index) => (radius === down[index] ? radius : `${radius} ${down[index]}`)),
  );
};

/** One width, style and colour, for every edge. */
const edges: Splitter = (words, longhands) => {
  const first = anyOrder(words, longhands.slice(0, 3));
  const lines = longhands.filter((name) => !name.startsWith("border-image"));
  return (
    first &&
    zipped(
      lines,
      lines.map((_, index) => first.get(longhands[index % 3] as string)),
    )
  );
};

const font: Splitter = (words) => {
  const size = words.findIndex((word) => matchesGrammar("font-size", word));
  if (size < 0) return undefined;
  const before = words.slice(0, size).filter((word) => !is(word, "normal"));
  const split = anyOrder(before, ["font-style", "font-variant-caps", "font-weight", "font-stretch"]);
  const hasLeading = words[size + 1] === "/";
  if (hasLeading) split?.set("line-height", words[size + 2] as string);
  return split
    ?.set("font-size", words[size] as string)
    .set("font-family", spaced(words.slice(size + (hasLeading ? 3 : 1))));
};

const flex: Splitter = (words, longhands) => {
  if (is(words[0], "none")) return zipped(longhands, ["0", "0", "auto"]);
  const split = anyOrder(words, longhands);
  return split && new Map([...zipped(longhands, ["1", "1", "0%"]), ...split]);
};

/** `none` is for the marker and the image, whichever has no other value. */
const listStyle: Splitter = (words, longhands) => {
  const rest = words.filter((word) => !is(word, "none"));
  const split = anyOrder(rest, longhands);
  if (rest.length < words.length && !split?.has("list-style-type")) split?.set("list-style-type", "none");
  return split;
};

const WHITE_SPACE = new Map(
  Object.entries({
    normal: ["collapse", "wrap"],
    pre: ["preserve", "nowrap"],
    "pre-wrap": ["preserve", "wrap"],
    "pre-line": ["preserve-breaks", "wrap"],
  }),
);

const whiteSpace: Splitter = (words, longhands) => {
  const values = WHITE_SPACE.get(spaced(words).toLowerCase());
  return values ? zipped(longhands, values) : anyOrder(words, longhands);
};

/** A line that is left out takes the name of the one opposite. */
const gridLines: Splitter = (words, longhands) => {
  const lines = splitAt("/", words).map(spaced);
  for (let at = lines.length; at < longhands.length; at += 1) {
    const opposite = lines[Math.max(0, at - longhands.length / 2)] as string;
    lines.push(/^[a-z_-][\w-]*$/i.test(opposite) ? opposite : "auto");
  }
  return zipped(longhands, lines);
};

const tracks: Splitter = (words, longhands) =>
  words.some((word) => /^["']|^auto-flow$/i.test(word))
    ? undefined
    : zipped(longhands, splitAt("/", words).map(spaced));

const position: Splitter = (words, longhands) => {
  const parts: string[] = [];
  for (const word of words) {
    if (words.length > 2 && !/^[a-z]+$/i.test(word)) parts.push(`${parts.pop()} ${word}`);
    else parts.push(word);
  }
  const [first = "center", second = "center"] = parts;
  const swapped = /^(top|bottom)/i.test(first) || /^(left|right)/i.test(second);
  return zipped(longhands, swapped ? [second, first] : [first, second]);
};

/** For one layer of a `background` or a `mask`. */
const picture: Splitter = (words, longhands) => {
  const kind = longhands[0]?.split("-")[0];
  const slots = longhands.map((name) => name.replace(/-[xy]$/, "").replace(/.*-size$/, "/$&"));
  const split = anyOrder(words, slots);
  const [origin, place] = [split?.get(`${kind}-origin`), split?.get("background-position")];
  if (origin && !split?.has(`${kind}-clip`)) split?.set(`${kind}-clip`, origin);
  const axes = place && splitShorthand("background-position", place);
  return split && axes ? new Map([...split, ...axes]) : split;
};

/** A list with commas gives each longhand a list. */
function layered(splitter: Splitter): Splitter {
  return (words, longhands) => {
    const layers = splitAt(",", words).map((layer) => splitter(layer, longhands));
    if (layers.includes(undefined)) return undefined;
    const listOf = (name: string): string =>
      (name === "background-color" ? layers.slice(-1) : layers)
        .map((layer) => layer?.get(name) ?? initialValue(name))
        .join(", ");
    return zipped(longhands, longhands.map(listOf));
  };
}

const SPLITTERS: [RegExp, Splitter][] = [
  [/^((scroll-)?(margin|padding)|inset|border-(width|style|color)|corner-shape|marker)$/, sides],
  [/^border-radius$/, radii],
  [/^border(-block|-inline)?$/, edges],
  [
    /-(block|inline)(-(width|style|color))?$|^(gap|overflow|overscroll-behavior|place-.*|contain-intrinsic-size)$/,
    pair,
  ],
  [/^font$/, font],
  [/^flex$/, flex],
  [/^list-style$/, listStyle],
  [/^white-space$/, whiteSpace],
  [/^grid-(row|column|area)$/, gridLines],
  [/^grid(-template)?$/, tracks],
  [/^background-position$/, layered(position)],
  [/^(background|mask)$/, layered(picture)],
  [/^(transition|animation)$/, layered(anyOrder)],
  [/^container$/, (words, longhands) => zipped(longhands, splitAt("/", words).map(spaced))],
  [
    /^border-image$/,
    (words, [source, slice, width, outset, repeat]) =>
      anyOrder(words, [source, slice, `/${width}`, `/${outset}`, repeat] as string[]),
  ],
  [
    /^font-synthesis$/,
    (words, longhands) =>
      zipped(
        longhands,
        longhands.map((name) => (words.some((word) => name.endsWith(word)) ? "auto" : "none")),
      ),
  ],
];

/** Every longhand's value, for a valid value of a shorthand. Undefined for the few forms that aren't supported. */
export const splitShorthand: (name: string, value: string) => Split = memoisedByDeclaration((name, value): Split => {
  const longhands = longhandsOf(name) ?? [];
  const words = withoutSpace(componentsOf(value)).map(String);
  const splitter = SPLITTERS.find(([pattern]) => pattern.test(name))?.[1] ?? anyOrder;
  const split = splitter(words, longhands);
  return (
    split &&
    zipped(
      longhands,
      longhands.map((longhand) => split.get(longhand) ?? initialValue(longhand)),
    )
  );
});
