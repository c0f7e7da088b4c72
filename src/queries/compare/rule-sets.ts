import { resultOf, type Stack } from "../../cascade/stack.ts";
import { type ContentPlace, type Place, stackAt } from "../../document/places.ts";
import { Resolution, type StackKey } from "../../document/resolution.ts";
import type { RuleSet } from "../../formats/format.ts";
import { entryOf } from "../../lib/maps.ts";
import { collectHitsOfBoth } from "../hits/collect.ts";
import { HitList } from "../hits/hit-list.ts";
import { equivalenceClassesOf } from "./equivalence-classes.ts";
import { StackComparison } from "./stacks.ts";
import { differingNames, isWorthComparing, sameResult, shownResult } from "./values.ts";

export interface Disagreement {
  /** The other rule set's label. */
  ruleSet: string;
  /** The value under it. */
  text: string;
  /** The rules that make the difference, in sentences. */
  cause: string;
}

export interface DisagreementGroup extends Disagreement {
  name: string;
  label: string;
  /** The value under the rule set in force. */
  here: string;
  hitList: HitList;
}

function otherRuleSet({ document, ruleSet }: Resolution): RuleSet | undefined {
  return document.model.ruleSets.find(({ id }) => id !== ruleSet.id);
}

function otherResolution(resolution: Resolution, other: RuleSet): Resolution {
  return resolution.memo(
    other,
    () => new Resolution(resolution.document, { ...resolution.settings, ruleSet: other.id }),
  );
}

/** The switches that change the value when they alone are set as in `towards`. */
async function decidingSwitches(
  resolution: Resolution,
  towards: RuleSet,
  place: Place,
  name: string,
): Promise<string[]> {
  const { document, settings, ruleSet, vocabulary } = resolution;
  const value = resultOf(await stackAt(resolution, place), name);
  const deciding: string[] = [];
  for (const [key, position] of Object.entries(towards.switches)) {
    if (ruleSet.switches[key] === position) continue;
    const mixed = resolution.memo(`switch ${key}`, () => new Resolution(document, settings, { [key]: position }));
    if (!sameResult(vocabulary, name, value, resultOf(await stackAt(mixed, place), name))) deciding.push(key);
  }
  return deciding;
}

async function causeOf(resolution: Resolution, other: Resolution, place: Place, name: string): Promise<string> {
  let keys = await decidingSwitches(resolution, other.ruleSet, place, name);
  // Where it takes two switches to change the value, either one changes it back.
  if (keys.length === 0) keys = await decidingSwitches(other, resolution.ruleSet, place, name);
  const { switchNotes } = resolution.document.model;
  return keys.map((key) => switchNotes[key]).join(" ") || "Several rules make the difference together.";
}

/** By attribute name. */
export async function disagreementsAt(resolution: Resolution, place: Place): Promise<Map<string, Disagreement>> {
  const found = new Map<string, Disagreement>();
  const ruleSet = otherRuleSet(resolution);
  if (!ruleSet) return found;
  const { vocabulary } = resolution;
  const other = otherResolution(resolution, ruleSet);
  const there = await stackAt(other, place);
  const here = await stackAt(resolution, place);
  for (const name of differingNames(vocabulary, here, there)) {
    if (!isWorthComparing(here, there, name)) continue;
    const text = shownResult(vocabulary, there, name);
    found.set(name, { ruleSet: ruleSet.label, text, cause: await causeOf(resolution, other, place, name) });
  }
  return found;
}

/** Every place in the document that the other rule set shows differently, by attribute and pair of values. */
export function allDisagreements(resolution: Resolution): Promise<DisagreementGroup[]> {
  return resolution.memo(allDisagreements, async () => {
    const ruleSet = otherRuleSet(resolution);
    if (!ruleSet) return [];
    const { vocabulary } = resolution;
    const other = otherResolution(resolution, ruleSet);
    const groups = new Map<string, DisagreementGroup>();
    const hitListOf = (name: string, a: Stack, b: Stack): HitList => {
      const [here, text] = [shownResult(vocabulary, a, name), shownResult(vocabulary, b, name)];
      const create = (): DisagreementGroup => ({
        name,
        label: vocabulary.describe(name).label,
        here,
        text,
        ruleSet: ruleSet.label,
        cause: "",
        hitList: new HitList(),
      });
      return entryOf(groups, JSON.stringify([name, here, text]), create).hitList;
    };
    await Promise.all([resolution.prepareAll(), other.prepareAll()]);
    const comparison = new StackComparison(resolution, other);
    const hitListsOf = (ours: StackKey, theirs: StackKey): HitList[] => {
      const [a, b] = [resolution.stack(ours), other.stack(theirs)];
      return comparison
        .differingNames(a, b)
        .filter((name) => isWorthComparing(a, b, name))
        .map((name) => hitListOf(name, a, b));
    };
    await collectHitsOfBoth(resolution, other, hitListsOf, {
      classes: equivalenceClassesOf(resolution, other, comparison),
    });
    for (const group of groups.values())
      group.cause = await causeOf(resolution, other, group.hitList.places[0] as ContentPlace, group.name);
    // Rare ones first: a difference on every run says little about this document.
    return [...groups.values()].sort((a, b) => a.hitList.places.length - b.hitList.places.length);
  });
}
