import type { Item, Paragraph } from "../../cascade/content.ts";
import type { Markup } from "../../cascade/markup.ts";
import type { Style } from "../../cascade/style.ts";
import { overlaps } from "../../document/cut-runs.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { RuleMatches, TextRule } from "../../formats/format.ts";
import { entryOf, memoised } from "../../lib/maps.ts";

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

/** The runs that text rules give one style. */
interface RuleUse {
  style: Style;
  count: number;
  lastRun: number;
}

/** One pass over the text for what is applied where. */
class UsageCounter {
  private readonly resolution: Resolution;
  private readonly byMarkup = new Map<Markup, Use>();
  private readonly byMarkupIndex: (Use | undefined)[];
  private readonly byRules = new Map<Style, RuleUse>();
  private readonly useOfRule = memoised((rule: TextRule) => {
    const style = this.resolution.cascade.graph.get(rule.style);
    return style && entryOf(this.byRules, style, () => ({ style, count: 0, lastRun: -1 }));
  });

  constructor(resolution: Resolution) {
    this.resolution = resolution;
    this.byMarkupIndex = resolution.content.markups.all.map(() => undefined);
  }

  visit(paragraph: Paragraph): void {
    const { content, overlay, prepared } = this.resolution;
    let runs = 0;
    for (let run = paragraph.firstRun; run >= 0; run = content.runs.next(run)) {
      this.add(overlay.runMarkup(run), 1, run);
      runs += 1;
    }
    this.add(overlay.markup(paragraph), runs, paragraph);
    const matches = prepared && this.resolution.matches(paragraph);
    if (matches && matches.length > 0) this.addMatches(paragraph, matches);
  }

  /** Once every paragraph has been visited. */
  finish(): Usage {
    const { content, overlay, cascade } = this.resolution;
    const { graph } = cascade;
    for (const item of content.items) this.add(overlay.markup(item), 1, item);
    const byStyle = new Map<Style, number>();
    for (const { style, count } of this.byRules.values()) if (count > 0) byStyle.set(style, count);
    for (const [markup, { count }] of this.byMarkup) {
      const { style } = cascade.applied(markup);
      if (style) byStyle.set(style, (byStyle.get(style) ?? 0) + count);
    }
    const needed = new Set([...byStyle.keys(), ...graph.styles.filter((style) => style.needed)]);
    for (const style of needed)
      for (const other of [graph.parentOf(style), ...style.links.map(({ to }) => graph.get(to))])
        if (other) needed.add(other);
    return { byMarkup: this.byMarkup, byStyle, needed };
  }

  private add(markup: Markup, count: number, first: Use["first"]): void {
    let use = this.byMarkupIndex[markup.index];
    if (!use) {
      use = { count: 0, first };
      this.byMarkupIndex[markup.index] = use;
      this.byMarkup.set(markup, use);
    }
    use.count += count;
  }

  /** A run counts once for each style that rules give it, unless it has that style anyway. */
  private addMatches(paragraph: Paragraph, matches: readonly RuleMatches[]): void {
    const { content, overlay, cascade } = this.resolution;
    const { runs } = content;
    for (let run = paragraph.firstRun; run >= 0; run = runs.next(run)) {
      const start = runs.start(run);
      const end = start + runs.length(run);
      for (const { rule, offsets } of matches) {
        const use = overlaps(offsets, start, end) ? this.useOfRule(rule) : undefined;
        if (!use || use.lastRun === run) continue;
        use.lastRun = run;
        if (use.style !== cascade.applied(overlay.runMarkup(run)).style) use.count += 1;
      }
    }
  }
}

/** Of what has been read so far. */
export function usageOf(resolution: Resolution): Usage {
  const measure = (): Usage => {
    const counter = new UsageCounter(resolution);
    for (const paragraph of resolution.content.paragraphs) counter.visit(paragraph);
    return counter.finish();
  };
  return resolution.prepared ? resolution.memo(usageOf, measure) : measure();
}

/** Counts the whole document while sharing the thread. `usageOf` then answers at once. */
export function countUsage(resolution: Resolution): Promise<void> {
  return resolution.memo(countUsage, async () => {
    await resolution.prepareAll();
    const counter = new UsageCounter(resolution);
    await resolution.each(resolution.content.paragraphs, (paragraph) => counter.visit(paragraph));
    resolution.memo(usageOf, () => counter.finish());
  });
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
