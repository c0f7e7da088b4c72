import type { Finding } from "../../cascade/finding.ts";
import type { Style } from "../../cascade/style.ts";
import type { Resolution } from "../../document/resolution.ts";
import { groupBy } from "../../lib/maps.ts";
import { counted, listed } from "../../lib/wording.ts";
import { sortedNames } from "../explain/rows.ts";
import type { Evidence } from "./evidence.ts";
import { hasEffectOnAny } from "./overrides/effect.ts";
import type { RepeatedOverride } from "./overrides/scan.ts";
import { onPages } from "./wording.ts";

export const REPEATED_FROM = 10;
/** With this share of a style's text, the style itself is what should change. */
const NEARLY_ALL = 0.8;

/** One set of overrides, with what ranks it and what it is filed under. */
interface Ranked extends RepeatedOverride {
  /** Those of its attributes that have an effect, the most visible first. */
  seen: string[];
  /** Characters, counted less where the settings are hard to see. */
  weight: number;
  /** The paragraph style that most of it has, and in how many runs. */
  style: Style | undefined;
  inStyle: number;
  /** It lies in other styles too. */
  spread: boolean;
}

function ranked(resolution: Resolution, repeated: RepeatedOverride): Ranked[] {
  const { vocabulary } = resolution;
  const { runs, styles, characters } = repeated;
  const visibility = (name: string): number => {
    const { headline, subtle } = vocabulary.describe(name);
    return headline ? 1 : subtle ? 0.02 : 0.4;
  };
  const seen = sortedNames(vocabulary, repeated.names)
    .filter((name) => hasEffectOnAny(resolution, runs, name))
    .sort((a, b) => visibility(b) - visibility(a));
  if (seen[0] === undefined) return [];
  const counts = new Map<Style | undefined, number>();
  for (const style of styles) counts.set(style, (counts.get(style) ?? 0) + 1);
  const [style, inStyle] = [...counts].reduce((most, each) => (each[1] > most[1] ? each : most));
  return [{ ...repeated, seen, weight: characters * visibility(seen[0]), style, inStyle, spread: counts.size > 1 }];
}

function redefinitionFor(
  { usage }: Evidence,
  { markup, names, runs, style, inStyle }: Ranked,
): Finding["redefinition"] {
  const isOnNearlyAll = style && !style.baseline && inStyle >= NEARLY_ALL * (usage.byStyle.get(style) ?? 0);
  return isOnNearlyAll ? { style: style.id, markup, names, runs } : undefined;
}

function remedyFor(evidence: Evidence, set: Ranked): string {
  const { cascade } = evidence.resolution;
  const { markup, names, style } = set;
  if (style && redefinitionFor(evidence, set))
    return `Nearly all text in ${style.name} has it: put it in ${style.name}.`;
  if (markup.role !== "run")
    return `Put it in a paragraph style${style && !style.baseline ? ` that is based on ${style.name}` : ""}.`;
  const ready = cascade.graph.styles.find(
    (each) =>
      each.kind === "character" &&
      each.values.size === names.length &&
      names.every((name) => each.values.get(name) === markup.values.get(name)) &&
      (cascade.graph.parentOf(each)?.values.size ?? 0) === 0,
  );
  if (ready) return `The character style ${ready.name} does the same: apply it.`;
  return "Put it in a character style, or in a paragraph style where it covers whole paragraphs.";
}

/** `sets` are of one style, the weightiest first. */
function findingOn(evidence: Evidence, sets: Ranked[]): Finding {
  const { vocabulary, content } = evidence.resolution;
  const [first, ...others] = sets as [Ranked, ...Ranked[]];
  const { markup, seen, holders, style, spread } = first;
  const values = seen.map(
    (name) =>
      `${vocabulary.describe(name).label} ${vocabulary.show(name, markup.values.get(name) ?? "", (other) => markup.values.get(other)).text}`,
  );
  const within = style
    ? `${spread ? ", mostly" : ""} ${style.baseline ? "with no paragraph style" : `in ${style.name}`}`
    : "";
  const labels = [...new Set(others.map(({ seen: [name = ""] }) => vocabulary.describe(name).label))];
  const more =
    others.length > 0
      ? ` ${counted(others.length, "more set of overrides repeats", "more sets of overrides repeat")} there: ${listed(labels)}.`
      : "";
  return {
    code: "repeated-override",
    subjects: [],
    attribute: seen[0],
    fault: `“${listed(values, 3)}” is set by hand on ${counted(holders, markup.role)}${within}${onPages(content, first.runs)}.`,
    consequence: `Each would have to be changed on its own.${more}`,
    remedy: remedyFor(evidence, first),
    redefinition: redefinitionFor(evidence, first),
    runs: others.length > 0 ? [...new Set(sets.flatMap(({ runs }) => runs))] : first.runs,
    place: { type: "run", index: first.runs[0] as number },
  };
}

/** One finding for each paragraph style, led by the set that shows most. */
export function repeatedOverride(evidence: Evidence): Finding[] {
  const sets = [...evidence.overrides.repeated.values()]
    .filter(({ holders }) => holders >= REPEATED_FROM)
    .flatMap((repeated) => ranked(evidence.resolution, repeated))
    .sort((a, b) => b.weight - a.weight);
  return [...groupBy(sets, ({ style }) => style).values()].map((ofStyle) => findingOn(evidence, ofStyle));
}
