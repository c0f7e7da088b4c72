import type { Paragraph } from "../../cascade/content.ts";
import type { Markup } from "../../cascade/markup.ts";
import type { Style } from "../../cascade/style.ts";
import { entryOf, groupBy } from "../../lib/maps.ts";
import { type Side, uniquePairs } from "./namesakes.ts";

/** A parent's rename lets its children be recognised, one level in each round. */
const MOST_ROUNDS = 8;

/** For each style of the older document, how often its text has each style in the newer one. */
function successorsInText(older: Side, newer: Side): Map<Style, Map<Style, number>> {
  const [was, now] = [older.resolution, newer.resolution];
  const counts = new Map<Style, Map<Style, number>>();
  const count = (a: Markup, b: Markup): void => {
    const [from, to] = [was.cascade.applied(a).style, now.cascade.applied(b).style];
    if (!from || !to) return;
    const successors = entryOf(counts, from, () => new Map<Style, number>());
    successors.set(to, (successors.get(to) ?? 0) + 1);
  };
  const twins = groupBy(was.content.paragraphs.toReversed(), (paragraph: Paragraph) => was.content.textOf(paragraph));
  for (const paragraph of now.content.paragraphs) {
    const twin = twins.get(now.content.textOf(paragraph))?.pop();
    if (!twin) continue;
    count(twin.markup, paragraph.markup);
    const starts = new Map(was.content.runsOf(twin).map((run) => [was.content.runs.start(run), run]));
    for (const run of now.content.runsOf(paragraph)) {
      const other = starts.get(now.content.runs.start(run));
      if (other !== undefined) count(was.content.markupOf(other), now.content.markupOf(run));
    }
  }
  return counts;
}

/** Most of what either sets, the other sets too. */
function isSimilar(a: Style, b: Style): boolean {
  const names = new Set([...a.values.keys(), ...b.values.keys()]);
  const shared = [...names].filter((name) => a.values.has(name) && b.values.has(name));
  const equal = shared.filter((name) => a.values.get(name) === b.values.get(name));
  return shared.length + equal.length >= names.size;
}

/**
 * By each older style's id, its id in the newer document, where that is another. The evidence, strongest first: an id
 * that lasts, the same name in another group, the same text with much the same values, the very same definition.
 */
export function renamedStyles(older: Side, newer: Side, swatchIds: ReadonlyMap<string, string>): Map<string, string> {
  const without = (side: Side, other: Side): Style[] =>
    side.resolution.cascade.graph.styles.filter(
      ({ id, kind }) => other.resolution.cascade.graph.get(id)?.kind !== kind,
    );
  let [gone, come] = [without(older, newer), without(newer, older)];
  const ids = new Map<string, string>();
  const pairBy = (keyOf: (style: Style, side: Side) => string | undefined): number => {
    const pairs = uniquePairs(gone, come, (style, isNewer) => {
      const key = keyOf(style, isNewer ? newer : older);
      return key === undefined ? undefined : `${style.kind} ${key}`;
    });
    for (const [was, now] of pairs) ids.set(was.id, now.id);
    const paired = new Set(pairs.flat());
    [gone, come] = [gone.filter((style) => !paired.has(style)), come.filter((style) => !paired.has(style))];
    return pairs.length;
  };

  pairBy((style, { definitions }) => definitions.lastingIdOf?.(style));
  pairBy((style, { definitions }) => definitions.keyOf(style));
  pairBy(({ name }) => name);
  if (gone.length === 0 || come.length === 0) return ids;

  const successors = successorsInText(older, newer);
  pairBy((style, side) => {
    if (side === newer) return style.id;
    const counts = [...(successors.get(style) ?? [])];
    const total = counts.reduce((sum, [, count]) => sum + count, 0);
    return counts.find(([next, count]) => 2 * count > total && isSimilar(style, next))?.[0].id;
  });

  const definitionOf = ({ parent, values }: Style, side: Side): string | undefined => {
    // Styles that set nothing are all alike.
    if (values.size === 0) return undefined;
    const idOf = (id: string): string => (side === older ? (ids.get(id) ?? swatchIds.get(id) ?? id) : id);
    const own = [...values].map(([name, value]) => `${name}=${side.definitions.withIds(value, idOf)}`);
    return JSON.stringify([parent && idOf(parent), own.sort()]);
  };
  for (let round = 0; round < MOST_ROUNDS && pairBy(definitionOf) > 0; round += 1);
  return ids;
}
