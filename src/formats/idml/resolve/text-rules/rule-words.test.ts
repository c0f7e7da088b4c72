import { expect, test } from "vitest";
import { nestedWords } from "./rule-words.ts";

test.each([
  [{ Delimiter: "AnyWord", Repetition: "3" }, "through 3 words"],
  [{ DelimiterCharacters: ":", Inclusive: "false" }, "up to “:”"],
  [{ DelimiterCharacters: "^t", Repetition: "2" }, "through 2 × “^t”"],
  [{ DelimiterCharacters: " ", Repetition: "2" }, "through 2 spaces"],
  [{ DelimiterCharacters: ":!?" }, "through any of “:!?”"],
  [{ DelimiterCharacters: "Tabs", Repetition: "2" }, "through 2 × any of “Tabs”"],
])("the nested style %j reaches %s", (entry, words) => {
  expect(nestedWords(entry)).toBe(words);
});
