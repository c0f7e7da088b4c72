import type { ContentPlace, Target, TextPlace } from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { Options } from "../../formats/format.ts";
import type { PdfText } from "../../pdf/text.ts";
import type { Provenance } from "../../queries/explain/provenance.ts";
import { type HitSummary, summariseHits } from "../../queries/hits/summary.ts";
import { actualValuesAt } from "../../queries/verify/actual.ts";
import type { LikelyCause } from "../../queries/verify/causes.ts";
import {
  type Comparison,
  type Counts,
  checkRelated,
  compareAsPrinted,
  compareWithPdf,
} from "../../queries/verify/comparison.ts";
import { differencesOf } from "../../queries/verify/differences.ts";
import {
  hitsOfStretches,
  outlineOf,
  type PdfOutline,
  type PdfWord,
  pagesWithUnpaired,
  stretchesAt,
  unpairedHits,
  wordsOn,
} from "../../queries/verify/places.ts";
import { countsInWords } from "../../queries/verify/wording.ts";
import type { Session } from "../session.ts";
import { attached, compared } from "./attached.ts";

export interface DifferenceView extends LikelyCause {
  attribute: string;
  label: string;
  reach: HitSummary;
}

export interface PdfSummary extends Counts {
  summary: string;
  differences: DifferenceView[];
  rules: { assumed: string; confirmed: number; contradicted: number }[];
  /** The document's text that is not paired. */
  unpaired: HitSummary;
  pagesWithUnpaired: number[];
}

const latestOf = (resolution: Resolution): { pdf?: PdfText; comparison?: Promise<Comparison> } =>
  resolution.memo(latestOf, () => ({}));

async function compare(session: Session, pdf: PdfText): Promise<Comparison> {
  const resolution = await session.whole();
  const latest = latestOf(resolution);
  if (latest.pdf !== pdf) Object.assign(latest, { pdf, comparison: compareWithPdf(resolution, pdf) });
  return latest.comparison as Promise<Comparison>;
}

async function comparisonOf(session: Session): Promise<Comparison | undefined> {
  const pdf = attached.get(session);
  const comparison = pdf && (await compare(session, pdf));
  if (comparison) compared.set(comparison.expectations.resolution, comparison);
  return comparison;
}

/**
 * With an empty map, takes the PDF away. A PDF that is refused leaves the one before in its place.
 * Gives the options under which the document was printed, if it needs others than it has.
 * It comes in a map, as those are not searched for the stand-ins of Redact: a book has millions of glyphs.
 */
export async function attach(session: Session, holder: Map<"pdf", PdfText>): Promise<Options | undefined> {
  const pdf = holder.get("pdf");
  if (!pdf) return void attached.delete(session);
  const resolution = await session.whole();
  const comparison = await compareAsPrinted(resolution, pdf);
  checkRelated(comparison);
  attached.set(session, pdf);
  const printed = comparison.expectations.resolution;
  if (printed === resolution) Object.assign(latestOf(resolution), { pdf, comparison: Promise.resolve(comparison) });
  const added = Object.entries(printed.settings.options ?? {}).filter(
    ([id]) => !(id in (resolution.settings.options ?? {})),
  );
  return added.length > 0 ? Object.fromEntries(added) : undefined;
}

export async function summary(session: Session): Promise<PdfSummary | undefined> {
  const comparison = await comparisonOf(session);
  if (!comparison) return undefined;
  const { content, vocabulary } = comparison.expectations.resolution;
  const { groups, assumed } = await differencesOf(comparison);
  return {
    ...comparison.counts,
    summary: countsInWords(comparison.counts),
    differences: groups.map(({ attribute, cause, stretches }) => ({
      ...cause,
      attribute,
      label: vocabulary.describe(attribute).label,
      reach: summariseHits(content, hitsOfStretches(comparison, stretches), session.redactor),
    })),
    rules: assumed.map(({ rule, ...counts }) => ({ assumed: rule, ...counts })),
    unpaired: summariseHits(content, unpairedHits(comparison), session.redactor),
    pagesWithUnpaired: pagesWithUnpaired(comparison),
  };
}

export async function words(session: Session, page: number): Promise<PdfWord[]> {
  const comparison = await comparisonOf(session);
  return comparison?.pairing.drawn.pdf.pages[page] ? wordsOn(comparison, page, session.redactor) : [];
}

/** On the given page, or else on the one where the target starts. Null for text that is not paired. */
export async function outline(session: Session, target: Target, page?: number): Promise<PdfOutline | null | undefined> {
  const [comparison, place] = [await comparisonOf(session), session.find(target)];
  if (!comparison || place?.type !== "text") return undefined;
  const stretches = await stretchesAt(comparison, place);
  const shown = page ?? stretches[0]?.page;
  return shown !== undefined && stretches.some((each) => each.page === shown)
    ? outlineOf(comparison, stretches, shown)
    : null;
}

/** One past the last difference stands for the text that is not paired. */
export async function places(session: Session, index: number): Promise<ContentPlace[]> {
  const comparison = await comparisonOf(session);
  if (!comparison) return [];
  const group = (await differencesOf(comparison)).groups[index];
  return (group ? hitsOfStretches(comparison, group.stretches) : unpairedHits(comparison)).places;
}

/** `explain` gives the table with rows for these attributes, which it would leave out if nothing sets them. */
export async function withActualValues(
  comparison: Comparison,
  place: TextPlace,
  explain: (names: string[]) => Promise<Provenance>,
): Promise<Provenance> {
  const values = await actualValuesAt(comparison, place);
  const provenance = await explain([...values].filter(([, { state }]) => state === "differs").map(([name]) => name));
  const rows = provenance.rows.map((row) => {
    const actual = values.get(row.name);
    return actual ? { ...row, actual, notable: row.notable || actual.state === "differs" } : row;
  });
  return { ...provenance, rows };
}
