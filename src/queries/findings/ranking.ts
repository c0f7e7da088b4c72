import type { Content } from "../../cascade/content.ts";
import { FINDING_CODES, type Finding, type FindingCode } from "../../cascade/finding.ts";
import { groupBy } from "../../lib/maps.ts";

const ORDER = Object.keys(FINDING_CODES) as FindingCode[];

/** For the notes on text, how much one character of it counts. The others are of styles, and follow them. */
const VISIBILITY: Partial<Record<FindingCode, number>> = {
  "scaled-text": 10,
  "grid-changes-leading": 3,
  "hidden-leading": 1,
  "marker-takes-override": 1,
  "repeated-override": 1,
  "whole-paragraph-character-style": 0.1,
  "redundant-override": 0.05,
};
const FIRST_NOTE = Math.min(...Object.keys(VISIBILITY).map((code) => ORDER.indexOf(code as FindingCode)));

function charactersOf({ runs: all }: Content, { runs = [] }: Finding): number {
  let characters = 0;
  for (const run of runs) characters += all.length(run);
  return characters;
}

/** Errors first, and like ones together. Notes on text go by how well they can be seen, on how much of it. */
export function ranked(content: Content, findings: Finding[]): Finding[] {
  const kinds = [...groupBy(findings, ({ code }) => code)].map(([code, alike]) => {
    const visibility = VISIBILITY[code];
    if (visibility === undefined) return { rank: ORDER.indexOf(code), weight: 0, alike };
    const sized = alike.map((finding) => ({ finding, size: charactersOf(content, finding) }));
    // These come ranked, by the settings too.
    if (code !== "repeated-override") sized.sort((a, b) => b.size - a.size);
    const weight = visibility * sized.reduce((sum, { size }) => sum + size, 0);
    return { rank: FIRST_NOTE, weight, alike: sized.map(({ finding }) => finding) };
  });
  return kinds.sort((a, b) => a.rank - b.rank || b.weight - a.weight).flatMap(({ alike }) => alike);
}
