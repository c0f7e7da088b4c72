import type { ShownValue, Vocabulary } from "../../cascade/vocabulary.ts";
import { capitalised } from "../../lib/wording.ts";

/** What tells one setting in a style's name. */
export interface NameWord {
  /** "Indent". */
  short: string;
  /** "Indent 4 mm", to tell two styles apart. */
  exact: string;
  /** It can be seen on this text. */
  shows: boolean;
  /** A designer would name a style for it. */
  tells: boolean;
  isFont: boolean;
  /** Where it stands in the name. */
  place: number;
}

interface Setting extends ShownValue {
  label: string;
  value: string;
}

const HUES: [upTo: number, name: string][] = [
  [15, "Red"],
  [45, "Orange"],
  [70, "Yellow"],
  [165, "Green"],
  [200, "Cyan"],
  [260, "Blue"],
  [295, "Purple"],
  [340, "Magenta"],
  [360, "Red"],
];

/** For a colour that is known by its numbers alone. */
function colourName(hex: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)) as [
    number,
    number,
    number,
  ];
  const most = Math.max(red, green, blue);
  if (most - Math.min(red, green, blue) < 28) return most < 60 ? "Black" : most > 235 ? "White" : "Grey";
  const hue = ((Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI + 360) % 360;
  return HUES.find(([upTo]) => hue <= upTo)?.[1] ?? "Red";
}

const colour = ({ text, swatch }: Setting): string =>
  text === "[Paper]"
    ? "White"
    : !swatch || (/^[\p{L} [\]]+$/u.test(text) && !/^[\da-f]{6}$/i.test(text))
      ? text
      : colourName(swatch);
const onOrOff = ({ label, text }: Setting): string => (/^(off|none)$/i.test(text) ? `No ${label}` : label);
const amount = (word: string, { value }: Setting): string => (Number(value) === 0 ? `No ${word}` : word);

type Wording = [label: RegExp, short: (setting: Setting) => string, place: number, withValue?: boolean];

const FONT = /^Font( \(.*\))?$/;

/** By the labels that both programs' attributes have in the table. What tells most comes first. */
const WORDINGS: Wording[] = [
  [/^(Position|Superscript or subscript)$/, ({ text }) => text.replace("OpenType ", ""), 3],
  [/^Font style$/, ({ text }) => text, 1],
  [/^(Bold|Italic)\b/, ({ label, value }) => (value === "true" ? label : `Not ${label}`), 1],
  [/^Case$/, ({ text }) => (text === "Normal" ? "No Caps" : text), 3],
  [/^(Underline|Strikethrough|(All|Small) caps)$/, onOrOff, 3],
  [/^Size\b/, ({ text }) => text, 2],
  [/^(Fill|Font) colour$/, colour, 4],
  [/^Alignment$/, ({ text }) => text.replace(/^Centre$/, "Centred").replace(/^.*justif.*$/i, "Justified"), 5],
  [/^List type$/, ({ text }) => text, 5],
  [FONT, ({ text }) => text, 0],
  [/^Drop cap lines$/, (setting) => amount("Drop Cap", setting), 6, true],
  [/^Hanging indent$/, (setting) => amount("Hanging", setting), 6, true],
  [/^(Left|Right|First line) indent$/, (setting) => amount("Indent", setting), 6, true],
  [/^(Rule (above|below)|(Top|Bottom) border)$/, onOrOff, 7],
  [/^Space (before|after)$/, (setting) => amount(setting.label, setting), 8, true],
  [/^Line spacing$/, ({ text }) => (text === "1 line" ? "Single Spaced" : text), 9],
  [
    /^(Tracking|Character spacing)$/,
    ({ value }) => (Number(value) < 0 ? "Tight" : Number(value) > 0 ? "Loose" : "No Tracking"),
    9,
    true,
  ],
  [/^No space within the same style$/, ({ value }) => (value === "true" ? "Compact" : "Spaced"), 8],
  [
    /^(Baseline shift|Raised by)$/,
    ({ value }) => (Number(value) > 0 ? "Raised" : Number(value) < 0 ? "Lowered" : "No Shift"),
    9,
    true,
  ],
  [/^Figure style$/, ({ text }) => (text === "Default" ? "Default Figures" : text), 9],
  [/^Fill tint$/, ({ text }) => (text.endsWith("%") ? `Tint ${text}` : "Solid"), 4],
  [/^Leading$/, ({ text }) => `Leading ${text}`, 9],
  [/^Tab(s| stop at .*)$/, () => "Tabbed", 10],
];
const ANY_OTHER: Wording = [/./, onOrOff, WORDINGS.length, true];

const UNIT = /^(pt|mm|cm|in|px|ag|mils)$/;

/** In title case, with rounder numbers, and without the characters that a program keeps for itself. */
function tidy(text: string): string {
  return text
    .replace(/\(.*\)|[[\]{}:;,/\\]/g, "")
    .replace(/\d+\.\d{3,}/g, (number) => String(Number(Number(number).toFixed(Number(number) < 1 ? 2 : 1))))
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => (UNIT.test(word) ? word : capitalised(word)))
    .join(" ");
}

/** The most telling first. */
export function nameWords(
  vocabulary: Vocabulary,
  values: ReadonlyMap<string, string>,
  hasEffect: (name: string) => boolean,
): NameWord[] {
  const words = [...values].map(([name, value]) => {
    const { label, subtle } = vocabulary.describe(name);
    const setting = { label, value, ...vocabulary.show(name, value, (other) => values.get(other)) };
    const index = WORDINGS.findIndex(([pattern]) => pattern.test(label));
    const [, short, place, withValue] = WORDINGS[index] ?? ANY_OTHER;
    const word = tidy(short(setting));
    const isBare = word.startsWith("No ") || value === "true" || setting.text.length > 24;
    const isSeen = hasEffect(name);
    return {
      short: word,
      exact: withValue && !isBare ? tidy(`${word} ${setting.text}`) : word,
      shows: isSeen && subtle !== true,
      tells: index >= 0 && isSeen,
      isFont: FONT.test(label),
      place,
      rank: (isSeen ? 0 : 2 * WORDINGS.length) + (index >= 0 ? index : WORDINGS.length + Number(subtle === true)),
    };
  });
  const sorted = words.filter(({ short }) => short !== "").sort((a, b) => a.rank - b.rank);
  return sorted.filter(({ exact }, index) => sorted.findIndex((other) => other.exact === exact) === index);
}
