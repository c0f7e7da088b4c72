import { expose, proxy } from "comlink";
import { ask } from "./ask.ts";
import { type CaseView, caseView } from "./case-view.ts";
import type { QUESTIONS } from "./questions.ts";
import { resolveAhead } from "./resolve-ahead.ts";
import { Session } from "./session.ts";
import type { ContentsView, DocumentView, Files, Settings } from "./views.ts";

let session: Session;

const port = {
  /** Holds a lock for as long as this worker lives, so that the page can tell when it has died. */
  hold: (lock: string): Promise<void> =>
    new Promise((held) => navigator.locks.request(lock, () => new Promise(() => held()))),

  /** Gives the settings that it took, and the case if it opened one. */
  async open(
    files: Files,
    settings: Settings,
    caseIndex?: number,
  ): Promise<Required<Omit<Settings, "edits">> & { case?: CaseView; contents?: ContentsView }> {
    session = await Session.open(files, settings, undefined, caseIndex);
    const { current, openedCase, contents } = session;
    return {
      ruleSet: current.ruleSet.id,
      options: current.settings.options ?? {},
      case: openedCase && caseView(openedCase),
      contents,
    };
  },

  /** In place of `open`: this worker answers for all the documents, and outlasts the one in view. */
  book: async (files: Files) => proxy((await import("./book/port.ts")).bookPort(files)),

  async index(report: (view: DocumentView) => void): Promise<DocumentView> {
    const view = (): DocumentView => session.redacted("view", session.view());
    try {
      await session.index(() => report(view()));
    } catch (error) {
      throw session.redactedError(error);
    }
    void resolveAhead(session.original);
    return view();
  },

  ask: (name: keyof typeof QUESTIONS, args: unknown[]): Promise<unknown> => ask(session, name, args),
};

export type Port = typeof port;
expose(port);
