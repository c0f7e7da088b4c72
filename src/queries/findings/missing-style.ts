import type { Finding } from "../../cascade/finding.ts";
import type { Evidence } from "./evidence.ts";

export function missingStyle({ resolution, usage }: Evidence): Finding[] {
  const findings = new Map<string, Finding>();
  for (const markup of usage.byMarkup.keys()) {
    const { missing } = resolution.cascade.applied(markup);
    if (!missing) continue;
    const key = `${missing.kind}/${markup.style}`;
    const mistake = resolution.cascade.graph.options.mistakeIn?.(markup.style ?? "");
    const finding = findings.get(key) ?? {
      code: "missing-style",
      subjects: [markup.style ?? missing.name],
      fault: `The ${missing.kind} style “${missing.name}” is applied, but is not in this document.${mistake ? ` ${mistake.fault}` : ""}`,
      consequence: missing.consequence,
      remedy: mistake?.remedy ?? "Load that style, or apply another.",
      markups: [],
    };
    finding.markups?.push(markup);
    findings.set(key, finding);
  }
  return [...findings.values()];
}
