import type { Paragraph } from "../../cascade/content.ts";
import type { Formatting } from "../../cascade/markup.ts";
import { type Declaration, fold, type Stack } from "../../cascade/stack.ts";
import { Refusal } from "../../container/errors.ts";
import { NO_RULES } from "../../document/cut-runs.ts";
import { placeOfMarker, placeOfPiece, type TextPlace } from "../../document/places.ts";
import type { Resolution, StackKey } from "../../document/resolution.ts";
import { groupBy } from "../../lib/maps.ts";
import { perPair, zipPieces } from "../hits/collect.ts";
import { HitList } from "../hits/hit-list.ts";
import { layerBlocksOf, StackComparison } from "./stacks.ts";
import { type StyleChange, styleChanges } from "./style-changes.ts";

export interface ReachedChange extends StyleChange {
  /** Places in the newer document whose values differ because of it. */
  hitList: HitList;
}

export interface Diff {
  changes: ReachedChange[];
  /** Text with the same markup whose values differ for no style's sake: defaults, a theme, a list. */
  elsewhere: HitList;
}

/** The changes that account for one attribute ending up differently. */
function changesBehind(
  changes: Map<string, ReachedChange>,
  reparented: Set<string>,
  stacks: [Stack, Stack],
  name: string,
): ReachedChange[] {
  const rows = stacks.map((stack) => fold(stack, name, true));
  const changedBy = ({ block }: Declaration): ReachedChange[] => {
    const change = changes.get(block.style ?? "");
    const whole = change?.change === "added" || change?.change === "removed";
    return change && (whole || change.values.some((value) => value.name === (block.prefix ?? "") + name))
      ? [change]
      : [];
  };
  const winners = rows.flatMap(({ winner }) => winner ?? []);
  const stylesIn = (stack: Stack): Set<string> =>
    new Set(layerBlocksOf(stack, reparented).flatMap(({ block }) => block.style ?? []));
  const [before, after] = stacks.map(stylesIn) as [Set<string>, Set<string>];
  const inBoth = (id: string): boolean => before.has(id) && after.has(id);
  const chainMoved = winners.some(({ block }) => block.style !== undefined && !inBoth(block.style));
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
export function carriedOver(into: Resolution, { markup, outer }: Formatting): Formatting {
  const { markups } = into.content;
  return markups.join(markups.intern(markup), outer && carriedOver(into, outer));
}

/**
 * A paragraph is compared with the older one that has the same text. One that has no such twin, and any item, is
 * compared with what the older styles would make of it.
 */
export async function diffOf(older: Resolution, newer: Resolution): Promise<Diff> {
  const [a, b] = [older, newer].map(({ document }) => document.format.id.toUpperCase());
  if (a !== b) throw new Refusal(`One document is ${a} and the other ${b}. Compare two of the same format.`);
  if (!newer.document.format.abilities.comparison)
    throw new Refusal("Only documents with named styles can be compared. Give two IDML or two DOCX files.");
  await Promise.all([older.prepareAll(), newer.prepareAll()]);
  const changes = styleChanges(older, newer).map((change) => ({ ...change, hitList: new HitList() }));
  const byId = new Map(changes.map((change) => [change.id, change]));
  const reparented = new Set(changes.filter(({ parent }) => parent).map(({ id }) => id));
  const elsewhere = new HitList();
  const comparison = new StackComparison(older, newer);

  /** Undefined where only the text around it can account for the difference. */
  const hitListsOf = perPair((was: StackKey, now: StackKey): HitList[] | undefined => {
    const stacks: [Stack, Stack] = [older.stack(was), newer.stack(now)];
    const found = comparison.differingNames(...stacks).map((name) => changesBehind(byId, reparented, stacks, name));
    const hitLists = [...new Set(found.flat())].map(({ hitList }) => hitList);
    if (found.length === 0 || hitLists.length > 0) return hitLists;
    if (was.context?.key !== now.context?.key) return undefined;
    return carriedOver(older, now.formatting) === was.formatting ? [elsewhere] : [];
  });
  const underOlderStyles = ({ formatting, context }: StackKey): HitList[] =>
    hitListsOf(
      older.stackKey(carriedOver(older, formatting), NO_RULES, context),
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
  return { changes, elsewhere };
}
