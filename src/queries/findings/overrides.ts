import type { Paragraph } from "../../cascade/content.ts";
import type { Finding } from "../../cascade/finding.ts";
import type { Formatting, Local, Markup } from "../../cascade/markup.ts";
import { withoutSpecialCharacters } from "../../cascade/special-characters.ts";
import type { Style } from "../../cascade/style.ts";
import type { Piece, Resolution } from "../../document/resolution.ts";
import { entryOf, groupBy } from "../../lib/maps.ts";
import { counted, listed } from "../../lib/wording.ts";
import { shownText } from "../compare/values.ts";
import { sortedNames } from "../explain/rows.ts";
import { textOverridesOf } from "../usage/overrides.ts";
import { Redundancy } from "./redundant.ts";

const REPEATED_FROM = 10;
const ADDRESS = /^\s*(https?:\/\/|www\.|[^\s@]+@)\S+\s*$/;

/** The runs that each finding of this file reaches. */
type Runs = number[];

interface Repeated {
  markup: Markup;
  names: readonly string[];
  runs: Runs;
  holders: number;
}

const reaching = (runs: Runs): Pick<Finding, "runs" | "place"> => ({
  runs,
  place: { type: "run", index: runs[0] as number },
});

function addRun(runs: Runs, run: number): void {
  if (runs.at(-1) !== run) runs.push(run);
}

/** One pass over the text for all the findings on local formatting. */
class Survey {
  /** With how often each attribute is among them. */
  readonly redundant = { runs: [] as Runs, names: new Map<string, number>() };
  readonly repeated = new Map<string, Repeated>();
  readonly covered = new Map<Style, { runs: Runs; paragraphs: number }>();
  private readonly repeatedByLocal = new Map<Local, Repeated | undefined>();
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
    const ruled = resolution.textRules(outer).length > 0;
    let piecesByRun: Map<number, Piece[]> | undefined;
    for (let run = paragraph.firstRun; run >= 0; run = content.runs.next(run)) {
      const markup = overlay.runMarkup(run);
      const repeated = this.count(markup, outer);
      if (repeated) {
        if (ruled) piecesByRun ??= groupBy(resolution.pieces(paragraph), (piece) => piece.run);
        const pieces = piecesByRun?.get(run);
        const names = pieces ? this.redundantInAll(pieces) : redundancy.inRun(markup, outer);
        if (names.length > 0) this.addRedundant(names, run);
      }
      if (ownRedundant?.length) this.addRedundant(ownRedundant, run);
      ownRepeated?.runs.push(run);
      repeated?.runs.push(run);
    }
    this.checkCover(paragraph);
  }

  /** Where a GREP style matches part of the run, an override may be all that hides it. */
  private redundantInAll([first, ...others]: Piece[]): readonly string[] {
    const names = first ? this.redundancy.in(first.stackKey) : [];
    return names.filter((name) => others.every(({ stackKey }) => this.redundancy.in(stackKey).includes(name)));
  }

  private addRedundant(names: readonly string[], run: number): void {
    const { redundant } = this;
    addRun(redundant.runs, run);
    for (const name of names) redundant.names.set(name, (redundant.names.get(name) ?? 0) + 1);
  }

  /** Undefined where the markup overrides nothing. */
  private count(markup: Markup, outer: Formatting | undefined): Repeated | undefined {
    if (markup.values.size === 0) return undefined;
    const repeated = entryOf(this.repeatedByLocal, markup.local, () => {
      const names = textOverridesOf(this.resolution, markup, outer);
      if (names.length === 0) return undefined;
      const key = JSON.stringify([markup.role, names.toSorted().map((name) => [name, markup.values.get(name)])]);
      return entryOf(this.repeated, key, () => ({ markup, names, runs: [], holders: 0 }));
    });
    if (repeated) repeated.holders += 1;
    return repeated;
  }

  private checkCover(paragraph: Paragraph): void {
    const { resolution } = this;
    const { runs: all } = resolution.content;
    let style: Style | undefined;
    const runs: Runs = [];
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

function redundantFinding({ vocabulary }: Resolution, { runs, names }: Survey["redundant"]): Finding {
  const labels = [...names].sort((a, b) => b[1] - a[1]).map(([name]) => vocabulary.describe(name).label);
  return {
    code: "redundant-override",
    subjects: [],
    attribute: [...names.keys()][0],
    fault: `${listed(labels)} ${labels.length === 1 ? "is" : "are"} set by hand to what the styles give anyway.`,
    consequence: "It looks right today, but will not follow when the style changes.",
    remedy: "Clear the override.",
    ...reaching(runs),
  };
}

function repeatedFinding({ vocabulary, cascade }: Resolution, { markup, names, runs, holders }: Repeated): Finding {
  const values = sortedNames(vocabulary, names).map(
    (name) => `${vocabulary.describe(name).label} ${shownText(vocabulary, name, markup.values.get(name))}`,
  );

  const ready = cascade.graph.styles.find(
    (style) =>
      markup.role === "run" &&
      style.kind === "character" &&
      style.values.size === names.length &&
      names.every((name) => style.values.get(name) === markup.values.get(name)) &&
      (cascade.graph.parentOf(style)?.values.size ?? 0) === 0,
  );
  return {
    code: "repeated-override",
    subjects: [],
    attribute: names[0],
    fault: `“${listed(values, 5)}” is set by hand on ${counted(holders, markup.role)}.`,
    consequence: "Each would have to be changed on its own.",
    remedy: ready ? `The character style ${ready.name} does the same: apply it.` : "Put it in a style.",
    ...reaching(runs),
  };
}

function coverFinding({ id, name }: Style, runs: Runs, paragraphs: number): Finding {
  return {
    code: "whole-paragraph-character-style",
    subjects: [id],
    fault: `The character style ${name} covers the whole of ${counted(paragraphs, "paragraph")}.`,
    consequence: "It hides changes to the paragraph style, and no other character style can be used there.",
    remedy: "Move its formatting into a paragraph style.",
    ...reaching(runs),
  };
}

export async function overrideFindings(resolution: Resolution): Promise<Finding[]> {
  const survey = new Survey(resolution);
  await resolution.each(resolution.content.paragraphs, (paragraph) => survey.visit(paragraph));
  const repeated = [...survey.repeated.values()].filter(({ holders }) => holders >= REPEATED_FROM);
  return [
    ...repeated.map((entry) => repeatedFinding(resolution, entry)),
    ...(survey.redundant.runs.length > 0 ? [redundantFinding(resolution, survey.redundant)] : []),
    ...[...survey.covered].map(([style, { runs, paragraphs }]) => coverFinding(style, runs, paragraphs)),
  ].sort((a, b) => (b.runs?.length ?? 0) - (a.runs?.length ?? 0));
}
