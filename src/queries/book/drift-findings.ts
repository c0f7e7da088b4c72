import type { Finding } from "../../cascade/finding.ts";
import { NO_REDACTION } from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";
import { capitalised, listed } from "../../lib/wording.ts";
import { usesOf } from "../compare/definition-changes.ts";
import { checkSameFormat, sideOf } from "../compare/namesakes.ts";
import { fullName } from "../compare/style-changes.ts";
import { type FindingView, viewsOf } from "../findings/views.ts";
import { collectHits } from "../hits/collect.ts";
import { HitList } from "../hits/hit-list.ts";
import { summariseHits } from "../hits/summary.ts";
import { countUsage } from "../usage/styles.ts";
import { comparedStyles, type Difference, Drift, listedColours } from "./drift.ts";

const MOST_NAMED = 3;

const inWords = (differences: Difference[]): string =>
  listed(
    differences.map(({ label, here, template }) => `${label} is ${here.value} (template: ${template.value})`),
    MOST_NAMED,
  );

function styleFindings(drift: Drift): Finding[] {
  const { kinds } = drift.own.resolution.document.model;
  return comparedStyles(drift.own).flatMap((style): Finding | [] => {
    const differences = drift.ofStyle(style);
    const [first] = differences;
    if (!first) return [];
    const causes = [...new Set(differences.slice(0, MOST_NAMED + 1).map(({ because }) => because))];
    const noun = kinds.find(({ id }) => id === style.kind)?.noun;
    return {
      code: "style-drift",
      subjects: [style.id],
      attribute: first.name,
      fault: `The ${noun} ${fullName(style)} resolves otherwise than in the template: ${inWords(differences)}.`,
      consequence: `${capitalised(causes.join("; "))}.`,
      remedy: "Synchronise it with the template.",
    };
  });
}

async function swatchFindings(drift: Drift): Promise<Finding[]> {
  const { resolution } = drift.own;
  const drifted = listedColours(drift.own)
    .map((colour) => ({ colour, differences: drift.ofColour(colour), hitList: new HitList() }))
    .filter(({ differences }) => differences.length > 0);
  if (drifted.length === 0) return [];
  await collectHits(
    resolution,
    (stackKey) => {
      const uses = usesOf(resolution, stackKey);
      return drifted.filter(({ colour }) => uses(colour)).map(({ hitList }) => hitList);
    },
    { markers: true },
  );
  return drifted.map(({ colour, differences, hitList }) => ({
    code: "swatch-drift",
    subjects: [colour.id],
    fault: `The ${colour.kind} ${colour.name} is defined otherwise than in the template: ${inWords(differences)}.`,
    consequence: `Reaches ${summariseHits(resolution.content, hitList, NO_REDACTION).summary}.`,
    remedy: colour.editFor
      ? "Synchronise it with the template."
      : "Give it the template’s definition in the program that made it.",
  }));
}

/** The styles and swatches that resolve otherwise than their namesakes. Of the template it reads no text. */
export async function driftFindings(resolution: Resolution, template: Resolution): Promise<FindingView[]> {
  checkSameFormat(resolution, template);
  const drift = new Drift(await sideOf(resolution), await sideOf(template));
  await resolution.prepareAll();
  await countUsage(resolution);
  return viewsOf(resolution, [...styleFindings(drift), ...(await swatchFindings(drift))]);
}
