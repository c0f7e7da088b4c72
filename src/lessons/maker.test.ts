import { expect, it } from "vitest";
import { targetOf } from "../document/places.ts";
import { resolve } from "../testing/resolve.ts";
import { buildLessonDocument } from "./build-document.ts";
import { COURSE } from "./course.ts";
import { editsOf, findPlace } from "./edits.ts";
import { proposedQuestion, recordedSolution, reviewOf } from "./maker.ts";
import { withEdits } from "./outcome.ts";

/** A built-in step as a trainer would come to it: its place and row selected, and its change tried. */
async function trainerAt(lesson, step) {
  const { resolution: original } = await resolve(buildLessonDocument(lesson));
  const edited = withEdits(original, await editsOf(original, step.example ?? step.suppose ?? []));
  const selection = { target: targetOf(findPlace(original, step.at)), attribute: step.attribute };
  return { original, edited, selection };
}

it.each(COURSE)("the maker can make each step of $id again", async (lesson) => {
  for (const step of lesson.steps) {
    const { original, edited, selection } = await trainerAt(lesson, step);
    if (step.type === "try") {
      const made = { ...step, ...(await recordedSolution(original, edited, selection)) };
      expect((await reviewOf(original, made)).fault).toBeUndefined();
      continue;
    }
    const { choices } = await reviewOf(original, await proposedQuestion(original, edited, selection));
    expect(choices.filter(({ why }) => !why)).toEqual(step.choices.filter(({ mistake }) => !mistake));
  }
});

it("words a question with what it supposes, and offers the values that lose", async () => {
  const { original, edited, selection } = await trainerAt(COURSE[0], COURSE[0].steps[1]);
  const { say, choices } = await proposedQuestion(original, edited, selection);
  expect(say).toEqual([
    "Suppose that you do this: Set Size to 14 pt in Body.",
    "What is the size of “Keep daffodils away from pets.” then?",
  ]);
  expect(choices.map(({ value }) => value)).toEqual(["8 pt", "12 pt", "14 pt"]);
});

it("refuses a solution that does not reach the selection, and a task that is solved from the start", async () => {
  const { original, edited, selection } = await trainerAt(COURSE[0], COURSE[0].steps[1]);
  await expect(recordedSolution(original, edited, selection)).rejects.toThrow("changes nothing here");
  const goals = [{ type: "value", say: "", at: "Keep daffodils", attribute: "PointSize", is: "8 pt" }];
  expect((await reviewOf(original, { ...COURSE[0].steps[2], goals })).fault).toContain("solved before");
});
