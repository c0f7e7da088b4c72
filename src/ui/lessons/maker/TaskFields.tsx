import type { JSX } from "react";
import type { Goal, Task } from "../../../lessons/lesson.ts";
import type { StepReview } from "../../../lessons/maker.ts";
import { useAttempt } from "../../fix/use-attempt.ts";
import { configure } from "../../store/settings.ts";
import { getState, useStore } from "../../store/store.ts";
import { selectionOf, useDraft } from "./draft.ts";
import { Field, ParagraphsField, RemoveButton } from "./Field.tsx";

interface Props {
  step: Task;
  review: StepReview | undefined;
  change(change: Partial<Task>): void;
}

export function TaskFields({ step, review, change }: Props): JSX.Element {
  const { goals } = step;
  const tried = useStore((state) => state.edits.length > 0);
  const { attempt, fault } = useAttempt("That could not be recorded.");
  const isRecorded = review !== undefined && review.edits.length > 0;
  const changeGoal = (index: number, goal: Goal): void => change({ goals: goals.with(index, goal) });

  const record = async (): Promise<void> => {
    const selection = selectionOf(getState());
    const solution = selection && (await attempt("recordSolution", selection));
    if (!solution) return;
    change(solution);
    useDraft.setState({ taken: getState().edits });
  };
  const addGoal = async (): Promise<void> => {
    const selection = selectionOf(getState());
    if (!selection || !review) return;
    // A goal is what the recorded change comes to, whatever has been tried since.
    if (JSON.stringify(getState().edits) !== JSON.stringify(review.edits)) await configure({ edits: review.edits });
    const goal = await attempt("proposeGoal", selection);
    if (goal) change({ goals: [...goals, goal] });
  };

  return (
    <>
      <ParagraphsField
        label="Task"
        rows={3}
        placeholder="What is wrong, and how it should look"
        value={step.say}
        onChange={(say) => change({ say })}
      />
      {!isRecorded && (
        <p className="muted">
          Solve it yourself with the what-if controls. Then, with the mended text selected, record that.
        </p>
      )}
      <p className="lesson-actions">
        <button
          type="button"
          className={isRecorded ? "button small" : "button small primary"}
          disabled={!tried}
          onClick={record}
        >
          {isRecorded ? "Record it again" : "Record the change"}
        </button>
        {isRecorded && (
          <button
            type="button"
            className="button small"
            title="What the selected row must come to, or stay at"
            onClick={addGoal}
          >
            Add the selection as a goal
          </button>
        )}
      </p>
      {fault && (
        <p role="status" className="maker-fault">
          {fault}
        </p>
      )}
      {goals.map((goal, index) => (
        <div key={index} className="maker-entry">
          <div className="maker-line">
            <Field
              label={`Goal ${index + 1}`}
              rows={2}
              value={goal.say}
              onChange={(say) => changeGoal(index, { ...goal, say })}
            />
            <RemoveButton
              label={`Remove goal ${index + 1}`}
              onClick={() => change({ goals: goals.toSpliced(index, 1) })}
            />
          </div>
          {goal.type === "value" && goal.from && (
            <p className="muted">
              It must come from <bdi>{goal.from.column}</bdi>.{" "}
              <button type="button" className="link" onClick={() => changeGoal(index, { ...goal, from: undefined })}>
                Accept any style
              </button>
            </p>
          )}
        </div>
      ))}
      <Field label="Hint" placeholder="Optional" rows={2} value={step.hint} onChange={(hint) => change({ hint })} />
    </>
  );
}
