import { proxy, type Remote, wrap } from "comlink";
import type { MatcherRequest } from "./browser-host.ts";
import type { Port } from "./explorer.worker.ts";
import type { QUESTIONS } from "./questions.ts";
import type { DocumentView, Files, Settings } from "./views.ts";

type Questions = typeof QUESTIONS;
export type Question = keyof Questions;
export type Answer<Name extends Question> = Awaited<ReturnType<Questions[Name]>>;
export type Arguments<Name extends Question> =
  Parameters<Questions[Name]> extends [unknown, ...infer Rest] ? Rest : never;

/** The page's end of one worker. Each opened document gets a new one, so closing frees all and cancelling is instant. */
export class Client {
  /** Called if the worker ends on its own, with the error if it threw one. Its open questions are never answered. */
  onDeath: ((error?: Error) => void) | undefined;
  dead = false;
  private failed = (): void => {};
  /** Settles when a question is first answered with an error. */
  readonly firstFailure = new Promise<void>((settle) => {
    this.failed = settle;
  });
  private readonly worker = new Worker(new URL("./explorer.worker.ts", import.meta.url), { type: "module" });
  private readonly port: Remote<Port> = wrap(this.worker);
  private matcher: Worker | undefined;

  constructor() {
    this.worker.addEventListener("error", ({ message, filename, lineno, colno }) =>
      this.died(message ? Object.assign(new Error(message), { stack: `${filename}:${lineno}:${colno}` }) : undefined),
    );
    this.worker.addEventListener("message", ({ data }: MessageEvent<object | MatcherRequest>) => {
      if ("matcherPort" in data) this.replaceMatcher(data.matcherPort);
    });
    // Locks need a secure origin; elsewhere only the error event tells.
    if (!navigator.locks) return;
    const lock = `cascade-worker-${crypto.randomUUID()}`;
    this.port.hold(lock).then(() => navigator.locks.request(lock, () => this.died()));
  }

  private died(error?: Error): void {
    const { onDeath } = this;
    this.close();
    onDeath?.(error);
  }

  private replaceMatcher(port: MessagePort | undefined): void {
    this.matcher?.terminate();
    if (!port || this.dead) return;
    this.matcher = new Worker(new URL("./match.worker.ts", import.meta.url), { type: "module" });
    this.matcher.addEventListener("error", () => this.died(new Error("The pattern matcher could not be loaded.")));
    this.matcher.postMessage(port, [port]);
  }

  open(files: Files, settings: Settings, caseIndex?: number): ReturnType<Port["open"]> {
    return this.port.open(files, settings, caseIndex);
  }

  book(files: Files): ReturnType<Remote<Port>["book"]> {
    return this.port.book(files);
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

  /** An error carries the question's name as `question`, so that a message can say what failed. */
  ask<Name extends Question>(name: Name, ...args: Arguments<Name>): Promise<Answer<Name>> {
    return this.port.ask(name, args).catch((error: unknown) => {
      this.failed();
      throw Object.assign(error instanceof Error ? error : new Error(String(error)), { question: name });
    }) as Promise<Answer<Name>>;
  }

  close(): void {
    this.dead = true;
    this.onDeath = undefined;
    this.worker.terminate();
    this.matcher?.terminate();
  }
}
