import type { Step } from "../../lessons/lesson.ts";
import type { StepSetup } from "../../lessons/setup.ts";
import type { Settings } from "../../worker/views.ts";
import { select } from "../store/selection.ts";
import { configure, withCurrentHandles } from "../store/settings.ts";
import { getState, setState } from "../store/store.ts";

/** Puts the explorer as the step describes it: the file unchanged, under the lesson's rules. */
export async function prepareStep(step: Step, settings: Settings): Promise<StepSetup | undefined> {
  const { client } = getState();
  if (!client) return undefined;
  const { options = {} } = await withCurrentHandles(client, { options: settings.options });
  await configure({ edits: [], past: [], future: [], ruleSet: settings.ruleSet, options });
  const setup = await client.ask("stepSetup", step, settings);
  if (getState().client !== client) return undefined;
  const trying = step.type === "try";
  setState({
    editing: trying,
    layerLeftOpen: trying,
    graphNeeded: step.needsGraph ?? false,
    maximised: undefined,
    pinned: undefined,
    scope: "notable",
    findingsTab: "findings",
    selection: undefined,
    attribute: undefined,
  });
  if (setup.start) select(setup.start, trying ? step.attribute : undefined);
  // In a long document, what is asked about may be far from what is selected.
  setState({ reveal: { target: setup.target } });
  // Only stacked panels can be out of view.
  if (step.needsGraph) document.querySelector('.stacked [data-panel="graph"]')?.scrollIntoView({ block: "nearest" });
  return setup;
}
