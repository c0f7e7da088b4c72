import fc from "fast-check";
import { expect, test } from "vitest";
import { Content } from "../cascade/content.ts";
import { cutRuns, overlaps } from "./cut-runs.ts";

const lengths = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 4 });
/** The gap before each match, and its length. Matches may touch. */
const offsets = fc.array(fc.tuple(fc.nat(3), fc.integer({ min: 1, max: 4 })), { maxLength: 4 }).map((steps) => {
  let at = 0;
  return steps.flat().map((step) => (at += step));
});
const covers = (all: number[], letter: number) => all.filter((offset) => offset <= letter).length % 2 === 1;

test("each letter gets the rules that cover it, in their order, in the fewest pieces", () => {
  const holds = (runLengths: number[], found: number[][]) => {
    const content = new Content();
    const markup = content.markups.intern({ role: "run" });
    const paragraph = content.addParagraph({ story: content.addStory({ id: "s", part: "s" }), markup, at: 0 });
    for (const length of runLengths) content.addRun(paragraph, markup, "x".repeat(length), 0);
    const matches = found.map((each, index) => ({ rule: { key: `${index}`, label: "", style: "" }, offsets: each }));
    const pieces: string[] = [];
    const letters: string[] = [];
    cutRuns(content.runs, paragraph, matches, (run, start, end, rules) => {
      expect(start).toBe(letters.length);
      pieces.push(`${run}: ${rules.map(({ key }) => key)}`);
      letters.push(...Array(end - start).fill(pieces.at(-1)));
    });
    const expected = runLengths
      .flatMap((length, run) => Array(length).fill(run))
      .map((run, letter) => `${run}: ${[...found.keys()].filter((index) => covers(found[index], letter))}`);
    expect(letters).toEqual(expected);
    expect(pieces).toEqual(expected.filter((each, index) => each !== expected[index - 1]));
  };
  fc.assert(fc.property(lengths, fc.array(offsets, { maxLength: 3 }), holds), { seed: 22, numRuns: 400 });
});

test("matches overlap a stretch if they cover any of its letters", () => {
  const holds = (all: number[], start: number, length: number) => {
    const letters = Array.from({ length }, (_, step) => start + step);
    expect(overlaps(all, start, start + length)).toBe(letters.some((letter) => covers(all, letter)));
  };
  fc.assert(fc.property(offsets, fc.nat(15), fc.integer({ min: 1, max: 5 }), holds), { seed: 22, numRuns: 400 });
});
