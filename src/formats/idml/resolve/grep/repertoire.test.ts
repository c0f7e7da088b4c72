import fc from "fast-check";
import { expect, test } from "vitest";
import { matchTexts } from "../../../host.ts";
import { Repertoire } from "./repertoire.ts";
import { translate } from "./translate.ts";

const PARTS =
  String.raw`\w+ \W \b \B \b+ \< \d \u \l+ \h \X . [^\d\]] [\W\u] [a\[-] [[:punct:]] ~K (?i)\u (\l)(?i)\1`.split(" ");
const CHARACTERS = [..."aZ_9 \t[]-.éÉßя٣漢\u0301\u00A0\u212A“𝒜😀"];

test("a narrowed pattern finds what the whole one does, as more text is added", () => {
  const expressions = fc.array(fc.constantFrom(...PARTS), { minLength: 1, maxLength: 2 });
  const texts = fc.array(fc.string({ unit: fc.constantFrom(...CHARACTERS), maxLength: 6 }), { maxLength: 6 });
  fc.assert(
    fc.property(expressions, texts, (parts, each) => {
      const pattern = translate(parts.join(""));
      fc.pre("source" in pattern);
      const repertoire = new Repertoire();
      for (const text of each) {
        repertoire.add(text);
        expect(matchTexts(repertoire.narrowed(pattern), [text])).toEqual(matchTexts(pattern, [text]));
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("no class of all of Unicode is left to compile", () => {
  const repertoire = new Repertoire();
  repertoire.add("naïve слово");
  expect(repertoire.narrowed(translate(String.raw`\b\u\w+`)).source).not.toContain("\\p");
});
