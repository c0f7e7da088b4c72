import type { Edit } from "../cascade/overlay.ts";
import { fold, type Row } from "../cascade/stack.ts";
import type { OpenDocument } from "../document/open-document.ts";
import { stackAt, type Target, targetOf } from "../document/places.ts";
import { Resolution } from "../document/resolution.ts";
import { sameResult, shownText } from "../queries/compare/values.ts";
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

async function rowAt(resolution: Resolution, { at, attribute }: { at: LessonPlace; attribute: string }): Promise<Row> {
  return fold(await stackAt(resolution, findPlace(resolution, at)), attribute);
}

/** Other spellings count: `1.5em` where that comes to `24px`. */
function hasValue({ vocabulary }: Resolution, { name, value, computed }: Row, shown: string): boolean {
  const wanted = vocabulary.parse(name, shown);
  const fits = (result: string | undefined): boolean =>
    shownText(vocabulary, name, result) === shown ||
    (wanted !== undefined && sameResult(vocabulary, name, result, wanted));
  return fits(value) || (computed !== undefined && fits(computed));
}

export async function setupOf(document: OpenDocument, step: Step): Promise<StepSetup> {
  const original = await resolved(document);
  const target = targetOf(findPlace(original, step.at));
  if (step.type === "try") return { target, edits: await editsOf(original, step.example) };
  const edits = await editsOf(original, step.suppose ?? []);
  const supposed = await resolved(document, edits);
  const row = await rowAt(supposed, step);
  const [answer, ...others] = step.choices.filter((choice) => hasValue(supposed, row, choice));
  if (answer !== undefined && others.length === 0) return { target, edits, answer };
  const result = shownText(supposed.vocabulary, row.name, row.value);
  throw new Error(`exactly one of the lesson’s choices must be the result, which is “${result}”`);
}

async function judgeValue(original: Resolution, edits: readonly Edit[], goal: ValueGoal): Promise<Verdict> {
  const edited = await resolved(original.document, [...edits, ...(await editsOf(original, goal.suppose ?? []))]);
  const row = await rowAt(edited, goal);
  if (!hasValue(edited, row, goal.is)) {
    const result = shownText(edited.vocabulary, row.name, row.value);
    return { met: false, because: goal.suppose ? `It would be ${result}.` : `It is ${result} now.` };
  }
  const { winner } = row;
  const before = await rowAt(original, goal);
  if (winner?.layer.kind === "local" && before.winner?.layer.kind !== "local")
    return { met: false, because: BY_HAND, shortcut: true };
  const { from } = goal;
  if (from && (winner?.block.label !== from.column || (from.layer !== undefined && winner.layer.id !== from.layer))) {
    const untouched = row.value === before.value && winner?.block.label === before.winner?.block.label;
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
