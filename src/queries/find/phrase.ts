import type { Resolution } from "../../document/resolution.ts";
import { readAttributeCondition, readSwitch, unknownAttribute } from "./attribute-condition.ts";
import { type Candidate, type Condition, type Misreading, quoted, type Reader, type Scope } from "./condition.ts";
import { readKind, readMarkerText, readOffPage, readPages, readQuotedText } from "./place-conditions.ts";
import { readLook, readResource, readShorthand, readState, readStyle } from "./word-conditions.ts";

/** The first that takes the words decides what they mean. */
const READERS: Reader[] = [
  readQuotedText,
  readPages,
  readOffPage,
  readKind,
  readLook,
  readState,
  readShorthand,
  readStyle,
  readAttributeCondition,
  readSwitch,
  readResource,
];

const WORD = /["“][^"“”]*["”]|,(?!\d)|(?:[^\s,]|,(?=\d))+/g;
const AND = /^(and|but|with|&|,)$/i;
const NOT = /^(not|no|without|except)$/i;
/** Longer phrases are quotations from the text. */
const MOST_WORDS = 24;
export const AS_SET = " as set";

/** A quick test: no phrase that fails it has an explicit condition. */
export const mayBeExplicit = (phrase: string): boolean =>
  /[<>=≠≥≤:]|\s(is|isn['’]t|are|not|of|has|equals|contains|includes|other|from|by|inherited|overrid\w+|set)\b/i.test(
    phrase,
  );

/** All of the groups must hold, and in each group one condition. */
type Groups = Condition[][];

function negated({ label, holds, attribute, explicit }: Condition): Condition {
  const words = label.charAt(0).toLowerCase() + label.slice(1);
  return { label: `Not ${/ /.test(label) ? `(${words})` : words}`, holds: (each) => !holds(each), attribute, explicit };
}

/** Cuts a phrase into conditions, each of as many words as still let the rest be read. */
class PhraseReader {
  private readonly phrase: string;
  private readonly scope: Scope;
  private readonly words: RegExpExecArray[];
  private readonly known = new Map<number, Groups | undefined>();
  /** The first word that no reading got past. */
  private furthest = 0;
  /** By the word at which they start, with `nearest` as a whole phrase. */
  private readonly misreadings = new Map<number, Misreading>();

  constructor(phrase: string, scope: Scope) {
    this.phrase = phrase;
    this.scope = scope;
    this.words = [...phrase.matchAll(WORD)];
  }

  async read(): Promise<Groups | Misreading | undefined> {
    if (this.words.length === 0 || this.words.length > MOST_WORDS) return undefined;
    const groups = await this.readFrom(0);
    if (groups) return groups;
    const rest = this.phrase.slice(this.words[this.furthest]?.index ?? this.phrase.length);
    const before = this.phrase.slice(0, this.phrase.length - rest.length);
    const unknown = unknownAttribute(rest, this.scope);
    // In "font is Myriad or Minion" the last word is a value, and belongs to the clause before.
    const earlier = /\sor $/i.test(before) ? [...this.misreadings.values()][0] : undefined;
    const misreading =
      this.misreadings.get(this.furthest) ??
      earlier ??
      (unknown && { ...unknown, nearest: unknown.nearest && before + unknown.nearest });
    if (misreading || this.furthest === 0) return misreading;
    return {
      fault: rest
        ? `Find does not understand ${quoted(rest)} after ${quoted(before.trim())}.`
        : "The phrase is not finished.",
    };
  }

  private wordAt(at: number): string {
    return this.words[at]?.[0] ?? "";
  }

  private async conditionIn(start: number, end: number): Promise<Condition | undefined> {
    const from = this.words[start]?.index ?? 0;
    const to = (this.words[end - 1]?.index ?? 0) + this.wordAt(end - 1).length;
    let misreading: Misreading | undefined;
    for (const read of READERS) {
      const reading = await read(this.phrase.slice(from, to), this.scope);
      if (reading && "holds" in reading) return reading;
      misreading ??= reading;
    }
    // The clause that ends at the next "and" is the one to complain of.
    const endsClause = end === this.words.length || AND.test(this.wordAt(end));
    if (misreading && endsClause) {
      const nearest = misreading.nearest && this.phrase.slice(0, from) + misreading.nearest + this.phrase.slice(to);
      this.misreadings.set(start, { ...misreading, nearest });
    }
    return undefined;
  }

  private async readFrom(start: number): Promise<Groups | undefined> {
    this.furthest = Math.max(this.furthest, start);
    if (!this.known.has(start)) this.known.set(start, await this.firstReadingFrom(start));
    return this.known.get(start);
  }

  private async firstReadingFrom(start: number): Promise<Groups | undefined> {
    const { length } = this.words;
    for (let end = length; end > start; end -= 1) {
      const condition = await this.conditionIn(start, end);
      if (!condition) continue;
      if (end === length) return [[condition]];
      const isOr = /^or$/i.test(this.wordAt(end));
      let next = end + Number(isOr);
      while (!isOr && AND.test(this.wordAt(next))) next += 1;
      const [first, ...others] = (await this.readFrom(next)) ?? [];
      if (first) return isOr ? [[condition, ...first], ...others] : [[condition], first, ...others];
    }
    if (!NOT.test(this.wordAt(start))) return undefined;
    // "not bold or italic" is neither.
    const [first, ...others] = (await this.readFrom(start + 1)) ?? [];
    return first && [...first.map((condition) => [negated(condition)]), ...others];
  }
}

function allOf(groups: Groups, asSet: boolean): Condition {
  const conditions = groups.flat();
  const labels = groups.map((group) => group.map(({ label }) => label).join(" or "));
  return {
    label: labels.join(" · ") + (asSet ? `,${AS_SET}` : ""),
    holds: (candidate: Candidate) => groups.every((group) => group.some(({ holds }) => holds(candidate))),
    findsItems: (role) => conditions.some(({ findsItems }) => findsItems?.(role)),
    attribute: conditions.find(({ attribute }) => attribute)?.attribute,
    explicit: conditions.some(({ explicit }) => explicit),
    note: conditions.find(({ note }) => note)?.note,
  };
}

/** What a phrase asks for, or why it can't be used. Undefined where it is just words. Reads the whole document. */
export async function readPhrase(resolution: Resolution, typed: string): Promise<Condition | Misreading | undefined> {
  await resolution.prepareAll();
  const whole = typed.replace(/\s+/g, " ").trim();
  const asSet = whole.toLowerCase().endsWith(AS_SET);
  const [phrase, scope] = [asSet ? whole.slice(0, -AS_SET.length) : whole, { resolution, asSet }];
  const read = await new PhraseReader(phrase, scope).read();
  return Array.isArray(read) ? allOf(read, asSet) : ((await readMarkerText(phrase, scope)) ?? read);
}
