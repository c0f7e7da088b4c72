import type { StepSetup, Verdict } from "../lessons/judge.ts";
import type { Goal, Step } from "../lessons/lesson.ts";
import type { Session } from "./session.ts";

export const LESSON_QUESTIONS = {
  async stepSetup({ document }: Session, step: Step): Promise<StepSetup> {
    const { setupOf } = await import("../lessons/judge.ts");
    return setupOf(document, step);
  },

  async judgeTask({ document, current }: Session, goals: Goal[]): Promise<Verdict[]> {
    const { judge } = await import("../lessons/judge.ts");
    return judge(document, goals, current.settings.edits ?? []);
  },
};
