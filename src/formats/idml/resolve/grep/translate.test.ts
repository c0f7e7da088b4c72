import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { matchTexts, type Pattern } from "../../../host.ts";
import { SPECIAL_CHARACTERS } from "../text-rules/character-codes.ts";
import { PatternFault } from "./scanner.ts";
import { translate } from "./translate.ts";

function found(expression: string, text: string) {
  const pattern = translate(expression);
  if (pattern instanceof PatternFault) throw pattern;
  const [offsets] = matchTexts(pattern, [text]);
  return offsets.flatMap((start, index) => (index % 2 === 0 ? text.slice(start, offsets[index + 1]) : []));
}

const r = String.raw;

describe("the dialect", () => {
  test.each([
    ["words in any script", r`\w+`, "naïve слово", ["naïve", "слово"]],
    ["digits in any script", r`\d+`, "12 ٣٤", ["12", "٣٤"]],
    ["negated classes", r`\D\W\S`, "a b", ["a b"]],
    ["word edges in any script", r`\bé\w\b`, "été ét", ["ét"]],
    ["no word edge", r`\Bt`, "t ét", ["t"]],
    ["word start and end", r`\<.|.\>`, "éco fin", ["é", "o", "f", "n"]],
    ["upper and lower case", r`\u\l+`, "ÉCOLE École", ["École"]],
    ["not upper case", r`\U+`, "ABcd", ["cd"]],
    ["horizontal space", r`\h`, "a\u00A0b\tc\nd", ["\u00A0", "\t"]],
    ["vertical space", r`\v`, "a b\nc\r", ["\n", "\r"]],
    ["a forced line break", r`\n.+`, "one\ntwo\r", ["\ntwo"]],
    ["any paragraph end", r`.\r`, "ab\u001C", ["b\u001C"]],
    ["line starts and ends", "^.|.$", "abc\ndef\r", ["a", "c", "d", "f"]],
    ["(?-m)", "(?-m)^.|.$", "abc\ndef\r", ["a", "f"]],
    ["(?s)", "(?s)b.d", "b\nd", ["b\nd"]],
    ["text start and end", r`\A.|.\Z`, "abc\ndef\r", ["a", "f"]],
    ["POSIX classes", "[[:upper:][:digit:]]+[[:punct:]][[:^alpha:]]", "aB2! ", ["B2! "]],
    ["equivalence classes", "[[=e=]]+", "xeÉèx", ["eÉè"]],
    ["categories", r`\p{L*}\p{Zs}\p{dash_punctuation}\P{Lu}\pN`, "é –x7", ["é –x7"]],
    ["code points", r`\x{1F337}\x41\t\040`, "🌷A\t ", ["🌷A\t "]],
    [r`\K`, r`No\.\h+\K\d+`, "No.  12, 13", ["12"]],
    [r`\K in each alternative`, r`a+\Kx|b+\Ky`, "aax bby", ["x", "y"]],
    [r`\K before a back-reference`, r`a\K(.)\1`, "abb", ["bb"]],
    ["quoting", r`\Q(a+)~m\E+`, "(a+)~mm", ["(a+)~mm"]],
    ["quoting to the end", r`\Q.*`, "a.*", [".*"]],
    ["atomic groups", "(?>a+)ab|(?>x|xy)z", "aaab xyz xz", ["xz"]],
    ["possessive quantifiers", r`\d++\d|\w?+!`, "123 a!", ["a!"]],
    ["lazy and counted quantifiers", r`<.+?>|\d{2,3}`, "<a><b> 1 2345", ["<a>", "<b>", "234"]],
    ["a brace that counts nothing", "a{b}", "a{b}", ["a{b}"]],
    ["back-references", r`(\w)\1(?<n>\d)\k<n>\g{-2}`, "aa11a ab11a", ["aa11a"]],
    ["back-references that ignore case", r`(?i)(\w+) \1`, "The the", ["The the"]],
    ["(?i) in mid-pattern", "a(?i)b[c-e](?-i)f", "aBDf ABDf aBDF", ["aBDf"]],
    ["(?i) to the end of its group", "((?i)a|b)c", "Bc BC", ["Bc"]],
    ["(?i:…)", "(?i:é)t", "Ét ÉT", ["Ét"]],
    ["(?i) in negated brackets", "(?i)[^a]", "Aab", ["b"]],
    ["(?x) in mid-pattern", "a (?x) b [ ] c # rest", "a b c", ["a b c"]],
    ["comments", "a(?#why)+", "aa", ["aa"]],
    ["look-around", r`(?<=\$|£)\d(?!\d)|(?<!a{2})b(?=c)`, "$1 £23 aabc abc", ["1", "b"]],
    ["a bracket and a dash as members", r`[]a-][\d-x]`, "]1 -- ax", ["]1", "--", "ax"]],
    ["a negated class in a repeated group", "(?:[^a]b)+", "cbcbab", ["cbcb"]],
    ["negated classes in brackets", r`[^\W\d]+`, "ab1_", ["ab", "_"]],
    ["any quotation mark", `"\\w'`, "“a’ \"b'", ["“a’", "\"b'"]],
    ["straight quotation marks", `~"|~'`, "“\"’'", ['"', "'"]],
    ["codes in brackets", "[~m~]~_]+", "a\u2003’—", ["\u2003’—"]],
    ["kanji", "~K+", "の日本語", ["日本語"]],
    ["a tilde", r`\~m~z`, "~m~z", ["~m~z"]],
    ["graphemes", r`\X`, "e\u0301x", ["e\u0301", "x"]],
    ["a search ends at its first empty match", r`\d*`, "12 34", ["12"]],
  ])("%s", (_, expression, text, expected) => {
    expect(found(expression, text)).toEqual(expected);
  });

  test.each([...SPECIAL_CHARACTERS])("~%s matches its character, in brackets too", (code, character) => {
    expect(found(`~${code}[~${code}]`, `z${character}${character}z`)).toEqual([character + character]);
  });
});

