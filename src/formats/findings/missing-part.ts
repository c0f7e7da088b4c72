import type { Finding } from "../../cascade/finding.ts";

export function missingPart(part: string): Finding {
  return {
    code: "missing-part",
    subjects: [part],
    fault: `The document lists the part ${part}, which is not in the package.`,
    consequence: "What it held is not shown; the rest is.",
    remedy: "Export or save the document again.",
  };
}
