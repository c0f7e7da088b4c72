import { type JSX, type ReactNode, useState } from "react";
import type { StepSetup } from "../../lessons/judge.ts";
import type { Prediction } from "../../lessons/lesson.ts";
import { select } from "../store/selection.ts";
import { setEdits } from "../store/settings.ts";
import { getState } from "../store/store.ts";
import { Feedback } from "./Feedback.tsx";

interface Props {
  step: Prediction;
  setup: StepSetup;
  nextButton: ReactNode;
}

export function PredictionStep({ step, setup, nextButton }: Props): JSX.Element {
  const [chosen, setChosen] = useState<string>();
  const solved = chosen === setup.answer;
  const choose = (choice: string): void => {
    setChosen(choice);
    if (getState().edits !== setup.edits && getState().edits.length + setup.edits.length > 0) setEdits(setup.edits);
    select(setup.target, step.attribute);
  };
  const lookAgain = `${step.suppose ? "The change has been made as a trial. " : ""}Read the marked row of the **Provenance** table, then choose again.`;
  return (
    <>
      <fieldset className="lesson-actions" aria-label="Your prediction">
        {step.choices.map((choice) => (
          <button
            key={choice}
            type="button"
            className="button"
            aria-pressed={choice === chosen}
            onClick={() => choose(choice)}
          >
            {choice}
          </button>
        ))}
      </fieldset>
      <Feedback
        heading={chosen && (solved ? `✓ Right: ${chosen}` : `✗ It is not “${chosen}”`)}
        texts={solved ? step.why : [lookAgain]}
        solved={solved}
        nextButton={nextButton}
      />
    </>
  );
}
