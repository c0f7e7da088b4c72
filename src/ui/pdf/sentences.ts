import type { ActualView } from "../../worker/pdf/questions.ts";

/** A row may rest on several assumed rules, so each is then quoted. */
export function verdictSentences({ verdicts }: ActualView): string[] {
  return verdicts.map(({ assumed, confirmed }) => {
    const verdict = `The PDF ${confirmed ? "confirms" : "contradicts"} the assumed rule for this text`;
    return verdicts.length > 1 ? `${verdict}: ${assumed}` : `${verdict}.`;
  });
}
