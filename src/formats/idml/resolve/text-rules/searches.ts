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
  /** By `Visibility.key`. */
  results: Map<string, Results>;
}

/** Both by the paragraph's index. One that has gained runs since is searched again. */
interface Results {
  offsets: number[][];
  lastRuns: number[];
}

const DOCUMENT_LIMIT_MS = 10_000;
const TEXTS_PER_CALL = 2000;
const NO_MATCHES: number[] = [];

/** Every GREP pattern's matches in one document. All its cascades share them. */
export class Searches {
  private readonly host: Host;
  private readonly byExpression = new Map<string, Search>();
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
        return { pattern, fault, spentMs: 0, results: new Map() };
      });
    }
  }

  faultOf(expression: string): GrepFault | undefined {
    return this.byExpression.get(expression)?.fault;
  }

  /** Start and end offsets in the paragraph; undefined until it has been searched. */
  found(expression: string, visibilityKey: string, paragraph: Paragraph): number[] | undefined {
    const results = this.byExpression.get(expression)?.results.get(visibilityKey);
    return results?.lastRuns[paragraph.index] === paragraph.lastRun ? results.offsets[paragraph.index] : undefined;
  }

  async search(
    expression: string,
    visibilityKey: string,
    paragraphs: Paragraph[],
    searchTextOf: (paragraph: Paragraph) => SearchText,
  ): Promise<void> {
    await this.compile([expression]);
    const search = this.byExpression.get(expression) as Search;
    const results = entryOf(search.results, visibilityKey, (): Results => ({ offsets: [], lastRuns: [] }));
    for (let done = 0; done < paragraphs.length && !search.fault; ) {
      const searchTexts = paragraphs.slice(done, done + TEXTS_PER_CALL).map(searchTextOf);
      const answers = await this.inTurn(() => this.match(search, searchTexts));
      for (const [index, offsets] of answers.entries()) {
        const searchText = searchTexts[index] as SearchText;
        const { index: at } = paragraphs[done + index] as Paragraph;
        results.offsets[at] = offsets.length === 0 ? NO_MATCHES : searchText.inParagraph(offsets);
        results.lastRuns[at] = searchText.lastRun;
      }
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
