import type { Paragraph } from "../../cascade/content.ts";
import type { Finding } from "../../cascade/finding.ts";
import { entryOf } from "../../cascade/group.ts";
import { withoutMarkers } from "../../cascade/markers.ts";
import type { Markup } from "../../cascade/markup.ts";
import type { Style } from "../../cascade/style.ts";
import { counted, listed } from "../../cascade/wording.ts";
import { shownText } from "../differences.ts";
import { overridesOf } from "../overrides.ts";
import type { Piece, Resolution, Situation } from "../resolution.ts";
import { sortedNames } from "../rows.ts";
import { redundantNames } from "./redundant.ts";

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
  private readonly repeatedByMarkup = new Map<Markup, Repeated>();
  private readonly resolution: Resolution;

  constructor(resolution: Resolution) {
    this.resolution = resolution;
  }

  visit(paragraph: Paragraph): void {
    const { resolution } = this;
    const pieces = resolution.pieces(paragraph);
    if (pieces.length === 0) return;
    const own = resolution.situationOf(paragraph);
    const ownRedundant = redundantNames(resolution, own);
    const ownRepeated = this.count(own);
    for (let first = 0, end = 0; first < pieces.length; first = end) {
      const { run, situation } = pieces[first] as Piece;
      let redundant = redundantNames(resolution, situation);
      // Where a GREP style matches part of the run, an override may be all that hides it.
      for (end = first + 1; pieces[end]?.run === run; end += 1) {
        const here = redundantNames(resolution, (pieces[end] as Piece).situation);
        if (redundant.length > 0) redundant = redundant.filter((name) => here.includes(name));
      }
      if (redundant.length > 0) this.addRedundant(redundant, run);
      if (ownRedundant.length > 0) this.addRedundant(ownRedundant, run);
      ownRepeated?.runs.push(run);
      this.count(situation)?.runs.push(run);
    }
    this.checkCover(pieces);
  }

  private addRedundant(names: readonly string[], run: number): void {
    const { redundant } = this;
    addRun(redundant.runs, run);
    for (const name of names) redundant.names.set(name, (redundant.names.get(name) ?? 0) + 1);
  }

  private count(situation: Situation): Repeated | undefined {
    const names = overridesOf(this.resolution, situation);
    if (names.length === 0) return undefined;
    const { markup } = situation.formatting;
    const repeated = entryOf(this.repeatedByMarkup, markup, () => {
      const key = JSON.stringify([markup.role, names.toSorted().map((name) => [name, markup.values.get(name)])]);
      return entryOf(this.repeated, key, () => ({ markup, names, runs: [], holders: 0 }));
    });
    repeated.holders += 1;
    return repeated;
  }

  private checkCover(pieces: Piece[]): void {
    const { resolution } = this;
    let style: Style | undefined;
    const runs: Runs = [];
    for (const piece of pieces) {
      const applied = resolution.cascade.applied(piece.situation.formatting.markup).style;
      if (applied && !applied.reserved && applied === (style ?? applied)) {
        if (!style && withoutMarkers(resolution.textOf(piece)).trim() === "") continue;
        style = applied;
        addRun(runs, piece.run);
      } else if (!/^\n?$/.test(resolution.textOf(piece))) return;
    }
    // A style that sets nothing is a tag, and an address on a line of its own is rightly styled as a link.
    if (!style || (style.values.size === 0 && resolution.cascade.graph.lineageOf(style).length <= 2)) return;
    if (ADDRESS.test(resolution.content.textOf((pieces[0] as Piece).paragraph))) return;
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
