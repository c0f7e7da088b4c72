import type { Edit } from "../cascade/edit.ts";
import type { ChangeView } from "../queries/fix/change-list.ts";
import type { EditList } from "../queries/fix/edit-list.ts";
import type { SavedCopy } from "../queries/fix/save.ts";
import type { CleanUpChoices, PlanView, StyleAction } from "./fix-answers.ts";
import type { Session } from "./session.ts";

export type { ChangeView } from "../queries/fix/change-list.ts";
export type { CleanUpChoices, FixView, PlanView, StyleAction } from "./fix-answers.ts";

const answers = (): Promise<typeof import("./fix-answers.ts")> => import("./fix-answers.ts");

/** Mending and saving. All of it loads on first use. */
export const FIX_QUESTIONS = {
  cleanUp: async (session: Session, choices: CleanUpChoices): Promise<PlanView> =>
    (await answers()).cleanUp(session, choices),

  fixFinding: async (session: Session, index: number): Promise<PlanView> =>
    (await answers()).fixFinding(session, index),

  styleAction: async (session: Session, action: StyleAction): Promise<{ edits: Edit[] }> => ({
    edits: [await (await answers()).styleAction(session, action)],
  }),

  saveCopy: async (session: Session): Promise<SavedCopy> => (await answers()).saveCopy(session),

  editList: async (session: Session): Promise<EditList> => (await answers()).editList(session),

  changeList: async (session: Session): Promise<ChangeView[]> => (await answers()).changeList(session),
};
