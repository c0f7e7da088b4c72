import type { Item, Paragraph } from "../cascade/content.ts";
import { entryOf } from "../cascade/group.ts";
import type { Markup } from "../cascade/markup.ts";
import type { Style } from "../cascade/style.ts";
import type { Resolution } from "./resolution.ts";

export interface Use {
  /** Runs for text, as the file has them; otherwise items. */
  count: number;
  /** A run's index, or what holds the markup. */
  first: number | Paragraph | Item;
}

export interface Usage {
  byMarkup: Map<Markup, Use>;
  /** Where a style is applied, by hand or by a text rule. */
  byStyle: Map<Style, number>;
  /** Those, and every style that they or the document need. */
  needed: Set<Style>;
}

function countMarkups({ content, overlay }: Resolution): Map<Markup, Use> {
  const uses = new Map<Markup, Use>();
  const add = (markup: Markup, count: number, first: Use["first"]): void => {
    const use = uses.get(markup);
    if (use) use.count += count;
    else uses.set(markup, { count, first });
  };
  for (const paragraph of content.paragraphs) {
    let runs = 0;
    for (let run = paragraph.firstRun; run >= 0; run = content.runs.next(run)) {
      add(overlay.runMarkup(run), 1, run);
      runs += 1;
    }
    add(overlay.markup(paragraph), runs, paragraph);
  }
  for (const item of content.items) add(overlay.markup(item), 1, item);
  return uses;
}

/** A run counts once for each style that rules give it, unless it has that style anyway. */
function countRuleUses({ cascade, overlay, content }: Resolution, add: (style: Style, count: number) => void): void {
  const { textRules, graph } = cascade;
  const { runs } = content;
  for (const paragraph of content.paragraphs) {
    if (!textRules?.exist(overlay.formatting(paragraph))) continue;
    const reached = new Map<string | undefined, Set<number>>();
    let run = paragraph.firstRun;
    for (const { start, end, rule } of textRules.matches(paragraph)) {
      if (start === end) continue;
      // Each rule's matches come in order, so the walk starts again only with the next rule.
      if (run < 0 || runs.start(run) > start) run = paragraph.firstRun;
      while (run >= 0 && runs.start(run) + runs.length(run) <= start) run = runs.next(run);
      const ofStyle = entryOf(reached, rule.style, () => new Set<number>());
      for (let each = run; each >= 0 && runs.start(each) < end; each = runs.next(each)) ofStyle.add(each);
    }
    for (const [id, ofStyle] of reached) {
      const style = graph.get(id);
      for (const each of ofStyle) if (style && style !== cascade.applied(overlay.runMarkup(each)).style) add(style, 1);
    }
  }
}

function measure(resolution: Resolution): Usage {
  const { graph } = resolution.cascade;
  const byMarkup = countMarkups(resolution);
  const byStyle = new Map<Style, number>();
  const add = (style: Style | undefined, count: number): void => {
    if (style) byStyle.set(style, (byStyle.get(style) ?? 0) + count);
  };
  for (const [markup, { count }] of byMarkup) add(resolution.cascade.applied(markup).style, count);
  if (resolution.prepared) countRuleUses(resolution, add);
  const needed = new Set([...byStyle.keys(), ...graph.styles.filter((style) => style.needed)]);
  for (const style of needed)
    for (const other of [graph.parentOf(style), ...style.links.map(({ to }) => graph.get(to))])
      if (other) needed.add(other);
  return { byMarkup, byStyle, needed };
}

/** Of what has been read so far. */
export function usageOf(resolution: Resolution): Usage {
  return resolution.prepared ? resolution.memo(usageOf, () => measure(resolution)) : measure(resolution);
}

/** Each style's uses with those of all the styles below it. A loop's members share one total. */
export function reachByStyle(resolution: Resolution): Map<Style, number> {
  const { graph } = resolution.cascade;
  const reach = new Map(usageOf(resolution).byStyle);
  const deepestFirst = graph.styles.toSorted((a, b) => graph.lineageOf(b).length - graph.lineageOf(a).length);
  for (const style of deepestFirst) {
    const parent = graph.cycleOf(style) ? undefined : graph.parentOf(style);
    if (parent) reach.set(parent, (reach.get(parent) ?? 0) + (reach.get(style) ?? 0));
  }
  for (const members of graph.cycles) {
    const total = members.reduce((sum, member) => sum + (reach.get(member) ?? 0), 0);
    for (const member of members) reach.set(member, total);
  }
  return reach;
}
