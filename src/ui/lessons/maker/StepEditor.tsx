import { type JSX, useEffect, useRef } from "react";
import type { Step } from "../../../lessons/lesson.ts";
import type { StepReview } from "../../../lessons/maker.ts";
import { useAnswer } from "../../store/answers.ts";
import { select } from "../../store/selection.ts";
import { setEdits } from "../../store/settings.ts";
import { changeStep, finishedStep, keyOf, moveStep, removeStep, useDraft } from "./draft.ts";
import { ParagraphsField, RemoveButton } from "./Field.tsx";
import { QuestionFields } from "./QuestionFields.tsx";
import { TaskFields } from "./TaskFields.tsx";

/** Without the prose, so that typing it asks the worker nothing. */
function toReview(step: Step): Step {
  const bare = { ...finishedStep(step), say: [], why: [] };
  if (bare.type === "try") return { ...bare, hint: undefined };
  return { ...bare, choices: bare.choices.map(({ value }) => ({ value })) };
}

function Changes({ step, review }: { step: Step; review: StepReview }): JSX.Element {
  const show = (): void => {
    setEdits(review.edits);
    useDraft.setState({ taken: review.edits });
    select(review.target, step.attribute);
  };
  return (
    <p className="muted">
      {review.changes.length > 0 &&
        `${step.type === "try" ? "Solved by" : "Supposing"}: ${review.changes.join("; ")}. `}
      <button type="button" className="link" onClick={show}>
        Show it in the panels
      </button>
    </p>
  );
}

export function StepEditor({ step, index, count }: { step: Step; index: number; count: number }): JSX.Element {
  const key = keyOf(step);
  const open = useDraft((draft) => draft.open === key);
  const item = useRef<HTMLLIElement>(null);
  useEffect(() => void (open && item.current?.scrollIntoView({ block: "start" })), [open]);
  const review = useAnswer("reviewStep", [toReview(step)]);
  const change = (changed: Partial<Step>): void => changeStep(key, changed);
  const move = (to: number, label: string, sign: string): JSX.Element => (
    <button
      type="button"
      className="button small"
      aria-label={label}
      title={label}
      disabled={to < 0 || to >= count}
      onClick={() => moveStep(index, to)}
    >
      {sign}
    </button>
  );
  return (
    <li ref={item} className="maker-step">
      <div className="maker-line">
        <button
          type="button"
          className="grow maker-step-name"
          aria-expanded={open}
          onClick={() => useDraft.setState({ open: open ? undefined : key })}
        >
          <b>
            {open ? "▾" : "▸"} {index + 1}. {step.type === "try" ? "Task" : "Question"}
          </b>
          <bdi className={open ? "muted" : "clip muted"}>{review?.subject}</bdi>
        </button>
        {move(index - 1, `Move step ${index + 1} up`, "↑")}
        {move(index + 1, `Move step ${index + 1} down`, "↓")}
        <RemoveButton label={`Remove step ${index + 1}`} onClick={() => removeStep(index)} />
      </div>
      {!open && review?.fault && <p className="maker-fault">{review.fault}</p>}
      {open && (
        <>
          {review && <Changes step={step} review={review} />}
          {step.type === "predict" && <QuestionFields step={step} review={review} change={change} />}
          {step.type === "try" && <TaskFields step={step} review={review} change={change} />}
          {review?.fault && (step.type === "predict" || review.edits.length > 0) && (
            <p className="maker-fault">{review.fault}</p>
          )}
          <ParagraphsField
            label="Why, shown once it is solved"
            rows={3}
            value={step.why}
            onChange={(why) => change({ why })}
          />
          <label>
            <input
              type="checkbox"
              checked={step.needsGraph ?? false}
              onChange={(event) => change({ needsGraph: event.target.checked || undefined })}
            />{" "}
            Bring the style graph into view
          </label>
        </>
      )}
    </li>
  );
}
