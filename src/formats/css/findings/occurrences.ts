import type { Finding } from "../../../cascade/finding.ts";
import { groupBy } from "../../../lib/maps.ts";
import { listed } from "../../../lib/wording.ts";

/** A fault at one line. Its `fault` has no full stop, as the lines are added to it. */
export interface Occurrence {
  finding: Finding;
  /** "site.css:12". */
  line: string;
}

/** One finding for each fault of a sheet or page, with all the lines at which it occurs. */
export function merged(occurrences: Iterable<Occurrence>): Finding[] {
  const groups = groupBy(occurrences, ({ finding }) => `${finding.subjects[0]} ${finding.fault}`);
  return [...groups.values()].map((group) => {
    const { finding } = group[0] as Occurrence;
    return { ...finding, fault: `${finding.fault} (${listed([...new Set(group.map(({ line }) => line))])}).` };
  });
}
