import { SaxesParser } from "saxes";
import { xmlText } from "./encoding.ts";
import { DamagedPart } from "./errors.ts";
import { MAX_NESTING, MAX_TEXT_LENGTH } from "./limits.ts";
import { checkSize, type Part } from "./package.ts";

/** Has no prototype, so any name is safe to look up. */
export type Attributes = Record<string, string>;

export interface XmlHandler {
  /** `at` identifies the element within its part: the offset just past its start tag. */
  open(name: string, attributes: Attributes, at: number): void;
  close(name: string): void;
  /** Character data and CDATA alike. */
  text(text: string): void;
  instruction?(target: string, body: string): void;
}

/** With an eighth handler V8 keeps the parser as a dictionary, and it runs at a quarter of the speed. */
function createParser(path: string, handler: XmlHandler): SaxesParser {
  const parser = new SaxesParser();
  let depth = 0;
  parser.on("opentag", ({ name, attributes }) => {
    depth += 1;
    if (depth > MAX_NESTING) throw new DamagedPart(path, "it nests deeper than 1,000 elements");
    handler.open(name, attributes as Attributes, parser.position);
  });
  parser.on("closetag", ({ name }) => {
    depth -= 1;
    handler.close(name);
  });
  parser.on("text", (text) => handler.text(text));
  parser.on("cdata", (text) => handler.text(text));
  parser.on("processinginstruction", ({ target, body }) => handler.instruction?.(target, body));
  parser.on("doctype", (doctype) => {
    if (doctype.includes("<!ENTITY")) throw new DamagedPart(path, "it declares entities, which are never expanded");
  });
  parser.on("error", ({ message }) => {
    const fault = message.replace(/^\d+:\d+: |\.$/g, "");
    throw new DamagedPart(path, `its XML breaks at line ${parser.line}, column ${parser.column} (${fault})`);
  });
  return parser;
}

/** Feeds a part to the handler, pausing after each step with the characters read in it. Throws `DamagedPart`. */
export function* streamXml(part: Part, handler: XmlHandler): Generator<number> {
  checkSize([part]);
  const parser = createParser(part.path, handler);
  let sinceTag = 0;
  for (const text of xmlText(part)) {
    sinceTag = text.includes("<") ? 0 : sinceTag + text.length;
    if (sinceTag > MAX_TEXT_LENGTH) throw new DamagedPart(part.path, "it holds more than 256 MiB of text in one piece");
    parser.write(text);
    yield text.length;
  }
  parser.close();
}
