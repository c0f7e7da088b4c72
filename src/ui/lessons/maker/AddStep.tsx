import type { JSX } from "react";
import { counted } from "../../../lib/wording.ts";
import { useAttempt } from "../../fix/use-attempt.ts";
import { chosenRow } from "../../provenance/table-shape.ts";
import { setEdits } from "../../store/settings.ts";
import { getState, setState, useStore } from "../../store/store.ts";
import { addStep, selectionOf, useDraft } from "./draft.ts";

const MOST_STEPS = 100;

/** Always in view, with what the next step would be about. */
export function AddStep(): JSX.Element {
  const provenance = useStore((state) => state.provenance);
  const row = useStore((state) => provenance && chosenRow(provenance, state.attribute));
  const edits = useStore((state) => state.edits);
  const isFull = useDraft(({ lesson }) => lesson.steps.length >= MOST_STEPS);
  const { attempt, fault } = useAttempt("The question could not be made.");

  const addQuestion = async (): Promise<void> => {
    const selection = selectionOf(getState());
    // A task may be added before the worker has answered.
    const index = useDraft.getState().lesson.steps.length;
    const step = selection && (await attempt("proposeQuestion", selection));
    if (!step) return;
    addStep(step.choices.length > 1 ? step : { ...step, choices: [...step.choices, { value: "" }] }, index);
    useDraft.setState({ taken: edits });
  };
  const addTask = (): void => {
    const selection = selectionOf(getState());
    if (!selection) return;
    const { target, attribute } = selection;
    addStep({ type: "try", at: { target }, attribute, say: [], goals: [], example: [], why: [] });
    // A student starts from the file as it is, so an earlier step's what-if must not get into this one's solution.
    if (edits.length > 0 && edits === useDraft.getState().taken) setEdits([]);
    setState({ editing: true });
  };

  return (
    <div className="maker-foot">
      <p className="muted">
        {provenance && row ? (
          <span className="clip maker-subject">
            About <b>{row.label}</b> of <bdi>“{provenance.title}”</bdi>
          </span>
        ) : (
          "Select some text or a style."
        )}
        {edits.length > 0 && `A question supposes ${counted(edits.length, "change")}.`}
        {isFull && ` A lesson has at most ${MOST_STEPS} steps.`}
      </p>
      {fault && (
        <p role="status" className="maker-fault">
          {fault}
        </p>
      )}
      <p className="lesson-actions">
        <button type="button" className="button" disabled={!row || isFull} onClick={addQuestion}>
          Add a question
        </button>
        <button type="button" className="button" disabled={!row || isFull} onClick={addTask}>
          Add a task
        </button>
      </p>
    </div>
  );
}
