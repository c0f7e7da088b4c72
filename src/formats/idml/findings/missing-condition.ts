import type { Finder } from "../../../cascade/finding.ts";
import type { Markup } from "../../../cascade/markup.ts";
import { entryOf } from "../../../lib/maps.ts";
import { conditionIds, nameOfCondition } from "../read/conditions.ts";
import { MARK, TRAIT } from "../read/marks.ts";
import type { FindingInput } from "./input.ts";
import { Reach } from "./scan.ts";

export const missingCondition: Finder<FindingInput> = ({ document: { content, conditions } }) => {
  const missingIn = new Map<Markup, string[]>();
  for (const markup of content.markups.all) {
    const ids = conditionIds(markup.traits.get(TRAIT.conditions)).filter((id) => !conditions.byId.has(id));
    if (ids.length > 0 && markup.mark !== MARK.deleted) missingIn.set(markup, ids);
  }
  if (missingIn.size === 0) return [];

  const found = new Map<string, Reach>();
  for (let run = 0; run < content.runs.count; run += 1)
    for (const id of missingIn.get(content.markupOf(run)) ?? []) entryOf(found, id, () => new Reach()).add(run);
  return [...found].map(([id, reach]) => ({
    code: "missing-condition",
    subjects: [id],
    fault: `Text has the condition “${nameOfCondition(conditions, id)}”, which is not in this document.`,
    consequence: "That text can’t be shown or hidden by it, so it may appear in the wrong edition.",
    remedy: "Load the condition from the document that has it, or apply another.",
    ...reach.fields,
  }));
};
