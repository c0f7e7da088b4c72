import { expose } from "comlink";
import { QUESTIONS } from "./questions.ts";
import { withoutNames } from "./redact-name.ts";
import { Session } from "./session.ts";
import type { DocumentView, Files, Settings } from "./views.ts";

let session: Session;

const port = {
  /** Holds a lock for as long as this worker lives, so that the page can tell when it has died. */
  hold: (lock: string): Promise<void> =>
    new Promise((held) => navigator.locks.request(lock, () => new Promise(() => held()))),

  /** Gives the settings that it took. */
  async open(files: Files, settings: Settings): Promise<Required<Omit<Settings, "edits">>> {
    session = await Session.open(files, settings);
    return { ruleSet: session.current.ruleSet.id, options: session.current.settings.options ?? {} };
  },

  async index(report: (view: DocumentView) => void): Promise<DocumentView> {
    await session.index(() => report(session.view()));
    return session.view();
  },

  async ask(name: keyof typeof QUESTIONS, args: unknown[]): Promise<unknown> {
    const answer = await (QUESTIONS[name] as (session: Session, ...args: unknown[]) => unknown)(session, ...args);
    // These answers are handles, or go into a frame that nobody sees.
    if (!session.redact || ["start", "fromLine", "neighbour", "parse", "layout"].includes(name)) return answer;
    const names = [session.document.name, session.older?.name ?? ""].filter((each) => each.includes("."));
    return withoutNames(answer, names);
  },
};

export type Port = typeof port;
expose(port);
