import type { Paragraph } from "../cascade/content.ts";
import type { Runs } from "../cascade/runs.ts";
import type { RuleMatches, TextRule } from "../formats/format.ts";
import { firstIndexWhere } from "../lib/bisect.ts";

export const NO_RULES: readonly TextRule[] = [];
/** Past any paragraph's end, and still a small integer to the engine. */
const NO_END = 2 ** 30 - 1;

/** Walks through a paragraph's matches. A stretch is text that is all matched by the same rules. */
class Stretches {
  end = 0;
  /** In the order of their matches. */
  rules = NO_RULES;
  private readonly matches: readonly RuleMatches[];
  /** For each rule, how many of its offsets have been passed: an odd number within a match. */
  private readonly passed: number[];

  constructor(matches: readonly RuleMatches[]) {
    this.matches = matches;
    this.passed = matches.map(() => 0);
  }

  /** To the stretch that holds this offset, which is never an earlier one. */
  moveTo(offset: number): void {
    const { matches, passed } = this;
    let rules: TextRule[] | undefined;
    let end = NO_END;
    for (let index = 0; index < matches.length; index += 1) {
      const { rule, offsets } = matches[index] as RuleMatches;
      let next = passed[index] as number;
      while (next < offsets.length && (offsets[next] as number) <= offset) next += 1;
      // Nothing changes at an empty match, nor where one match meets the next.
      while (next + 1 < offsets.length && offsets[next] === offsets[next + 1]) next += 2;
      passed[index] = next;
      if (next === offsets.length) continue;
      end = Math.min(end, offsets[next] as number);
      if (next % 2 === 0) continue;
      if (rules) rules.push(rule);
      else rules = [rule];
    }
    this.rules = rules ?? NO_RULES;
    this.end = end;
  }
}

/** Whether any match lies partly between these offsets. */
export function overlaps(offsets: readonly number[], start: number, end: number): boolean {
  const next = firstIndexWhere(offsets, (offset) => offset > start);
  return next % 2 === 1 || (next < offsets.length && (offsets[next] as number) < end);
}

/** Visits each run of a paragraph, or each piece of it that the same rules match. Offsets are into the paragraph. */
export function cutRuns(
  runs: Runs,
  paragraph: Paragraph,
  matches: readonly RuleMatches[],
  visit: (run: number, start: number, end: number, rules: readonly TextRule[]) => void,
): void {
  const stretches = new Stretches(matches);
  let start = 0;
  for (let run = paragraph.firstRun; run >= 0; run = runs.next(run)) {
    const runEnd = start + runs.length(run);
    do {
      if (stretches.end <= start) stretches.moveTo(start);
      const end = Math.min(runEnd, stretches.end);
      visit(run, start, end, stretches.rules);
      start = end;
    } while (start < runEnd);
  }
}
