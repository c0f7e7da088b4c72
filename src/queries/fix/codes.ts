import type { FindingCode } from "../../cascade/finding.ts";

/** The findings that have a fix, in the order in which a clean-up takes them. The fixes themselves load on demand. */
export const FIXABLE_CODES = [
  "cycle",
  "missing-parent",
  "wrong-kind-parent",
  "missing-style",
  "redundant-override",
  "unstyled-text",
  "repeated-override",
  "based-on-basic-paragraph",
  "duplicate-style",
  "unused-style",
] as const satisfies FindingCode[];

export type FixableCode = (typeof FIXABLE_CODES)[number];

export const isFixable = (code: string): code is FixableCode => FIXABLE_CODES.some((each) => each === code);

/** A template's styles are unused on purpose, so deleting those has to be asked for. */
export const USUAL_CODES = FIXABLE_CODES.filter((code) => code !== "unused-style");

/** To be said wherever a copy is handed over. */
export const CHECKED_HERE = "The copy was opened again and checked here, not in InDesign or Word.";

/** Why a clean-up leaves the overrides that it says nothing else of. */
export const TOO_FEW =
  "Overrides stay where fewer than ten places in one style share them, or where no style can hold them.";
