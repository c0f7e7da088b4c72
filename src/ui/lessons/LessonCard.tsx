import { type JSX, type ReactNode, useEffect, useRef, useState } from "react";
import type { Lesson, Step } from "../../lessons/lesson.ts";
import type { StepSetup } from "../../lessons/setup.ts";
import type { Settings } from "../../worker/views.ts";
import { report, setState, useStore } from "../store/store.ts";
import { PredictionStep } from "./PredictionStep.tsx";
import { Paragraphs } from "./Prose.tsx";
import { prepareStep } from "./prepare-step.ts";
import { markDone, markStep, useProgress } from "./progress.ts";
import { nextLesson, startLesson } from "./start.ts";
import { useLessons } from "./state.ts";
import { TaskStep } from "./TaskStep.tsx";

interface Props {
  lesson: Lesson;
  /** The rule set and options that it was made under. */
  settings: Settings;
  caption: string;
  /** A trial, by its maker, leaves no progress. */
  use: "built-in" | "trainer’s" | "trial";
  onLeave(): void;
}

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

function StepView({
  step,
  settings,
  nextButton,
}: {
  step: Step;
  settings: Settings;
  nextButton: ReactNode;
}): JSX.Element {
  const [setup, setSetup] = useState<StepSetup>();
  useEffect(() => {
    void prepareStep(step, settings).then(setSetup, report);
    return (): void => setState({ layerLeftOpen: false, graphNeeded: false });
  }, [step, settings]);
  return (
    <>
      <Paragraphs texts={step.say} />
      {setup && step.type === "predict" && <PredictionStep step={step} setup={setup} nextButton={nextButton} />}
      {setup && step.type === "try" && (
        <TaskStep step={step} setup={setup} settings={settings} nextButton={nextButton} />
      )}
    </>
  );
}

function Onward(): JSX.Element {
  const next = nextLesson();
  return (
    <>
      <p className="muted">
        The document stays open, so you can try other changes.{next && ` Next comes “${next.title}”.`}
      </p>
      <p className="lesson-actions">
        {next && (
          <button type="button" className="button primary" onClick={() => startLesson(next.lesson)}>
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

export function LessonCard({ lesson, settings, caption, use, onLeave }: Props): JSX.Element {
  const { id, steps, title, takeaway } = lesson;
  const isTrial = use === "trial";
  const [index, setIndex] = useState(() => {
    const reached = useProgress.getState().steps.get(id) ?? 0;
    return isTrial || reached >= steps.length ? 0 : reached;
  });
  // A trainer's words quote their own document.
  const hidden = useStore((state) => state.redact) && use !== "built-in";
  const step = steps[index];
  const goTo = (next: number): void => {
    setIndex(next);
    if (isTrial) return;
    if (next < steps.length) markStep(id, next);
    else markDone(id);
  };
  const nextButton = (
    <button type="button" className="button primary" onClick={() => goTo(index + 1)}>
      {index + 1 < steps.length ? "Next step" : "Finish"}
    </button>
  );
  return (
    <aside className="lesson" aria-label="Lesson">
      <div className="panel">
        <div className="panel-header">
          <small className="grow clip muted">{caption}</small>
          {index > 0 && (
            <button type="button" className="button small" onClick={() => goTo(index - 1)}>
              Back
            </button>
          )}
          <button type="button" className="button small" onClick={onLeave}>
            {isTrial ? "Go on editing" : "Leave"}
          </button>
          <h2 dir="auto">{hidden ? "Hidden by Redact" : title}</h2>
        </div>
        {hidden ? (
          <p className="empty">This lesson quotes its document. Show the text to go on.</p>
        ) : (
          <Page
            key={index}
            heading={
              step
                ? `Step ${index + 1} of ${steps.length}: ${step.type === "try" ? "try it" : "predict"}`
                : "Lesson done"
            }
          >
            {step && <StepView step={step} settings={settings} nextButton={nextButton} />}
            {!step && takeaway && (
              <div className="lesson-feedback" data-tone="style">
                <b>To remember</b>
                <Paragraphs texts={[takeaway]} />
              </div>
            )}
            {!step && !isTrial && <Onward />}
          </Page>
        )}
      </div>
    </aside>
  );
}
