import type { Paragraph } from "../../../cascade/content.ts";
import type { Finding } from "../../../cascade/finding.ts";
import type { Formatting, Local, Markup } from "../../../cascade/markup.ts";
import { withoutSpecialCharacters } from "../../../cascade/special-characters.ts";
import type { Style } from "../../../cascade/style.ts";
import type { Resolution } from "../../../document/resolution.ts";
import { entryOf } from "../../../lib/maps.ts";
import { textOverridesOf } from "../../usage/overrides.ts";
import { Redundancy } from "./redundancy.ts";

const ADDRESS = /^\s*(https?:\/\/|www\.|[^\s@]+@)\S+\s*$/;

export interface RepeatedOverride {
  markup: Markup;
  names: readonly string[];
  runs: number[];
  holders: number;
  characters: number;
  /** For each of `runs`, the style of its paragraph. */
  styles: (Style | undefined)[];
}

export const reaching = (runs: number[]): Pick<Finding, "runs" | "place"> => ({
  runs,
  place: { type: "run", index: runs[0] as number },
});

function addRun(runs: number[], run: number): void {
  if (runs.at(-1) !== run) runs.push(run);
}

/** One pass over the text for all the findings on local formatting. */
export class OverrideScan {
  /** The runs with an override that changes nothing, in all and by attribute. */
  readonly redundant = { runs: [] as number[], byName: new Map<string, number[]>() };
  readonly repeated = new Map<string, RepeatedOverride>();
  /** Character styles that are applied to whole paragraphs. */
  readonly covered = new Map<Style, { runs: number[]; paragraphs: number }>();
  private readonly repeatedByLocal = new Map<Local, RepeatedOverride | null>();
  private readonly redundancy: Redundancy;
  private readonly resolution: Resolution;

  constructor(resolution: Resolution) {
    this.resolution = resolution;
    this.redundancy = new Redundancy(resolution);
  }

  visit(paragraph: Paragraph): void {
    if (paragraph.firstRun < 0) return;
    const { resolution, redundancy } = this;
    const { content, overlay } = resolution;
    const outer = overlay.formatting(paragraph);
    const ownRepeated = this.count(outer.markup, outer.outer);
    const ownRedundant = ownRepeated && redundancy.in(resolution.stackKey(outer));
    const { style } = resolution.cascade.applied(outer.markup);
    const isRuled = resolution.hasTextRules(paragraph);
    for (let run = paragraph.firstRun; run >= 0; run = content.runs.next(run)) {
      const markup = overlay.runMarkup(run);
      const repeated = this.count(markup, outer);
      if (repeated) {
        const names = isRuled ? redundancy.inRuledRun(paragraph, run) : redundancy.inRun(markup, outer);
        if (names.length > 0) this.addRedundant(names, run);
      }
      if (ownRedundant?.length) this.addRedundant(ownRedundant, run);
      if (ownRepeated) this.addRepeated(ownRepeated, run, style);
      if (repeated) this.addRepeated(repeated, run, style);
    }
    this.checkCover(paragraph);
  }

  private addRepeated(repeated: RepeatedOverride, run: number, style: Style | undefined): void {
    repeated.runs.push(run);
    repeated.styles.push(style);
    repeated.characters += this.resolution.content.runs.length(run);
  }

  private addRedundant(names: readonly string[], run: number): void {
    const { redundant } = this;
    addRun(redundant.runs, run);
    for (const name of names) entryOf(redundant.byName, name, (): number[] => []).push(run);
  }

  /** Undefined where the markup overrides nothing. */
  private count(markup: Markup, outer: Formatting | undefined): RepeatedOverride | undefined {
    if (markup.values.size === 0) return undefined;
    let repeated = this.repeatedByLocal.get(markup.local);
    if (repeated === undefined) {
      repeated = this.setOf(markup, outer);
      this.repeatedByLocal.set(markup.local, repeated);
    }
    if (repeated) repeated.holders += 1;
    return repeated ?? undefined;
  }

  private setOf(markup: Markup, outer: Formatting | undefined): RepeatedOverride | null {
    const names = textOverridesOf(this.resolution, markup, outer);
    if (names.length === 0) return null;
    const key = JSON.stringify([markup.role, names.toSorted().map((name) => [name, markup.values.get(name)])]);
    return entryOf(this.repeated, key, () => ({ markup, names, runs: [], holders: 0, characters: 0, styles: [] }));
  }

  private checkCover(paragraph: Paragraph): void {
    const { resolution } = this;
    const { runs: all } = resolution.content;
    let style: Style | undefined;
    const runs: number[] = [];
    for (let run = paragraph.firstRun; run >= 0; run = all.next(run)) {
      const applied = resolution.cascade.applied(resolution.overlay.runMarkup(run)).style;
      if (applied && !applied.reserved && applied === (style ?? applied)) {
        if (!style && withoutSpecialCharacters(all.text(run)).trim() === "") continue;
        style = applied;
        runs.push(run);
      } else if (all.length(run) > 1 || !/^\n?$/.test(all.text(run))) return;
    }
    // A style that sets nothing is a tag, and an address on a line of its own is rightly styled as a link.
    if (!style || (style.values.size === 0 && resolution.cascade.graph.lineageOf(style).length <= 2)) return;
    if (ADDRESS.test(resolution.content.textOf(paragraph))) return;
    const cover = entryOf(this.covered, style, () => ({ runs: [], paragraphs: 0 }));
    cover.paragraphs += 1;
    for (const run of runs) cover.runs.push(run);
  }
}

export async function scanOverrides(resolution: Resolution): Promise<OverrideScan> {
  const scan = new OverrideScan(resolution);
  await resolution.each(resolution.content.paragraphs, (paragraph) => scan.visit(paragraph));
  return scan;
}
