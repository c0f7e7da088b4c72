/** Why a pattern can't be run. `message` is a clause: "a bracket is never closed". */
export class PatternFault extends Error {
  /** `unsupported` where InDesign would run it. */
  readonly code: "invalid-grep" | "unsupported";

  constructor(code: PatternFault["code"], message: string) {
    super(message);
    this.code = code;
  }
}

export const invalid = (clause: string): PatternFault => new PatternFault("invalid-grep", clause);
export const unsupported = (feature: string): PatternFault => new PatternFault("unsupported", `it uses ${feature}`);

/** A position in a pattern. */
export class Scanner {
  private readonly pattern: string;
  private position = 0;

  constructor(pattern: string) {
    this.pattern = pattern;
  }

  get done(): boolean {
    return this.position >= this.pattern.length;
  }

  sees(text: string): boolean {
    return this.pattern.startsWith(text, this.position);
  }

  skip(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.position += text.length;
    return seen;
  }

  /** `token` must be sticky. */
  match(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.position;
    const match = token.exec(this.pattern);
    if (match) this.position = token.lastIndex;
    return match;
  }

  /** The next character, or "" at the end. */
  next(): string {
    return this.match(/./suy)?.[0] ?? "";
  }
}
