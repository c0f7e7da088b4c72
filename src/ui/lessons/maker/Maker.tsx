import { type JSX, useEffect, useRef, useState } from "react";
import type { Lesson, Step } from "../../../lessons/lesson.ts";
import type { Settings } from "../../../worker/views.ts";
import { downloadCase } from "../../cases/save.ts";
import { useAttempt } from "../../fix/use-attempt.ts";
import { configure } from "../../store/settings.ts";
import { getState, useStore } from "../../store/store.ts";
import { LessonCard } from "../LessonCard.tsx";
import { useLessons } from "../state.ts";
import { AddStep } from "./AddStep.tsx";
import { addStep, changeLesson, finished, keyOf, startAnother, takeUpDraft, useDraft } from "./draft.ts";
import { Field } from "./Field.tsx";
import { StepEditor } from "./StepEditor.tsx";
import "./maker.css";

interface Trial {
  lesson: Lesson;
  settings: Settings;
}

function Editor({ onTry }: { onTry(trial: Trial): void }): JSX.Element {
  const { lesson, saved, removed } = useDraft();
  const { steps } = lesson;
  const { attempt, fault: refused } = useAttempt("That could not be done.");
  const [said, setSaid] = useState<{ about: Lesson; fault: string }>();
  const fault = refused ?? (said?.about === lesson ? said.fault : undefined);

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
        useDraft.setState({ open: keyOf(steps[index] as Step) });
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
              <StepEditor key={keyOf(step)} step={step} index={index} count={steps.length} />
            ))}
          </ol>
        )}
        {steps.length === 0 && (
          <div className="maker-entry muted">
            <p>Select some text and a row of its table. Then add a step about it, below.</p>
            <p>
              In a <b>question</b> the student predicts that value. In a <b>task</b> they make a change that you have
              recorded, or any other with the same result.
            </p>
          </div>
        )}
        {removed && (
          <p role="status">
            Step {removed.index + 1} is removed.{" "}
            <button type="button" className="link" onClick={() => addStep(removed.step, removed.index)}>
              Bring it back
            </button>
          </p>
        )}
        <Field
          label="Summary, for a course’s list"
          placeholder="Optional"
          value={lesson.summary}
          onChange={(summary) => changeLesson({ summary })}
        />
        <Field
          label="To remember, shown at the end"
          rows={2}
          placeholder="Optional"
          value={lesson.takeaway}
          onChange={(takeaway) => changeLesson({ takeaway })}
        />
      </div>
      <AddStep />
      <div className="maker-foot">
        <p role="status" className={fault ? "maker-fault" : "muted"}>
          {fault ?? (lesson === saved && steps.length > 0 ? "Saved. " : "Students get the whole document.")}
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
