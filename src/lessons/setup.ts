import { firstPlace } from "../document/lines.ts";
import { type Target, targetOf } from "../document/places.ts";
import type { Resolution } from "../document/resolution.ts";
import type { LabelledEdit } from "../queries/what-if/describe-edit.ts";
import { editsOf, findPlace } from "./edits.ts";
import type { Choice, Prediction, Step } from "./lesson.ts";
import { mistakeBehind } from "./mistakes.ts";
import { outcomeAt, withEdits } from "./outcome.ts";

export interface JudgedChoice {
  value: string;
  /** The misunderstanding behind it. Only a right choice has none. */
  why?: string;
}

/** What the page needs to show a step. */
export interface StepSetup {
  target: Target;
  /** What to select at first. A prediction's own place would give the answer away. */
  start: Target | undefined;
  /** What a prediction supposes, or a task's example. */
  edits: LabelledEdit[];
  /** Of a prediction. At least one is right. */
  choices: JudgedChoice[];
}

/** So that the right one's position tells nothing. */
export const inOrder = (choices: Choice[]): Choice[] =>
  choices.toSorted((a, b) => a.value.localeCompare(b.value, "en", { numeric: true }));

async function judgedChoices(original: Resolution, edits: LabelledEdit[], step: Prediction): Promise<JudgedChoice[]> {
  const before = await outcomeAt(original, original, step);
  const outcome = await outcomeAt(original, withEdits(original, edits), step);
  // A later release may correct the result, and the lesson must still have an answer.
  const hasAnswer = step.choices.some(({ value }) => outcome.is(value));
  return (hasAnswer ? step.choices : inOrder([...step.choices, { value: outcome.shown }])).map(
    ({ value, mistake }) => ({
      value,
      why: outcome.is(value) ? undefined : (mistake ?? mistakeBehind(value, step.attribute, outcome, before)),
    }),
  );
}

/** Whether the table of another place has the very declaration that answers the question, as its winner. */
async function showsAnswer(
  original: Resolution,
  edits: LabelledEdit[],
  step: Prediction,
  target: Target,
): Promise<boolean> {
  const asked = await outcomeAt(original, withEdits(original, edits), step);
  const there = await outcomeAt(original, original, { at: { target }, attribute: step.attribute });
  return asked.shown === there.shown && asked.winner?.block.label === there.winner?.block.label;
}

/** `original` has no edits, and is read whole. Throws a `Refusal` if the step does not fit it. */
export async function setupOf(original: Resolution, step: Step): Promise<StepSetup> {
  const place = findPlace(original, step.at);
  const target = targetOf(place);
  if (step.type === "try") return { target, start: target, edits: await editsOf(original, step.example), choices: [] };
  const edits = await editsOf(original, step.suppose ?? []);
  const first = firstPlace(original);
  const isElsewhere = first?.type === "text" && (place.type !== "text" || first.paragraph !== place.paragraph);
  const start = isElsewhere ? targetOf(first) : undefined;
  return {
    target,
    start: start !== undefined && (await showsAnswer(original, edits, step, start)) ? undefined : start,
    edits,
    choices: await judgedChoices(original, edits, step),
  };
}
