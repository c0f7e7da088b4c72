import { overCase } from "../cases/open.ts";
import type { OpenedCase } from "../cases/read.ts";
import { Refusal } from "../container/errors.ts";
import { openDocument } from "../document/open.ts";
import type { OpenDocument } from "../document/open-document.ts";
import { NO_REDACTION, type Place, placeOf, type Redactor, type Target } from "../document/places.ts";
import { Resolution, type Settings } from "../document/resolution.ts";
import { redactText } from "../lib/redact-text.ts";
import { sliceTimer, yieldToEventLoop } from "../lib/time-slices.ts";
import { type Diff, diffOf } from "../queries/compare/versions.ts";
import { type Files, inputOfFiles } from "./blob-input.ts";
import { browserHost } from "./browser-host.ts";
import { openFiles } from "./open-files.ts";
import { AnswerRedactor, hasStandIn, redactedFileName } from "./redact-answers.ts";
import type { ContentsView, DocumentView } from "./views.ts";

/** More than a screen holds, and all of most documents. */
const FIRST_LINES = 120;
const REPORT_EVERY_MS = 200;

/** The state of one worker: its document, the settings in force, and perhaps an older document to compare with. */
export class Session {
  readonly document: OpenDocument;
  /** As the file has it. */
  original: Resolution;
  /** With the what-if edits; the same object while there are none. */
  current: Resolution;
  redact = false;
  /** The first view is long past, so a question may wait for the whole document. */
  indexed = false;
  older: OpenDocument | undefined;
  /** The case file that the document came in. */
  openedCase: OpenedCase | undefined;
  /** What was opened with it. */
  contents: ContentsView | undefined;
  private answers: { redactor: AnswerRedactor; older: OpenDocument | undefined; progress: number } | undefined;

  private constructor(document: OpenDocument, settings: Settings) {
    this.document = document;
    this.original = new Resolution(document, settings);
    this.current = this.original;
  }

  /** A rule set or options that don't fit are passed over: they may come from a link to another document. */
  static async open(files: Files, settings: Settings, host = browserHost, caseIndex?: number): Promise<Session> {
    const { document, openedCase, contents } = await openFiles(files, host, caseIndex);
    await Promise.all((document.model.firstParts ?? []).map((part) => part.inflateAhead?.()));
    return Object.assign(Session.of(document, overCase(openedCase, settings)), { openedCase, contents });
  }

  static of(document: OpenDocument, settings: Settings): Session {
    const { content, ruleSets } = document.model;
    document.read(() => content.lines.length >= FIRST_LINES);
    const ruleSet = ruleSets.find(({ id }) => id === settings.ruleSet)?.id;
    const options = hasStandIn(settings.options)
      ? new AnswerRedactor([document]).restored(settings.options)
      : settings.options;
    try {
      return new Session(document, { ruleSet, options });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return new Session(document, { ruleSet });
    }
  }

  get redactor(): Redactor {
    return this.redact ? redactText : NO_REDACTION;
  }

  /** An answer as it may leave the worker. */
  redacted<T>(question: string, answer: T): T {
    return this.redact ? this.answerRedactor().answer(question, answer) : answer;
  }

  redactedError(error: unknown): unknown {
    return this.redact ? this.answerRedactor().error(error) : error;
  }

  /** With Redact off too, as a link may have been made with it on. */
  restored<T>(given: T): T {
    if (!hasStandIn(given)) return given;
    const restored = this.answerRedactor().restored(given);
    if (this.document.complete || !hasStandIn(restored)) return restored;
    // It may stand for a story that is not read yet.
    this.document.read();
    return this.answerRedactor().restored(given);
  }

  /** Reading on brings more names. */
  private answerRedactor(): AnswerRedactor {
    const { document, older } = this;
    const progress = document.complete ? Number.POSITIVE_INFINITY : document.model.content.lines.length;
    if (this.answers?.progress !== progress || this.answers.older !== older)
      this.answers = { redactor: new AnswerRedactor(older ? [document, older] : [document]), older, progress };
    return this.answers.redactor;
  }

  configure({ edits = [], ...chosen }: Settings, redact: boolean): void {
    const same = (resolution: Resolution, settings: Settings): boolean =>
      JSON.stringify([resolution.ruleSet.id, resolution.settings.options ?? {}, resolution.settings.edits ?? []]) ===
      JSON.stringify([settings.ruleSet, settings.options ?? {}, settings.edits ?? []]);
    const edited = { ...chosen, edits };
    const original = same(this.original, chosen) ? this.original : new Resolution(this.document, chosen);
    const current =
      [original, this.current].find((each) => same(each, edited)) ?? new Resolution(this.document, edited);
    for (const former of [this.original, this.current]) former.superseded = former !== original && former !== current;
    this.original = original;
    this.current = current;
    this.redact = redact;
  }

  /** Reads the rest in slices, between which the page's questions are answered. */
  async index(report: () => void): Promise<void> {
    let reported = Date.now();
    while (!this.document.complete) {
      this.document.read(sliceTimer());
      if (Date.now() - reported > REPORT_EVERY_MS) {
        reported = Date.now();
        report();
      }
      await yieldToEventLoop();
    }
    report();
    await this.current.prepareAll();
    this.indexed = true;
  }

  /** For questions about the whole document. */
  async whole(): Promise<Resolution> {
    await this.index(() => {});
    return this.current;
  }

  /** A link may point past what has been read. */
  find(target: Target): Place | undefined {
    if (!target.startsWith("style:")) this.document.read(() => placeOf(this.current, target) !== undefined);
    return placeOf(this.current, target);
  }

  place(target: Target): Place {
    const place = this.find(target);
    if (!place) throw new Refusal("That place is not in this document.");
    return place;
  }

  async compareWith(files: Files | undefined): Promise<void> {
    const older = files && (await openDocument(inputOfFiles(files), this.document.host));
    if (older) await this.diffWith(older);
    this.older = older;
  }

  async diffWith(older: OpenDocument): Promise<Diff> {
    const current = await this.whole();
    const ruleSet = older.format === this.document.format ? current.ruleSet.id : undefined;
    return current.memo(older, () => diffOf(new Resolution(older, { ruleSet }), current));
  }

  view(): DocumentView {
    const { name, model, progress, complete } = this.document;
    const { cascade, ruleSet, prepared } = this.current;
    return {
      name: this.redact ? redactedFileName(name) : name,
      kinds: model.kinds,
      ruleSets: model.ruleSets.map(({ id, label, description }) => ({ id, label, description })),
      ruleSet: ruleSet.id,
      defaultRuleSet: model.defaultRuleSet,
      controls: cascade.controls,
      styles: cascade.graph.styles.filter(({ absent }) => !absent).length,
      runs: model.content.runs.count,
      lines: model.content.lines.length,
      progress,
      indexed: complete && prepared,
      abilities: this.document.format.abilities,
      hasTextRules: cascade.textRules !== undefined,
    };
  }
}
