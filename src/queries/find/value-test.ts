import { declaredOf, fold } from "../../cascade/stack.ts";
import type { ShownValue, Vocabulary } from "../../cascade/vocabulary.ts";
import { nearest } from "../../lib/nearest.ts";
import { spellingKey } from "../../lib/spelling.ts";
import { listed } from "../../lib/wording.ts";
import { shownValue } from "../compare/values.ts";
import { COLOUR_WORDS, colourWordOf } from "./colour-words.ts";
import { type Formatted, isText, type Misreading, quoted } from "./condition.ts";
import { compareValue, isComparable, isLength, type Quantity, quantityOf, typedQuantity } from "./quantity.ts";

/** An attribute that a phrase names. */
export interface Subject {
  vocabulary: Vocabulary;
  name: string;
  label: string;
  /** The values that the document has for it, in words. */
  inUse: string[];
}

export interface ValueTest {
  /** "over 12 pt", "Myriad Pro". */
  label: string;
  passes(target: Formatted, name: string): boolean;
  /** Where nothing sets the attribute, neither this test nor its opposite holds. */
  needsValue?: boolean;
}

/** Each with its words, and the results of a comparison that it accepts. */
const COMPARISONS: [RegExp, string, number[]][] = [
  [/^(?:>=|≥|at least) ?(.+)|^(.+?) ?(?:\+| (?:or|and) (?:more|larger|bigger|over|above|up))$/i, "at least", [0, 1]],
  [/^(?:<=|≤|at most|up to) ?(.+)|^(.+) (?:or|and) (?:less|smaller|under|below)$/i, "at most", [-1, 0]],
  [/^(?:>|over|above|(?:more|greater|larger|bigger) than) ?(.+)/i, "over", [1]],
  [/^(?:<|under|below|(?:less|smaller) than) ?(.+)/i, "under", [-1]],
];
const ALTERNATIVES = /,? or |, /i;
const RANGE = /^between (.+) and (.+)$|^(?:from )?(.*?\d.*?) ?(?: to |[-–—]|\.\.) ?(.+)$/i;

/** The quantities in "9", "over 9 pt" or "9–12 pt", as typed. None if the words are no such thing. */
export function amountsIn(typed: string): string[] {
  const bound = COMPARISONS.flatMap(([pattern]) => pattern.exec(typed)?.slice(1).filter(Boolean) ?? []);
  const readings = [[typed], bound.slice(0, 1), RANGE.exec(typed)?.slice(1).filter(Boolean) ?? []];
  return readings.find((amounts) => amounts.length > 0 && amounts.every(quantityOf)) ?? [];
}

const choiceTexts = ({ vocabulary, name }: Subject): string[] =>
  vocabulary.choices(name).map((value) => vocabulary.show(name, value).text);

/** Text for which the file leaves the attribute to the program. */
function isUnset({ vocabulary }: Subject, { role, stack, resultOf }: Formatted, name: string): boolean {
  if (!isText(role) || (resultOf(name) ?? declaredOf(stack, name)) !== undefined) return false;
  return (["run", "paragraph"] as const).some(
    (holder) => !vocabulary.whyNotIn?.(name, { type: "content", role: holder }),
  );
}

/** Whether the attribute's values can be held against such a quantity. */
function isMeasuredIn(subject: Subject, shown: Quantity[], wanted: Quantity): boolean {
  if (shown.some((each) => isComparable(wanted, each))) return true;
  // The document has no such value, so the format must say whether it could.
  const samples = wanted.unit === "" ? ["1", "1pt", "100%"] : [isLength(wanted) ? "12pt" : `1 ${wanted.unit}`];
  return samples.some((sample) => takesOnly(subject, sample));
}

