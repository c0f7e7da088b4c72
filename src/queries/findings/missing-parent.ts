import type { Finding } from "../../cascade/finding.ts";
import type { Evidence } from "./evidence.ts";

export function missingParent({ resolution: { cascade } }: Evidence): Finding[] {
  const { graph, brokenChains } = cascade;
  if (!brokenChains) return [];
  return graph.endingIn("missing-parent").map(({ id, name, parent }) => {
    const mistake = graph.options.mistakeIn?.(parent as string);
    const fault = `${name} is based on “${graph.nameOf(parent as string)}”, which is not in this document.`;
    return {
      code: "missing-parent",
      subjects: [id],
      fault: mistake ? `${fault} ${mistake.fault}` : fault,
      consequence: brokenChains.missingParent,
      remedy: mistake?.remedy ?? `Load that style, or give ${name} a new parent.`,
    };
  });
}
