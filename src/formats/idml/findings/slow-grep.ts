import type { Finder } from "../../../cascade/finding.ts";
import { grepFinder } from "./grep-finder.ts";
import type { FindingInput } from "./input.ts";

export const slowGrep: Finder<FindingInput> = grepFinder("slow-grep", {
  consequence: "Its matches are missing here from the text that it had not finished, and it will slow InDesign too.",
  remedy: "Simplify the pattern: a repeat within a repeat is the usual cause.",
});
