import { QUESTIONS } from "./questions.ts";
import type { Session } from "./session.ts";

/** The one way by which answers and their errors leave the worker, so that no question can forget to redact. */
export async function ask(session: Session, name: keyof typeof QUESTIONS, args: unknown[]): Promise<unknown> {
  const question = QUESTIONS[name] as (session: Session, ...args: unknown[]) => unknown;
  try {
    return session.redacted(name, await question(session, ...session.restored(args)));
  } catch (error) {
    throw session.redactedError(error);
  }
}
