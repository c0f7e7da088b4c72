import { SaxesParser } from "saxes";
import { xmlText } from "./encoding.ts";
import { DamagedPart, messageOf } from "./errors.ts";
import { MAX_NESTING, MAX_TEXT_LENGTH } from "./limits.ts";
import { checkSize } from "./package.ts";
import type { Part } from "./part.ts";
import { QuickSaxes } from "./quick-saxes.ts";

/** Inherits nothing, so any name is safe to look up. Elements that are written alike often share one. */
export type Attributes = Readonly<Record<string, string>>;

/** Lets a handler read what comes next by itself, and spare the parser that. */
export interface Ahead {
  /** The text at hand. */
  readonly chunk: string;
  /** The parser's place in it. The handler may move it past whole elements that it knows to be well-formed. */
  i: number;
  /** The same place in the part. */
  readonly position: number;
}

export interface XmlHandler {
  /** `at` identifies the element within its part: the offset just past its start tag. */
  open(name: string, attributes: Attributes, at: number, ahead?: Ahead): void;
  close(name: string, ahead?: Ahead): void;
  /** Character data and CDATA alike. One stretch of it may come in several pieces. */
  text(text: string): void;
  instruction?(target: string, body: string): void;
}

const NO_HANDLER: XmlHandler = { open() {}, close() {}, text() {} };

/** Reads a broken part again, this time counting lines and columns. */
function firstFaultIn(part: Part): string {
  const saxes = new SaxesParser();
  try {
    for (const text of xmlText(part)) saxes.write(text);
    saxes.close();
  } catch (error) {
    if (error instanceof DamagedPart) throw error;
    const fault = messageOf(error).replace(/^\d+:\d+: |\.$/g, "");
    return `its XML breaks at line ${saxes.line}, column ${saxes.column} (${fault})`;
  }
  return "it changed while it was read";
}

/** Serves one part after another: V8 throws away the code that it has optimised for a parser's own callbacks. */
class Parser {
  part: Part | undefined = undefined;
  handler = NO_HANDLER;
  readonly saxes = new QuickSaxes();
  private depth = 0;

  // With an eighth callback V8 keeps the parser as a dictionary, and it runs at a quarter of the speed.
  constructor() {
    const { saxes } = this;
    saxes.on("opentag", ({ name, attributes, isSelfClosing }) => {
      this.depth += 1;
      if (this.depth > MAX_NESTING) this.fail("it nests deeper than 1,000 elements");
      this.handler.open(name, attributes as Attributes, saxes.position, isSelfClosing ? undefined : saxes.ahead);
    });
    saxes.on("closetag", ({ name }) => {
      this.depth -= 1;
      this.handler.close(name, saxes.ahead);
    });
    saxes.on("text", (text) => this.handler.text(text));
    saxes.on("cdata", (text) => this.handler.text(text));
    saxes.on("processinginstruction", ({ target, body }) => this.handler.instruction?.(target, body));
    saxes.on("doctype", (doctype) => {
      if (doctype.includes("<!ENTITY")) this.fail("it declares entities, which are never expanded");
    });
    saxes.on("error", () => this.fail(firstFaultIn(this.part as Part)));
  }

  fail(detail: string): never {
    throw new DamagedPart(this.part?.path as string, detail);
  }
}

/** Only a parser that has read a part to its end is as good as new. */
let spare: Parser | undefined;

/** Feeds a part to the handler, pausing after each step with the characters read in it. Throws `DamagedPart`. */
export function* streamXml(part: Part, handler: XmlHandler): Generator<number> {
  checkSize([part]);
  const parser: Parser = spare ?? new Parser();
  spare = undefined;
  parser.part = part;
  parser.handler = handler;
  let sinceTag = 0;
  for (const text of xmlText(part)) {
    sinceTag = text.includes("<") ? 0 : sinceTag + text.length;
    if (sinceTag > MAX_TEXT_LENGTH) parser.fail("it holds more than 256 MiB of text in one piece");
    parser.saxes.write(text);
    yield text.length;
  }
  parser.saxes.close();
  parser.part = undefined;
  parser.handler = NO_HANDLER;
  spare = parser;
}
