import { create } from "zustand";
import type { Goal, Lesson, Step } from "../../../lessons/lesson.ts";
import type { Selection } from "../../../lessons/maker.ts";
import { getState, type State } from "../../store/store.ts";

/** A lesson on its way: its texts may be empty, and a task may have no solution yet. */
interface Draft {
  lesson: Lesson;
  /** The index of the step that is unfolded. */
  open: number | undefined;
  /** As it was last saved, or found. */
  saved: Lesson;
}

const blank = (): Lesson => ({
  // `randomUUID` needs a secure origin.
  id: Array.from(crypto.getRandomValues(new Uint32Array(3)), (number) => number.toString(36)).join("-"),
  title: "",
  steps: [],
});

/** By the document's name, so that a draft outlasts a look at another document. */
const drafts = new Map<string, Draft>();
let current = "";

export const useDraft = create<Draft>(() => {
  const lesson = blank();
  return { lesson, open: undefined, saved: lesson };
});

const isUnsaved = ({ lesson, saved }: Draft): boolean => lesson !== saved && lesson.steps.length > 0;

/** Goes on with the open document's draft, or with the trainer's lesson that it came with, or starts a new one. */
export function takeUpDraft(): void {
  const { document, openCase, link } = getState();
  drafts.set(current, useDraft.getState());
  const own = link.lesson === undefined ? openCase?.lesson : undefined;
  current = JSON.stringify([document?.name, link.lesson, own?.id]);
  const lesson = own ?? blank();
  const kept = drafts.get(current);
  useDraft.setState(kept && (!own || isUnsaved(kept)) ? kept : { lesson, open: undefined, saved: lesson });
}

export function startAnother(): void {
  const lesson = blank();
  useDraft.setState({ lesson, open: undefined, saved: lesson });
}

addEventListener("beforeunload", (event) => {
  if ([...new Map(drafts).set(current, useDraft.getState()).values()].some(isUnsaved)) event.preventDefault();
});

export function changeLesson(change: Partial<Lesson>): void {
  useDraft.setState(({ lesson }) => ({ lesson: { ...lesson, ...change } }));
}

export function changeStep(index: number, change: Partial<Step>): void {
  const { steps } = useDraft.getState().lesson;
  changeLesson({ steps: steps.map((step, at) => (at === index ? ({ ...step, ...change } as Step) : step)) });
}

export function addStep(step: Step): void {
  const { steps } = useDraft.getState().lesson;
  changeLesson({ steps: [...steps, step] });
  useDraft.setState({ open: steps.length });
}

export function moveStep(from: number, to: number): void {
  const { steps } = useDraft.getState().lesson;
  changeLesson({ steps: steps.toSpliced(from, 1).toSpliced(to, 0, steps[from] as Step) });
  useDraft.setState({ open: to });
}

export function removeStep(index: number): void {
  changeLesson({ steps: useDraft.getState().lesson.steps.toSpliced(index, 1) });
  useDraft.setState({ open: undefined });
}

/** The selected place and the row that the table has marked. */
export function selectionOf({ provenance, attribute }: State): Selection | undefined {
  const name = attribute ?? provenance?.rows.find(({ notable }) => notable)?.name;
  return provenance && name !== undefined ? { target: provenance.target, attribute: name } : undefined;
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
