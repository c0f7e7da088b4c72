import type { Manifest } from "../cases/manifest.ts";
import type { Resolution } from "../document/resolution.ts";
import { counted, shortened } from "../lib/wording.ts";
import { describeEdits } from "../queries/what-if/describe-edit.ts";

const OPTION_WIDTH = 60;

/** What a case file says before its table: the settings in force, the what-if and the note. */
export function caseLines({ document, note, lesson }: Manifest, resolution: Resolution): string[] {
  const extent = document.minimal ? `a ${document.redacted ? "redacted" : "minimal"} reproduction` : "whole";
  const options = Object.entries(resolution.settings.options ?? {});
  return [
    `Case of ${document.name} (${extent}), under the rules ${resolution.ruleSet.id}`,
    ...options.map(([id, value]) => `  With ${id}: ${shortened(value, OPTION_WIDTH)}`),
    ...describeEdits(resolution).map((change) => `  What if: ${change}`),
    ...(note?.split(/\r?\n/).map((line) => `  Note: ${line}`) ?? []),
    ...(lesson ? [`  Lesson: ${lesson.title}, ${counted(lesson.steps.length, "step")}. Open it in the page.`] : []),
    "",
  ];
}
