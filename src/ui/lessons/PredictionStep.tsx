import { type JSX, type ReactNode, useState } from "react";
import type { Prediction } from "../../lessons/lesson.ts";
import type { StepSetup } from "../../lessons/setup.ts";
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
  const choice = setup.choices.find(({ value }) => value === chosen);
  const solved = choice !== undefined && choice.why === undefined;
  const choose = (value: string): void => {
    setChosen(value);
    if (getState().edits !== setup.edits && getState().edits.length + setup.edits.length > 0) setEdits(setup.edits);
    select(setup.target, step.attribute);
  };
  return (
    <>
      <fieldset className="lesson-actions" aria-label="Your prediction">
        {[...new Set(setup.choices.map(({ value }) => value))].map((value) => (
          <button
            key={value}
            type="button"
            className="button"
            aria-pressed={value === chosen}
            onClick={() => choose(value)}
          >
            {value}
          </button>
        ))}
      </fieldset>
      <Feedback
        heading={chosen && (solved ? `✓ Right: ${chosen}` : `✗ It is not “${chosen}”`)}
        texts={choice?.why === undefined ? step.why : [choice.why]}
        solved={solved}
        nextButton={nextButton}
      />
    </>
  );
}
