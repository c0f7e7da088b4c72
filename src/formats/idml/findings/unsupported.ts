import type { Finder } from "../../../cascade/finding.ts";
import { grepFinder } from "./grep-finder.ts";
import type { FindingInput } from "./input.ts";

export const unsupported: Finder<FindingInput> = grepFinder("unsupported", {
  consequence: "InDesign may apply it, but its matches are not shown here.",
  remedy: "Check this text in InDesign.",
});
