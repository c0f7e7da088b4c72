import { xmlText } from "./encoding.ts";
import { DamagedPart } from "./errors.ts";
import { MAX_NESTING, MAX_TEXT_LENGTH } from "./limits.ts";
import { checkSize } from "./package.ts";
import type { Part } from "./part.ts";
import { QuickSaxes } from "./quick-saxes.ts";

/** Inherits nothing, so any name is safe to look up. Elements that are written alike often share one. */
export type Attributes = Readonly<Record<string, string>>;

/** While an element opens: a way to pass over content that has been read before. */
export interface Ahead {
  /** As written, up to the next end tag of the element's name. Undefined if that is not at hand. */
  content(): string | undefined;
  /** Whether that end tag is surely the element's own, and the content may be skipped once it has been parsed. */
  isWhole(content: string): boolean;
  skip(content: string): void;
}

export interface XmlHandler {
  /** `at` identifies the element within its part: the offset just past its start tag. */
  open(name: string, attributes: Attributes, at: number, ahead?: Ahead): void;
  close(name: string): void;
  /** Character data and CDATA alike. One stretch of it may come in several pieces. */
  text(text: string): void;
  instruction?(target: string, body: string): void;
}

const NO_HANDLER: XmlHandler = { open() {}, close() {}, text() {} };

/** Serves one part after another: V8 throws away the code that it has optimised for a parser's own callbacks. */
class Parser implements Ahead {
  path = "";
  handler = NO_HANDLER;
  readonly saxes = new QuickSaxes();
  private depth = 0;
  /** The name of the element that opened last; none if it is empty. */
  private opened = "";

  // With an eighth callback V8 keeps the parser as a dictionary, and it runs at a quarter of the speed.
  constructor() {
    const { saxes } = this;
    saxes.on("opentag", ({ name, attributes, isSelfClosing }) => {
      this.depth += 1;
      if (this.depth > MAX_NESTING) this.fail("it nests deeper than 1,000 elements");
      this.opened = isSelfClosing ? "" : name;
      this.handler.open(name, attributes as Attributes, saxes.position, this);
    });
    saxes.on("closetag", ({ name }) => {
      this.depth -= 1;
      this.handler.close(name);
    });
    saxes.on("text", (text) => this.handler.text(text));
    saxes.on("cdata", (text) => this.handler.text(text));
    saxes.on("processinginstruction", ({ target, body }) => this.handler.instruction?.(target, body));
    saxes.on("doctype", (doctype) => {
      if (doctype.includes("<!ENTITY")) this.fail("it declares entities, which are never expanded");
    });
    saxes.on("error", ({ message }) => {
      const fault = message.replace(/^\d+:\d+: |\.$/g, "");
      this.fail(`its XML breaks at line ${saxes.line}, column ${saxes.column} (${fault})`);
    });
  }

  content(): string | undefined {
    return this.opened === "" ? undefined : this.saxes.textUpTo(`</${this.opened}>`);
  }

  isWhole(content: string): boolean {
    const names = content.split(/<\/?/).map((tag) => tag.split(/[\s/>]/, 1)[0]);
    return this.saxes.isPlain(content) && !/<[!?]/.test(content) && !names.includes(this.opened);
  }

  skip(content: string): void {
    this.saxes.passOver(content);
  }

  fail(detail: string): never {
    throw new DamagedPart(this.path, detail);
  }
}

/** Only a parser that has read a part to its end is as good as new. */
let spare: Parser | undefined;

/** Feeds a part to the handler, pausing after each step with the characters read in it. Throws `DamagedPart`. */
export function* streamXml(part: Part, handler: XmlHandler): Generator<number> {
  checkSize([part]);
  const parser: Parser = spare ?? new Parser();
  spare = undefined;
  parser.path = part.path;
  parser.handler = handler;
  let sinceTag = 0;
  for (const text of xmlText(part)) {
    sinceTag = text.includes("<") ? 0 : sinceTag + text.length;
    if (sinceTag > MAX_TEXT_LENGTH) parser.fail("it holds more than 256 MiB of text in one piece");
    parser.saxes.write(text);
    yield text.length;
  }
  parser.saxes.close();
  parser.handler = NO_HANDLER;
  spare = parser;
}
