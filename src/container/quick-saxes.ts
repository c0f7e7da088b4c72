import { SaxesParser, type SaxesTagPlain } from "saxes";
import { KnownTags, standsAt } from "./known-tags.ts";

/** What is used here of saxes's private parts. Its version is pinned, and a test holds this class against it. */
interface Saxes extends Pick<SaxesParser, "on" | "write" | "close" | "position"> {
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

const [SLASH, LESS, GREATER] = [47, 60, 62];
/** What means nothing to XML. */
const PLAIN_TEXT = /[\t\n -%'-;=-\\^-\uD7FF]*/y;
const NOT_PLAIN_DATA = /[^\t\n -\uD7FF]/;

/**
 * saxes, spared the plain text and plain tags that make up nearly all of a book. All else, and so every fault, goes its
 * usual way, but lines and columns are not counted. Equal tags share their attributes. A fault must end the parser's use.
 */
export class QuickSaxes extends (SaxesParser as unknown as new () => Saxes) {
  private readonly knownTags = new KnownTags();
  /** It is reading plain tags, and a handler may move it on. */
  isQuick = false;

  override handleTextInRoot(): void {
    this.isQuick = this.forbiddenState === 0 && this.currentXMLVersion === "1.0";
    while (this.isQuick) this.isQuick = this.passTextAndTag();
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
    this.i = start;
    if (text !== "") {
      this.text = "";
      this.textHandler?.(text);
    }
    this.i = start + length;
    if (isEnd) tags.pop();
    else this.openTagHandler?.(tag);
    if (isEnd || tag.isSelfClosing) this.closeTagHandler?.(tag);
    else tags.push(tag);
    return true;
  }

  /** Takes the characters that mean nothing to XML, and gives the offset of the first that may. */
  private passPlainText(): number {
    const { chunk, i: start } = this;
    if (start >= chunk.length || chunk.charCodeAt(start) === LESS) return start;
    PLAIN_TEXT.lastIndex = start;
    PLAIN_TEXT.test(chunk);
    this.i = PLAIN_TEXT.lastIndex;
    this.text += chunk.slice(start, this.i);
    return this.i;
  }

  /** As `passPlainText`, up to the next "]". */
  private passPlainData(): void {
    const { chunk, i: start } = this;
    const bracket = chunk.indexOf("]", start);
    const data = chunk.slice(start, bracket < 0 ? chunk.length : bracket);
    if (this.currentXMLVersion !== "1.0" || NOT_PLAIN_DATA.test(data)) return;
    this.text += data;
    this.i += data.length;
  }
}
