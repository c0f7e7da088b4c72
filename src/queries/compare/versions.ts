import type { Paragraph } from "../../cascade/content.ts";
import type { Formatting } from "../../cascade/markup.ts";
import { type Declaration, fold, resultOf, type Stack } from "../../cascade/stack.ts";
import { NO_RULES } from "../../document/cut-runs.ts";
import { type ContentPlace, placeOfMarker, placeOfPiece, type TextPlace } from "../../document/places.ts";
import type { Resolution, StackKey } from "../../document/resolution.ts";
import type { Definition } from "../../formats/definitions.ts";
import { groupBy } from "../../lib/maps.ts";
import { perPair } from "../../lib/per-pair.ts";
import { collectHits, zipPieces } from "../hits/collect.ts";
import { HitList } from "../hits/hit-list.ts";
import { type DefinitionChange, type DefinitionPair, definitionChanges, usesOf } from "./definition-changes.ts";
import { checkSameFormat, type Side, sideOf } from "./namesakes.ts";
import { renamedStyles } from "./renames.ts";
import { layerBlocksOf, StackComparison } from "./stacks.ts";
import { type StyleChange, sameInBoth, styleChanges, type Versions } from "./style-changes.ts";

export interface ReachedChange extends StyleChange {
  /** Places in the newer document whose values differ because of it. */
  hitList: HitList;
}

export interface Diff {
  changes: ReachedChange[];
  /** Swatches, fonts, the grid and the theme, each with the places that are drawn with it. */
  definitions: (DefinitionChange & { hitList: HitList })[];
  /** Text with the same markup whose values differ for no style's sake: defaults, a theme, a list. */
  elsewhere: HitList;
  /** The same, but empty where `definitions` account for all of it. */
  unexplained: HitList;
}

/** The changes that account for one attribute ending up differently. */
function changesBehind(
  changes: Map<string, ReachedChange>,
  reparented: Set<string>,
  { newerId }: Versions,
  stacks: [Stack, Stack],
  name: string,
): ReachedChange[] {
  const rows = stacks.map((stack) => fold(stack, name, true));
  const changedBy = ({ block }: Declaration): ReachedChange[] => {
    const change = changes.get(newerId(block.style ?? ""));
    const whole = change?.change === "added" || change?.change === "removed";
    return change && (whole || change.values.some((value) => value.name === (block.prefix ?? "") + name))
      ? [change]
      : [];
  };
  const winners = rows.flatMap(({ winner }) => winner ?? []);
  const stylesIn = (stack: Stack): Set<string> =>
    new Set(
      layerBlocksOf(stack, reparented).flatMap(({ block }) => (block.style === undefined ? [] : newerId(block.style))),
    );
  const [before, after] = stacks.map(stylesIn) as [Set<string>, Set<string>];
  const inBoth = (id: string): boolean => before.has(id) && after.has(id);
  const chainMoved = winners.some(({ block }) => block.style !== undefined && !inBoth(newerId(block.style)));
  const moved = chainMoved
    ? [...after]
        .filter(inBoth)
        .flatMap((id) => changes.get(id) ?? [])
        .filter(({ parent }) => parent)
    : [];
  const direct = [...winners.flatMap(changedBy), ...moved];
  if (direct.length > 0 || winners.some(({ layer }) => layer.kind === "local")) return direct;
  // A toggle's value depends on declarations that do not win.
  return rows.flatMap(({ declarations }) => declarations.flatMap(changedBy));
}

/** The same markup, as the other document would hold it. */
export function carriedOver(versions: Versions, { markup, outer }: Formatting): Formatting {
  const { older, olderId } = versions;
  const { markups } = older.resolution.content;
  const style = markup.style && olderId(markup.style);
  const values = new Map([...markup.values].map(([name, value]) => [name, older.definitions.withIds(value, olderId)]));
  return markups.join(markups.intern({ ...markup, style, values }), outer && carriedOver(versions, outer));
}

/** Reads both documents whole, and works out what was renamed. */
export async function versionsOf(was: Resolution, now: Resolution): Promise<Versions & { pairs: DefinitionPair[] }> {
  checkSameFormat(was, now);
  const [older, newer] = await Promise.all([sideOf(was), sideOf(now)]);
  await Promise.all([was.prepareAll(), now.prepareAll()]);
  const all = ({ definitions }: Side): Definition[] => [...definitions.colours, ...definitions.others()];
  const pairs = definitionChanges(all(older), all(newer));
  const swatchIds = new Map(pairs.flatMap(({ was, now }) => (was && now ? [[was.id, now.id] as const] : [])));
  const forward = new Map([...swatchIds, ...renamedStyles(older, newer, swatchIds)]);
  const back = new Map([...forward].map(([from, to]) => [to, from]));
  return { older, newer, pairs, newerId: (id) => forward.get(id) ?? id, olderId: (id) => back.get(id) ?? id };
}

