import { proxy, type Remote, wrap } from "comlink";
import type { Port } from "./explorer.worker.ts";
import type { QUESTIONS } from "./questions.ts";
import type { DocumentView, Files, Settings } from "./views.ts";

type Questions = typeof QUESTIONS;
export type Question = keyof Questions;
export type Answer<Name extends Question> = Awaited<ReturnType<Questions[Name]>>;
export type Arguments<Name extends Question> =
  Parameters<Questions[Name]> extends [unknown, ...infer Rest] ? Rest : never;

/** The page's end of one worker. Each document has its own, so closing it frees all and cancelling is instant. */
export class Client {
  /** Called if the worker ends on its own. Its open questions are never answered. */
  onDeath: (() => void) | undefined;
  dead = false;
  private readonly worker = new Worker(new URL("./explorer.worker.ts", import.meta.url), { type: "module" });
  private readonly port: Remote<Port> = wrap(this.worker);

  constructor() {
    const died = (): void => {
      const { onDeath } = this;
      this.close();
      onDeath?.();
    };
    this.worker.addEventListener("error", died);
    // Locks need a secure origin; elsewhere only the error event tells.
    if (!navigator.locks) return;
    const lock = `cascade-worker-${crypto.randomUUID()}`;
    this.port.hold(lock).then(() => navigator.locks.request(lock, died));
  }

  open(files: Files, settings: Settings): ReturnType<Port["open"]> {
    return this.port.open(files, settings);
  }

  index(report: (view: DocumentView) => void): Promise<DocumentView> {
    // Reports have a channel of their own, so the result can overtake them.
    let ended = false;
    const reportInTime = (view: DocumentView): void => {
      if (!ended) report(view);
    };
    return this.port.index(proxy(reportInTime)).finally(() => {
      ended = true;
    });
  }

  ask<Name extends Question>(name: Name, ...args: Arguments<Name>): Promise<Answer<Name>> {
    return this.port.ask(name, args) as Promise<Answer<Name>>;
  }

  close(): void {
    this.dead = true;
    this.onDeath = undefined;
    this.worker.terminate();
  }
}
