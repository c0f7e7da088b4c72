import { type JSX, type ReactNode, useEffect, useRef, useState } from "react";
import { COURSE, type CourseLesson } from "../../lessons/course.ts";
import type { StepSetup } from "../../lessons/judge.ts";
import type { Step } from "../../lessons/lesson.ts";
import { closeDocument } from "../store/open.ts";
import { report } from "../store/store.ts";
import { PROGRAMS } from "./LessonList.tsx";
import { PredictionStep } from "./PredictionStep.tsx";
import { Paragraphs } from "./Prose.tsx";
import { prepareStep } from "./prepare-step.ts";
import { markDone } from "./progress.ts";
import { startLesson } from "./start.ts";
import { useLessons } from "./state.ts";
import { TaskStep } from "./TaskStep.tsx";

/** The button that led here has gone, so the focus starts again at the heading. */
function Page({ heading, children }: { heading: string; children: ReactNode }): JSX.Element {
  const title = useRef<HTMLHeadingElement>(null);
  useEffect(() => title.current?.focus(), []);
  return (
    <div className="scroller lesson-page">
      <h3 ref={title} tabIndex={-1}>
        {heading}
      </h3>
      {children}
      <p className="lesson-scroll-note muted">
        Scroll the panels to see them all: Text, Provenance, Style graph and Findings.
      </p>
    </div>
  );
}

function StepView({ step, nextButton }: { step: Step; nextButton: ReactNode }): JSX.Element {
  const [setup, setSetup] = useState<StepSetup>();
  useEffect(() => void prepareStep(step).then(setSetup, report), [step]);
  return (
    <>
      <Paragraphs texts={step.say} />
      {setup && step.type === "predict" && <PredictionStep step={step} setup={setup} nextButton={nextButton} />}
      {setup && step.type === "try" && <TaskStep step={step} setup={setup} nextButton={nextButton} />}
    </>
  );
}

function Ending({ lesson }: { lesson: CourseLesson }): JSX.Element {
  const next = COURSE[COURSE.indexOf(lesson) + 1];
  useEffect(() => markDone(lesson.id), [lesson]);
  return (
    <>
      <div className="lesson-feedback" data-tone="style">
        <b>To remember</b>
        <Paragraphs texts={[lesson.takeaway]} />
      </div>
      <p className="muted">
        The document stays open, so you can try other changes.{next && ` Next comes “${next.title}”.`}
      </p>
      <p className="lesson-actions">
        {next && (
          <button type="button" className="button primary" onClick={() => startLesson(next)}>
            Next lesson
          </button>
        )}
        <button type="button" className="button" onClick={() => useLessons.setState({ listing: true })}>
          All lessons
        </button>
      </p>
    </>
  );
}

export function LessonCard({ lesson }: { lesson: CourseLesson }): JSX.Element {
  const [index, setIndex] = useState(0);
  const { steps, title, document } = lesson;
  const step = steps[index];
  const nextButton = (
    <button type="button" className="button primary" onClick={() => setIndex(index + 1)}>
      {index + 1 < steps.length ? "Next step" : "Finish"}
    </button>
  );
  return (
    <aside className="lesson" aria-label="Lesson">
      <div className="panel">
        <div className="panel-header">
          <small className="grow clip muted">
            Lesson {COURSE.indexOf(lesson) + 1} · {PROGRAMS[document.format]}
          </small>
          {index > 0 && (
            <button type="button" className="button small" onClick={() => setIndex(index - 1)}>
              Back
            </button>
          )}
          <button type="button" className="button small" onClick={closeDocument}>
            Leave
          </button>
          <h2>{title}</h2>
        </div>
        <Page
          key={index}
          heading={
            step ? `Step ${index + 1} of ${steps.length}: ${step.type === "try" ? "try it" : "predict"}` : "Lesson done"
          }
        >
          {step ? <StepView step={step} nextButton={nextButton} /> : <Ending lesson={lesson} />}
        </Page>
      </div>
    </aside>
  );
}
