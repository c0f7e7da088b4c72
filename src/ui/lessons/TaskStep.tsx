import { type JSX, type ReactNode, useState } from "react";
import type { StepSetup } from "../../lessons/judge.ts";
import type { Task } from "../../lessons/lesson.ts";
import { useAnswer } from "../store/answers.ts";
import { select } from "../store/selection.ts";
import { setEdits } from "../store/settings.ts";
import { useStore } from "../store/store.ts";
import { Feedback } from "./Feedback.tsx";
import { Prose } from "./Prose.tsx";

interface Props {
  step: Task;
  setup: StepSetup;
  nextButton: ReactNode;
}

export function TaskStep({ step, setup, nextButton }: Props): JSX.Element {
  const [hinted, setHinted] = useState(false);
  const tried = useStore((state) => state.edits.length > 0);
  const verdicts = useAnswer("judgeTask", [step.goals]);
  const solved = verdicts?.every(({ met }) => met) ?? false;
  const shortcut = verdicts?.find((verdict) => verdict.shortcut)?.because;
  const left = verdicts?.filter(({ met }) => !met).length;
  const showExample = (): void => {
    setEdits(setup.edits);
    select(setup.target, step.attribute);
  };
  const unmet = shortcut ?? `${left} of the ${step.goals.length} goals above ${left === 1 ? "is" : "are"} still open.`;
  return (
    <>
      <ul className="lesson-goals" aria-label="Goals">
        {step.goals.map(({ say }, index) => {
          const verdict = verdicts?.[index];
          return (
            <li key={say} data-met={verdict?.met}>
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
          <p aria-live="polite">{hinted && <Prose text={step.hint} />}</p>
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
