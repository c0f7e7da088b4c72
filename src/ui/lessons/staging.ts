import type { Staging } from "../../lessons/judge.ts";
import type { Step } from "../../lessons/lesson.ts";
import { select } from "../store/selection.ts";
import { configure } from "../store/settings.ts";
import { getState, setState } from "../store/store.ts";

/** Puts the explorer as the step describes it: the file unchanged, under its own rules. */
export async function prepareStep(step: Step): Promise<Staging | undefined> {
  const { client } = getState();
  if (!client) return undefined;
  const [staging, opening] = await Promise.all([
    client.ask("stageStep", step),
    client.ask("start"),
    configure({ edits: [], past: [], future: [], ruleSet: undefined, options: {} }),
  ]);
  if (getState().client !== client) return undefined;
  const trying = step.type === "try";
  setState({ editing: trying, pinned: undefined, scope: "notable", side: "findings", attribute: undefined });
  // A prediction's own place would give the answer away.
  if (trying) select(staging.target, step.attribute);
  else if (opening) select(opening);
  return staging;
}
