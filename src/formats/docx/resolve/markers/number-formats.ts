import { inDigits, LATIN_LETTERS, repeatingNumeral, romanNumeral } from "../../../../lib/numerals.ts";
import { capitalised } from "../../../../lib/wording.ts";
import { cardinalWords, ideographicCount, ordinalFigures, ordinalWords } from "./number-words.ts";

/** For numbers from 1 to `LARGEST`. */
type Format = (number: number) => string;

/** Word's own limit for a list's start. */
const LARGEST = 32_767;
/** After this many of one letter, the sequence starts again. */
const MAX_REPEATS = 30;

const from = (first: number, count: number): string =>
  String.fromCodePoint(...Array.from({ length: count }, (_, index) => first + index));

/** a, b, … z, aa, bb. */
const repeating =
  (letters: string): Format =>
  (number) =>
    repeatingNumeral(((number - 1) % (letters.length * MAX_REPEATS)) + 1, letters);
const cycling =
  (letters: string): Format =>
  (number) =>
    letters[(number - 1) % letters.length] as string;
/** Plain figures once the signs run out. */
const limited =
  (signs: string): Format =>
  (number) =>
    signs[number - 1] ?? String(number);
const withDigits =
  (digits: string): Format =>
  (number) =>
    inDigits(number, digits);
const counting =
  (digits: string, powers: string, style: "short" | "chinese" | "formal"): Format =>
  (number) =>
    ideographicCount(number, digits, powers, style);

const HEBREW = "אבגדהוזחטיכלמנסעפצקרשת";

/** Its letters count units, then tens, then hundreds up to 400. Fifteen and sixteen avoid spelling a holy name. */
function hebrew(number: number): string {
  const letter = (digit: number, power: number): string => (digit > 0 ? HEBREW.charAt(9 * power + digit - 1) : "");
  const hundreds = "ת".repeat(Math.floor(number / 400)) + letter(Math.floor((number % 400) / 100), 2);
  return (
    hundreds +
    (letter(Math.floor(number / 10) % 10, 1) + letter(number % 10, 0)).replace("יה", "טו").replace("יו", "טז")
  );
}

const RUSSIAN = "абвгдежзиклмнопрстуфхцчшщыэюя";
const IDEOGRAPHS = "一二三四五六七八九";
const STEMS = "甲乙丙丁戊己庚辛壬癸";
const BRANCHES = "子丑寅卯辰巳午未申酉戌亥";
const belowHundred =
  (zero: string): Format =>
  (number) =>
    number < 100 ? ideographicCount(number, zero + IDEOGRAPHS, "十", "short") : withDigits(zero + IDEOGRAPHS)(number);

