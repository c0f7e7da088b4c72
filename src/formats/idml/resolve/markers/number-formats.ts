import {
  alphabeticNumeral,
  inDigits,
  LATIN_LETTERS,
  repeatingNumeral,
  romanNumeral,
} from "../../../../lib/numerals.ts";
import { withoutKey } from "../../read/names.ts";

type Format = (number: number) => string;

/** Larger numbers are written in figures: some formats grow by a letter for every few. */
const LARGEST = 9999;
const NON_JOINER = "\u200C";
const HEBREW_LETTERS = "אבגדהוזחטיכלמנסעפצקרשת";

const padded =
  (length: number): Format =>
  (number) =>
    String(number).padStart(length, "0");

/** From 5,000 on, InDesign writes the thousands as a numeral of their own. */
const roman: Format = (number) =>
  number < 5000 ? romanNumeral(number) : `${romanNumeral(Math.floor(number / 1000))}M${romanNumeral(number % 1000)}`;

function hebrewNumeral(number: number): string {
  if (number >= 1000) return hebrewNumeral(Math.floor(number / 1000)) + hebrewNumeral(number % 1000);
  const letter = (digit: number, first: number): string => (digit > 0 ? HEBREW_LETTERS.charAt(first + digit - 1) : "");
  const [hundreds, rest] = [Math.floor(number / 100), number % 100];
  // 15 and 16 are written as 9 + 6 and 9 + 7.
  const tail =
    rest === 15 || rest === 16 ? `ט${letter(rest - 9, 0)}` : letter(Math.floor(rest / 10), 9) + letter(rest % 10, 0);
  return "ת".repeat(Math.floor(hundreds / 4)) + letter(hundreds % 4, 18) + tail;
}

const hebrewLetters: Format = (number) =>
  "ת".repeat(Math.floor((number - 1) / HEBREW_LETTERS.length)) +
  HEBREW_LETTERS.charAt((number - 1) % HEBREW_LETTERS.length);

/** By InDesign's name for each. */
const FORMATS = new Map<string, Format>(
  Object.entries({
    Arabic: String,
    SingleLeadingZeros: padded(2),
    DoubleLeadingZeros: padded(3),
    TripleLeadingZeros: padded(4),
    UpperRoman: roman,
    LowerRoman: (number) => roman(number).toLowerCase(),
    UpperLetters: (number) => alphabeticNumeral(number, LATIN_LETTERS).toUpperCase(),
    LowerLetters: (number) => alphabeticNumeral(number, LATIN_LETTERS),
    Kanji: (number) => inDigits(number, "〇一二三四五六七八九"),
    FullWidthArabic: (number) => inDigits(number, "０１２３４５６７８９"),
    KatakanaModern: (number) =>
      alphabeticNumeral(
        number,
        "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲン",
      ),
    KatakanaTraditional: (number) =>
      alphabeticNumeral(
        number,
        "イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセス",
      ),
    ArabicAlifBaTah: (number) => repeatingNumeral(number, "أبتثجحخدذرزسشصضطظعغفقكلمنهوي", NON_JOINER),
    ArabicAbjad: (number) => repeatingNumeral(number, "أبجدهوزحطيكلمنسعفصقرشتثخذضغظ", NON_JOINER),
    HebrewBiblical: hebrewNumeral,
    HebrewNonStandard: hebrewLetters,
    Asterisks: (number) => repeatingNumeral(number, "*"),
    Symbols: (number) => repeatingNumeral(number, "*†‡§¶"),
    FormatNone: () => "",
    None: () => "",
  } satisfies Record<string, Format>),
);

/** A list mostly names its format by a sample, "a, b, c, d...", which is matched against each format's own start. */
function formatNamed(name: string): Format | undefined {
  const sample = name
    .replace(/(\.{3}|…)$/, "")
    .split(/\s*[,،、]\s*/)
    .filter(Boolean);
  return (
    FORMATS.get(name) ??
    [...FORMATS.values()].find(
      (format) => sample.length > 0 && sample.every((text, index) => format(index + 1) === text),
    )
  );
}

export interface NumberFormat {
  write(number: number): string;
  /** False where figures stand in for a format that is not known here. */
  isKnown: boolean;
}

export function numberFormat(name = "Arabic"): NumberFormat {
  const format = formatNamed(withoutKey(name).trim());
  return {
    write: (number) => (format && number >= 1 && number <= LARGEST ? format : String)(number),
    isKnown: format !== undefined,
  };
}
