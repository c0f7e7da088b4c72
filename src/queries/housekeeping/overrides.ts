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
import { redundantNames } from "./redundant.ts";

const REPEATED_FROM = 10;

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
  readonly redundant = new Map<string, Runs>();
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
      for (const name of redundant)
        addRun(
          entryOf(this.redundant, name, (): Runs => []),
          run,
        );
      for (const name of ownRedundant)
        addRun(
          entryOf(this.redundant, name, (): Runs => []),
          run,
        );
      ownRepeated?.runs.push(run);
      this.count(situation)?.runs.push(run);
    }
    this.checkCover(pieces);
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
    if (!style) return;
    const cover = entryOf(this.covered, style, () => ({ runs: [], paragraphs: 0 }));
    cover.paragraphs += 1;
    for (const run of runs) cover.runs.push(run);
  }
}

function redundantFinding({ vocabulary }: Resolution, name: string, runs: Runs): Finding {
  return {
    code: "redundant-override",
    subjects: [],
    attribute: name,
    fault: `${vocabulary.describe(name).label} is set by hand to what the styles give anyway.`,
    consequence: "It looks right today, but will not follow when the style changes.",
    remedy: "Clear the override.",
    ...reaching(runs),
  };
}

function repeatedFinding({ vocabulary, cascade }: Resolution, { markup, names, runs, holders }: Repeated): Finding {
  const values = names.map(
    (name) => `${vocabulary.describe(name).label} ${shownText(vocabulary, name, markup.values.get(name))}`,
  );
  const kind = markup.role === "run" ? "character" : "paragraph";
  const ready = cascade.graph.styles.find(
    (style) =>
      style.kind === "character" &&
      style.kind === kind &&
      style.values.size === names.length &&
      names.every((name) => style.values.get(name) === markup.values.get(name)) &&
      (cascade.graph.parentOf(style)?.values.size ?? 0) === 0,
  );
  return {
    code: "repeated-override",
    subjects: [],
    attribute: names[0],
    fault: `${listed(values, 3)} ${names.length === 1 ? "is" : "are"} set by hand on ${counted(holders, markup.role)}.`,
    consequence: "Each would have to be changed on its own.",
    remedy: ready ? `The character style ${ready.name} does the same: apply it.` : `Make a ${kind} style of it.`,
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
    ...[...survey.redundant].map(([name, runs]) => redundantFinding(resolution, name, runs)),
    ...[...survey.covered].map(([style, { runs, paragraphs }]) => coverFinding(style, runs, paragraphs)),
  ].sort((a, b) => (b.runs?.length ?? 0) - (a.runs?.length ?? 0));
}