const FORMATS: ReadonlyMap<string, Format> = new Map(
  Object.entries<Format>({
    decimal: String,
    decimalHalfWidth: String,
    decimalZero: (number) => String(number).padStart(2, "0"),
    numberInDash: (number) => `- ${number} -`,
    hex: (number) => number.toString(16).toUpperCase(),
    upperRoman: romanNumeral,
    lowerRoman: (number) => romanNumeral(number).toLowerCase(),
    upperLetter: repeating(LATIN_LETTERS.toUpperCase()),
    lowerLetter: repeating(LATIN_LETTERS),
    ordinal: ordinalFigures,
    cardinalText: (number) => capitalised(cardinalWords(number)),
    ordinalText: (number) => capitalised(ordinalWords(number)),
    chicago: repeating("*†‡§"),
    russianLower: repeating(RUSSIAN),
    russianUpper: repeating(RUSSIAN.toUpperCase()),
    hebrew1: hebrew,
    hebrew2: (number) => "ת".repeat(Math.floor((number - 1) / HEBREW.length) % MAX_REPEATS) + cycling(HEBREW)(number),
    arabicAlpha: repeating("أبتثجحخدذرزسشصضطظعغفقكلمنهوي"),
    arabicAbjad: repeating("أبجدهوزحطيكلمنسعفصقرشتثخذضظغ"),
    // Word has these two the other way round from their names.
    hindiVowels: repeating(from(0x915, 37)),
    hindiConsonants: repeating(from(0x905, 16)),
    hindiNumbers: withDigits(from(0x966, 10)),
    thaiLetters: repeating("กขคงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรลวศษสหฬอฮ"),
    thaiNumbers: withDigits(from(0xe50, 10)),
    decimalFullWidth: withDigits(from(0xff10, 10)),
    decimalFullWidth2: withDigits(from(0xff10, 10)),
    decimalEnclosedCircle: limited(from(0x2460, 20)),
    decimalEnclosedCircleChinese: limited(from(0x2460, 10)),
    decimalEnclosedParen: limited(from(0x2474, 20)),
    decimalEnclosedFullstop: limited(from(0x2488, 20)),
    ideographEnclosedCircle: limited(from(0x3220, 10)),
    ideographTraditional: limited(STEMS),
    ideographZodiac: limited(BRANCHES),
    ideographZodiacTraditional: (number) => cycling(STEMS)(number) + cycling(BRANCHES)(number),
    ideographDigital: withDigits(`〇${IDEOGRAPHS}`),
    japaneseDigitalTenThousand: withDigits(`〇${IDEOGRAPHS}`),
    taiwaneseDigital: withDigits(`○${IDEOGRAPHS}`),
    koreanDigital: withDigits("영일이삼사오육칠팔구"),
    koreanDigital2: withDigits(`零${IDEOGRAPHS}`),
    chineseCounting: belowHundred("○"),
    taiwaneseCounting: belowHundred("○"),
    japaneseCounting: counting(`〇${IDEOGRAPHS}`, "十百千万", "short"),
    koreanCounting: counting("영일이삼사오육칠팔구", "십백천만", "short"),
    chineseCountingThousand: counting(`〇${IDEOGRAPHS}`, "十百千万", "chinese"),
    taiwaneseCountingThousand: counting(`零${IDEOGRAPHS}`, "十百千萬", "chinese"),
    chineseLegalSimplified: counting("零壹贰叁肆伍陆柒捌玖", "拾佰仟萬", "formal"),
    ideographLegalTraditional: counting("零壹貳參肆伍陸柒捌玖", "拾佰仟萬", "formal"),
    japaneseLegal: counting("〇壱弐参四伍六七八九", "拾百阡萬", "formal"),
    aiueo: cycling(`${from(0xff71, 44)}ｦﾝ`),
    aiueoFullWidth: cycling(
      "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲン",
    ),
    iroha: cycling("ｲﾛﾊﾆﾎﾍﾄﾁﾘﾇﾙｦﾜｶﾖﾀﾚｿﾂﾈﾅﾗﾑｳヰﾉｵｸﾔﾏｹﾌｺｴﾃｱｻｷﾕﾒﾐｼヱﾋﾓｾｽﾝ"),
    irohaFullWidth: cycling(
      "イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセスン",
    ),
    ganada: cycling("가나다라마바사아자차카타파하"),
    chosung: cycling("ㄱㄴㄷㄹㅁㅂㅅㅇㅈㅊㅋㅌㅍㅎ"),
  }),
);

const GREEK = "αβγδεζηθικλμνξοπρστυφχψω";
const UNNUMBERED = new Set(["none", "bullet"]);
const IN_ENGLISH = new Set(["ordinal", "cardinalText", "ordinalText"]);

/** A custom format is given by a sample: "001, 002, 003, ...". */
function formatNamed(name: string): Format | undefined {
  const padded = /^(0+1),/.exec(name)?.[1];
  if (padded) return (number) => String(number).padStart(padded.length, "0");
  if (/^[αΑ],/.test(name)) return repeating(name.startsWith("α") ? GREEK : GREEK.toUpperCase());
  return FORMATS.get(name);
}

export function formatNumber(number: number, format: string): string {
  if (UNNUMBERED.has(format)) return "";
  const inRange = number <= LARGEST && number >= (format === "decimalZero" || IN_ENGLISH.has(format) ? 0 : 1);
  return ((inRange && formatNamed(format)) || String)(number);
}

/** A sentence, where Word may write the number otherwise. */
export function doubtAbout(format: string): string | undefined {
  if (IN_ENGLISH.has(format)) return "It is written here in English. Word writes it in the language of the text.";
  return UNNUMBERED.has(format) || formatNamed(format)
    ? undefined
    : "Word spells this number out in a way that is not supported here, so it is shown in figures.";
}

/** As Word's dialog lists it: "a, b, c". */
export function sampleOf(format: string): string {
  if (UNNUMBERED.has(format)) return format === "none" ? "no number" : "bullet";
  return [1, 2, 3].map((number) => formatNumber(number, format)).join(", ");
}
