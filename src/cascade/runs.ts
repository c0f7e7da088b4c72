const MARKUP = 0;
const PARAGRAPH = 1;
const NEXT = 2;
const AT = 3;
const START = 4;
const LENGTH = 5;
/** Its offset in the text that it shares with its neighbours. */
const IN_TEXT = 6;
const FIELDS = 7;
const RUNS_PER_TEXT = 64;

/** Runs in columns, in the order of the file: a book has a million, and an object each would not fit. */
export class Runs {
  count = 0;
  private cells = new Int32Array(FIELDS * RUNS_PER_TEXT);
  private readonly texts: string[] = [];
  private pending: string[] = [];
  private pendingLength = 0;

  /** `previous` is the run before it in its paragraph, or -1. */
  add(markup: number, paragraph: number, previous: number, at: number, text: string): number {
    const run = this.count;
    const base = run * FIELDS;
    if (base === this.cells.length) {
      // Memory that is never written to costs nothing, and copying does.
      const grown = new Int32Array(base * 4);
      grown.set(this.cells);
      this.cells = grown;
    }
    const { cells } = this;
    cells[base + MARKUP] = markup;
    cells[base + PARAGRAPH] = paragraph;
    cells[base + NEXT] = -1;
    cells[base + AT] = at;
    cells[base + LENGTH] = text.length;
    cells[base + IN_TEXT] = this.pendingLength;
    this.pendingLength += text.length;
    cells[base + START] = previous >= 0 ? this.start(previous) + this.length(previous) : 0;
    if (previous >= 0) cells[previous * FIELDS + NEXT] = run;
    this.count += 1;
    // Joining copies the text, which lets go of the XML that it was sliced from.
    if (this.pending.push(text) === RUNS_PER_TEXT) {
      this.texts.push(this.pending.join(""));
      this.pending = [];
      this.pendingLength = 0;
    }
    return run;
  }

  markup(run: number): number {
    return this.cells[run * FIELDS + MARKUP] as number;
  }

  paragraph(run: number): number {
    return this.cells[run * FIELDS + PARAGRAPH] as number;
  }

  /** The next run of the same paragraph, or -1. A footnote's or a table's runs may lie between. */
  next(run: number): number {
    return this.cells[run * FIELDS + NEXT] as number;
  }

  at(run: number): number {
    return this.cells[run * FIELDS + AT] as number;
  }

  /** Its offset in its paragraph's text. */
  start(run: number): number {
    return this.cells[run * FIELDS + START] as number;
  }

  length(run: number): number {
    return this.cells[run * FIELDS + LENGTH] as number;
  }

  text(run: number): string {
    const index = Math.floor(run / RUNS_PER_TEXT);
    if (index < 0 || index >= this.texts.length) return this.pending[run % RUNS_PER_TEXT] ?? "";
    const start = this.cells[run * FIELDS + IN_TEXT] as number;
    return (this.texts[index] as string).slice(start, start + this.length(run));
  }

  /** The code of its first character; 0 if it has none. Quicker than taking its text. */
  firstCode(run: number): number {
    const index = Math.floor(run / RUNS_PER_TEXT);
    const isJoined = index < this.texts.length;
    const text = (isJoined ? this.texts[index] : this.pending[run % RUNS_PER_TEXT]) as string;
    return this.length(run) === 0 ? 0 : text.charCodeAt(isJoined ? (this.cells[run * FIELDS + IN_TEXT] as number) : 0);
  }

  /** Part of its text, by offsets into its paragraph. */
  slice(run: number, start: number, end: number): string {
    return this.text(run).slice(start - this.start(run), end - this.start(run));
  }
}
