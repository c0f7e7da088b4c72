import type { Finder } from "../../../cascade/finding.ts";
import { counted } from "../../../lib/wording.ts";
import type { FindingInput } from "./input.ts";

export const unsupported: Finder<FindingInput> = ({ embeddedFiles }) =>
  [...embeddedFiles].map(([part, count]) => ({
    code: "unsupported",
    subjects: [part],
    fault: `The document embeds ${counted(count, "other file")}, which Word merges in on opening.`,
    consequence: "That text and its styles are not shown here.",
    remedy: "Open the document in Word and save it again.",
  }));