async function reachedDefinitions(newer: Resolution, pairs: DefinitionPair[]): Promise<Diff["definitions"]> {
  const reached = pairs.map((pair) => ({ ...pair, hitList: new HitList() }));
  // A new name alone changes no text.
  const judged = reached.filter(({ change }) => change.change !== "changed" || change.values.length > 0);
  const judge = (stackKey: StackKey): HitList[] => {
    const uses = usesOf(newer, stackKey);
    return judged
      .filter(({ was, now, change }) =>
        uses((now ?? was) as Definition, was && now && change.values.map(({ label }) => label)),
      )
      .map(({ hitList }) => hitList);
  };
  if (judged.length > 0) await collectHits(newer, judge, { markers: true });
  return reached
    .filter(({ now, hitList }) => !now?.unlisted || hitList.places.length > 0)
    .map(({ change, hitList }) => ({ ...change, hitList }));
}

function notReachedBy(definitions: Diff["definitions"], elsewhere: HitList): HitList {
  const holderOf = (place: ContentPlace): unknown => (place.type === "text" ? place.paragraph : place.item);
  const reached = new Set(definitions.flatMap(({ hitList }) => hitList.places.map(holderOf)));
  return elsewhere.places.every((place) => reached.has(holderOf(place))) ? new HitList() : elsewhere;
}

/**
 * A paragraph is compared with the older one that has the same text. One that has no such twin, and any item, is
 * compared with what the older styles would make of it.
 */
export async function diffOf(older: Resolution, newer: Resolution): Promise<Diff> {
  const versions = await versionsOf(older, newer);
  const changes = styleChanges(versions).map((change) => ({ ...change, hitList: new HitList() }));
  const byId = new Map(changes.map((change) => [change.id, change]));
  const reparented = new Set(changes.filter(({ parent }) => parent).flatMap(({ id }) => [id, versions.olderId(id)]));
  const elsewhere = new HitList();
  const comparison = new StackComparison(older, newer);

  /** Undefined where only the text around it can account for the difference. */
  const hitListsOf = perPair((was: StackKey, now: StackKey): HitList[] | undefined => {
    const stacks: [Stack, Stack] = [older.stack(was), newer.stack(now)];
    const found = comparison
      .differingNames(...stacks)
      .filter((name) => !sameInBoth(versions, name, resultOf(stacks[0], name), resultOf(stacks[1], name)))
      .map((name) => changesBehind(byId, reparented, versions, stacks, name));
    const hitLists = [...new Set(found.flat())].map(({ hitList }) => hitList);
    if (found.length === 0 || hitLists.length > 0) return hitLists;
    if (was.context?.key !== now.context?.key) return undefined;
    return carriedOver(versions, now.formatting) === was.formatting ? [elsewhere] : [];
  });
  const underOlderStyles = ({ formatting, context }: StackKey): HitList[] =>
    hitListsOf(
      older.stackKey(carriedOver(versions, formatting), NO_RULES, context),
      newer.stackKey(formatting, NO_RULES, context),
    ) ?? [];
  const addTwins = (twin: Paragraph, paragraph: Paragraph): void => {
    const judged: { place: TextPlace; run: number; hitLists: HitList[] | undefined }[] = [];
    zipPieces(older.pieces(twin), newer.pieces(paragraph), (was, now, offset) =>
      judged.push({
        place: { type: "text", paragraph, offset },
        run: now.run,
        hitLists: hitListsOf(was.stackKey, now.stackKey),
      }),
    );
    // A line takes its largest leading, so a change to one run reaches those beside it.
    const ofNeighbours = [...new Set(judged.flatMap(({ hitLists }) => hitLists ?? []))];
    for (const { place, run, hitLists = ofNeighbours } of judged)
      for (const hitList of hitLists) hitList.add(place, run);
  };

  const twins = groupBy(older.content.paragraphs.toReversed(), (paragraph: Paragraph) =>
    older.content.textOf(paragraph),
  );
  await newer.each(newer.content.paragraphs, (paragraph) => {
    const twin = twins.get(newer.content.textOf(paragraph))?.pop();
    for (const [index, marker] of newer.markers(paragraph).entries()) {
      const was = twin && older.markers(twin)[index];
      const now = newer.stackKeyOfMarker(marker);
      for (const hitList of (was ? hitListsOf(older.stackKeyOfMarker(was), now) : underOlderStyles(now)) ?? [])
        hitList.add(placeOfMarker(paragraph, marker, index), undefined);
    }
    if (twin) addTwins(twin, paragraph);
    else
      for (const piece of newer.pieces(paragraph))
        for (const hitList of underOlderStyles(piece.stackKey)) hitList.add(placeOfPiece(piece), piece.run);
  });
  await newer.each(newer.content.items, (item) => {
    for (const hitList of underOlderStyles(newer.stackKeyOf(item))) hitList.add({ type: "item", item }, undefined);
  });
  const definitions = await reachedDefinitions(newer, versions.pairs);
  return { changes, definitions, elsewhere, unexplained: notReachedBy(definitions, elsewhere) };
}
