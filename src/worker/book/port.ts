import type { EditGroup } from "../../cascade/edit.ts";
import { Refusal } from "../../container/errors.ts";
import { NO_REDACTION } from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { Host } from "../../formats/host.ts";
import { redactText } from "../../lib/redact-text.ts";
import { Book, type BookTable } from "../../queries/book/book.ts";
import { colourKey, Drift, listedColours } from "../../queries/book/drift.ts";
import { bookFindings, type ChapterFindings } from "../../queries/book/findings.ts";
import type { Synchronisation } from "../../queries/book/synchronise.ts";
import { sideOf } from "../../queries/compare/namesakes.ts";
import { summariseHits } from "../../queries/hits/summary.ts";
import { reachOf } from "../../queries/what-if/reach.ts";
import { ask } from "../ask.ts";
import type { Files } from "../blob-input.ts";
import { browserHost } from "../browser-host.ts";
import type { PhraseView, SearchView } from "../find-questions.ts";
import { AnswerRedactor } from "../redact-answers.ts";
import { Session } from "../session.ts";
import type { FindingView, GraphView } from "../views.ts";
import { type BookSettings, Chapters } from "./chapters.ts";
import type { BookFindingsView, CellView, Pairing, PreviewView } from "./views.ts";

const HIDDEN_REASON = "It can’t be read. Redact hides why.";
const HITS_LISTED = 3;

/** No document's names are at hand where opening it has failed, so under Redact no refusal is quoted. */
function shownError(error: unknown, { redact }: BookSettings): unknown {
  if (!redact) return error;
  return error instanceof Refusal ? new Refusal(HIDDEN_REASON) : new AnswerRedactor([]).error(error);
}

function redacted<T>(answer: T, { redact }: BookSettings, ...about: Resolution[]): T {
  return redact ? new AnswerRedactor(about.map(({ document }) => document)).answer("", answer) : answer;
}

/** What the page can ask about all the documents that were opened together. Each is known by its path. */
class BookQuestions {
  private readonly chapters: Chapters;
  private readonly book = new Book();
  private readonly found = new Map<string, { version: string; findings: ChapterFindings | string }>();
  private previewed: Resolution | undefined;

  constructor(chapters: Chapters) {
    this.chapters = chapters;
  }

  /** Reads no text. */
  async table(settings: BookSettings, paths: string[], template: string | undefined): Promise<BookTable> {
    const { chapters } = this;
    const all = paths.map((path) => ({
      path,
      version: chapters.versionOf(path, settings),
      open: () =>
        chapters.resolution(path, settings).catch((error: unknown) => Promise.reject(shownError(error, settings))),
    }));
    return this.book.table(all, template);
  }

  /** Reads no text. */
  async cell(settings: BookSettings, pairing: Pairing & { key: string }): Promise<CellView> {
    const [own, template] = await this.pair(settings, pairing);
    const drift = new Drift(await sideOf(own), await sideOf(template));
    const style = drift.own.styles.get(pairing.key);
    const colour = listedColours(drift.own).find((each) => colourKey(each) === pairing.key);
    const differences = style ? drift.ofStyle(style) : colour ? drift.ofColour(colour) : [];
    return redacted({ style: style?.id, differences }, settings, own, template);
  }

  /** What synchronising would change. It ends the preview before it. */
  async preview(settings: BookSettings, pairing: Pairing): Promise<PreviewView> {
    if (this.previewed) this.previewed.superseded = true;
    const { own, template, edit, resolution, left } = await this.synchronised(settings, pairing);
    this.previewed = resolution;
    const { styles, hitList } = await reachOf(own, resolution).finally(() => {
      if (this.previewed === resolution) this.previewed = undefined;
    });
    const reach = summariseHits(own.content, hitList, settings.redact ? redactText : NO_REDACTION);
    const view = { editCount: edit.edits.length, styles: styles.length, reach, warnings: left };
    return redacted(view, settings, own, template);
  }

  async edit(settings: BookSettings, pairing: Pairing): Promise<EditGroup | undefined> {
    // It would carry the template's own words into the page.
    return settings.redact ? undefined : (await this.synchronised(settings, pairing)).edit;
  }

