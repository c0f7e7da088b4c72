import type { Finder } from "../../../cascade/finding.ts";
import { grepFinder } from "./grep-finder.ts";
import type { FindingInput } from "./input.ts";

export const invalidGrep: Finder<FindingInput> = grepFinder("invalid-grep", {
  consequence: "It styles nothing.",
  remedy: "Correct the pattern under GREP Style in the paragraph style’s options.",
});
