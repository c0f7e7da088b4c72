import type { Edit } from "../../cascade/edit.ts";
import { setEdits } from "../store/settings.ts";
import { getState, report, setState } from "../store/store.ts";

export function tryEdits(edits: Edit[]): void {
  setEdits([...getState().edits, ...edits]);
}

/** Turns a finding's remedy into a what-if, or says why it can't. */
export async function fixFinding(index: number): Promise<void> {
  const { client, revision } = getState();
  const plan = await client
    ?.ask("fixFinding", index)
    .catch((error: unknown) => report(error, "The fix could not be worked out."));
  if (!plan || getState().client !== client || getState().revision !== revision) return;
  const left = plan.left
    .slice(0, 3)
    .map(({ message }) => message)
    .join(" ");
  if (plan.edits.length > 0) {
    tryEdits(plan.edits);
    if (left) setState({ notice: left });
  } else {
    const why =
      left || "No ten places share the same overrides and style, or the fault lies within a style’s own rules.";
    setState({ alert: `This can’t be fixed for you without changing the look. ${why}` });
  }
}