test.each([
  "(a",
  "a)",
  "[a",
  "*a",
  "a**",
  "a{3,2}",
  "[z-a]",
  "a\\",
  r`\2(a)`,
  r`\p{Nope}`,
  "[[:nope:]]",
  "(?y)",
  "(?<=a+)b",
  "(?<=a|bc)d",
])("%s is invalid", (expression) => expect(translate(expression)).toMatchObject({ code: "invalid-grep" }));

test.each(["(a(?1)?b)", "(a)?(?(1)b|c)", "(?|(a)|(b))", r`\Ga`, r`\N{em dash}`, "(".repeat(50_000)])(
  "valid pattern %# that can't be run is unsupported",
  (expression) => expect(translate(expression)).toMatchObject({ code: "unsupported" }),
);

test("whatever is not turned down compiles", () => {
  const tokens = [..."()[]{}|*+?^$.-~\\aQEK1,&", "(?i)", "(?x)", "(?<=", "(?>", "[:alpha:]", r`\W`, "{2}", " "];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...tokens), { maxLength: 8 }), (parts) => {
      const result = translate(parts.join(""));
      if (!(result instanceof PatternFault)) expect(matchTexts(result, ["a1"])).toHaveLength(1);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("where the dialect and JavaScript agree, so do their matches", () => {
  const { pattern } = fc.letrec<{ pattern: string; atom: string }>((tie) => ({
    atom: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("a", "b", ".", "[^a]", "[ab]", r`\W`, r`\S`, r`\D`, r`[^\W1]`, r`[\Wa]`),
      tie("pattern").map((inner) => `(${inner})`),
      tie("pattern").map((inner) => `(?:${inner})`),
    ),
    pattern: fc
      .array(fc.tuple(tie("atom"), fc.constantFrom("", "", "+", "?", "{2}", "{1,2}")), { minLength: 1, maxLength: 3 })
      .map((parts) => parts.flat().join("")),
  }));
  fc.assert(
    fc.property(pattern, fc.string({ unit: fc.constantFrom(..."ab1 -"), maxLength: 8 }), (expression, text) => {
      expect(matchTexts(translate(expression) as Pattern, [text])).toEqual(
        matchTexts({ source: expression, flags: "g" }, [text]),
      );
    }),
    { seed: 1, numRuns: 100 },
  );
});
