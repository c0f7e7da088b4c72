import type { StepSetup } from "../../lessons/judge.ts";
import type { Step } from "../../lessons/lesson.ts";
import { select } from "../store/selection.ts";
import { configure } from "../store/settings.ts";
import { getState, setState } from "../store/store.ts";

/** Puts the explorer as the step describes it: the file unchanged, under its own rules. */
export async function prepareStep(step: Step): Promise<StepSetup | undefined> {
  const { client } = getState();
  if (!client) return undefined;
  const [setup, opening] = await Promise.all([
    client.ask("stepSetup", step),
    client.ask("start"),
    configure({ edits: [], past: [], future: [], ruleSet: undefined, options: {} }),
  ]);
  if (getState().client !== client) return undefined;
  const trying = step.type === "try";
  setState({
    editing: trying,
    graphNeeded: step.needsGraph ?? false,
    maximised: undefined,
    pinned: undefined,
    scope: "notable",
    findingsTab: "findings",
    attribute: undefined,
  });
  // A prediction's own place would give the answer away.
  if (trying) select(setup.target, step.attribute);
  else if (opening) select(opening);
  // Only stacked panels can be out of view.
  if (step.needsGraph) document.querySelector('.stacked [data-panel="graph"]')?.scrollIntoView({ block: "nearest" });
  return setup;
}
