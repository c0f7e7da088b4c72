import { SaxesParser, type SaxesTagPlain } from "saxes";
import { KnownTags, standsAt } from "./known-tags.ts";

/** What is used here of saxes's private parts. Its version is pinned, and a test holds this class against it. */
interface Saxes extends Pick<SaxesParser, "on" | "write" | "close" | "position"> {
  chunk: string;
  i: number;
  text: string;
  tags: SaxesTagPlain[];
  state: number;
  xmlDeclPossible: boolean;
  sawRoot: boolean;
  closedRoot: boolean;
  currentXMLVersion: string;
  /** Above 0 after a "]". */
  forbiddenState: number;
  textHandler?(text: string): void;
  openTagHandler?(tag: SaxesTagPlain): void;
  closeTagHandler?(tag: SaxesTagPlain): void;
  cdataHandler?(text: string): void;
  sBegin(): void;
  sCData(): void;
  handleTextInRoot(): void;
}

const [SLASH, LESS, GREATER] = [47, 60, 62];
const IN_TEXT = 13;
const USUAL_START = /^<\?xml version="1\.0" encoding="UTF-8" standalone="yes"\?>(?=\n?<)/;
/** What means nothing to XML. */
const PLAIN_TEXT = /[\t\n -%'-;=-\\^-\uD7FF]*/y;
const NOT_PLAIN_DATA = /[^\t\n -\uD7FF]/;

/**
 * saxes, spared the plain text and plain tags that make up nearly all of a book. All else, and so every fault, goes its
 * usual way, but lines and columns are not counted. Equal tags share their attributes. A fault must end the parser's use.
 */
export class QuickSaxes extends (SaxesParser as unknown as new () => Saxes) {
  private readonly knownTags = new KnownTags();
  private isQuick = false;

  /** While it is reading plain tags, a handler may move it on. */
  get ahead(): this | undefined {
    return this.isQuick ? this : undefined;
  }

  /** A book has hundreds of small parts, which all start alike. */
  override sBegin(): void {
    const declaration = USUAL_START.exec(this.chunk);
    if (!declaration) {
      super.sBegin();
      return;
    }
    this.i = declaration[0].length;
    this.xmlDeclPossible = false;
    this.state = IN_TEXT;
    this.passTextAndTag();
  }

  override handleTextInRoot(): void {
    this.isQuick = this.forbiddenState === 0 && this.currentXMLVersion === "1.0";
    while (this.isQuick) this.isQuick = this.passTextAndTag();
    if (this.i < this.chunk.length && !this.closedRoot) super.handleTextInRoot();
  }

  /** An embedded picture is megabytes of CDATA, so it is handed on chunk by chunk. */
  override sCData(): void {
    this.passPlainData();
    super.sCData();
    if (this.i <= this.chunk.length) return;
    this.cdataHandler?.(this.text);
    this.text = "";
  }

  /** Whether it got past the next tag, and is still within the root. */
  private passTextAndTag(): boolean {
    const { chunk, tags } = this;
    const start = this.passPlainText() + 1;
    if (start >= chunk.length || chunk.charCodeAt(start - 1) !== LESS) return false;
    const isEnd = chunk.charCodeAt(start) === SLASH;
    let tag: SaxesTagPlain;
    let length: number;
    if (isEnd) {
      if (tags.length === 0) return false;
      tag = tags[tags.length - 1] as SaxesTagPlain;
      length = tag.name.length + 2;
      if (start + length > chunk.length) return false;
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
    if (tags.length === 0) {
      this.isQuick = false;
      this.sawRoot = true;
      this.closedRoot = isEnd || tag.isSelfClosing;
    }
    if (!isEnd) this.openTagHandler?.(tag);
    if (isEnd || tag.isSelfClosing) this.closeTagHandler?.(tag);
    else tags.push(tag);
    return !this.closedRoot;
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
