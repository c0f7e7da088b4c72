import { describe, expect, it } from "vitest";
import { builtInCase } from "../cases/built-in.ts";
import { resolve } from "../testing/resolve.ts";
import { GLOSSARY } from "../ui/parts/Term.tsx";
import { buildLessonDocument } from "./build-document.ts";
import { COURSE } from "./course.ts";
import { editsOf } from "./edits.ts";
import { judge } from "./judge.ts";
import type { LessonEdit } from "./lesson.ts";
import { phrasesOf } from "./prose.ts";
import { setupOf } from "./setup.ts";

/** The page has no answer key. This one is kept so that a change in the resolver can't leave a lesson's words untrue. */
const EXPLAINED: Record<string, string[]> = {
  "based-on": ["8 pt", "8 pt"],
  "nothing-changed": ["10 pt"],
  "character-styles": ["10 pt", "[Black]"],
  "basic-paragraph": ["Courier New"],
  "none-or-unset": ["Plum", "[None]"],
  "nested-and-grep": ["Rust", "Italic"],
  "broken-chains": ["12 pt"],
  "table-regions": ["Leaf"],
  "baseline-grid": ["24 pt", "", "20 pt"],
  "red-bullet": ["[Black]", "Red"],
  "word-merge-replace": ["12 pt", "not set"],
  "word-toggles": ["Off", "On"],
  "css-specificity": ["14px", "14px"],
  "css-weight": ["11px", "13px"],
};

const wordsIn = (data: unknown): string[] =>
  typeof data === "string" ? [data] : Object.values(data ?? {}).flatMap(wordsIn);

it("gives each lesson an id of its own", () => {
  const ids = COURSE.map(({ id }) => id);
  expect(ids).toEqual([...new Set(ids)]);
});

describe.each(COURSE)("$id", ({ id, ...lesson }) => {
  const open = async () => (await resolve(buildLessonDocument(lesson))).resolution;

  it("is well formed, and uses only terms that the glossary has", () => {
    builtInCase(id, lesson);
    const phrases = wordsIn([lesson.steps, lesson.takeaway]).flatMap(phrasesOf);
    expect(phrases.filter(({ term }) => term !== undefined && !(term in GLOSSARY))).toEqual([]);
  });

  for (const [index, step] of lesson.steps.entries()) {
    if (step.type === "predict") {
      it(`steps.${index} has the answer that its words explain, and words of its own for each wrong one`, async () => {
        const { choices } = await setupOf(await open(), step);
        expect(choices).toEqual(step.choices.map(({ value, mistake }) => ({ value, why: mistake })));
        expect(choices.filter(({ why }) => !why)).toEqual([{ value: EXPLAINED[id]?.[index] ?? expect.any(String) }]);
      });
      continue;
    }

    it(`steps.${index} is solved by its example, and by no less`, async () => {
      const original = await open();
      const { edits } = await setupOf(original, step);
      expect(await judge(original, step.goals, edits)).toEqual(step.goals.map(() => ({ met: true })));
      for (const count of edits.keys())
        expect(await judge(original, step.goals, edits.slice(0, count))).toContainEqual(
          expect.objectContaining({ met: false }),
        );
    });

    // Nothing can be set by hand on a marker; judge.test.ts tries the shortcuts that there are.
    if (step.goals.some((goal) => goal.type === "value" && typeof goal.at === "object" && "marker" in goal.at))
      continue;

    it(`steps.${index} turns down the same values set by hand`, async () => {
      const resolution = await open();
      const byHand = step.goals.flatMap((goal): LessonEdit[] =>
        goal.type === "value"
          ? [{ do: "set", at: goal.at, attribute: goal.attribute, layer: "By hand", to: goal.is }]
          : [],
      );
      const verdicts = await judge(resolution, step.goals, await editsOf(resolution, byHand));
      expect(verdicts).toContainEqual(expect.objectContaining({ met: false, shortcut: true }));
    });
  }
});
