import { SaxesParser, type SaxesTagPlain } from "saxes";

/** What is used here of saxes's private parts. Its version is pinned, and a test holds this class against it. */
interface Saxes extends Pick<SaxesParser, "on" | "write" | "close" | "position" | "line" | "column"> {
  chunk: string;
  i: number;
  state: number;
  text: string;
  tag: SaxesTagPlain;
  tags: SaxesTagPlain[];
  attribList: { value: string }[];
  currentXMLVersion: string;
  /** Above 0 after a "]". */
  forbiddenState: number;
  textHandler?(text: string): void;
  openTagHandler?(tag: SaxesTagPlain): void;
  closeTagHandler?(tag: SaxesTagPlain): void;
  cdataHandler?(text: string): void;
  sOpenWaka(): void;
  sCData(): void;
  handleTextInRoot(): void;
  processAttribsPlain(): void;
}

interface KnownTag {
  /** From the name to the ">". */
  source: string;
  tag: SaxesTagPlain;
  /** The start tag that came after it last time. Comparing with that is quicker than looking one up. */
  next: KnownTag | undefined;
}

/** The number of the state in which saxes reads text. */
const IN_TEXT = 13;
const MOST_REMEMBERED = 2 ** 14;
const LONGEST_REMEMBERED = 512;
const LONGEST_GUESSED = 40;
const [TAB, LINE_FEED, SLASH, LESS, GREATER] = [9, 10, 47, 60, 62];
const FIRST_SURROGATE = 0xd800;
/** What means nothing to XML, within a line. */
const PLAIN_STRETCH = /[\t -%'-;=-\\^-\uD7FF]*/y;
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
  private readonly startTags = new Map<string, KnownTag>();
  private latest: KnownTag | undefined;
  /** The source of the start tag that saxes is reading, if it may be remembered, and where it would end. */
  private source = "";
  private endPosition = 0;
  private endColumn = 0;

  /** Just after a "<". */
  override sOpenWaka(): void {
    if (!this.passTag()) super.sOpenWaka();
  }

  /** At the end of every start tag. */
  override processAttribsPlain(): void {
    const { source, tag, startTags } = this;
    // It ends elsewhere if it spans lines, or has a ">" or a character of two code units in a value.
    if (source !== "" && this.position === this.endPosition && this.column === this.endColumn) {
      if (startTags.size === MOST_REMEMBERED) startTags.clear();
      this.latest = { source: copyOf(source), tag, next: undefined };
      startTags.set(this.latest.source, this.latest);
      tag.name = interned(tag.name);
      for (const attribute of this.attribList) attribute.value = copyOf(attribute.value);
    }
    if (this.attribList.length > 0) super.processAttribsPlain();
  }

  override handleTextInRoot(): void {
    const { chunk } = this;
    while (this.forbiddenState === 0 && this.currentXMLVersion === "1.0") {
      if (chunk.charCodeAt(this.i) !== LESS) this.passPlainText();
      const { i, text } = this;
      if (i + 1 >= chunk.length || chunk.charCodeAt(i) !== LESS) break;
      this.advance(1);
      this.text = "";
      if (text !== "") this.textHandler?.(text);
      if (!this.passTag()) {
        super.sOpenWaka();
        return;
      }
      if (this.i >= chunk.length) return;
    }
    super.handleTextInRoot();
  }

  /** An embedded picture is megabytes of CDATA, so it is handed on chunk by chunk. */
  override sCData(): void {
    this.passPlainData();
    super.sCData();
    if (this.i <= this.chunk.length) return;
    this.cdataHandler?.(this.text);
    this.text = "";
  }

  /** The root's own tags are left to saxes. */
  private passTag(): boolean {
    const { tags } = this;
    this.source = "";
    if (tags.length === 0 || this.currentXMLVersion !== "1.0") return false;
    return this.chunk.charCodeAt(this.i) === SLASH ? tags.length > 1 && this.passEndTag() : this.passStartTag();
  }

  private knownTag(): KnownTag | undefined {
    const { chunk, i, latest } = this;
    const guess = latest?.next;
    if (guess && standsAt(chunk, i, guess.source)) return guess;
    const length = chunk.indexOf(">", i) + 1 - i;
    if (length <= 0 || length > LONGEST_REMEMBERED) return undefined;
    const source = chunk.slice(i, i + length);
    const known = this.startTags.get(source);
    if (!known) {
      this.source = source;
      this.endPosition = this.position + length;
      this.endColumn = this.column + length;
    } else if (latest && length <= LONGEST_GUESSED) latest.next = known;
    return known;
  }

  private passStartTag(): boolean {
    const known = this.knownTag();
    if (!known) return false;
    const { tag } = known;
    this.latest = known;
    this.advance(known.source.length);
    this.state = IN_TEXT;
    this.openTagHandler?.(tag);
    if (tag.isSelfClosing) this.closeTagHandler?.(tag);
    else this.tags.push(tag);
    return true;
  }

  private passEndTag(): boolean {
    const { chunk, i, tags } = this;
    const tag = tags[tags.length - 1] as SaxesTagPlain;
    const end = i + 1 + tag.name.length;
    if (end >= chunk.length || chunk.charCodeAt(end) !== GREATER || !standsAt(chunk, i + 1, tag.name)) return false;
    this.advance(end + 1 - i);
    this.state = IN_TEXT;
    tags.pop();
    this.closeTagHandler?.(tag);
    return true;
  }

  /** Takes the characters that mean nothing to XML, up to the first that may. */
  private passPlainText(): void {
    const { chunk, i: start } = this;
    let lineStart = start - this.column;
    let end = start;
    while (end < chunk.length) {
      const code = chunk.charCodeAt(end);
      if (code === LESS) break;
      if (code === TAB) end += 1;
      else if (code === LINE_FEED) {
        end += 1;
        this.line += 1;
        lineStart = end;
      } else {
        PLAIN_STRETCH.lastIndex = end;
        PLAIN_STRETCH.test(chunk);
        if (PLAIN_STRETCH.lastIndex === end) break;
        end = PLAIN_STRETCH.lastIndex;
      }
    }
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

/** Never for a character of two code units, which saxes counts as one column. */
function standsAt(chunk: string, start: number, text: string): boolean {
  if (start + text.length > chunk.length) return false;
  for (let at = text.length - 1; at >= 0; at -= 1) {
    const code = text.charCodeAt(at);
    if (code !== chunk.charCodeAt(start + at) || code >= FIRST_SURROGATE) return false;
  }
  return true;
}
