import type { Paragraph } from "../../cascade/content.ts";
import type { Overlay } from "../../cascade/overlay.ts";
import { resultOf, type Stack } from "../../cascade/stack.ts";
import { Refusal } from "../../container/errors.ts";
import { inputOfBytes } from "../../container/source.ts";
import { openDocument } from "../../document/open.ts";
import { pieceAt, type TextPlace } from "../../document/places.ts";
import { Resolution } from "../../document/resolution.ts";
import { redactNumberPattern } from "../../lib/redact-text.ts";
import { listed } from "../../lib/wording.ts";
import { differingNames, shownText } from "../compare/values.ts";
import { zipPieces } from "../hits/collect.ts";

export interface Reproduction {
  bytes: Uint8Array;
  extension: string;
  /** Sentences on where it does not resolve as the original does. None if it does. */
  warnings: string[];
}

/** Masks in the original's values what a redacted reproduction has lost on purpose. */
type Mask = (value: string) => string;

function differencesFrom(
  original: Resolution,
  paragraph: Paragraph,
  copy: Resolution,
  twin: Paragraph,
  mask: Mask,
): string[] {
  const { vocabulary } = original;
  const sentences = new Set<string>();
  const values = new Set<string>();
  const compare = (was: Stack, now: Stack): void => {
    for (const name of differingNames(vocabulary, was, now)) {
      const [value, kept] = [resultOf(was, name), resultOf(now, name)];
      if (value !== undefined && mask(value) === kept) continue;
      values.add(`${vocabulary.describe(name).label} (${mask(shownText(vocabulary, name, value, was))})`);
    }
  };
  zipPieces(original.pieces(paragraph), copy.pieces(twin), ({ stackKey: was }, { stackKey: now }) => {
    const lost = was.rules.filter(({ label }) => !now.rules.some((rule) => rule.label === label));
    const gained = now.rules.filter(({ label }) => !was.rules.some((rule) => rule.label === label));
    for (const { label } of lost) sentences.add(`This rule no longer matches the same text: ${label}.`);
    for (const { label } of gained) sentences.add(`This rule now matches other text: ${label}.`);
    if (lost.length + gained.length === 0) compare(original.stack(was), copy.stack(now));
  });
  for (const was of original.markers(paragraph)) {
    const now = copy.markers(twin).find(({ kind, offset }) => kind === was.kind && offset === was.offset);
    const noun = was.noun.toLowerCase();
    if (now?.noun !== was.noun) sentences.add(`The reproduction does not keep the ${noun}.`);
    else {
      compare(original.stackOfMarker(was), copy.stackOfMarker(now));
      if (redactNumberPattern(was.text) !== redactNumberPattern(now.text))
        sentences.add(`The ${noun} reads otherwise in the reproduction, as what is counted before it is left out.`);
    }
  }
  if (values.size > 0) sentences.add(`The reproduction does not keep ${listed([...values])}.`);
  return [...sentences];
}

/** An empty paragraph has look-alikes in the cells that fill its table out, so the closest counts. */
async function warningsOn(original: Resolution, paragraph: Paragraph, copy: Resolution, mask: Mask): Promise<string[]> {
  await copy.prepareAll();
  const lengthIn = ({ content }: Resolution, each: Paragraph): number => content.textOf(each).trimEnd().length;
  const [closest] = copy.content.paragraphs
    .filter((each) => lengthIn(copy, each) === lengthIn(original, paragraph))
    .map((twin) => differencesFrom(original, paragraph, copy, twin, mask))
    .sort((a, b) => a.length - b.length);
  return closest ?? ["The paragraph’s text is not the same length in the reproduction, so it could not be checked."];
}

/** Written from the file, and checked by opening it again. It has room for `whatIf`, but none of its edits. */
export async function reproductionOf(
  resolution: Resolution,
  place: TextPlace,
  redact: boolean,
  whatIf?: Overlay,
): Promise<Reproduction> {
  const { document } = resolution;
  if (!document.model.reproduce)
    throw new Refusal("A reproduction can be written only from an IDML or a DOCX document.");
  const settings = { ...resolution.settings, ruleSet: resolution.ruleSet.id, edits: [] };
  const original = new Resolution(document, settings);
  const piece = await pieceAt(original, place);
  if (!piece) throw new Refusal("This paragraph has no text. Select a run.");
  const { bytes, extension } = await document.model.reproduce(piece.run, { cascade: original.cascade, redact, whatIf });
  const copy = await openDocument(inputOfBytes("reproduction", bytes), document.host);
  const mask = (redact && document.model.redaction().maskValues) || String;
  const warnings = await warningsOn(
    original,
    place.paragraph,
    new Resolution(copy, { ruleSet: settings.ruleSet }),
    mask,
  );
  return { bytes, extension, warnings };
}
