import { FINDING_CODES, type Finding, type Severity } from "../../cascade/finding.ts";
import type { Markup } from "../../cascade/markup.ts";
import type { Style } from "../../cascade/style.ts";
import {
  type Place,
  placeOfHolder,
  placeOfReference,
  placeOfRun,
  type Target,
  targetOf,
} from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";
import { counted, figure } from "../../lib/wording.ts";
import { isFixable } from "../fix/codes.ts";
import { reachByStyle, type Use, usageOf } from "../usage/styles.ts";
import { allFindings } from "./index.ts";

export interface FindingView
  extends Pick<Finding, "code" | "subjects" | "fault" | "consequence" | "remedy" | "attribute"> {
  /** Its position in the list, by which the text that it reaches can be asked for. */
  index: number;
  severity: Severity;
  label: string;
  /** "Reaches 18 runs.", or nothing. */
  reach: string;
  message: string;
  /** **Fix** can be tried on it. */
  fixable: boolean;
  /** What a click selects. */
  target?: Target;
  /** The subjects that are styles. */
  styles: { id: string; name: string }[];
}

function placeOfFinding({ content }: Resolution, finding: Finding, styles: Style[], uses: Use[]): Place | undefined {
  const { place } = finding;
  if (place) return placeOfReference(content, place);
  const first = uses[0]?.first;
  if (first !== undefined) return typeof first === "number" ? placeOfRun(content, first) : placeOfHolder(first);
  return styles[0] && { type: "style", style: styles[0] };
}

const unitOf = ({ role }: Markup): string => (role === "paragraph" ? "run" : role);
const total = (counts: number[]): number => counts.reduce((sum, count) => sum + count, 0);

export async function findingsOf(resolution: Resolution): Promise<FindingView[]> {
  return viewsOf(resolution, await allFindings(resolution));
}

/** The use of styles must have been counted. */
export function viewsOf(resolution: Resolution, findings: Finding[]): FindingView[] {
  const { graph } = resolution.cascade;
  const { byMarkup, byStyle } = usageOf(resolution);
  const reach = reachByStyle(resolution);

  const reachOf = (finding: Finding, styles: Style[], uses: Use[]): [count: number, unit: string] => {
    if (finding.runs) return [finding.runs.length, "run"];
    const [markup] = finding.markups ?? [];
    if (markup) return [total(uses.map(({ count }) => count)), unitOf(markup)];
    const unit = resolution.document.model.kinds.find(({ id }) => id === styles[0]?.kind)?.unit ?? "run";
    // One subject below another, or in its loop, is counted with it.
    const named = new Set(styles);
    const tops = styles.filter((style) => {
      const cycle = graph.cycleOf(style);
      const parent = graph.parentOf(style);
      return !parent || !named.has(parent) || cycle?.[0] === style;
    });
    return [total(tops.map((style) => reach.get(style) ?? 0)), unit];
  };

  return findings.map((finding, index) => {
    const { code, subjects, fault, consequence, remedy, attribute } = finding;
    const styles = subjects.flatMap((id) => graph.get(id) ?? []);
    const uses = (finding.markups ?? []).flatMap((markup) => byMarkup.get(markup) ?? []);
    const [count, unit] = reachOf(finding, styles, uses);
    // The graph counts only where a style itself is applied.
    const inherited =
      finding.runs || finding.markups?.length ? 0 : count - total(styles.map((style) => byStyle.get(style) ?? 0));
    const parents = styles.length === 1 ? styles[0]?.name : "these";
    const through =
      inherited > 0
        ? ` Styles that are based on ${parents} have ${inherited === count ? "all" : figure(inherited)} of them.`
        : "";
    const reached = count > 0 ? `Reaches ${counted(count, unit)}.${through}` : "";
    const place = placeOfFinding(resolution, finding, styles, uses);
    return {
      ...FINDING_CODES[code],
      index,
      code,
      subjects,
      fault,
      consequence,
      remedy,
      attribute,
      reach: reached,
      fixable: resolution.document.format.abilities.saving === true && isFixable(code),
      message: [fault, consequence, reached, remedy].filter(Boolean).join(" "),
      target: place && targetOf(place),
      styles: styles.map(({ id, name }) => ({ id, name })),
    };
  });
}
