import type { Edit } from "../cascade/overlay.ts";
import { fold, type Row, usedOf } from "../cascade/stack.ts";
import type { OpenDocument } from "../document/open-document.ts";
import { markerAt, stackAt, type Target, targetOf } from "../document/places.ts";
import { Resolution } from "../document/resolution.ts";
import { sameResult, shownResult, shownText } from "../queries/compare/values.ts";
import { allFindings } from "../queries/findings/index.ts";
import type { LabelledEdit } from "../queries/what-if/describe-edit.ts";
import { editsOf, findPlace } from "./edits.ts";
import type { Goal, LessonPlace, Step, ValueGoal } from "./lesson.ts";

// A lesson speaks of the document's own rules and options, so it is judged under those, whatever the page shows.

/** What the page needs to show a step. */
export interface StepSetup {
  target: Target;
  /** What a prediction supposes, or a task's example. */
  edits: LabelledEdit[];
  /** Of a prediction: the choice that the resolver gives. */
  answer?: string;
}

export interface Verdict {
  met: boolean;
  /** A sentence on why not. */
  because?: string;
  /** The value is right, but was not reached in the way that the lesson teaches. */
  shortcut?: boolean;
}

const BY_HAND =
  "That looks right, but it is now set by hand. An {override} mends this one place, and will not follow its style. Undo it, and look for the cause.";

async function resolved(document: OpenDocument, edits: readonly Edit[] = []): Promise<Resolution> {
  const resolution = new Resolution(document, { edits });
  await resolution.prepareAll();
  return resolution;
}

/** One attribute of one place. */
interface Outcome {
  winner: Row["winner"];
  /** What the reader sees, as the table words it. */
  shown: string;
  /** Other spellings count: `1.5em` where that comes to `24px`. */
  is(wanted: string): boolean;
}

async function outcomeAt(
  resolution: Resolution,
  { at, attribute }: { at: LessonPlace; attribute: string },
): Promise<Outcome> {
  const { vocabulary } = resolution;
  const place = findPlace(resolution, at);
  if (place.type === "text" && place.marker !== undefined && !(await markerAt(resolution, place)))
    return { winner: undefined, shown: "gone", is: () => false };
  const stack = await stackAt(resolution, place);
  const { winner, value, computed } = fold(stack, attribute);
  const used = usedOf(stack, attribute);
  const results = used ? [used.value] : [value, computed ?? value];
  const shown = used ? shownResult(vocabulary, stack, attribute) : shownText(vocabulary, attribute, value, stack);
  const is = (wanted: string): boolean => {
    const parsed = vocabulary.parse(attribute, wanted);
    const fits = (result: string | undefined): boolean =>
      shownText(vocabulary, attribute, result, stack) === wanted ||
      (parsed !== undefined && sameResult(vocabulary, attribute, result, parsed));
    return shown === wanted || (!used?.noEffect && results.some(fits));
  };
  return { winner, shown, is };
}

export async function setupOf(document: OpenDocument, step: Step): Promise<StepSetup> {
  const original = await resolved(document);
  const target = targetOf(findPlace(original, step.at));
  if (step.type === "try") return { target, edits: await editsOf(original, step.example) };
  const edits = await editsOf(original, step.suppose ?? []);
  const outcome = await outcomeAt(await resolved(document, edits), step);
  const [answer, ...others] = step.choices.filter(outcome.is);
  if (answer !== undefined && others.length === 0) return { target, edits, answer };
  throw new Error(`exactly one of the lesson’s choices must be the result, which is “${outcome.shown}”`);
}

async function judgeValue(original: Resolution, edits: readonly Edit[], goal: ValueGoal): Promise<Verdict> {
  const edited = await resolved(original.document, [...edits, ...(await editsOf(original, goal.suppose ?? []))]);
  const { winner, shown, is } = await outcomeAt(edited, goal);
  if (!is(goal.is)) return { met: false, because: goal.suppose ? `It would be ${shown}.` : `It is ${shown} now.` };
  const before = await outcomeAt(original, goal);
  if (winner?.layer.kind === "local" && before.winner?.layer.kind !== "local")
    return { met: false, because: BY_HAND, shortcut: true };
  const { from } = goal;
  if (from && (winner?.block.label !== from.column || (from.layer !== undefined && winner.layer.id !== from.layer))) {
    const untouched = shown === before.shown && winner?.block.label === before.winner?.block.label;
    return { met: false, because: from.otherwise, shortcut: !untouched };
  }
  return { met: true };
}

export async function judge(document: OpenDocument, goals: Goal[], edits: readonly Edit[]): Promise<Verdict[]> {
  const [original, edited] = await Promise.all([resolved(document), resolved(document, edits)]);
  return Promise.all(
    goals.map(async (goal): Promise<Verdict> => {
      if (goal.type === "value") return judgeValue(original, edits, goal);
      const finding = (await allFindings(edited)).find(({ code }) => code === goal.code);
      return { met: !finding, because: finding?.fault };
    }),
  );
}