  /** Reads one more of the documents, and says what is found so far. */
  async findings(settings: BookSettings, paths: string[]): Promise<BookFindingsView> {
    const versionOf = (path: string): string => `${this.chapters.versionOf(path, settings)} ${settings.units}`;
    const isRead = (path: string): boolean => this.found.get(path)?.version === versionOf(path);
    const next = paths.find((path) => !isRead(path));
    if (next !== undefined) {
      const findings = await this.findingsIn(settings, next).catch((error: unknown) => {
        if (!(error instanceof Refusal)) throw error;
        return (shownError(error, settings) as Refusal).message;
      });
      this.found.set(next, { version: versionOf(next), findings });
    }
    const read = paths.filter(isRead).map((path) => ({ path, findings: this.found.get(path)?.findings ?? "" }));
    const isWhole = read.length === paths.length;
    const unreadable = read.flatMap(({ path, findings }) =>
      typeof findings === "string" ? { path, reason: findings } : [],
    );
    const merged = bookFindings(read.flatMap(({ findings }) => (typeof findings === "string" ? [] : findings)));
    // Any document that is still to come may use a style.
    const findings = isWhole ? merged : merged.filter(({ code }) => code !== "unused-style");
    return { read: read.length, findings, unreadable };
  }

  /** As Find answers in that document. */
  async find(settings: BookSettings, path: string, phrase: string): Promise<{ search: SearchView; meant: PhraseView }> {
    const session = await this.session(settings, path);
    const search = (await ask(session, "search", [phrase, [], HITS_LISTED])) as SearchView;
    return { search, meant: (await ask(session, "phrase", [phrase, HITS_LISTED])) as PhraseView };
  }

  file(_: BookSettings, path: string): Blob {
    return new Blob([this.chapters.file(path) as BlobPart]);
  }

  private async pair(settings: BookSettings, { path, template }: Pairing): Promise<[Resolution, Resolution]> {
    const theirs = await this.chapters.resolution(template, settings);
    return [await this.chapters.resolution(path, settings), theirs];
  }

  private async synchronised(
    settings: BookSettings,
    pairing: Pairing,
  ): Promise<Synchronisation & Record<"own" | "template", Resolution>> {
    const { synchronise } = await import("../../queries/book/synchronise.ts");
    const [own, template] = await this.pair(settings, pairing);
    own.document.read();
    return { own, template, ...(await synchronise(own, template, pairing.key)) };
  }

  private async session(settings: BookSettings, path: string): Promise<Session> {
    const document = await this.chapters.document(path);
    const own = this.chapters.settingsOf(path, document, settings);
    const session = Session.of(document, own);
    session.configure({ ...own, ruleSet: session.current.ruleSet.id }, settings.redact);
    await session.whole();
    return session;
  }

  private async findingsIn(settings: BookSettings, path: string): Promise<ChapterFindings> {
    const session = await this.session(settings, path);
    const findings = (await ask(session, "findings", [])) as FindingView[];
    const { nodes } = (await ask(session, "graph", [])) as GraphView;
    const styles = nodes.map(({ id, kind, name, group }) => ({ id, kind, name, group }));
    const kinds = session.document.model.kinds.map(({ id, noun }) => ({ id, noun }));
    // A name that was cut from a part's text would keep all of that text in memory.
    return structuredClone({ path, findings, styles, kinds });
  }
}

export type BookQuestion = keyof BookQuestions;
export type BookAnswer<Name extends BookQuestion> = Awaited<ReturnType<BookQuestions[Name]>>;
export type BookArguments<Name extends BookQuestion> =
  Parameters<BookQuestions[Name]> extends [unknown, ...infer Rest] ? Rest : never;

export interface BookPort {
  ask(name: BookQuestion, settings: BookSettings, args: unknown[]): Promise<unknown>;
}

export function bookPort(files: Files, host: Host = browserHost): BookPort {
  const questions = new BookQuestions(new Chapters(files, host));
  return {
    async ask(name, settings, args) {
      try {
        return await (questions[name] as (...all: unknown[]) => unknown).call(questions, settings, ...args);
      } catch (error) {
        throw shownError(error, settings);
      }
    },
  };
}
