import type { Finding } from "../../cascade/finding.ts";

export function damagedPart(part: string, cause: string): Finding {
  return {
    code: "damaged-part",
    subjects: [part],
    fault: `The part ${part} is damaged: ${cause}.`,
    consequence: "It is shown only as far as it could be read; the other parts are whole.",
    remedy: "Export or save the document again.",
  };
}
