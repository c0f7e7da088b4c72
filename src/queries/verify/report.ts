import { Refusal } from "../../container/errors.ts";
import type { Resolution } from "../../document/resolution.ts";
import { listed } from "../../lib/wording.ts";
import type { PdfText } from "../../pdf/text.ts";
import type { CauseCode } from "./causes.ts";
import { type Comparison, type Counts, checkRelated, compareAsPrinted } from "./comparison.ts";
import { type AssumedRule, charactersIn, type DifferenceGroup, differencesOf, textOf } from "./differences.ts";

export interface DifferenceLine {
  text: string;
  /** The PDF's, from 1. */
  page: number;
  attribute: string;
  expected: string;
  actual: string;
  part: string;
  characters: number;
  cause: CauseCode;
  message: string;
}

export interface Report {
  comparison: Comparison;
  groups: DifferenceGroup[];
  /** In the PDF's order. */
  differences: DifferenceLine[];
  summary: Counts & { pages: number; assumed: AssumedRule[] };
}

export async function checkAttributes(
  { document: { model } }: Resolution,
  names: readonly string[] = [],
): Promise<void> {
  const known = [...new Set(Object.values((await model.printLooks()).attributes))];
  const stray = names.find((name) => !known.includes(name));
  if (stray !== undefined) throw new Refusal(`A PDF does not show “${stray}”. Choose from: ${listed(known, 5)}.`);
}

/** Rejects with a `Refusal` about the PDF. `attributes` are the only ones to compare. */
export async function verify(resolution: Resolution, pdf: PdfText, attributes?: readonly string[]): Promise<Report> {
  const comparison = await compareAsPrinted(resolution, pdf, { attributes });
  checkRelated(comparison);
  const { groups, assumed } = await differencesOf(comparison);
  const differences = groups
    .flatMap((group) => group.stretches.map((stretch) => ({ group, stretch })))
    .sort((a, b) => a.stretch.start - b.stretch.start)
    .map(({ group: { attribute, expected, actual, cause }, stretch }) => ({
      text: textOf(comparison, stretch),
      page: stretch.page + 1,
      attribute,
      expected: expected.raw,
      actual: actual.raw,
      part: stretch.span.place.paragraph.story.part,
      characters: charactersIn(comparison, stretch),
      cause: cause.code,
      message: cause.why,
    }));
  return { comparison, groups, differences, summary: { ...comparison.counts, pages: pdf.pages.length, assumed } };
}
