import { ANY_PARAGRAPH_END, escaped, SPECIAL_CHARACTERS } from "../text-rules/character-codes.ts";
import { invalid, type Scanner, unsupported } from "./scanner.ts";

/** What matches one character: that very character, or a set whose `members` are written to go in brackets. */
export type Unit = { character: string } | { members: string; negated?: boolean };

const WORD_MEMBERS = "\\p{L}\\p{M}\\p{N}_";
export const WORD = `[${WORD_MEMBERS}]`;
export const WORD_START = `(?<!${WORD})(?=${WORD})`;
export const WORD_END = `(?<=${WORD})(?!${WORD})`;
export const WORD_EDGE = `(?:${WORD_START}|${WORD_END})`;
export const LINE_ENDS = `\\n${escaped(ANY_PARAGRAPH_END)}`;
const SPACE = `\\s${LINE_ENDS}`;
const BLANK = "\\t\\p{Zs}";
const VISIBLE = "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}";

const NAMED_SETS = new Map(
  Object.entries({
    alnum: "\\p{L}\\p{N}",
    alpha: "\\p{L}",
    blank: BLANK,
    cntrl: "\\p{Cc}",
    digit: "\\p{Nd}",
    graph: VISIBLE,
    lower: "\\p{Ll}",
    print: `${VISIBLE}\\p{Zs}`,
    punct: "\\p{P}",
    space: SPACE,
    unicode: "\\u{100}-\\u{10ffff}",
    upper: "\\p{Lu}",
    word: WORD_MEMBERS,
    xdigit: "0-9A-Fa-f",
    any: "\\p{Any}",
    ascii: "\\p{ASCII}",
    d: "\\p{Nd}",
    h: BLANK,
    l: "\\p{Ll}",
    s: SPACE,
    u: "\\p{Lu}",
    v: LINE_ENDS,
    w: WORD_MEMBERS,
  }),
);

const CONTROLS = new Map(Object.entries({ a: "\u0007", e: "\u001B", f: "\f", n: "\n", t: "\t" }));
const QUOTES = new Map([
  ['"', '"“”„‟'],
  ["'", "'‘’‚‛"],
]);
/** Case and accents are looked for up to here, which covers Latin, Greek and Cyrillic. */
const LAST_LETTER = 0x1fff;

function categoryNamed(name: string): string {
  const words = name
    .replace(/\*$/, "")
    .toLowerCase()
    .split(/[\s_-]+/);
  const set = `\\p{gc=${words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("_")}}`;
  try {
    if (/^[\w\s*-]+$/.test(name)) return new RegExp(set, "u").source;
  } catch {
    // The engine knows the categories, and has just turned this one down.
  }
  throw invalid(`“${name}” is no class of characters`);
}

function namedSet(name: string, negated: boolean, ignoresCase: boolean): Unit {
  let set = NAMED_SETS.get(name.length > 1 ? name.toLowerCase() : name) ?? categoryNamed(name);
  if (ignoresCase && /^\\p\{(gc=)?L[lu]\}$/.test(set)) set = "\\p{LC}";
  return { members: set, negated };
}

function codePoint(digits: string, radix: number): Unit {
  const code = Number.parseInt(digits || "0", radix);
  if (code > 0x10ffff) throw invalid(`there is no character ${digits}`);
  return { character: String.fromCodePoint(code) };
}

function escapeAfterBackslash(scanner: Scanner, ignoresCase: boolean): Unit {
  const hex = scanner.match(/x\{([\da-f]+)\}|x([\da-f]{1,2})/iy);
  if (hex) return codePoint(hex[1] ?? hex[2] ?? "", 16);
  const octal = scanner.match(/0([0-7]{0,3})/y);
  if (octal) return codePoint(octal[1] ?? "", 8);
  const control = scanner.match(/c([A-Za-z])/y)?.[1];
  if (control) return { character: String.fromCharCode(control.charCodeAt(0) % 32) };
  const property = scanner.match(/(p|P)(?:\{([^}]*)\}|(\w))/y);
  if (property) return namedSet(property[2] ?? property[3] ?? "", property[1] === "P", ignoresCase);
  if (scanner.sees("N{")) throw unsupported("a character by its Unicode name");
  const letter = scanner.next();
  if (letter === "" || "xpP".includes(letter)) throw invalid(`“\\${letter}” is left unfinished`);
  if (letter === "r") return { members: escaped(ANY_PARAGRAPH_END) };
  if (/[dhlsuvw]/i.test(letter)) return namedSet(letter.toLowerCase(), letter < "a", ignoresCase);
  return { character: CONTROLS.get(letter) ?? letter };
}

