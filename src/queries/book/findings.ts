import { FINDING_CODES, type FindingCode, type Severity } from "../../cascade/finding.ts";
import type { StyleKind } from "../../cascade/style.ts";
import { groupBy } from "../../lib/maps.ts";
import { counted, listed } from "../../lib/wording.ts";
import type { FindingView } from "../findings/views.ts";
import type { GraphNode } from "../graph/view.ts";

/** All that is kept of a document that has been read. */
export interface ChapterFindings {
  path: string;
  findings: FindingView[];
  styles: Pick<GraphNode, "id" | "kind" | "name" | "group">[];
  kinds: Pick<StyleKind, "id" | "noun">[];
}

export interface BookFinding extends Pick<FindingView, "code" | "severity" | "label" | "fault" | "remedy"> {
  /** Each document that has it, with the finding as it is said there. */
  occurrences: { path: string; finding: FindingView }[];
  /** Its counts and pages differ between the documents: `fault` has those of the first. */
  varies: boolean;
}

const SEVERITIES: Severity[] = ["error", "warning", "info"];

/** Their sentences count places or name pages, which does not make it another fault. */
const COUNTING: ReadonlySet<FindingCode> = new Set([
  "repeated-override",
  "whole-paragraph-character-style",
  "unstyled-text",
  "scaled-text",
  "hidden-leading",
  "based-on-basic-paragraph",
]);

function keyOf({ code, fault, attribute, styles }: FindingView): string {
  const values = /^“.*”/.exec(fault)?.[0];
  return JSON.stringify(COUNTING.has(code) ? [code, attribute, values, styles.map(({ name }) => name)] : [code, fault]);
}

/** A style that one chapter does without is not spare while another uses it. */
function unusedInAll(chapters: ChapterFindings[]): BookFinding[] {
  const uses = chapters.flatMap(({ path, findings, styles, kinds }) => {
    const unused = findings.filter(({ code }) => code === "unused-style");
    const findingOf = new Map(unused.flatMap((finding) => finding.subjects.map((id) => [id, finding] as const)));
    return styles.map(({ id, kind, group, name }) => ({
      key: JSON.stringify([kind, group, name]),
      noun: kinds.find((each) => each.id === kind)?.noun ?? "style",
      name,
      path,
      finding: findingOf.get(id),
    }));
  });
  const spare = [...groupBy(uses, ({ key }) => key).values()].filter((each) => each.every(({ finding }) => finding));
  return [...groupBy(spare.flat(), ({ noun }) => noun)].map(([noun, each]) => {
    const names = [...new Map(each.map(({ key, name }) => [key, name])).values()];
    const alone = names.length === 1;
    const firsts = [...groupBy(each, ({ path }) => path)];
    return {
      ...FINDING_CODES["unused-style"],
      code: "unused-style",
      fault: `${counted(names.length, noun)} ${alone ? "is" : "are"} used in none of the documents: ${listed(names)}.`,
      remedy: `Delete ${alone ? "it" : "them"}, unless chapters to come will need ${alone ? "it" : "them"}.`,
      occurrences: firsts.flatMap(([path, [first]]) => (first?.finding ? { path, finding: first.finding } : [])),
      varies: false,
    };
  });
}

/** Says each finding once, with the documents that have it. The gravest come first, then the most widespread. */
export function bookFindings(chapters: ChapterFindings[]): BookFinding[] {
  const all = chapters.flatMap(({ path, findings }) =>
    findings.filter(({ code }) => code !== "unused-style").map((finding) => ({ path, finding })),
  );
  const merged = [...groupBy(all, ({ finding }) => keyOf(finding)).values()].flatMap((alike): BookFinding[] => {
    const occurrences = [...groupBy(alike, ({ path }) => path).values()].flatMap(([first]) => first ?? []);
    return alike.slice(0, 1).map(({ finding: { code, severity, label, fault, remedy } }) => ({
      code,
      severity,
      label,
      fault,
      remedy,
      occurrences,
      varies: alike.some(({ finding }) => finding.fault !== fault),
    }));
  });
  const rank = ({ severity }: BookFinding): number => SEVERITIES.indexOf(severity);
  return [...merged, ...unusedInAll(chapters)].sort(
    (a, b) => rank(a) - rank(b) || b.occurrences.length - a.occurrences.length,
  );
}
