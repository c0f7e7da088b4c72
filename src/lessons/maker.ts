import { FINDING_CODES } from "../cascade/finding.ts";
import { fold } from "../cascade/stack.ts";
import { Refusal } from "../container/errors.ts";
import { NO_REDACTION, type Target } from "../document/places.ts";
import type { Resolution } from "../document/resolution.ts";
import { capitalised, listed, shortened } from "../lib/wording.ts";
import { differingNames, shownText } from "../queries/compare/values.ts";
import { provenanceOf } from "../queries/explain/provenance.ts";
import { sortedNames } from "../queries/explain/rows.ts";
import { allFindings } from "../queries/findings/index.ts";
import { editListOf } from "../queries/fix/edit-list.ts";
import { describeEdits, type LabelledEdit } from "../queries/what-if/describe-edit.ts";
import { findPlace } from "./edits.ts";
import { judge } from "./judge.ts";
import type { Change, Goal, LessonPlace, Prediction, Step, ValueGoal } from "./lesson.ts";
import { outcomeAt, withEdits } from "./outcome.ts";
import { inOrder, type JudgedChoice, setupOf } from "./setup.ts";

// What the resolver contributes to a trainer's lesson. `original` is the file as it is, and `edited` has the what-if.

const MOST_CHOICES = 4;
const LONGEST_QUOTE = 40;

/** The row that the trainer has selected. */
export interface Selection {
  target: Target;
  attribute: string;
}

/** A step as the maker shows it. */
export interface StepReview {
  /** "Size of “Keep daffodils”". */
  subject: string;
  target: Target;
  edits: LabelledEdit[];
  /** A sentence for each of `edits`. */
  changes: string[];
  choices: JudgedChoice[];
  /** Why a student could not take it as it stands. */
  fault?: string;
}

async function placeInWords(original: Resolution, at: LessonPlace): Promise<string> {
  const place = findPlace(original, at);
  const { noun, title, context } = await provenanceOf(original, place, NO_REDACTION);
  const quoted = (text: string): string => `“${shortened(text.trim(), LONGEST_QUOTE)}”`;
  if (place.type !== "text") return `the ${noun.toLowerCase()} ${quoted(title)}`;
  return place.marker === undefined
    ? quoted(title)
    : `the ${noun.toLowerCase()} before ${quoted(context?.after ?? "")}`;
}

async function subjectOf(original: Resolution, at: LessonPlace, attribute: string): Promise<string> {
  return `${original.vocabulary.describe(attribute).label} of ${await placeInWords(original, at)}`;
}

/** "Size" becomes "size", and "GREP styles" stays. */
const inSentence = (label: string): string => label.replace(/^\p{Lu}(?=\p{Ll}+ )/u, (first) => first.toLowerCase());

/** The wrong choices are the values that lose, and the one before the what-if. */
export async function proposedQuestion(
  original: Resolution,
  edited: Resolution,
  { target, attribute }: Selection,
): Promise<Prediction> {
  const subject = { at: { target }, attribute };
  const [before, outcome] = [await outcomeAt(original, original, subject), await outcomeAt(original, edited, subject)];
  const { stack } = outcome;
  const { vocabulary } = edited;
  const declared = stack ? fold(stack, attribute).declarations.map(({ value }) => value) : [];
  const offered = vocabulary.choices(attribute);
  const others = [...declared, ...(offered.length <= MOST_CHOICES ? offered : [])];
  const wrong = [before.shown, ...others.map((value) => shownText(vocabulary, attribute, value, stack))];
  const values = [...new Set([outcome.shown, ...wrong.filter((each) => !outcome.is(each))])].slice(0, MOST_CHOICES);
  const changes = describeEdits(edited);
  const supposed = changes.length > 0;
  const { rows } = await provenanceOf(edited, findPlace(original, subject.at), NO_REDACTION, [attribute]);
  const row = rows.find(({ name }) => name === attribute);
  return {
    type: "predict",
    ...subject,
    say: [
      ...(supposed ? [`Suppose that you do this: ${listed(changes)}.`] : []),
      `What is the ${inSentence(await subjectOf(original, subject.at, attribute))}${supposed ? " then" : ""}?`,
    ],
    suppose: supposed ? editListOf(edited) : undefined,
    choices: inOrder(values.map((value) => ({ value }))),
    why: row ? [row.why] : [],
  };
}

