import type { Paragraph } from "../../cascade/content.ts";
import { type Markup, perMarkup } from "../../cascade/markup.ts";
import type { Resolution } from "../../document/resolution.ts";
import { perPair } from "../../lib/per-pair.ts";

/** Whether the test holds for the markups at every letter of two paragraphs with one text, however each is cut. */
export function holdsForAllRuns(
  a: Resolution,
  paragraph: Paragraph,
  b: Resolution,
  twin: Paragraph,
  test: (ours: Markup, theirs: Markup) => boolean,
): boolean {
  const [ours, theirs] = [a.content.runs, b.content.runs];
  let x = paragraph.firstRun;
  let y = twin.firstRun;
  while (x >= 0 && y >= 0) {
    if (!test(a.overlay.runMarkup(x), b.overlay.runMarkup(y))) return false;
    const lead = ours.start(x) + ours.length(x) - theirs.start(y) - theirs.length(y);
    if (lead <= 0) x = ours.next(x);
    if (lead >= 0) y = theirs.next(y);
  }
  return true;
}

export const perMarkupPair = <Result>(judge: (a: Markup, b: Markup) => Result): ((a: Markup, b: Markup) => Result) =>
  perPair(judge, perMarkup);
