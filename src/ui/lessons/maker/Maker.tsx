import { type JSX, useEffect, useRef, useState } from "react";
import type { Lesson } from "../../../lessons/lesson.ts";
import type { Settings } from "../../../worker/views.ts";
import { downloadCase } from "../../cases/save.ts";
import { useAttempt } from "../../fix/use-attempt.ts";
import { configure } from "../../store/settings.ts";
import { getState, setState, useStore } from "../../store/store.ts";
import { LessonCard } from "../LessonCard.tsx";
import { useLessons } from "../state.ts";
import { addStep, changeLesson, finished, selectionOf, startAnother, takeUpDraft, useDraft } from "./draft.ts";
import { Field } from "./Field.tsx";
import { StepEditor } from "./StepEditor.tsx";
import "./maker.css";

const MOST_STEPS = 100;

interface Trial {
  lesson: Lesson;
  settings: Settings;
}

function Editor({ onTry }: { onTry(trial: Trial): void }): JSX.Element {
  const { lesson, saved } = useDraft();
  const { steps } = lesson;
  const canAdd = useStore((state) => selectionOf(state) !== undefined) && steps.length < MOST_STEPS;
  const { attempt, fault: refused } = useAttempt("That could not be done.");
  const [said, setSaid] = useState<{ about: Lesson; fault: string }>();
  const fault = refused ?? (said?.about === lesson ? said.fault : undefined);

  const addQuestion = async (): Promise<void> => {
    const selection = selectionOf(getState());
    const step = selection && (await attempt("proposeQuestion", selection));
    if (step) addStep(step.choices.length > 1 ? step : { ...step, choices: [...step.choices, { value: "" }] });
  };
  const addTask = (): void => {
    const selection = selectionOf(getState());
    if (!selection) return;
    const { target, attribute } = selection;
    addStep({ type: "try", at: { target }, attribute, say: [], goals: [], example: [], why: [] });
    setState({ editing: true });
  };

  /** The lesson as a student would get it; undefined, with the reason said, if it is not ready. */
  const ready = async (): Promise<Lesson | undefined> => {
    const whole = finished(lesson);
    const refuse = (text: string): undefined => void setSaid({ about: lesson, fault: text });
    if (whole.title === "") return refuse("Give the lesson a title.");
    for (const [index, step] of whole.steps.entries()) {
      const review = await attempt("reviewStep", step);
      if (!review) return undefined;
      const lacking = step.say.length === 0 ? `Write the ${step.type === "try" ? "task" : "question"}.` : review.fault;
      if (lacking) {
        useDraft.setState({ open: index });
        return refuse(`Step ${index + 1}: ${lacking}`);
      }
      // The format wants two choices, and the right one may be the resolver's.
      if (step.type === "predict" && step.choices.length < review.choices.length)
        step.choices = review.choices.map(({ value }) => step.choices.find((own) => own.value === value) ?? { value });
    }
    return whole;
  };
  const tryIt = async (): Promise<void> => {
    const whole = await ready();
    const { ruleSet, options } = getState();
    if (whole) onTry({ lesson: whole, settings: { ruleSet, options } });
  };
  const save = async (): Promise<void> => {
    const whole = await ready();
    const file = whole && (await attempt("saveCase", { extent: "whole", lesson: whole }));
    if (!whole || !file) return;
    const stem =
      whole.title
        .replace(/[^\p{L}\p{M}\p{N}]+/gu, " ")
        .trim()
        .slice(0, 60) || "lesson";
    downloadCase({ ...file, name: `${stem}.case.zip` });
    useDraft.setState({ saved: lesson });
  };

  return (
    <>
      <div className="scroller lesson-page maker">
        <Field label="Title" value={lesson.title} onChange={(title) => changeLesson({ title })} />
        {steps.length > 0 && (
          <ol className="maker-steps" aria-label="Steps">
            {steps.map((step, index) => (
              <StepEditor key={index} step={step} index={index} count={steps.length} />
            ))}
          </ol>
        )}
        <p className="muted">
          Select some text and a row of its table, then add a step about it. A question supposes any what-if that is on.
        </p>
        <p className="lesson-actions">
          <button type="button" className="button" disabled={!canAdd} onClick={addQuestion}>
            Add a question
          </button>
          <button type="button" className="button" disabled={!canAdd} onClick={addTask}>
            Add a task
          </button>
        </p>
        <Field
          label="Summary, for a course’s list"
          value={lesson.summary}
          onChange={(summary) => changeLesson({ summary })}
        />
        <Field
          label="To remember, shown at the end"
          rows={2}
          value={lesson.takeaway}
          onChange={(takeaway) => changeLesson({ takeaway })}
        />
      </div>
      <div className="maker-foot">
        <p role="status" className={fault ? "maker-fault" : "muted"}>
          {fault ?? (lesson === saved && steps.length > 0 ? "Saved. " : "The file will hold the whole document.")}
          {!fault && lesson === saved && steps.length > 0 && (
            <button type="button" className="link" onClick={startAnother}>
              Make another from this document
            </button>
          )}
        </p>
        <p className="lesson-actions">
          <button type="button" className="button" disabled={steps.length === 0} onClick={tryIt}>
            Try the lesson
          </button>
          <button type="button" className="button primary" disabled={steps.length === 0} onClick={save}>
            Save the lesson
          </button>
        </p>
      </div>
    </>
  );
}

/** Stands where a lesson's card does, so that the panels beside it are what a student will see. */
export function Maker(): JSX.Element | null {
  const [isReady, setReady] = useState(false);
  const [trial, setTrial] = useState<Trial>();
  const redact = useStore((state) => state.redact);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    takeUpDraft();
    setReady(true);
  }, []);
  useEffect(() => void (isReady && !trial && heading.current?.focus()), [isReady, trial]);
  const endTrial = (): void => {
    setTrial(undefined);
    void configure({ edits: [], past: [], future: [] });
  };
  if (trial) return <LessonCard {...trial} caption="Trial" use="trial" onLeave={endTrial} />;
  return (
    <aside className="lesson" aria-label="Lesson maker">
      <div className="panel">
        <div className="panel-header maker-header">
          <h2 ref={heading} tabIndex={-1}>
            Make a lesson
          </h2>
          <button type="button" className="button small" onClick={() => useLessons.setState({ making: undefined })}>
            Close the maker
          </button>
        </div>
        {redact ? (
          <p className="empty">A lesson quotes its document. Show the text to go on.</p>
        ) : (
          isReady && <Editor onTry={setTrial} />
        )}
      </div>
    </aside>
  );
}
