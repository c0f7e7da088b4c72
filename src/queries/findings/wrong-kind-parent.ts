import type { Finding } from "../../cascade/finding.ts";
import type { Style } from "../../cascade/style.ts";
import type { Evidence } from "./evidence.ts";

export function wrongKindParent({ resolution: { cascade } }: Evidence): Finding[] {
  const { graph, brokenChains } = cascade;
  if (!brokenChains) return [];
  return graph.endingIn("wrong-kind-parent").map((style) => {
    const parent = graph.get(style.parent) as Style;
    return {
      code: "wrong-kind-parent",
      subjects: [style.id],
      fault: `The ${style.kind} style ${style.name} is based on the ${parent.kind} style ${parent.name}.`,
      consequence: brokenChains.wrongKindParent,
      remedy: `Base ${style.name} on a style of its own kind.`,
    };
  });
}
