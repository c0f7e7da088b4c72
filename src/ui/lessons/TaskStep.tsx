import { type JSX, type ReactNode, useState } from "react";
import type { Task } from "../../lessons/lesson.ts";
import type { StepSetup } from "../../lessons/setup.ts";
import type { Settings } from "../../worker/views.ts";
import { useAnswer } from "../store/answers.ts";
import { select } from "../store/selection.ts";
import { setEdits } from "../store/settings.ts";
import { useStore } from "../store/store.ts";
import { Feedback } from "./Feedback.tsx";
import { Prose } from "./Prose.tsx";

interface Props {
  step: Task;
  setup: StepSetup;
  settings: Settings;
  nextButton: ReactNode;
}

export function TaskStep({ step, setup, settings, nextButton }: Props): JSX.Element {
  const [hinted, setHinted] = useState(step.hint === undefined);
  const tried = useStore((state) => state.edits.length > 0);
  const verdicts = useAnswer("judgeTask", [step.goals, { ruleSet: settings.ruleSet, options: settings.options }]);
  const solved = verdicts?.every(({ met }) => met) ?? false;
  const shortcut = verdicts?.find((verdict) => verdict.shortcut)?.because;
  const left = verdicts?.filter(({ met }) => !met).length;
  const showExample = (): void => {
    setEdits(setup.edits);
    select(setup.target, step.attribute);
  };
  const unmet =
    shortcut ??
    (step.goals.length === 1
      ? "The goal above is still open."
      : `${left} of the ${step.goals.length} goals above ${left === 1 ? "is" : "are"} still open.`);
  return (
    <>
      <ul className="lesson-goals" aria-label="Goals">
        {step.goals.map(({ say }, index) => {
          const verdict = verdicts?.[index];
          return (
            <li key={index} data-met={verdict?.met}>
              <span role="img" aria-label={verdict?.met ? "Met:" : "Open:"}>
                {verdict?.met ? "✓" : "○"}
              </span>
              <span>
                {say}
                {verdict?.because && (
                  <small>{verdict.shortcut ? "The value is right, but not its source." : verdict.because}</small>
                )}
              </span>
            </li>
          );
        })}
      </ul>
      {!solved && (
        <div className="lesson-hint">
          <p aria-live="polite">{hinted && step.hint && <Prose text={step.hint} />}</p>
          <button type="button" className="button" onClick={hinted ? showExample : () => setHinted(true)}>
            {hinted ? "Show me" : "Give me a hint"}
          </button>
        </div>
      )}
      <Feedback
        heading={solved ? "✓ Solved" : tried && verdicts ? (shortcut ? "✗ Not that way" : "Not there yet") : undefined}
        texts={solved ? step.why : [unmet]}
        solved={solved}
        nextButton={nextButton}
      />
    </>
  );
}
