import type { ContentPlace, Place } from "../../document/places.ts";
import type { Provenance } from "../../queries/explain/provenance.ts";
import type { Session } from "../session.ts";
import type * as Answers from "./answers.ts";
import { readyComparison } from "./attached.ts";

export type { ActualView } from "../../queries/verify/actual.ts";
export type { PdfOutline, PdfWord } from "../../queries/verify/places.ts";
export type { PdfSummary } from "./answers.ts";

/** The code that pairs and compares is loaded with the first PDF. */
const answers = (): Promise<typeof Answers> => import("./answers.ts");

export const PDF_QUESTIONS: {
  attachPdf: typeof Answers.attach;
  pdfSummary: typeof Answers.summary;
  pdfWords: typeof Answers.words;
  pdfOutline: typeof Answers.outline;
} = {
  attachPdf: async (...args) => (await answers()).attach(...args),
  pdfSummary: async (...args) => (await answers()).summary(...args),
  pdfWords: async (...args) => (await answers()).words(...args),
  pdfOutline: async (...args) => (await answers()).outline(...args),
};

export const placesOfDifference = async (session: Session, index: number): Promise<ContentPlace[]> =>
  (await answers()).places(session, index);

/** Adds what the PDF draws to the table of a place. `explain` takes the names of further rows. */
export async function explainWithPdf(
  session: Session,
  place: Place,
  explain: (names: string[]) => Promise<Provenance>,
): Promise<Provenance> {
  const comparison = readyComparison(session);
  return comparison && place.type === "text"
    ? (await answers()).withActualValues(comparison, place, explain)
    : explain([]);
}
