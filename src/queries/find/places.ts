import type { Finding } from "../../cascade/finding.ts";
import type { Formatting, Markup } from "../../cascade/markup.ts";
import type { Style } from "../../cascade/style.ts";
import { type ContentPlace, placeOfRun } from "../../document/places.ts";
import type { Resolution, StackKey } from "../../document/resolution.ts";
import type { Cascade } from "../../formats/format.ts";
import { collectHits } from "../hits/collect.ts";
import { HitList } from "../hits/hit-list.ts";

async function placesWhere(resolution: Resolution, test: (stackKey: StackKey) => boolean): Promise<ContentPlace[]> {
  const hitLists = [new HitList()] as [HitList];
  await collectHits(resolution, (stackKey) => (test(stackKey) ? hitLists : []));
  return hitLists[0].places;
}

/** A run answers for its paragraph's markup too, but not for its cell's. */
function ownMarkups({ markup, outer }: Formatting): Markup[] {
  return markup.role === "run" && outer ? [markup, outer.markup] : [markup];
}

/** Whether one of the styles is applied here, by hand or by a text rule. */
export function appliesStyle(
  cascade: Cascade,
  { formatting, rules }: StackKey,
  styles: Set<Style | undefined>,
): boolean {
  return (
    ownMarkups(formatting).some((markup) => styles.has(cascade.applied(markup).style)) ||
    rules.some(({ style }) => styles.has(cascade.graph.get(style)))
  );
}

function placesApplying(resolution: Resolution, styles: Set<Style | undefined>): Promise<ContentPlace[]> {
  return placesWhere(resolution, (stackKey) => appliesStyle(resolution.cascade, stackKey, styles));
}

/** Where a style is applied; failing that, wherever it has a say, as a parent or a sheet has. */
export async function placesUsing(resolution: Resolution, style: Style): Promise<ContentPlace[]> {
  const applied = await placesApplying(resolution, new Set([style]));
  if (applied.length > 0) return applied;
  const inherited = await placesApplying(resolution, resolution.cascade.graph.withDescendants([style]));
  if (inherited.length > 0) return inherited;
  const leads = (stackKey: StackKey): boolean =>
    stackKey.formatting.markup.role !== "run" &&
    resolution.stack(stackKey).layers.some(({ chain }) => chain.first?.block.style === style.id);
  return placesWhere(resolution, leads);
}

export async function placesReachedBy(
  resolution: Resolution,
  { runs, markups, subjects }: Finding,
): Promise<ContentPlace[]> {
  const { content, cascade } = resolution;
  if (runs) return runs.map((run) => placeOfRun(content, run));
  const faulty = new Set(markups);
  if (markups)
    return placesWhere(resolution, ({ formatting }) => ownMarkups(formatting).some((markup) => faulty.has(markup)));
  return placesApplying(
    resolution,
    cascade.graph.withDescendants(subjects.flatMap((id) => cascade.graph.get(id) ?? [])),
  );
}
