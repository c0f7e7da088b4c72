import { create } from "zustand";
import type { Goal, Lesson, Step } from "../../../lessons/lesson.ts";
import type { Selection } from "../../../lessons/maker.ts";
import { chosenRow } from "../../provenance/table-shape.ts";
import { getState, type State } from "../../store/store.ts";

/** A lesson on its way: its texts may be empty, and a task may have no solution yet. */
interface Draft {
  lesson: Lesson;
  /** The key of the step that is unfolded. */
  open: number | undefined;
  /** As it was last saved, or found. */
  saved: Lesson;
  /** The step that was last removed, until the next change. */
  removed: { step: Step; index: number } | undefined;
  /** The what-if that a step has last taken up. */
  taken?: State["edits"];
}

const blank = (): Lesson => ({
  // `randomUUID` needs a secure origin.
  id: Array.from(crypto.getRandomValues(new Uint32Array(3)), (number) => number.toString(36)).join("-"),
  title: "",
  steps: [],
});

const draftOf = (lesson: Lesson): Draft => ({ lesson, open: undefined, saved: lesson, removed: undefined });

/** By the document's name, so that a draft outlasts a look at another document. */
const drafts = new Map<string, Draft>();
let current = "";

export const useDraft = create<Draft>(() => draftOf(blank()));

const keys = new WeakMap<Step, number>();
let lastKey = 0;

/** Stays with a step as it is edited and moved, so that the focus does. */
export function keyOf(step: Step): number {
  if (!keys.has(step)) keys.set(step, ++lastKey);
  return keys.get(step) as number;
}

const isUnsaved = ({ lesson, saved }: Draft): boolean => lesson !== saved && lesson.steps.length > 0;

/** Goes on with the open document's draft, or with the trainer's lesson that it came with, or starts a new one. */
export function takeUpDraft(): void {
  const { document, openCase, link } = getState();
  drafts.set(current, useDraft.getState());
  const own = link.lesson === undefined ? openCase?.lesson : undefined;
  current = JSON.stringify([document?.name, link.lesson, own?.id]);
  const kept = drafts.get(current);
  useDraft.setState(kept && (!own || isUnsaved(kept)) ? kept : draftOf(own ?? blank()));
}

export function startAnother(): void {
  useDraft.setState(draftOf(blank()));
}

addEventListener("beforeunload", (event) => {
  if ([...new Map(drafts).set(current, useDraft.getState()).values()].some(isUnsaved)) event.preventDefault();
});

export function changeLesson(change: Partial<Lesson>): void {
  useDraft.setState(({ lesson }) => ({ lesson: { ...lesson, ...change }, removed: undefined }));
}

/** By its key, as the step may have moved while the worker was asked. */
export function changeStep(key: number, change: Partial<Step>): void {
  const { steps } = useDraft.getState().lesson;
  const index = steps.findIndex((step) => keyOf(step) === key);
  if (index < 0) return;
  const changed = { ...steps[index], ...change } as Step;
  keys.set(changed, key);
  changeLesson({ steps: steps.with(index, changed) });
}

export function addStep(step: Step, index = useDraft.getState().lesson.steps.length): void {
  changeLesson({ steps: useDraft.getState().lesson.steps.toSpliced(index, 0, step) });
  useDraft.setState({ open: keyOf(step) });
}

export function moveStep(from: number, to: number): void {
  const { steps } = useDraft.getState().lesson;
  changeLesson({ steps: steps.toSpliced(from, 1).toSpliced(to, 0, steps[from] as Step) });
}

export function removeStep(index: number): void {
  const { steps } = useDraft.getState().lesson;
  changeLesson({ steps: steps.toSpliced(index, 1) });
  useDraft.setState({ removed: { step: steps[index] as Step, index } });
}

/** The selected place and the row that the table has marked. */
export function selectionOf({ provenance, attribute }: State): Selection | undefined {
  const row = provenance && chosenRow(provenance, attribute);
  return row && { target: provenance.target, attribute: row.name };
}

const given = (text: string | undefined): string | undefined => text?.trim() || undefined;
const paragraphs = (texts: string[]): string[] => texts.flatMap((text) => given(text) ?? []);

function finishedGoal(goal: Goal): Goal {
  return { ...goal, say: given(goal.say) ?? (goal.type === "value" ? `It is ${goal.is}` : "The finding is gone") };
}

/** Without what was left empty. */
export function finishedStep(step: Step): Step {
  const words = { say: paragraphs(step.say), why: paragraphs(step.why) };
  if (step.type === "try") return { ...step, ...words, hint: given(step.hint), goals: step.goals.map(finishedGoal) };
  const choices = step.choices.flatMap(({ value, mistake }) =>
    given(value) ? { value: value.trim(), mistake: given(mistake) } : [],
  );
  return { ...step, ...words, choices };
}

export function finished({ id, title, summary, steps, takeaway }: Lesson): Lesson {
  return {
    id,
    title: title.trim(),
    summary: given(summary),
    steps: steps.map(finishedStep),
    takeaway: given(takeaway),
  };
}
