import type { Paragraph } from "../cascade/content.ts";
import type { Runs } from "../cascade/runs.ts";
import type { RuleMatch, TextRule } from "../formats/format.ts";

/** Text from the end of the stretch before up to `end`, all matched by the same rules. */
interface Stretch {
  end: number;
  rules: TextRule[];
}

/** How many of its matches have started and not ended. */
interface OpenRule {
  rule: TextRule;
  depth: number;
}

/** Cuts a paragraph wherever a match starts or ends. Rules keep the order in which they first occur. */
function stretchesOf(matches: readonly RuleMatch[]): Stretch[] {
  const open = new Map<string, OpenRule>();
  const edges: { at: number; open: OpenRule; step: number }[] = [];
  for (const { start, end, rule } of matches) {
    let own = open.get(rule.key);
    if (!own) {
      own = { rule, depth: 0 };
      open.set(rule.key, own);
    }
    edges.push({ at: start, open: own, step: 1 }, { at: end, open: own, step: -1 });
  }
  edges.sort((a, b) => a.at - b.at);
  const inOrder = [...open.values()];
  const stretches: Stretch[] = [];
  let reached = 0;
  for (const edge of edges) {
    const { at } = edge;
    if (at > reached) {
      const rules: TextRule[] = [];
      for (const { rule, depth } of inOrder) if (depth > 0) rules.push(rule);
      const last = stretches.at(-1);
      if (last?.rules.length === rules.length && last.rules.every((rule, i) => rule === rules[i])) last.end = at;
      else stretches.push({ end: at, rules });
      reached = at;
    }
    edge.open.depth += edge.step;
  }
  return stretches;
}

export const NO_RULES: readonly TextRule[] = [];

/** Visits each run of a paragraph, or each piece of it that the same rules match. Offsets are into the paragraph. */
export function cutRuns(
  runs: Runs,
  paragraph: Paragraph,
  matches: readonly RuleMatch[],
  visit: (run: number, start: number, end: number, rules: readonly TextRule[]) => void,
): void {
  const stretches = matches.length > 0 ? stretchesOf(matches) : [];
  let start = 0;
  let index = 0;
  for (let run = paragraph.firstRun; run >= 0; run = runs.next(run)) {
    const runEnd = start + runs.length(run);
    do {
      while (index < stretches.length && (stretches[index] as Stretch).end <= start) index += 1;
      const stretch = stretches[index];
      const end = Math.min(runEnd, stretch?.end ?? runEnd);
      visit(run, start, end, stretch?.rules ?? NO_RULES);
      start = end;
    } while (start < runEnd);
  }
}
