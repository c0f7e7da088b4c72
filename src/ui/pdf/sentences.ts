import type { ActualView } from "../../worker/pdf/questions.ts";

/** A row may rest on several assumed rules, so each is then quoted. */
export function verdictSentences({ verdicts }: ActualView): string[] {
  return verdicts.map(({ assumed, confirmed }) => {
    const verdict = `The PDF ${confirmed ? "confirms" : "contradicts"} the assumed rule for this text`;
    return verdicts.length > 1 ? `${verdict}: ${assumed}` : `${verdict}.`;
  });
}

/** All that the PDF adds to a row's explanation. */
export function actualSentences(actual: ActualView | undefined): string[] {
  return actual ? [actual.why ?? [], actual.advice ?? [], actual.note ?? [], verdictSentences(actual)].flat() : [];
}

/** What follows a value in a written table: " (PDF: 12 pt, differs)". */
export function actualInBrackets(actual: ActualView | undefined): string {
  return actual ? ` (PDF: ${actual.text}${actual.state === "differs" ? ", differs" : ""})` : "";
}
