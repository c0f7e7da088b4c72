import type { Paragraph } from "../../../../cascade/content.ts";
import { entryOf } from "../../../../lib/maps.ts";
import type { Host, Pattern } from "../../../host.ts";
import { Repertoire } from "../grep/repertoire.ts";
import type { SearchText } from "./search-text.ts";

/** Why a pattern styles nothing, or no more. `message` is a clause. */
export interface GrepFault {
  code: "invalid-grep" | "unsupported" | "slow-grep";
  message: string;
}

interface Search {
  pattern: Pattern | undefined;
  fault: GrepFault | undefined;
  spentMs: number;
}

const DOCUMENT_LIMIT_MS = 10_000;
const TEXTS_PER_CALL = 2000;
const NO_MATCHES: number[] = [];

/** What one pattern has found in the text that one choice of conditions shows. */
export class Found {
  readonly expression: string;
  /** Both by the paragraph's index. One that has gained runs since is searched again. */
  private readonly offsets: number[][] = [];
  private readonly lastRuns: number[] = [];

  constructor(expression: string) {
    this.expression = expression;
  }

  /** Start and end offsets in the paragraph; undefined until it has been searched. */
  in({ index, lastRun }: Paragraph): number[] | undefined {
    return index < this.lastRuns.length && this.lastRuns[index] === lastRun ? this.offsets[index] : undefined;
  }

  add(text: SearchText, offsets: number[]): void {
    this.offsets[text.paragraph] = offsets.length === 0 ? NO_MATCHES : text.inParagraph(offsets);
    this.lastRuns[text.paragraph] = text.lastRun;
  }
}

/** Every GREP pattern's matches in one document. All its cascades share them. */
export class Searches {
  private readonly host: Host;
  private readonly byExpression = new Map<string, Search>();
  private readonly results = new Map<string, Found>();
  private readonly repertoire = new Repertoire();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(host: Host) {
    this.host = host;
  }

  /** The translator is loaded only for a document that has a pattern. */
  async compile(expressions: Iterable<string>): Promise<void> {
    const fresh = [...expressions].filter((expression) => !this.byExpression.has(expression));
    if (fresh.length === 0) return;
    const { translate } = await import("../grep/translate.ts");
    for (const expression of fresh) {
      entryOf(this.byExpression, expression, (): Search => {
        const result = translate(expression);
        const [pattern, fault] = "source" in result ? [result, undefined] : [undefined, result];
        return { pattern, fault, spentMs: 0 };
      });
    }
  }

  faultOf(expression: string): GrepFault | undefined {
    return this.byExpression.get(expression)?.fault;
  }

  found(expression: string, visibilityKey: string): Found {
    return entryOf(this.results, `${visibilityKey}\0${expression}`, () => new Found(expression));
  }

  async search(found: Found, texts: SearchText[]): Promise<void> {
    await this.compile([found.expression]);
    const search = this.byExpression.get(found.expression) as Search;
    for (let done = 0; done < texts.length && !search.fault; ) {
      const next = texts.slice(done, done + TEXTS_PER_CALL);
      const answers = await this.inTurn(() => this.match(search, next));
      answers.forEach((offsets, index) => {
        found.add(next[index] as SearchText, offsets);
      });
      done += answers.length;
    }
  }

  /** One call at a time, so that no pattern is charged for waiting on another. */
  private inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = this.queue.then(task, task);
    this.queue = result;
    return result;
  }

  private async match(search: Search, searchTexts: SearchText[]): Promise<number[][]> {
    if (search.fault || !search.pattern) return [];
    const started = Date.now();
    const texts = searchTexts.map(({ text }) => text);
    for (const { text, isAscii } of searchTexts) if (!isAscii) this.repertoire.add(text);
    const answer = await this.host.match(this.repertoire.narrowed(search.pattern), texts).catch((error: Error) => {
      if (error.name !== "SyntaxError") throw error;
      search.fault = { code: "unsupported", message: "it is too large for the engine here" };
      return [];
    });
    search.spentMs += Date.now() - started;
    if (answer === "stopped")
      search.fault = { code: "slow-grep", message: "it took more than a second on one paragraph" };
    else if (search.spentMs > DOCUMENT_LIMIT_MS)
      search.fault = { code: "slow-grep", message: "it took more than ten seconds on the document" };
    return answer === "stopped" ? [] : answer;
  }
}
