import type { Edit } from "../cascade/overlay.ts";
import type { Resolution } from "../document/resolution.ts";
import { allFindings } from "../queries/findings/index.ts";
import { editsOf } from "./edits.ts";
import type { Goal, ValueGoal } from "./lesson.ts";
import { outcomeAt, withEdits } from "./outcome.ts";

export interface Verdict {
  met: boolean;
  /** A sentence on why not. */
  because?: string;
  /** The value is right, but was not reached in the way that the lesson teaches. */
  shortcut?: boolean;
}

const BY_HAND =
  "That looks right, but it is now set by hand. An {override} mends this one place, and will not follow its style. Undo it, and look for the cause.";

async function judgeValue(original: Resolution, edited: Resolution, goal: ValueGoal): Promise<Verdict> {
  const supposed = goal.suppose
    ? withEdits(original, [...(edited.settings.edits ?? []), ...(await editsOf(original, goal.suppose))])
    : edited;
  const { winner, shown, is } = await outcomeAt(original, supposed, goal);
  if (!is(goal.is)) return { met: false, because: goal.suppose ? `It would be ${shown}.` : `It is ${shown} now.` };
  const before = await outcomeAt(original, original, goal);
  if (!goal.byHand && winner?.layer.kind === "local" && before.winner?.layer.kind !== "local")
    return { met: false, because: BY_HAND, shortcut: true };
  const { from } = goal;
  // The learner may have named a new style in another letter case.
  const isFromColumn = winner?.block.label.toLowerCase() === from?.column.toLowerCase();
  if (from && (!isFromColumn || (from.layer !== undefined && winner?.layer.id !== from.layer))) {
    const untouched = shown === before.shown && winner?.block.label === before.winner?.block.label;
    return { met: false, because: from.otherwise, shortcut: !untouched };
  }
  return { met: true };
}

/** `original` has the lesson's own rule set and options, whatever the page shows, and is read whole. */
export function judge(original: Resolution, goals: Goal[], edits: readonly Edit[]): Promise<Verdict[]> {
  const edited = withEdits(original, edits);
  return Promise.all(
    goals.map(async (goal): Promise<Verdict> => {
      if (goal.type === "value") return judgeValue(original, edited, goal);
      await edited.prepareAll();
      const finding = (await allFindings(edited)).find(({ code }) => code === goal.code);
      return { met: !finding, because: finding?.fault };
    }),
  );
}
