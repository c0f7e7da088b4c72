import type { Finding } from "../../cascade/finding.ts";
import { counted } from "../../lib/wording.ts";
import type { Evidence } from "./evidence.ts";

export function depthCap({ resolution: { cascade } }: Evidence): Finding[] {
  const { graph, brokenChains } = cascade;
  const consequence = brokenChains?.depthCap;
  if (!consequence) return [];
  return graph.styles
    .filter((style) => graph.crossesDepthCap(style))
    .map((style) => {
      const below = graph.withDescendants([style]).size - 1;
      const more = below > 0 ? `, with ${counted(below, "more style")} below it` : "";
      return {
        code: "depth-cap",
        subjects: [style.id],
        fault: `${style.name} stands ${graph.lineageOf(style).length} styles deep${more}.`,
        consequence,
        remedy: `Base ${style.name} on a style nearer the root.`,
      };
    });
}
