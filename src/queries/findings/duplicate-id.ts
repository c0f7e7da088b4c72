import type { Finding } from "../../cascade/finding.ts";
import type { Evidence } from "./evidence.ts";

export function duplicateId({ resolution: { cascade } }: Evidence): Finding[] {
  const { graph, brokenChains } = cascade;
  if (!brokenChains) return [];
  return [...new Set(graph.duplicates.map(({ id }) => id))].map((id) => ({
    code: "duplicate-id",
    subjects: [id],
    fault: `${graph.nameOf(id)} is declared more than once, under the id “${id}”.`,
    consequence: "The first declaration is shown (assumed); other readers may take the last.",
    remedy: "Remove or rename the copies in whatever wrote this file.",
  }));
}
