import type { Finder } from "../../../cascade/finding.ts";
import { structuralFindings } from "../../../cascade/structural-findings.ts";
import { PAGED_DEPTH_CAP } from "../resolve/rule-sets.ts";
import type { FindingInput } from "./input.ts";

export const structure: Finder<FindingInput> = ({ chains: { graph, switches } }) => {
  const brokenOff = switches.rootAfterMissingParent
    ? "What it should inherit comes from the root style instead (assumed)."
    : "It inherits nothing, not even from the root style.";
  return structuralFindings(graph, {
    cycle: switches.rootAfterCycle
      ? "Each style of the loop is read once, then the root style (assumed); other readers never reach the root."
      : "The chain goes round the loop and never reaches the root style.",
    missingParent: brokenOff,
    wrongKindParent: brokenOff,
    depthCap: `Paged reads only the nearest ${PAGED_DEPTH_CAP} and loses what the rest set; InDesign reads them all.`,
  });
};
