import type { CaseRequest, SavedCase } from "../cases/save.ts";
import { Refusal } from "../container/errors.ts";
import { Resolution, type Settings } from "../document/resolution.ts";
import type { Verdict } from "../lessons/judge.ts";
import type { Change, Goal, Prediction, Step, ValueGoal } from "../lessons/lesson.ts";
import type { Selection, StepReview } from "../lessons/maker.ts";
import type { StepSetup } from "../lessons/setup.ts";
import type { Session } from "./session.ts";

/** A lesson speaks of its own rule set and options, so it is judged under those, whatever the page shows. */
async function underLesson(session: Session, { ruleSet, options }: Settings = {}): Promise<Resolution> {
  await session.whole();
  return new Resolution(session.document, { ruleSet, options });
}

async function maker(session: Session): Promise<typeof import("../lessons/maker.ts")> {
  if (session.redact)
    throw new Refusal("A lesson quotes the document, so it can’t be made while Redact is on. Show the text first.");
  await session.whole();
  return import("../lessons/maker.ts");
}

/** Case files, and the lessons in them. All of it loads on first use. */
export const LESSON_QUESTIONS = {
  async stepSetup(session: Session, step: Step, settings?: Settings): Promise<StepSetup> {
    const { setupOf } = await import("../lessons/setup.ts");
    return setupOf(await underLesson(session, settings), step);
  },

  async judgeTask(session: Session, goals: Goal[], settings?: Settings): Promise<Verdict[]> {
    const { judge } = await import("../lessons/judge.ts");
    return judge(await underLesson(session, settings), goals, session.current.settings.edits ?? []);
  },

  proposeQuestion: async (session: Session, selection: Selection): Promise<Prediction> =>
    (await maker(session)).proposedQuestion(session.original, session.current, selection),

  proposeGoal: async (session: Session, selection: Selection): Promise<ValueGoal> =>
    (await maker(session)).proposedGoal(session.original, session.current, selection),

  recordSolution: async (session: Session, selection: Selection): Promise<{ example: Change; goals: Goal[] }> =>
    (await maker(session)).recordedSolution(session.original, session.current, selection),

  reviewStep: async (session: Session, step: Step): Promise<StepReview> =>
    (await maker(session)).reviewOf(session.original, step),

  /**
   * With Redact on it is a redacted one, whatever was asked for. A lesson's starts from the file as it is.
   * The note comes as bytes, as a stand-in that it quotes would otherwise be turned back into the private name.
   */
  async saveCase(session: Session, given: CaseRequest, note?: Uint8Array): Promise<SavedCase> {
    const request = { ...given, note: new TextDecoder().decode(note) };
    const { savedCase } = await import("../cases/save.ts");
    const current = await session.whole();
    if (!request.lesson) return savedCase(current, session.redact ? { ...request, extent: "redacted" } : request);
    await maker(session);
    return savedCase(session.original, request);
  },
};