function numberTest(subject: Subject, typed: string): ValueTest | undefined {
  const { vocabulary, name, inUse } = subject;
  const amounts = amountsIn(typed);
  const [first, second] = amounts.map((amount) => typedQuantity(vocabulary, name, amount) as Quantity);
  if (!first) return undefined;
  if (second) [first.unit, second.unit] = [first.unit || second.unit, second.unit || first.unit];
  const shown = inUse.flatMap((text) => quantityOf(text) ?? []);
  if (!isMeasuredIn(subject, shown, first)) return undefined;
  const [unit = "", ...otherUnits] = new Set(shown.map((each) => each.unit));
  const takesBareNumber = vocabulary.show(name, vocabulary.parse(name, "1.5") ?? "").text === "1.5";
  const usualUnit = first.unit || !unit || otherUnits.length > 0 || takesBareNumber ? "" : ` ${unit}`;
  // An indent or a space that nothing sets is 0. A size or a scale is not.
  const startsAtZero = !vocabulary.describe(name).headline && takesOnly(subject, "12pt");
  const within = (target: Formatted, each: string, ...bounds: [wanted: Quantity, accepted: number[]][]): boolean => {
    if (target.resultOf(each) === undefined) {
      const isZero = startsAtZero && isUnset(subject, target, each);
      return isZero && bounds.every(([wanted, accepted]) => accepted.includes(Math.sign(0 - wanted.number)));
    }
    return target.possibleResults(each).some((value) =>
      bounds.every(([wanted, accepted]) => {
        const order = compareValue(vocabulary, { name: each, value, stack: target.stack }, wanted);
        return order !== undefined && accepted.includes(order);
      }),
    );
  };
  if (second) {
    const [low, high] = first.unit === second.unit && first.number > second.number ? [second, first] : [first, second];
    return {
      label: `from ${amounts[0]} to ${amounts[1]}${usualUnit}`,
      needsValue: !startsAtZero,
      passes: (target, each) => within(target, each, [low, [0, 1]], [high, [-1, 0]]),
    };
  }
  const [, words = "", accepted = [0]] = COMPARISONS.find(([pattern]) => pattern.test(typed)) ?? [];
  return {
    label: `${words} ${amounts[0]}${usualUnit}`.trim(),
    needsValue: !startsAtZero,
    // In CSS `line-height: 1.5` is computed to pixels.
    passes: (target, each) => within(target, each, [first, accepted]) || (!words && isWritten(target, each, typed)),
  };
}

/** As for a font, whose name may be anything. */
const takesAnyName = ({ vocabulary, name }: Subject): boolean =>
  vocabulary.parse(name, "any words at all") !== undefined;

/** Whether the format takes this value in particular. */
const takesOnly = (subject: Subject, typed: string): boolean =>
  subject.vocabulary.parse(subject.name, typed) !== undefined && !takesAnyName(subject);

/** Whether a value that is computed from its declaration, as in CSS, was declared like this. */
function isWritten({ stack }: Formatted, name: string, typed: string): boolean {
  const { value, computed } = fold(stack, name, true);
  return computed !== undefined && spellingKey(value ?? "") === spellingKey(typed);
}

/** Words that the programs spell differently. The third field is true for those that also hold where nothing is set. */
const COMMON_WORDS: [typed: RegExp, shown: RegExp, unset: boolean][] = [
  [/^auto(matic)?$/, /^(auto|automatic|normal|[\d.]+ lines?)$/i, true],
  [/^(off|no|none)$/, /^(off|\[?none\]?)$/i, true],
  [/^bold$/, /^(bold|700)$/i, false],
  [/^left$/, /^(-webkit-)?(left|start)$/i, true],
  [/^right$/, /^(-webkit-)?(right|end)$/i, false],
  [/^center(ed)?$/, /^(-webkit-)?cent(er|re|red|ered)$/i, false],
  [/^justif(y|ied)$/, /justif/i, false],
];

const wordsOf = (text: string): string =>
  ` ${
    text
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join(" ") ?? text
  } `;

/** "Myriad" is among the words of "Myriad Pro"; "Myr" is not. */
export const hasWords = (text: string, typed: string): boolean => wordsOf(text).includes(wordsOf(typed));

