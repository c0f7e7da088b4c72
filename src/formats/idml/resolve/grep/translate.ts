import type { Pattern } from "../../../host.ts";
import { LINE_ENDS, readBrackets, readUnit, sourceOf, WORD_EDGE, WORD_END, WORD_START } from "./characters.ts";
import { invalid, PatternFault, Scanner, unsupported } from "./scanner.ts";

/** A part of the translation. `width` is the characters that it matches, or NaN where that varies. */
interface Fragment {
  source: string;
  width: number;
}

/** The letters of the modifiers that are on: `i`, `m`, `s`, `x`. */
type Modifiers = Set<string>;

const DEEPEST = 200;
const ANY = "\\p{Any}";
const LAST_LINE_END = `(?=[${LINE_ENDS}]?$)`;

const ASSERTIONS = new Map(
  Object.entries({
    "\\b": WORD_EDGE,
    "\\B": `(?!${WORD_EDGE})`,
    "\\<": WORD_START,
    "\\>": WORD_END,
    "[[:<:]]": WORD_START,
    "[[:>:]]": WORD_END,
    "\\A": "^",
    "\\`": "^",
    "\\z": "$",
    "\\'": "$",
    "\\Z": LAST_LINE_END,
  }),
);

const UNSUPPORTED: [RegExp, string][] = [
  [/\(\?(R|[-+]?\d+|&\w+|P>\w+)\)/y, "recursion"],
  [/\(\?\(/y, "a conditional group"],
  [/\(\?\|/y, "a branch-reset group"],
  [/\(\*[A-Z]/y, "a backtracking verb"],
  [/\\G/y, "\\G"],
];

/** InDesign's GREP, which is Boost's Perl syntax with `~` codes, as a JavaScript regular expression. */
class Translator {
  private readonly scanner: Scanner;
  private readonly names = new Map<string, number>();
  private groups = 0;
  private helpers = 0;
  private depth = 0;
  private behind = 0;
  private keeps = false;
  private refersIgnoringCase = false;
  private mindsCase = false;

  constructor(expression: string) {
    this.scanner = new Scanner(expression);
  }

  translate(): Pattern {
    const { source } = this.alternatives(new Set("m"));
    if (!this.scanner.done) throw invalid("a bracket is closed that was never opened");
    if (this.refersIgnoringCase && this.mindsCase)
      throw unsupported("a back-reference that ignores case where the rest does not");
    return { source, flags: `gu${this.keeps ? "d" : ""}${this.refersIgnoringCase ? "i" : ""}` };
  }

  private alternatives(modifiers: Modifiers): Fragment {
    const parts = [this.sequence(modifiers)];
    while (this.scanner.skip("|")) parts.push(this.sequence(modifiers));
    const width = parts[0]?.width ?? 0;
    return {
      source: parts.map(({ source }) => source).join("|"),
      width: parts.every((part) => part.width === width) ? width : Number.NaN,
    };
  }

  private sequence(modifiers: Modifiers): Fragment {
    const { scanner } = this;
    const parts: Fragment[] = [];
    /** Whether the last part may take a quantifier. */
    let repeatable = false;
    while (!scanner.done && !scanner.sees("|") && !scanner.sees(")")) {
      if (scanner.match(/\(\?#[^)]*\)|\\E/y) || (modifiers.has("x") && scanner.match(/\s+|#[^\n\r]*/y))) continue;
      const quantifier = scanner.match(/([*+?]|\{ *(\d+) *(?:(,) *(\d*) *)?\})([?+]?)/y);
      const last = quantifier && repeatable ? parts.pop() : undefined;
      if (quantifier && !last) throw invalid(`“${quantifier[0]}” has nothing to repeat`);
      const added: Fragment[] = quantifier && last ? [this.repeated(last, quantifier)] : this.atoms(modifiers);
      for (const part of added) parts.push(part);
      repeatable = !quantifier && added.length > 0;
    }
    return {
      source: parts.map(({ source }) => source).join(""),
      width: parts.reduce((sum, { width }) => sum + width, 0),
    };
  }

  private repeated(part: Fragment, [, sign = "", least, comma, most, manner]: RegExpExecArray): Fragment {
    if (most && Number(most) < Number(least)) throw invalid(`${sign} counts backwards`);
    const isExact = least !== undefined && (!comma || Number(most || -1) === Number(least));
    const source = `(?:${part.source})${sign.replaceAll(" ", "")}${manner === "?" ? "?" : ""}`;
    const repeated = { source, width: isExact ? part.width * Number(least) : Number.NaN };
    return manner === "+" ? this.atomic(repeated) : repeated;
  }

  /** JavaScript has no atomic group, but never backtracks into a look-ahead. A fixed-length look-behind needs none. */
  private atomic({ source, width }: Fragment): Fragment {
    if (this.behind > 0) return { source: `(?:${source})`, width };
    this.helpers += 1;
    return { source: `(?=(?<atomic${this.helpers}>${source}))\\k<atomic${this.helpers}>`, width };
  }

  /** One part; none for a modifier, and one for each character of `\Q…\E`. */
  private atoms(modifiers: Modifiers): Fragment[] {
    const { scanner } = this;
    for (const [token, feature] of UNSUPPORTED) if (scanner.match(token)) throw unsupported(feature);
    const switched = scanner.match(/\(\?([imsx]*(?:-[imsx]*)?)\)/y)?.[1];
    if (switched !== undefined) {
      modify(modifiers, switched);
      return [];
    }
    const quoted = scanner.match(/\\Q(.*?)(?:\\E|$)/sy)?.[1];
    if (quoted === undefined) return [this.assertion(modifiers) ?? this.reference(modifiers) ?? this.atom(modifiers)];
    this.mindsCase ||= !modifiers.has("i");
    return [...quoted].map((character) => ({ source: sourceOf({ character }, modifiers.has("i")), width: 1 }));
  }

  private assertion(modifiers: Modifiers): Fragment | undefined {
    const { scanner } = this;
    const byLine = modifiers.has("m");
    if (scanner.skip("^")) return { source: byLine ? `(?<![^${LINE_ENDS}])` : "^", width: 0 };
    if (scanner.skip("$")) return { source: byLine ? `(?![^${LINE_ENDS}])` : LAST_LINE_END, width: 0 };
    for (const [token, source] of ASSERTIONS) if (scanner.skip(token)) return { source, width: 0 };
    if (!scanner.skip("\\K")) return undefined;
    this.keeps = true;
    this.helpers += 1;
    return { source: `(?<keep${this.helpers}>)`, width: 0 };
  }

  private reference(modifiers: Modifiers): Fragment | undefined {
    const match = this.scanner.match(/\\([1-9])|\\g(-?\d+)|\\[gk][{<'](-?\w+)[}>']|\(\?P=(\w+)\)/y);
    if (!match) return undefined;
    const name = match.slice(1).join("");
    const number = this.names.get(name) ?? (name.startsWith("-") ? this.groups + 1 + Number(name) : Number(name));
    if (!(number >= 1 && number <= this.groups)) throw invalid(`${match[0]} refers to no group before it`);
    this.refersIgnoringCase ||= modifiers.has("i");
    return { source: `\\k<group${number}>`, width: Number.NaN };
  }

  private atom(modifiers: Modifiers): Fragment {
    const { scanner } = this;
    if (scanner.skip("(")) return this.group(new Set(modifiers));
    if (scanner.match(/\.|\\C/y)) return { source: modifiers.has("s") ? ANY : `[^${LINE_ENDS}]`, width: 1 };
    if (scanner.skip("\\R")) return { source: `[${LINE_ENDS}]`, width: Number.NaN };
    if (scanner.skip("\\X")) return this.atomic({ source: "\\P{M}\\p{M}*", width: Number.NaN });
    const ignoresCase = modifiers.has("i");
    this.mindsCase ||= !ignoresCase;
    const source = scanner.skip("[")
      ? readBrackets(scanner, ignoresCase)
      : sourceOf(readUnit(scanner, ignoresCase), ignoresCase);
    return { source, width: 1 };
  }

  private group(modifiers: Modifiers): Fragment {
    const { scanner } = this;
    const look = scanner.match(/\?<?[=!]/y)?.[0];
    if (look) return this.lookaround(look, modifiers);
    if (scanner.skip("?>")) return this.atomic(this.body(modifiers));
    const switched = scanner.match(/\?([imsx]*(?:-[imsx]*)?):/y)?.[1];
    let opening = "?:";
    if (switched === undefined) {
      const name = scanner.match(/\?P?[<'](\w+)[>']/y)?.[1];
      if (scanner.sees("?")) throw invalid("“(?” is followed by no kind of group");
      this.groups += 1;
      if (name) this.names.set(name, this.groups);
      opening = `?<group${this.groups}>`;
    } else modify(modifiers, switched);
    const { source, width } = this.body(modifiers);
    return { source: `(${opening}${source})`, width };
  }

  private lookaround(opening: string, modifiers: Modifiers): Fragment {
    const outer = this.behind;
    const isBehind = opening.startsWith("?<");
    this.behind = isBehind ? outer + 1 : 0;
    const { source, width } = this.body(modifiers);
    this.behind = outer;
    if (isBehind && Number.isNaN(width)) throw invalid("a look-behind must have a fixed length (\\K need not)");
    return { source: `(${opening}${source})`, width: 0 };
  }

  private body(modifiers: Modifiers): Fragment {
    this.depth += 1;
    if (this.depth > DEEPEST) throw unsupported(`brackets more than ${DEEPEST} deep`);
    const part = this.alternatives(modifiers);
    if (!this.scanner.skip(")")) throw invalid("a bracket is never closed");
    this.depth -= 1;
    return part;
  }
}

/** `switched` is as in `(?i-s)`. */
function modify(modifiers: Modifiers, switched: string): void {
  const [on = "", off = ""] = switched.split("-");
  for (const letter of on) modifiers.add(letter);
  for (const letter of off) modifiers.delete(letter);
}

export function translate(expression: string): Pattern | PatternFault {
  try {
    return new Translator(expression).translate();
  } catch (error) {
    if (error instanceof PatternFault) return error;
    throw error;
  }
}
