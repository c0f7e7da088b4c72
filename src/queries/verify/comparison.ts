import { Refusal } from "../../container/errors.ts";
import { Resolution } from "../../document/resolution.ts";
import { counted, figure } from "../../lib/wording.ts";
import type { PdfPage, PdfText } from "../../pdf/text.ts";
import { type ComparisonOptions, Expectations, type Sighting } from "./expectations.ts";
import { kindOf } from "./judge.ts";
import { documentLettersOf, type Span, spanAt } from "./pair/document-letters.ts";
import { frameTest } from "./pair/frames.ts";
import { pairLetters } from "./pair/pair.ts";
import type { Pairing } from "./pair/pairing.ts";
import { pageOfGlyph, pdfLettersOf } from "./pair/pdf-letters.ts";
import { type CommonScale, commonScale } from "./scale.ts";

/** Letters of one span that follow each other on one page of the PDF, and are drawn alike. */
export interface Stretch {
  span: Span;
  sighting: Sighting;
  /** From 0. */
  page: number;
  /** The PDF's letters. */
  start: number;
  end: number;
}

/** White space aside. */
export interface Counts {
  /** Those of the document that should be in the PDF, with its bullets and numbers. */
  characters: number;
  paired: number;
  differing: number;
  /** The PDF's glyphs, and those of them that draw a paired character. */
  pdfCharacters: number;
  pdfPaired: number;
}

/** A document's text, held against a PDF's. */
export interface Comparison {
  expectations: Expectations;
  pairing: Pairing;
  /** In the PDF's order. */
  stretches: Stretch[];
  counts: Counts;
  scale: CommonScale | undefined;
}

/** A PDF may hold one page of the document, or a whole book of which it is a chapter, so one side is enough. */
const LEAST_SHARE = 0.25;

function countsOf({ drawn, written, partners, taken }: Pairing, stretches: Stretch[]): Counts {
  const differs = new Uint8Array(taken.length);
  for (const { sighting, start, end } of stretches)
    if (sighting.differing.length > 0) for (const partner of partners.subarray(start, end)) differs[partner] = 1;
  const weigh = (flags?: Uint8Array): number =>
    written.weights.reduce((sum, weight, letter) => sum + (flags?.[letter] === 0 ? 0 : weight), 0);
  return {
    characters: weigh(),
    paired: weigh(taken),
    differing: weigh(differs),
    pdfCharacters: drawn.letterOf.length,
    pdfPaired: drawn.letterOf.reduce((sum, letter) => sum + ((partners[letter] ?? -1) >= 0 ? 1 : 0), 0),
  };
}

export async function compareWithPdf(
  resolution: Resolution,
  pdf: PdfText,
  options: ComparisonOptions = {},
): Promise<Comparison> {
  const looks = await resolution.document.model.printLooks();
  const expectations = new Expectations(resolution, looks, pdf, options);
  const [drawn, written] = [pdfLettersOf(pdf), await documentLettersOf(expectations)];
  const isInFrame = frameTest(resolution.content, drawn);
  const sightingAt = (inPdf: number, inDocument: number): Sighting => {
    const { stackKey, text } = spanAt(written, inDocument);
    const ink = drawn.inks[drawn.sources[inPdf] as number] as number;
    return expectations.sighting(stackKey, ink, kindOf(text.charAt(written.sources[inDocument] as number)));
  };

  let pairing!: Pairing;
  function* pair(): Generator<void> {
    pairing = yield* pairLetters(drawn, written, {
      looksRight: (inPdf, inDocument) => sightingAt(inPdf, inDocument).differing.length === 0,
      isInFrame: (inPdf, inDocument) =>
        isInFrame(drawn.sources[inPdf] as number, spanAt(written, inDocument).place.paragraph.story),
    });
  }
  await resolution.each(pair(), () => {});

  const stretches: Stretch[] = [];
  let last: Stretch | undefined;
  for (let at = 0; at < pairing.partners.length; at++) {
    const partner = pairing.partners[at] as number;
    if (partner < 0) continue;
    const [span, sighting, glyph] = [spanAt(written, partner), sightingAt(at, partner), drawn.sources[at] as number];
    const goesOn = last?.span === span && last.end === at && glyph < (drawn.pageStarts[last.page + 1] as number);
    const isAlike = last?.sighting.ink === sighting.ink && last.sighting.differing.length === sighting.differing.length;
    if (last && goesOn && isAlike) last.end += 1;
    else {
      last = { span, sighting, page: pageOfGlyph(drawn, glyph), start: at, end: at + 1 };
      stretches.push(last);
    }
  }
  const scale = commonScale(expectations, stretches);
  const [least = 0, most = 0] = (scale && !options.shrunkTo && looks.shrinkRange?.(resolution.content)) || [];
  if (scale && scale.share > least && scale.share < most)
    return compareWithPdf(resolution, pdf, { ...options, shrunkTo: scale.share });
  return { expectations, pairing, stretches, counts: countsOf(pairing, stretches), scale };
}

/** Under the options that printing sets and that fit the PDF best, where none were chosen in their place. */
export async function compareAsPrinted(
  resolution: Resolution,
  pdf: PdfText,
  options: ComparisonOptions = {},
): Promise<Comparison> {
  const { document, settings } = resolution;
  const misfit = ({ counts }: Comparison): number => counts.differing + counts.pdfCharacters - counts.pdfPaired;
  let best: Comparison | undefined;
  for (const printed of (await document.model.printLooks()).optionsFor?.(pdf.pages[0] as PdfPage) ?? []) {
    const under = new Resolution(document, { ...settings, options: { ...printed, ...settings.options } });
    const comparison = await compareWithPdf(under, pdf, options);
    if (!best || misfit(comparison) < misfit(best)) best = comparison;
    if (misfit(best) === 0) break;
  }
  return best ?? compareWithPdf(resolution, pdf, options);
}

/** Figures and signs say little either way: any two documents share some, and fonts often misname them. */
function pairedShare(text: string, isPaired: (letter: number) => boolean): number {
  const telling = /\p{L}/u.test(text) ? /\p{L}/gu : /./gs;
  let [all, paired] = [0, 0];
  for (const { index } of text.matchAll(telling)) [all, paired] = [all + 1, paired + Number(isPaired(index))];
  return paired / Math.max(all, 1);
}

/** Refuses a PDF that is not of this document. */
export function checkRelated({ pairing, counts: { pdfCharacters, pdfPaired } }: Comparison): void {
  const { drawn, written, taken } = pairing;
  const shares = [
    pairedShare(written.text, (letter) => taken[letter] === 1),
    pairedShare(drawn.text, (letter) => pairing.isPaired(letter)),
  ];
  if (Math.max(...shares) >= LEAST_SHARE) return;
  throw new Refusal(
    `It seems to be of another document: ${pdfPaired > 0 ? `only ${figure(pdfPaired)}` : "none"} of its ${counted(pdfCharacters, "character")} could be paired with this one’s text. Use the PDF that was made from this document.`,
  );
}
