import type { Staging, Verdict } from "../lessons/judge.ts";
import type { Goal, Step } from "../lessons/lesson.ts";
import type { Session } from "./session.ts";

export const LESSON_QUESTIONS = {
  async stageStep({ document }: Session, step: Step): Promise<Staging> {
    const { stage } = await import("../lessons/judge.ts");
    return stage(document, step);
  },

  async judgeTask({ document, current }: Session, goals: Goal[]): Promise<Verdict[]> {
    const { judge } = await import("../lessons/judge.ts");
    return judge(document, goals, current.settings.edits ?? []);
  },
};
