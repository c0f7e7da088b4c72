import type { Finding } from "../../cascade/finding.ts";
import { listed } from "../../lib/wording.ts";
import type { Evidence } from "./evidence.ts";

export function cycle({ resolution: { cascade } }: Evidence): Finding[] {
  const { graph, brokenChains } = cascade;
  if (!brokenChains) return [];
  return graph.cycles.map((members) => {
    const names = listed(members.map(({ name }) => name));
    const alone = members.length === 1;
    return {
      code: "cycle",
      subjects: members.map(({ id }) => id),
      fault: alone ? `${names} is based on itself.` : `${names} are based on each other.`,
      consequence: brokenChains.cycle,
      remedy: `Base ${alone ? "it" : "one of them"} on another style.`,
    };
  });
}
