import type { Block } from "../../cascade/chain.ts";
import type { SingleEdit } from "../../cascade/edit.ts";
import { declaredOf, fold, type Stack, usedOf } from "../../cascade/stack.ts";
import type { Style } from "../../cascade/style.ts";
import { leadingCause } from "../../cascade/used.ts";
import type { Vocabulary } from "../../cascade/vocabulary.ts";
import type { Resolution, StackKey } from "../../document/resolution.ts";
import type { Definition } from "../../formats/definitions.ts";
import { entryOf } from "../../lib/maps.ts";
import { perPair } from "../../lib/per-pair.ts";
import { definitionChanges, usesOf } from "../compare/definition-changes.ts";
import { equivalenceClassesOf } from "../compare/equivalence-classes.ts";
import { layerBlocksOf, StackComparison } from "../compare/stacks.ts";
import { differingNames, sameResult } from "../compare/values.ts";
import { collectHitsOfBoth } from "../hits/collect.ts";
import { HitList } from "../hits/hit-list.ts";

/** What keeps a change from getting through: something stronger that sets the attribute, or a cause after the cascade. */
export interface Shield {
  /** "Bullet", "an override", "the baseline grid". */
  label: string;
  /** A clause: "Bullet sets its own Size". */
  because: string;
  styles: Style[];
  hitList: HitList;
}

export interface Reach {
  styles: Style[];
  hitList: HitList;
  shields: Shield[];
}

/** By the id of each edited style or block: the attributes that the edits change in it. */
type Touched = Map<string, Set<string>>;

function touchedBy(before: Resolution, after: Resolution, edits: readonly SingleEdit[]): Touched {
  const touched: Touched = new Map();
  for (const edit of edits) {
    if (edit.op === "format" || !("id" in edit.owner)) continue;
    const { id } = edit.owner;
    const names = entryOf(touched, id, () => new Set<string>());
    const [was, now] = [before, after].map(({ cascade }) => {
      const style = edit.op === "parent" ? cascade.graph.get(id) : undefined;
      return style && cascade.styleStack(style);
    });
    if (edit.op === "set") names.add(edit.name);
    else if (was && now) for (const name of differingNames(after.vocabulary, was, now)) names.add(name);
  }
  return touched;
}

/** The touched attributes that lie in a stack's path, each with the edited block. */
function inPath(blocks: Block[], touched: Touched): [name: string, edited: Block][] {
  const found: [string, Block][] = [];
  for (const block of blocks) {
    const { owner, prefix = "" } = block;
    for (const name of (owner && touched.get(owner.id)) ?? [])
      if (name.startsWith(prefix)) found.push([name.slice(prefix.length), block]);
  }
  return found;
}

type ShieldWords = Pick<Shield, "label" | "because"> & { source?: string | null };

/** For an attribute whose result is as it was. `isStronger` says whether a block beats the edited one. */
function shieldOf(
  vocabulary: Vocabulary,
  was: Stack,
  now: Stack,
  name: string,
  isStronger: (block: Block) => boolean,
): ShieldWords | undefined {
  const attribute = vocabulary.describe(name).label;
  if (!sameResult(vocabulary, name, declaredOf(was, name), declaredOf(now, name))) {
    const used = usedOf(now, name) ?? usedOf(was, name);
    // Auto leading that comes to the same distance hides nothing.
    const cause = used && leadingCause(used);
    return cause && !cause.routine
      ? { label: cause.noun, because: `${attribute} is shielded by ${cause.noun}` }
      : undefined;
  }
  const { winner } = fold(now, name, true);
  if (!winner || !isStronger(winner.block)) return undefined;
  const { label, source } = winner.block;
  return winner.layer.kind === "local"
    ? { label: "an override", because: `${attribute} is set by hand`, source }
    : { label, because: `${label} sets its own ${attribute}`, source };
}

/** The swatches that the edits redefine. Their text changes though none of its values does. */
async function redefinedColours(before: Resolution, after: Resolution): Promise<Definition[]> {
  const { model } = after.document;
  if (!model.definitions || after.vocabulary === before.vocabulary) return [];
  const [was, now] = [await model.definitions(before.overlay), await model.definitions(after.overlay)];
  return definitionChanges(was.colours, now.colours).flatMap((pair) => (pair.was && pair.now) ?? []);
}

/** What the what-if edits of `after` change, and what they would have changed but for a shield. */
export function reachOf(before: Resolution, after: Resolution): Promise<Reach> {
  return after.memo(reachOf, async () => {
    const { vocabulary } = after;
    await Promise.all([before.prepareAll(), after.prepareAll()]);
    const comparison = new StackComparison(after, before);
    const touched = touchedBy(before, after, after.overlay.edits);
    const colours = await redefinedColours(before, after);
    const reach: Reach = { styles: [], hitList: new HitList(), shields: [] };
    const shields = new Map<string, Shield>();

    const judge = (was: Stack, now: Stack, isAlike = false): { changes: boolean; shieldedBy: Set<Shield> } => {
      const shieldedBy = new Set<Shield>();
      const blocks = layerBlocksOf(now, touched).map(({ block }) => block);
      const edits = inPath(blocks, touched);
      const changed = isAlike
        ? []
        : differingNames(
            vocabulary,
            now,
            was,
            edits.map(([name]) => name),
          );
      for (const [name, edited] of edits) {
        const isStronger = (block: Block): boolean => blocks.indexOf(block) < blocks.indexOf(edited);
        const words = changed.includes(name) ? undefined : shieldOf(vocabulary, was, now, name, isStronger);
        if (!words) continue;
        const { label, because, source } = words;
        const create = (): Shield => ({ label, because, styles: [], hitList: new HitList() });
        shieldedBy.add(entryOf(shields, JSON.stringify([because, source, name]), create));
      }
      // Where an edited attribute has changed, the others need no folding.
      return {
        changes: !isAlike && (changed.length > 0 || comparison.differingNames(now, was).length > 0),
        shieldedBy,
      };
    };

    const { graph } = after.cascade;
    await after.each(graph.withDescendants([...touched.keys()].flatMap((id) => graph.get(id) ?? [])), (style) => {
      // A style that an edit has made was nothing before.
      const former = before.cascade.graph.get(style.id);
      if (!former) return;
      const { changes, shieldedBy } = judge(before.stackOfStyle(former), after.stackOfStyle(style));
      if (changes) reach.styles.push(style);
      for (const shield of shieldedBy) shield.styles.push(style);
    });
    // In CSS an element and its text have one stack.
    const judgeOnce = perPair(judge);
    const hitListsOf = (now: StackKey, was: StackKey, isAlike = false): HitList[] => {
      if (after.cascade.isBeyondEdits?.(now.formatting)) return [];
      const { changes, shieldedBy } = isAlike
        ? judge(after.stack(now), after.stack(now), true)
        : judgeOnce(before.stack(was), after.stack(now));
      const isRecoloured = (): boolean => {
        const uses = usesOf(after, now);
        return colours.some((colour) => uses(colour));
      };
      return [
        ...(changes || (colours.length > 0 && isRecoloured()) ? [reach.hitList] : []),
        ...[...shieldedBy].map(({ hitList }) => hitList),
      ];
    };
    await collectHitsOfBoth(after, before, hitListsOf, {
      markers: true,
      renumbered: reach.hitList,
      classes: colours.length > 0 ? undefined : equivalenceClassesOf(after, before, comparison, touched),
    });
    reach.shields = [...shields.values()].sort((a, b) => b.hitList.places.length - a.hitList.places.length);
    return reach;
  });
}
