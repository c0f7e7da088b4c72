import { SPECIAL_CHARACTER } from "../../../../cascade/special-characters.ts";
import { clamp } from "../../../../lib/numbers.ts";
import { type Entry, parseStructure } from "../../read/lists.ts";
import { SPECIAL_CHARACTERS } from "../text-rules/character-codes.ts";
import { type NumberFormat, numberFormat } from "./number-formats.ts";

type Setting = (name: string) => string | undefined;

const LEVELS = 9;
const DEFAULT_LIST = "NumberingList/$ID/[Default]";

export interface Bullet {
  type: "bullet";
  character: string;
  /** False for a glyph that the file names only by its number in the font. */
  isKnown: boolean;
  after: string;
}

export interface Numbering {
  type: "number";
  list: string;
  /** From 1. */
  level: number;
  format: NumberFormat;
  expression: string;
  startAt: number;
  continues: boolean;
  /** The higher levels after which it starts again. */
  restartsAfter: number[];
}

const wholeNumber = (value: string | undefined, otherwise: number): number => {
  const number = Number.parseInt(value ?? "", 10);
  return Number.isSafeInteger(number) ? number : otherwise;
};

const fieldsOf = (value: string | undefined): Entry => (parseStructure(value ?? "") ?? {}) as Entry;

/** Replaces the `^` codes of a bullet's or number's text. `own` gives those that the caller knows better. */
export function withCodes(text: string, own: (code: string) => string | undefined = () => undefined): string {
  const plain: Record<string, string | undefined> = { t: "\t", "^": "^", n: "\u2028" };
  return text.replace(
    /\^(.)/gs,
    (whole, code: string) => own(code) ?? plain[code] ?? SPECIAL_CHARACTERS.get(code) ?? whole,
  );
}

const { indentToHere, rightIndentTab } = SPECIAL_CHARACTER;

/** A marker's text, and the tab or spaces after it. */
export function splitGap(whole: string): { text: string; after: string } {
  const text = whole.replaceAll(indentToHere, "").replaceAll(rightIndentTab, "\t");
  return { text: text.trimEnd(), after: text.slice(text.trimEnd().length) };
}

function bulletOf(setting: Setting): Bullet {
  const { BulletCharacterType, BulletCharacterValue } = fieldsOf(setting("BulletChar"));
  const code = wholeNumber(BulletCharacterValue, 0x2022);
  const isKnown = BulletCharacterType !== "GlyphWithFont" && code >= 0x20 && code <= 0x10ffff;
  const after = withCodes(setting("BulletsTextAfter") ?? "^t");
  return { type: "bullet", character: isKnown ? String.fromCodePoint(code) : "•", isKnown, after };
}

function restartLevels(setting: Setting, level: number): number[] {
  if (setting("NumberingApplyRestartPolicy") === "false") return [];
  const higher = Array.from({ length: level - 1 }, (_, index) => index + 1);
  const { RestartPolicy, LowerLevel, UpperLevel } = fieldsOf(setting("NumberingRestartPolicies"));
  // One level is written in either field, with 0 or the same in the other.
  const named = [LowerLevel, UpperLevel].map((each) => wholeNumber(each, 0)).filter((each) => each > 0);
  if (RestartPolicy === "AfterSpecificLevel") return higher.filter((each) => each === named[0]);
  if (RestartPolicy !== "RangeOfLevels") return higher;
  return higher.filter((each) => each >= Math.min(...named) && each <= Math.max(...named));
}

function numberingOf(setting: Setting): Numbering {
  const level = clamp(wholeNumber(setting("NumberingLevel"), 1), 1, LEVELS);
  return {
    type: "number",
    list: setting("AppliedNumberingList") ?? DEFAULT_LIST,
    level,
    format: numberFormat(setting("NumberingFormat")),
    expression: setting("NumberingExpression") ?? "^#.^t",
    startAt: wholeNumber(setting("NumberingStartAt"), 1),
    continues: setting("NumberingContinue") !== "false",
    restartsAfter: restartLevels(setting, level),
  };
}

/** What a paragraph's settings make of its bullet or number; undefined if it has neither. */
export function listSettingsOf(setting: Setting): Bullet | Numbering | undefined {
  const type = setting("BulletsAndNumberingListType");
  if (type === "BulletList") return bulletOf(setting);
  return type === "NumberedList" ? numberingOf(setting) : undefined;
}
