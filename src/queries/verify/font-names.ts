import { memoised } from "../../lib/maps.ts";

// A PDF has only a font's PostScript name, which is its family and face in a spelling of the maker's choice.

export interface FontName {
  /** In lower case, without those for the face or the maker. */
  words: string[];
  /** Those of `words` before a hyphen or comma. */
  head: string[];
  /** From 100 to 900; undefined where the name has no word for it. */
  weight: number | undefined;
  italic: boolean;
  narrow: boolean;
}

const WEIGHTS = new Map(
  Object.entries({
    100: "thin hairline th",
    200: "extralight ultralight ultlt xlight exlight",
    300: "light lt semilight",
    400: "regular roman book normal plain reg regu rg bk",
    500: "medium med md",
    600: "semibold demibold demi semibd smbd sb",
    700: "bold bd bol",
    800: "extrabold ultrabold xbold exbold",
    900: "black heavy blk hv ultra extrablack",
  }).flatMap(([weight, words]) => words.split(" ").map((word) => [word, Number(weight)] as const)),
);
const ITALIC = /^(italic|ital|ita|it|oblique|obl|kursiv|slanted|inclined)$/;
const NARROW = /^(semi|extra|ultra)?(condensed|cond|cn|scn|narrow|compressed)$/;
const MAKER = /^(MT|PS|PSMT|LT|Std|Pro|ITC|BT|MS|OT|T|TT|Com|W\d\d|Identity|H|V)$/;
const PREFIX = /^(extra|ultra|semi|demi|ult|ex|x)$/;
/** What programs call a font in place of its name. */
const ANONYMOUS =
  /^$|^(CIDFont\+)?([A-Z]{1,2}|Font|Type3|T3Font|Generic|Untitled)[\d_-]*$|^(TT|MSTT)[\dA-Fa-f]+(t|o)?\d*|WRD_EMBED|^g_d\d|^Invalid|^[\da-f-]{16,}$|[^ -~]/i;

export const isAnonymous = (name: string): boolean => ANONYMOUS.test(name) && !/^(OCR|Din)/i.test(name);

function wordsIn(part: string): string[] {
  const found = part.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+|[^\0-\x7F]+/g) ?? [];
  const words: string[] = [];
  for (const word of found.filter((each, index) => index === 0 || !MAKER.test(each))) {
    const joined = `${words.at(-1)}${word.toLowerCase()}`;
    if (PREFIX.test(words.at(-1) ?? "") && (WEIGHTS.has(joined) || NARROW.test(joined)))
      words[words.length - 1] = joined;
    else words.push(...word.toLowerCase().split(/(?<=bold|light|black|medium)(?=italic|oblique)/));
  }
  return words;
}

export const parseFontName = memoised((name: string): FontName => {
  const [first = "", ...rest] = wordsIn(name);
  // In “Times New Roman” and “Book Antiqua” these words name no face.
  const styles = rest.filter((word, index) => word !== "roman" || rest[index - 1] !== "new");
  const isOwn = (word: string): boolean => !WEIGHTS.has(word) && !ITALIC.test(word);
  const weights = styles.flatMap((word) => WEIGHTS.get(word) ?? []);
  return {
    words: [first, ...rest.filter(isOwn)],
    head: [
      first,
      ...wordsIn(name.split(/[-,_]/)[0] ?? "")
        .slice(1)
        .filter(isOwn),
    ],
    weight: weights.findLast((weight) => weight !== 400) ?? weights[0],
    italic: styles.some((word) => ITALIC.test(word)),
    narrow: styles.some((word) => NARROW.test(word)),
  };
});

/** “Schlbk” for “Schoolbook”, and “A” for “Adobe”. */
function abbreviates(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  let found = 0;
  for (const letter of long) if (letter === short[found]) found += 1;
  return short[0] === long[0] && found === short.length;
}

function sameWords(a: string[], b: string[]): boolean {
  if (a.join("") === b.join("")) return true;
  return a.length > 1 && a.length === b.length && a.every((word, index) => abbreviates(word, b[index] as string));
}

/** Systems draw one of each group for the other. */
const ALIASES = [
  ["helvetica", "arial"],
  ["times", "timesnew"],
  ["courier", "couriernew"],
];

export function isSameFamily(family: string, drawn: string): boolean {
  const [wanted, { words, head }] = [parseFontName(family), parseFontName(drawn)];
  const plain = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, "");
  return (
    plain(family) === plain(drawn.split(/[-,]/)[0] ?? "") ||
    sameWords(wanted.words, words) ||
    sameWords(wanted.words, head) ||
    ALIASES.some((group) => group.includes(wanted.words.join("")) && group.includes(head.join("")))
  );
}

/** Undefined where the name's ending is not understood, as in “HiraMinPro-W6”. */
export function weightOf({ weight, words, head }: FontName): number | undefined {
  return weight ?? (words.slice(head.length).every((word) => NARROW.test(word)) ? 400 : undefined);
}

const WEIGHT_NAMES = ["Thin", "Extra Light", "Light", "", "Medium", "Semibold", "Bold", "Extra Bold", "Black"];

/** "Bold Italic". */
export function faceInWords(weight: number, italic: boolean, narrow: boolean): string {
  const words = [WEIGHT_NAMES[weight / 100 - 1], narrow && "Condensed", italic && "Italic"].filter(Boolean);
  return words.join(" ") || "Regular";
}
