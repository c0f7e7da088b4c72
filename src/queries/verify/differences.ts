import { entryOf } from "../../lib/maps.ts";
import { assumedVerdicts } from "./assumed.ts";
import { CAUSE_LABELS, type LikelyCause, likelyCause } from "./causes.ts";
import type { Comparison, Stretch } from "./comparison.ts";
import type { Sighting } from "./expectations.ts";
import { actualValue, attributesOf, expectedValue, type Value } from "./values.ts";

/** All the text that differs in one way, for one reason. */
export interface DifferenceGroup {
  attribute: string;
  expected: Value;
  actual: Value;
  cause: LikelyCause;
  /** In the PDF's order. */
  stretches: Stretch[];
  characters: number;
}

/** How many characters speak for and against an assumed rule. */
export interface AssumedRule {
  rule: string;
  confirmed: number;
  contradicted: number;
}

export interface Differences {
  /** By cause, the largest first. */
  groups: DifferenceGroup[];
  assumed: AssumedRule[];
}

/** The document's letters that a stretch draws, as offsets into all letters. */
function writtenRange({ pairing: { partners } }: Comparison, { span, start, end }: Stretch): [number, number] {
  let [first, last] = [span.end, span.start];
  for (const partner of partners.subarray(start, end))
    [first, last] = [Math.min(first, partner), Math.max(last, partner)];
  return [first, last + 1];
}

export function charactersIn(comparison: Comparison, stretch: Stretch): number {
  const { weights } = comparison.pairing.written;
  return weights.subarray(...writtenRange(comparison, stretch)).reduce((sum, weight) => sum + weight, 0);
}

/** As the document has it. */
export function textOf(comparison: Comparison, stretch: Stretch): string {
  const { sources } = comparison.pairing.written;
  const { span } = stretch;
  const [start, end] = writtenRange(comparison, stretch);
  const text = span.text.slice(start === span.start ? 0 : sources[start], end < span.end ? sources[end] : undefined);
  return text.replace(/[\s\p{Cc}\uFFFC]+/gu, " ").trim();
}

async function findDifferences(comparison: Comparison): Promise<Differences> {
  const { expectations } = comparison;
  const groups = new Map<string, DifferenceGroup>();
  const rules = new Map<string, AssumedRule>();
  const judged = new Map<Sighting, { groups: DifferenceGroup[]; rules: Map<AssumedRule, boolean> }>();

  async function groupOf(stretch: Stretch, attribute: string): Promise<DifferenceGroup> {
    const expected = expectedValue(expectations, stretch.sighting, attribute);
    const actual = actualValue(expectations, stretch.sighting, attribute) as Value;
    const cause = await likelyCause(comparison, stretch, attribute);
    const key = JSON.stringify([attribute, expected.raw, actual.raw, cause.why]);
    return entryOf(groups, key, () => ({ attribute, expected, actual, cause, stretches: [], characters: 0 }));
  }

  for (const stretch of comparison.stretches) {
    const { sighting } = stretch;
    let found = judged.get(sighting);
    if (!found) {
      found = { groups: [], rules: new Map() };
      judged.set(sighting, found);
      for (const attribute of attributesOf(expectations, sighting.differing))
        found.groups.push(await groupOf(stretch, attribute));
      for (const attribute of attributesOf(expectations)) {
        const cause = found.groups.find((group) => group.attribute === attribute)?.cause;
        for (const { assumed, confirmed } of assumedVerdicts(expectations, sighting, attribute, cause)) {
          const rule = entryOf(rules, assumed, () => ({ rule: assumed, confirmed: 0, contradicted: 0 }));
          found.rules.set(rule, confirmed && found.rules.get(rule) !== false);
        }
      }
    }
    const characters = found.groups.length + found.rules.size > 0 ? charactersIn(comparison, stretch) : 0;
    for (const group of found.groups) {
      group.stretches.push(stretch);
      group.characters += characters;
    }
    for (const [rule, confirmed] of found.rules) rule[confirmed ? "confirmed" : "contradicted"] += characters;
  }
  const rank = ({ cause }: DifferenceGroup): number => Object.keys(CAUSE_LABELS).indexOf(cause.code);
  return {
    groups: [...groups.values()].sort((a, b) => rank(a) - rank(b) || b.characters - a.characters),
    assumed: [...rules.values()],
  };
}

const known = new WeakMap<Comparison, Promise<Differences>>();

export function differencesOf(comparison: Comparison): Promise<Differences> {
  if (!known.has(comparison)) known.set(comparison, findDifferences(comparison));
  return known.get(comparison) as Promise<Differences>;
}
