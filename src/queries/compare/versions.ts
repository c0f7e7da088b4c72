import type { Paragraph } from "../../cascade/content.ts";
import type { Formatting } from "../../cascade/markup.ts";
import { type Declaration, fold, type Stack } from "../../cascade/stack.ts";
import { Refusal } from "../../container/errors.ts";
import { placeOfPiece } from "../../document/places.ts";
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
function carriedOver(into: Resolution, { markup, outer }: Formatting): Formatting {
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

  const hitListsOf = perPair((was: StackKey, now: StackKey): HitList[] => {
    const stacks: [Stack, Stack] = [older.stack(was), newer.stack(now)];
    const found = comparison.differingNames(...stacks).map((name) => changesBehind(byId, reparented, stacks, name));
    const hitLists = [...new Set(found.flat())].map(({ hitList }) => hitList);
    const unexplained =
      found.length > 0 && hitLists.length === 0 && carriedOver(older, now.formatting) === was.formatting;
    return unexplained ? [elsewhere] : hitLists;
  });
  const underOlderStyles = ({ formatting }: StackKey): HitList[] =>
    hitListsOf(older.stackKey(carriedOver(older, formatting)), newer.stackKey(formatting));

  const twins = groupBy(older.content.paragraphs.toReversed(), (paragraph: Paragraph) =>
    older.content.textOf(paragraph),
  );
  await newer.each(newer.content.paragraphs, (paragraph) => {
    const twin = twins.get(newer.content.textOf(paragraph))?.pop();
    const pieces = newer.pieces(paragraph);
    if (twin) {
      zipPieces(older.pieces(twin), pieces, (was, now, offset) => {
        for (const hitList of hitListsOf(was.stackKey, now.stackKey))
          hitList.add({ type: "text", paragraph, offset }, now.run);
      });
    } else {
      for (const piece of pieces)
        for (const hitList of underOlderStyles(piece.stackKey)) hitList.add(placeOfPiece(piece), piece.run);
    }
  });
  await newer.each(newer.content.items, (item) => {
    for (const hitList of underOlderStyles(newer.stackKeyOf(item))) hitList.add({ type: "item", item }, undefined);
  });
  return { changes, elsewhere };
}