/** Reads a plain character, a `\` escape or a `~` code. They mean the same in and out of brackets. */
export function readUnit(scanner: Scanner, ignoresCase: boolean): Unit {
  if (scanner.skip("\\")) return escapeAfterBackslash(scanner, ignoresCase);
  if (scanner.skip("~K")) return { members: "\\p{sc=Han}" };
  if (scanner.sees("~"))
    for (const [code, character] of SPECIAL_CHARACTERS) if (scanner.skip(`~${code}`)) return { character };
  const character = scanner.next();
  const quotes = QUOTES.get(character);
  return quotes ? { members: escaped(quotes) } : { character };
}

function otherCases(character: string): string {
  return [character.toLowerCase(), character.toUpperCase()]
    .filter((other) => other !== character && other.length === character.length)
    .join("");
}

function lettersFrom(first: number, last: number): string[] {
  return Array.from({ length: Math.min(last, LAST_LETTER) - first + 1 }, (_, step) =>
    String.fromCodePoint(first + step),
  );
}

/** Case is written out, as the engine can't ignore it in only a part of a pattern. */
function membersOf(unit: Unit, ignoresCase: boolean): string {
  return "members" in unit ? unit.members : escaped(unit.character + (ignoresCase ? otherCases(unit.character) : ""));
}

export function sourceOf(unit: Unit, ignoresCase: boolean): string {
  if ("character" in unit && !ignoresCase) return escaped(unit.character);
  return `[${isNegated(unit) ? "^" : ""}${membersOf(unit, ignoresCase)}]`;
}

function isNegated(unit: Unit): boolean {
  return "members" in unit && unit.negated === true;
}

/** Next to a class, a dash stands for itself. */
function range(from: Unit, to: Unit, ignoresCase: boolean): Unit[] {
  if ("members" in from || "members" in to) return [from, { character: "-" }, to];
  const [first, last] = [from, to].map(({ character }) => character.codePointAt(0)) as [number, number];
  if (first > last) throw invalid(`the range ${from.character}-${to.character} runs backwards`);
  const others = ignoresCase ? lettersFrom(first, last).map(otherCases).join("") : "";
  return [{ members: `${escaped(from.character)}-${escaped(to.character)}${escaped(others)}` }];
}

/** `[[=a=]]`: the letter in either case and with any accent. */
function equivalents(letter: string): string {
  const baseOf = (character: string): string => character.normalize("NFD").charAt(0).toLowerCase();
  return escaped(
    letter +
      lettersFrom(0x41, LAST_LETTER)
        .filter((other) => baseOf(other) === baseOf(letter))
        .join(""),
  );
}

function readMember(scanner: Scanner, ignoresCase: boolean): Unit {
  const posix = scanner.match(/\[:(\^?)([^:\]]+):\]/y);
  if (posix) return namedSet(posix[2] ?? "", posix[1] === "^", ignoresCase);
  const [, sign, letter = ""] = scanner.match(/\[([=.])(.{1,40}?)\1\]/suy) ?? [];
  if (sign && [...letter].length > 1) throw unsupported("a character by its collating name");
  if (sign) return sign === "=" ? { members: equivalents(letter) } : { character: letter };
  if (scanner.skip("\\b")) return { character: "\b" };
  const quoted = scanner.match(/\\Q(.*?)\\E/sy)?.[1];
  return quoted === undefined ? readUnit(scanner, ignoresCase) : { members: escaped(quoted) };
}

/** Reads from after `[` through the closing `]`. One that comes first is a member. */
export function readBrackets(scanner: Scanner, ignoresCase: boolean): string {
  const negated = scanner.skip("^");
  const units: Unit[] = [];
  do {
    if (scanner.done) throw invalid("a square bracket is never closed");
    const from = readMember(scanner, ignoresCase);
    units.push(...(scanner.match(/-(?=[^\]])/y) ? range(from, readMember(scanner, ignoresCase), ignoresCase) : [from]));
  } while (!scanner.skip("]"));
  if (!units.some(isNegated))
    return sourceOf({ members: units.map((unit) => membersOf(unit, ignoresCase)).join(""), negated }, ignoresCase);
  // The `v` flag could nest the classes, but Node 20 gets `(?:[^a]b)+` wrong under it.
  return `(?:(?${negated ? "!" : "="}${units.map((unit) => sourceOf(unit, ignoresCase)).join("|")})[^])`;
}