/** Of a CSS list of fonts, the first. Other values keep their quotation marks, by which Redact knows private words. */
function firstOf({ vocabulary, name }: Subject, text: string): string {
  return vocabulary.describe(name).headline && !/[()]/.test(text) ? text.replace(/,.*|"/g, "") : text;
}

function byShown(subject: Subject, label: string, test: (shown: ShownValue, value: string) => boolean): ValueTest {
  return {
    label,
    passes({ stack, resultOf }, name) {
      const seen = resultOf(name);
      if (seen === undefined) return false;
      const shown = shownValue(subject.vocabulary, name, seen, stack);
      // Auto leading is seen as a number of points, and is Auto all the same.
      const set = (quantityOf(shown.text) && declaredOf(stack, name)) || seen;
      const asSet = shownValue(subject.vocabulary, name, set, stack);
      return test(shown, seen) || (set !== seen && test(asSet, set));
    },
  };
}

export function containsTest(subject: Subject, typed: string): ValueTest {
  return byShown(subject, quoted(typed), ({ text }) => text.toLowerCase().includes(typed.toLowerCase()));
}

function commonWordTest(subject: Subject, typed: string): ValueTest | undefined {
  const [, pattern, unset] = COMMON_WORDS.find(([words]) => words.test(spellingKey(typed))) ?? [];
  const known = [...subject.inUse, ...choiceTexts(subject)];
  // Word counts automatic line spacing in lines, and a document may set none at all.
  if (takesOnly(subject, "1 line")) known.push("1 line");
  if (!pattern || !known.some((text) => pattern.test(text))) return undefined;
  const { passes } = byShown(subject, typed, ({ text }) => pattern.test(text));
  return {
    label: typed,
    passes: (target, name) => passes(target, name) || (unset === true && isUnset(subject, target, name)),
  };
}

function colourWordTest(subject: Subject, typed: string): ValueTest {
  const word = spellingKey(typed);
  const { passes } = byShown(subject, typed, ({ swatch }) => swatch !== undefined && colourWordOf(swatch) === word);
  // Word draws text in Automatic as black, unless its used value says otherwise.
  const automatic =
    word === "black" && subject.vocabulary.describe(subject.name).headline && commonWordTest(subject, "auto");
  return {
    label: `a kind of ${typed}`,
    passes: (target, name) => passes(target, name) || (automatic ? automatic.passes(target, name) : false),
  };
}

function wordTest(subject: Subject, typed: string): ValueTest | undefined {
  const { vocabulary, name, inUse } = subject;
  const key = spellingKey(typed);
  const isNamed = (text: string): boolean => [text, firstOf(subject, text)].some((each) => spellingKey(each) === key);
  const named = inUse.find(isNamed);
  if (named)
    return byShown(subject, spellingKey(named) === key ? named : firstOf(subject, named), ({ text }) => isNamed(text));
  const isColour = [...vocabulary.choices(name), vocabulary.parse(name, "#000000") ?? ""].some(
    (value) => vocabulary.show(name, value).swatch,
  );
  if (isColour && COLOUR_WORDS.has(key)) return colourWordTest(subject, typed);
  const parsed = takesOnly(subject, typed) ? vocabulary.parse(name, typed) : undefined;
  const wanted = parsed === undefined ? undefined : vocabulary.show(name, parsed);
  // A named swatch is not another that happens to look the same.
  const isMix = !choiceTexts(subject).some(isNamed);
  const hex = isColour && isMix ? (wanted?.swatch ?? /^#[\da-f]{6}$/i.exec(typed)?.[0])?.toLowerCase() : undefined;
  if (parsed !== undefined || hex) {
    const { passes } = byShown(
      subject,
      typed,
      ({ swatch }, value) =>
        (hex !== undefined && swatch?.toLowerCase() === hex) ||
        (parsed !== undefined && vocabulary.same(name, parsed, value)),
    );
    return { label: typed, passes: (target, each) => passes(target, each) || isWritten(target, each, typed) };
  }
  const partly = [...new Set(inUse.map((text) => firstOf(subject, text)))].filter((text) => hasWords(text, typed));
  if (partly.length === 0 || !/\p{L}|^[^\d]/u.test(typed)) return undefined;
  return byShown(subject, listed(partly, 3, "or"), ({ text }) => hasWords(firstOf(subject, text), typed));
}

/** Undefined where the words are neither a value of the attribute nor a comparison with one. */
export function valueTest(subject: Subject, typed: string): ValueTest | undefined {
  const bare = typed.replace(/^["“](.*)["”]$/, "$1");
  const single = numberTest(subject, typed) ?? commonWordTest(subject, bare) ?? wordTest(subject, bare);
  const pieces = typed.split(ALTERNATIVES);
  if (single || pieces.length === 1) return single;
  const tests = pieces.flatMap((piece) => valueTest(subject, piece) ?? []);
  if (tests.length < pieces.length) return undefined;
  return {
    label: tests.map(({ label }) => label).join(" or "),
    needsValue: tests.some(({ needsValue }) => needsValue),
    passes: (target, name) => tests.some(({ passes }) => passes(target, name)),
  };
}

export function unknownValue(subject: Subject, whole: string): Misreading {
  const { vocabulary, name, label, inUse } = subject;
  const typed = whole.split(ALTERNATIVES).find((piece) => !valueTest(subject, piece)) ?? whole;
  const texts = [...new Set(inUse.map((text) => firstOf(subject, text)))];
  const fault = takesAnyName(subject)
    ? `Nothing here has the ${label.toLowerCase()} ${quoted(typed)}.`
    : `Find does not understand ${quoted(typed)} as a value of ${label}.`;
  const number = texts.find(quantityOf);
  const known = texts.length > 0 ? `This document has ${listed(texts, 6)}.` : vocabulary.whyRefused?.(name, typed);
  const help = number ? `Type a number, a comparison or a range, as in “> ${number}”.` : known;
  const spellings = (text: string): string[] => [text, ...text.split(" ")];
  const meant = /\p{L}{3}/u.test(typed)
    ? nearest(typed, takesAnyName(subject) ? texts : [...texts, ...choiceTexts(subject)], spellings)
    : undefined;
  return { fault: `${fault} ${help ?? ""}`.trim(), nearest: meant && whole.replace(typed, () => meant) };
}
