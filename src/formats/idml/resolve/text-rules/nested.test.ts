import { expect, test } from "vitest";
import type { NestedSpec } from "../../../../builders/idml.ts";
import { styledBy } from "../../testing/documents.ts";

const nested = (entries: NestedSpec[], text: string, values = {}) => styledBy({ nested: entries, values }, [text]);
const unmarked = (text: string) => text.replace(/[[\]{}]/g, "");

test.each<[NestedSpec, string]>([
  [{ delimiter: "Sentence" }, "[Pi is 3.14, “really!” ]Yes."],
  [{ delimiter: "Sentence" }, "[No.\u00A01 won. \t ]Next"],
  [{ delimiter: "Sentence", upTo: true }, "[„Halt!“] Nobody did."],
  [{ delimiter: "Sentence", count: 2, upTo: true }, "[One? Two.] Three."],
  [{ delimiter: "AnyWord", count: 2 }, "[ Mr\u00A0Fox  ran  \t]off"],
  [{ delimiter: "AnyWord", upTo: true }, "[one]\ttwo"],
  [{ delimiter: "AnyCharacter", count: 2 }, "[🌷\u0007 ]b"],
  [{ delimiter: "Letters", count: 2 }, "[1. é-b]c"],
  [{ delimiter: "Digits", count: 2 }, "[a1٣2]3"],
  [{ delimiter: "Tabs" }, "[a b\t]c"],
  [{ delimiter: "ForcedLineBreak" }, "[a b\u2028]c"],
  [{ delimiter: "IndentHereTab" }, "[a\t\u0007]b"],
  [{ delimiter: "NonbreakingSpace" }, "[a b\u00A0]c"],
  [{ delimiter: "EmSpace" }, "[a\u2002b\u2003]c"],
  [{ delimiter: "EnSpace" }, "[a\u2003b\u2002]c"],
  [{ delimiter: "AutoPageNumber" }, "[p. \u0018] of 9"],
  [{ delimiter: "SectionMarker", upTo: true }, "[in ]\u0019"],
  [{ delimiter: "EndNestedStyle", count: 2 }, "[a\u0003b\u0003]c"],
  [{ characters: ":!?" }, "[Why?] So: there"],
  [{ characters: " " }, "[one ]two"],
  [{ characters: "Tabs" }, "[x\ty s]z"],
  [{ characters: "^t^_", count: 2 }, "[a^t\tb—]c"],
  [{ characters: "^y", upTo: true }, "[a]\u0008b"],
  [{ characters: "^^" }, "[a^]b"],
  [{ characters: "^n" }, "[a\u2028]b"],
  [{ characters: "^p", upTo: true }, "[all]\n"],
  [{ characters: ":" }, "[no delimiter\n]"],
  [{ characters: ":" }, "[early\u0003] end: here"],
])("%j styles %j", async (entry, expected) => {
  expect(await nested([{ style: "A", ...entry }], unmarked(expected))).toBe(expected);
});

test("an anchored object is a delimiter", async () => {
  const runs = [{ text: "see", anchored: { id: "icon" } }, " here"];
  expect(await styledBy({ nested: [{ style: "A", delimiter: "InlineGraphic" }] }, runs)).toBe("[see\uFFFC] here");
});

test("an entry starts where the last one ended, at a delimiter that it left", async () => {
  const entries = [
    { delimiter: "Tabs", upTo: true },
    { style: "A", delimiter: "Tabs" },
    { style: "B", delimiter: "AnyWord" },
  ];
  expect(await nested(entries, "Title\t12 more")).toBe("Title[\t]{12 }more");
});

test("the drop cap takes its characters, and nothing where there is none", async () => {
  const entries = [
    { style: "A", delimiter: "Dropcap" },
    { style: "B", delimiter: "AnyWord" },
  ];
  expect(await nested(entries, "“Once upon", { DropCapCharacters: 2, DropCapLines: 2 })).toBe("[“O]{nce }upon");
  expect(await nested(entries, "Once upon")).toBe("{Once }upon");
});

test("Repeat loops over the last entries", async () => {
  const word = (style?: string) => ({ style, delimiter: "AnyWord" });
  expect(await nested([word(), word("A"), word("B"), { delimiter: "Repeat", count: 2 }], "a b c d e f")).toBe(
    "a [b ]{c }[d ]{e }[f]",
  );
});

test("a Repeat that gets no further ends", async () => {
  expect(await nested([{ style: "A", characters: ":", upTo: true }, { delimiter: "Repeat" }], "a:b")).toBe("[a]:b");
});

test("each paragraph of a range starts afresh, and entries cross runs", async () => {
  const runs = ["one ", { text: "two: x\nthree: y", values: { PointSize: 9 } }];
  expect(await styledBy({ nested: [{ style: "A", characters: ":" }] }, runs)).toBe("[one two:] x\n[three:] y");
});
