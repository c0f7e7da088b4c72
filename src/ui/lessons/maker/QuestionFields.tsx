import type { JSX } from "react";
import type { Choice, Prediction } from "../../../lessons/lesson.ts";
import type { StepReview } from "../../../lessons/maker.ts";
import { phrasesOf } from "../../../lessons/prose.ts";
import { Field, ParagraphsField, RemoveButton } from "./Field.tsx";

interface Props {
  step: Prediction;
  review: StepReview | undefined;
  change(change: Partial<Prediction>): void;
}

const MOST_CHOICES = 8;

const withoutMarks = (prose: string): string =>
  phrasesOf(prose)
    .map(({ text }) => text)
    .join("");

export function QuestionFields({ step, review, change }: Props): JSX.Element {
  const { choices } = step;
  const changeChoice = (index: number, changed: Partial<Choice>): void =>
    change({ choices: choices.with(index, { ...(choices[index] as Choice), ...changed }) });
  const supplied = review?.choices.find(({ value, why }) => !why && !choices.some((own) => own.value.trim() === value));
  return (
    <>
      <ParagraphsField label="Question" rows={3} value={step.say} onChange={(say) => change({ say })} />
      <p className="maker-heading">Choices. The resolver tells which is right.</p>
      {choices.map(({ value, mistake }, index) => {
        const judged = review?.choices.find((each) => each.value === value.trim());
        const isRight = judged !== undefined && judged.why === undefined;
        return (
          <div key={index} className="maker-entry">
            <div className="maker-line">
              <Field
                label={`Choice ${index + 1}`}
                shownAs=""
                placeholder="A value, as the table shows it"
                value={value}
                onChange={(typed) => changeChoice(index, { value: typed })}
              />
              {judged && (
                <span className="tag" data-tone={isRight ? "rule" : "warning"}>
                  {isRight ? "✓ Right" : "Wrong"}
                </span>
              )}
              <RemoveButton
                label={`Remove choice ${index + 1}`}
                onClick={() => change({ choices: choices.toSpliced(index, 1) })}
              />
            </div>
            {!isRight && (
              <Field
                label={`The misunderstanding behind choice ${index + 1}`}
                shownAs={mistake ? "The student is told" : "The student is told this, or what you type"}
                rows={4}
                placeholder={judged?.why ? withoutMarks(judged.why) : "The misunderstanding behind it"}
                value={mistake}
                onChange={(typed) => changeChoice(index, { mistake: typed })}
              />
            )}
          </div>
        );
      })}
      {supplied && <p className="muted">The right answer, {supplied.value}, is added for you.</p>}
      <p className="lesson-actions">
        <button
          type="button"
          className="button small"
          disabled={choices.length >= MOST_CHOICES}
          onClick={() => change({ choices: [...choices, { value: "" }] })}
        >
          Add a choice
        </button>
      </p>
    </>
  );
}