/** That the row comes out as under the what-if; and from the same style, if the what-if has a part in that. */
export async function proposedGoal(
  original: Resolution,
  edited: Resolution,
  { target, attribute }: Selection,
): Promise<ValueGoal> {
  const subject = { at: { target }, attribute };
  const before = await outcomeAt(original, original, subject);
  const { shown, winner } = await outcomeAt(original, edited, subject);
  const stays = before.shown === shown && before.winner?.block.label === winner?.block.label;
  const byHand = winner?.layer.kind === "local";
  const column = stays || byHand ? undefined : winner?.block.label;
  return {
    type: "value",
    ...subject,
    say: capitalised(`${await subjectOf(original, subject.at, attribute)} is ${stays ? "still " : ""}${shown}`),
    is: shown,
    from: column ? { column, otherwise: `The value is right, but it should come from ${column}.` } : undefined,
    byHand: byHand || undefined,
  };
}

async function mendedFindings(original: Resolution, edited: Resolution): Promise<Goal[]> {
  await Promise.all([original.prepareAll(), edited.prepareAll()]);
  const left = new Set((await allFindings(edited)).map(({ code }) => code));
  return [...new Set((await allFindings(original)).map(({ code }) => code))]
    .filter((code) => !left.has(code))
    .map((code) => ({ type: "no-finding", code, say: `Findings has no “${FINDING_CODES[code].label}”` }));
}

/** The what-if as a task's solution, with what it achieves at the selection as the goals. */
export async function recordedSolution(
  original: Resolution,
  edited: Resolution,
  selection: Selection,
): Promise<{ example: Change; goals: Goal[] }> {
  const subject = { at: { target: selection.target }, attribute: selection.attribute };
  const [before, after] = [await outcomeAt(original, original, subject), await outcomeAt(original, edited, subject)];
  const { vocabulary } = edited;
  const differing = before.stack && after.stack ? differingNames(vocabulary, before.stack, after.stack) : [];
  const rowChanges = before.shown !== after.shown || before.winner?.block.label !== after.winner?.block.label;
  const attribute = rowChanges ? selection.attribute : sortedNames(vocabulary, differing)[0];
  // A finding that goes by the way, such as an unused style, must not become a demand.
  const goals = attribute
    ? [await proposedGoal(original, edited, { ...selection, attribute })]
    : await mendedFindings(original, edited);
  if (goals.length === 0)
    throw new Refusal("The what-if changes nothing here. Select some text that it reaches, and record it again.");
  return { example: editListOf(edited), goals };
}

async function faultOf(
  original: Resolution,
  step: Step,
  edits: LabelledEdit[],
  choices: JudgedChoice[],
): Promise<string | undefined> {
  if (step.type === "predict")
    return choices.some(({ why }) => why !== undefined) ? undefined : "It needs a wrong choice.";
  if (edits.length === 0) return "Record the change that solves it.";
  const open = (await judge(original, step.goals, edits)).findIndex(({ met }) => !met);
  if (open >= 0) return `The recorded change does not meet the goal “${step.goals[open]?.say}”.`;
  if ((await judge(original, step.goals, [])).every(({ met }) => met))
    return "It is solved before anything is changed. Add a goal that the recorded change brings about.";
  return undefined;
}

export async function reviewOf(original: Resolution, step: Step): Promise<StepReview> {
  const { target, edits, choices } = await setupOf(original, step);
  return {
    subject: capitalised(await subjectOf(original, step.at, step.attribute)),
    target,
    edits,
    changes: describeEdits(withEdits(original, edits)),
    choices,
    fault: await faultOf(original, step, edits, choices),
  };
}
