import { SaxesParser, type SaxesTagPlain } from "saxes";

/** What is used here of saxes's private parts. Its version is pinned, and a test holds this class against it. */
interface Saxes extends Pick<SaxesParser, "on" | "write" | "close" | "position" | "line" | "column"> {
  chunk: string;
  i: number;
  name: string;
  text: string;
  tag: SaxesTagPlain;
  tags: SaxesTagPlain[];
  attribList: { value: string }[];
  currentXMLVersion: string;
  /** Above 0 after a "]". */
  forbiddenState: number;
  textHandler?(text: string): void;
  cdataHandler?(text: string): void;
  sOpenWaka(): void;
  sCData(): void;
  handleTextInRoot(): void;
  processAttribsPlain(): void;
  openTag(): void;
  openSelfClosingTag(): void;
  closeTag(): void;
}

const MOST_REMEMBERED = 2 ** 14;
const LONGEST_REMEMBERED = 512;
const [TAB, LINE_FEED, SPACE, AMPERSAND, SLASH, LESS, GREATER, BRACKET] = [9, 10, 32, 38, 47, 60, 62, 93];
const FIRST_SURROGATE = 0xd800;
const NOT_PLAIN = /[^\t\n -\uD7FF]/;

/** A slice would keep all of its chunk alive. */
const copyOf = (text: string): string => JSON.parse(JSON.stringify(text));

/** The engine keeps one copy of each property name, and compares those by address. */
const interned = (name: string): string => Object.keys({ [name]: true })[0] as string;

/**
 * saxes, spared from reading again what it has accepted before: a book repeats a few thousand tags. All else, and so
 * every fault, goes its usual way. Equal tags share their attributes. A fault must end the parser's use.
 */
export class QuickSaxes extends (SaxesParser as unknown as new () => Saxes) {
  /** By their source, from the name to the ">". */
  private readonly startTags = new Map<string, SaxesTagPlain>();
  /** The source of the start tag that saxes is reading, if it may be remembered, and where it would end. */
  private source = "";
  private endPosition = 0;
  private endColumn = 0;

  /** Just after a "<". */
  override sOpenWaka(): void {
    const parent = this.tags[this.tags.length - 1];
    this.source = "";
    if (parent && this.currentXMLVersion === "1.0") {
      if (this.chunk.charCodeAt(this.i) === SLASH ? this.passEndTag(parent.name) : this.passStartTag()) return;
    }
    super.sOpenWaka();
  }

  /** At the end of every start tag. */
  override processAttribsPlain(): void {
    const { source, tag, startTags } = this;
    // It ends elsewhere if it spans lines, or has a ">" or a character of two code units in a value.
    if (source !== "" && this.position === this.endPosition && this.column === this.endColumn) {
      if (startTags.size === MOST_REMEMBERED) startTags.clear();
      startTags.set(copyOf(source), tag);
      tag.name = interned(tag.name);
      for (const attribute of this.attribList) attribute.value = copyOf(attribute.value);
    }
    if (this.attribList.length > 0) super.processAttribsPlain();
  }

  override handleTextInRoot(): void {
    const plain = this.forbiddenState === 0;
    if (plain) this.passPlainText();
    const { chunk, i, text } = this;
    if (!plain || i + 1 >= chunk.length || chunk.charCodeAt(i) !== LESS) {
      super.handleTextInRoot();
      return;
    }
    this.advance(1);
    this.text = "";
    if (text !== "") this.textHandler?.(text);
    this.sOpenWaka();
  }

  /** An embedded picture is megabytes of CDATA, so it is handed on chunk by chunk. */
  override sCData(): void {
    this.passPlainData();
    super.sCData();
    if (this.i <= this.chunk.length) return;
    this.cdataHandler?.(this.text);
    this.text = "";
  }

  private passStartTag(): boolean {
    const { chunk, i } = this;
    const length = chunk.indexOf(">", i) + 1 - i;
    if (length <= 0 || length > LONGEST_REMEMBERED) return false;
    const source = chunk.slice(i, i + length);
    const tag = this.startTags.get(source);
    if (!tag) {
      this.source = source;
      this.endPosition = this.position + length;
      this.endColumn = this.column + length;
      return false;
    }
    this.advance(length);
    this.tag = tag;
    if (tag.isSelfClosing) this.openSelfClosingTag();
    else this.openTag();
    return true;
  }

  private passEndTag(name: string): boolean {
    const { chunk } = this;
    const start = this.i + 1;
    const end = start + name.length;
    if (end >= chunk.length || chunk.charCodeAt(end) !== GREATER) return false;
    for (let at = start; at < end; at += 1) {
      const code = chunk.charCodeAt(at);
      if (code !== name.charCodeAt(at - start) || code >= FIRST_SURROGATE) return false;
    }
    this.advance(name.length + 2);
    this.name = name;
    this.closeTag();
    return true;
  }

  /** Takes the characters that mean nothing to XML, up to the first that may. */
  private passPlainText(): void {
    if (this.currentXMLVersion !== "1.0") return;
    const { chunk, i: start } = this;
    let lineStart = start - this.column;
    let end = start;
    for (; end < chunk.length; end += 1) {
      const code = chunk.charCodeAt(end);
      if (code === LINE_FEED) {
        this.line += 1;
        lineStart = end + 1;
      } else if (code < SPACE ? code !== TAB : isSpecial(code)) break;
    }
    if (end === start) return;
    this.text += chunk.slice(start, end);
    this.column = end - lineStart;
    this.i = end;
  }

  /** As `passPlainText`, up to the next "]". Over a long stretch, the engine's own searches beat a loop. */
  private passPlainData(): void {
    const { chunk, i: start } = this;
    const bracket = chunk.indexOf("]", start);
    const data = chunk.slice(start, bracket < 0 ? chunk.length : bracket);
    if (this.currentXMLVersion !== "1.0" || NOT_PLAIN.test(data)) return;
    this.text += data;
    this.advance(data.length);
    for (let at = data.indexOf("\n"); at >= 0; at = data.indexOf("\n", at + 1)) {
      this.line += 1;
      this.column = data.length - at - 1;
    }
  }

  private advance(length: number): void {
    this.i += length;
    this.column += length;
  }
}

function isSpecial(code: number): boolean {
  return code === LESS || code === AMPERSAND || code === BRACKET || code >= FIRST_SURROGATE;
}
