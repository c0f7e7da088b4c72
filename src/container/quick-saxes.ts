import { SaxesParser, type SaxesTagPlain } from "saxes";
import { KnownTags, standsAt } from "./known-tags.ts";

/** What is used here of saxes's private parts. Its version is pinned, and a test holds this class against it. */
interface Saxes extends Pick<SaxesParser, "on" | "write" | "close" | "position" | "line" | "column"> {
  chunk: string;
  i: number;
  text: string;
  tags: SaxesTagPlain[];
  currentXMLVersion: string;
  /** Above 0 after a "]". */
  forbiddenState: number;
  textHandler?(text: string): void;
  openTagHandler?(tag: SaxesTagPlain): void;
  closeTagHandler?(tag: SaxesTagPlain): void;
  cdataHandler?(text: string): void;
  sCData(): void;
  handleTextInRoot(): void;
}

const [TAB, LINE_FEED, SLASH, LESS, GREATER] = [9, 10, 47, 60, 62];
/** What means nothing to XML, within a line. */
const PLAIN_STRETCH = /[\t -%'-;=-\\^-\uD7FF]*/y;
const NOT_PLAIN = /[^\t\n -\uD7FF]/;
const LONGEST_LOOK_AHEAD = 2048;
/** By length. Most text between tags is one of these, and need not be sliced. */
const INDENTS = Array.from({ length: 32 }, (_, length) => "\n".padEnd(length, "\t").slice(0, length));

/**
 * saxes, spared the plain text and plain tags that make up nearly all of a book. All else, and so every fault, goes its
 * usual way. Equal tags share their attributes. A fault must end the parser's use.
 */
export class QuickSaxes extends (SaxesParser as unknown as new () => Saxes) {
  private readonly knownTags = new KnownTags();

  override handleTextInRoot(): void {
    if (this.forbiddenState === 0 && this.currentXMLVersion === "1.0") while (this.passTextAndTag());
    if (this.i < this.chunk.length) super.handleTextInRoot();
  }

  /** An embedded picture is megabytes of CDATA, so it is handed on chunk by chunk. */
  override sCData(): void {
    this.passPlainData();
    super.sCData();
    if (this.i <= this.chunk.length) return;
    this.cdataHandler?.(this.text);
    this.text = "";
  }

  /** Undefined unless `end` comes soon, in the chunk that is being read. */
  textUpTo(end: string): string | undefined {
    const ahead = this.chunk.slice(this.i, this.i + LONGEST_LOOK_AHEAD);
    const length = ahead.indexOf(end);
    return length < 0 ? undefined : ahead.slice(0, length);
  }

  /** Whether each of its code units is one column, and only a line feed ends a line. */
  isPlain(text: string): boolean {
    return this.currentXMLVersion === "1.0" && !NOT_PLAIN.test(text);
  }

  /** For plain text that comes next. */
  passOver(text: string): void {
    this.advance(text.length);
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
      this.line += 1;
      this.column = text.length - at - 1;
    }
  }

  /** Whether it got past the next tag. The root's end tag is left to saxes. */
  private passTextAndTag(): boolean {
    const { chunk, tags } = this;
    const start = this.passPlainText() + 1;
    if (start >= chunk.length || chunk.charCodeAt(start - 1) !== LESS) return false;
    const isEnd = chunk.charCodeAt(start) === SLASH;
    let tag = tags[tags.length - 1] as SaxesTagPlain;
    let length = tag.name.length + 2;
    if (isEnd) {
      if (tags.length === 1 || start + length > chunk.length) return false;
      if (chunk.charCodeAt(start + length - 1) !== GREATER || !standsAt(chunk, start + 1, tag.name)) return false;
    } else {
      const known = this.knownTags.at(chunk, start);
      if (!known) return false;
      tag = known.tag;
      length = known.source.length;
    }
    const { text } = this;
    this.advance(1);
    if (text !== "") {
      this.text = "";
      this.textHandler?.(text);
    }
    this.advance(length);
    if (isEnd) tags.pop();
    else this.openTagHandler?.(tag);
    if (isEnd || tag.isSelfClosing) this.closeTagHandler?.(tag);
    else tags.push(tag);
    return true;
  }

  /** Takes the characters that mean nothing to XML, and gives the offset of the first that may. */
  private passPlainText(): number {
    const { chunk, i: start } = this;
    let lineStart = start - this.column;
    let isIndent = true;
    let end = start;
    while (end < chunk.length) {
      const code = chunk.charCodeAt(end);
      if (code === LESS) break;
      if (code === TAB && end > start) end += 1;
      else if (code === LINE_FEED) {
        isIndent &&= end === start;
        end += 1;
        this.line += 1;
        lineStart = end;
      } else {
        isIndent = false;
        PLAIN_STRETCH.lastIndex = end;
        PLAIN_STRETCH.test(chunk);
        if (PLAIN_STRETCH.lastIndex === end) break;
        end = PLAIN_STRETCH.lastIndex;
      }
    }
    const text = isIndent && end - start < INDENTS.length ? (INDENTS[end - start] as string) : chunk.slice(start, end);
    this.text += text;
    this.column = end - lineStart;
    this.i = end;
    return end;
  }

  /** As `passPlainText`, up to the next "]". Over a long stretch, the engine's own searches beat a loop. */
  private passPlainData(): void {
    const { chunk, i: start } = this;
    const bracket = chunk.indexOf("]", start);
    const data = chunk.slice(start, bracket < 0 ? chunk.length : bracket);
    if (!this.isPlain(data)) return;
    this.text += data;
    this.passOver(data);
  }

  private advance(length: number): void {
    this.i += length;
    this.column += length;
  }
}
