import type { Item, Paragraph } from "../cascade/content.ts";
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

function countRuleUses(resolution: Resolution, add: (style: Style | undefined, count: number) => void): void {
  const { cascade, overlay, content } = resolution;
  const lastRun = new Map<string | undefined, number>();
  for (const paragraph of content.paragraphs) {
    if (!cascade.textRules?.exist(overlay.formatting(paragraph))) continue;
    for (const { run, situation } of resolution.pieces(paragraph)) {
      for (const { style } of situation.rules) {
        if (lastRun.get(style) === run) continue;
        lastRun.set(style, run);
        const ruled = cascade.graph.get(style);
        if (ruled !== cascade.applied(situation.formatting.markup).style) add(ruled, 1);
      }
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
